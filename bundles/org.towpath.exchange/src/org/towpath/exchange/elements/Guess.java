package org.towpath.exchange.elements;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * What a table may list.
 *
 * @param candidates the likeliest first
 * @param sure whether the first can be taken without asking
 */
public record Guess(List<EClass> candidates, boolean sure) {
    private static final int MOST_CANDIDATES = 8;
    private static final int SAMPLE = 100;
    private static final String DATE = "\\d+[-./:]\\d+[-./:]\\d+.*";

    /**
     * How well a type fits.
     *
     * @param inputs how many columns are its numbers, choices or references
     * @param strange how many columns of numbers or dates it does not know
     * @param vouched whether a heading names the type, or the project has such elements of the table's names
     * @param own whether no column is of a part
     */
    private record Fit(EClass type, long inputs, long strange, boolean vouched, boolean own, boolean hinted) {
        long score() {
            return 4 * inputs + (vouched ? 6 : 0) + (own ? 1 : 0);
        }
    }

    /** @param hint such as the file's name; it only orders the candidates */
    public static Guess of(RawTable table, Project project, String hint) {
        Set<String> cells = table.rows().stream()
                .limit(SAMPLE)
                .flatMap(row -> Stream.of(row.text(0), row.text(1)))
                .map(Heading::key)
                .collect(Collectors.toSet());
        Set<EClass> named = Elements.all(project, Element.class).stream()
                .filter(element -> cells.contains(Heading.key(Names.of(element))))
                .map(Element::eClass)
                .collect(Collectors.toSet());
        List<Integer> numeric = table.filled().stream()
                .filter(i ->
                        table.holdsNumbers(i) || table.rows().get(0).text(i).matches(DATE))
                .toList();
        List<Fit> fits = Columns.types().stream()
                .map(type -> fit(type, table, numeric, named.contains(type), hint))
                .filter(fit -> fit.inputs > 0 || fit.vouched)
                .sorted(Comparator.comparingLong(Fit::score).reversed())
                .toList();
        if (!fits.isEmpty() && isSure(fits)) {
            return new Guess(List.of(fits.get(0).type), true);
        }
        return new Guess(
                fits.stream()
                        .sorted(Comparator.comparing(fit -> !fit.hinted))
                        .limit(MOST_CANDIDATES)
                        .map(Fit::type)
                        .toList(),
                false);
    }

    /** The best must stand alone, and either be vouched for or explain the table. */
    private static boolean isSure(List<Fit> fits) {
        Fit best = fits.get(0);
        long lead = best.score() - (fits.size() > 1 ? fits.get(1).score() : 0);
        boolean explains = best.strange == 0 && (best.inputs > 1 || fits.size() == 1);
        return lead > 0 && (best.vouched || explains || lead > 8 && best.inputs > 2 * best.strange);
    }

    private static Fit fit(EClass type, RawTable table, List<Integer> numeric, boolean named, String hint) {
        Columns columns = new Columns(type);
        List<Slot> known = table.headings().stream()
                .flatMap(heading -> columns.find(0, heading).stream())
                .map(Columns.Column::slot)
                .distinct()
                .toList();
        Set<String> titles = Set.copyOf(List.of(Heading.key(Metamodel.label(type)), Heading.key(type.getName())));
        List<String> keys = table.headings().stream().map(Heading::key).toList();
        // Beside a column of names, one headed by a type refers to elements of that type.
        boolean headed = keys.stream().anyMatch(titles::contains) && !keys.contains("name");
        return new Fit(
                type,
                known.stream().filter(Slot::isInput).count(),
                numeric.stream()
                        .filter(i -> !columns.knows(table.headings().get(i)))
                        .count(),
                (named || headed) && known.stream().anyMatch(slot -> slot.field() != null && !slot.isName()),
                known.stream().allMatch(slot -> slot.part() == null),
                titles.stream().anyMatch(Heading.key(hint)::contains));
    }
}
