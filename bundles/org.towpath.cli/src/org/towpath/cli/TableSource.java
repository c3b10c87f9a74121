package org.towpath.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Progress;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.Guess;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.site.SoundingColumns;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.site.Surveys;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The part of the import command that reads a table, of elements or of soundings. */
final class TableSource {
    /** The options that every kind of import has. */
    record Request(Path file, String kind, String on, String unit) {}

    /** What an import has done, and which options it had a use for. */
    record Outcome(String summary, List<String> notes, List<String> options) {}

    private static final List<String> OF_TABLES =
            List.of("--on", "--map", "--encoding", "--decimal", "--sheet", "--unit");
    private static final List<String> OF_SOUNDINGS = Stream.concat(
                    OF_TABLES.stream(), Stream.of("--third", "--datum", "--void"))
            .toList();

    @Option(
            names = "--map",
            paramLabel = "COLUMN=ATTRIBUTE",
            description =
                    "What a column holds, by its heading or letter, as in C=depth or \"C=depth (ft)\". No attribute leaves it out.")
    private final Map<String, String> mapped = new LinkedHashMap<>();

    @Mixin
    private TableFlags flags;

    @Option(
            names = "--third",
            paramLabel = "depth|level",
            description = "Whether soundings count downwards or upwards.")
    private Soundings.Third third;

    @Option(
            names = "--datum",
            paramLabel = "LEVEL",
            defaultValue = "0",
            description = "The level from which depths are measured, in metres; 0 by default.")
    private String datum;

    @Option(
            names = "--void",
            paramLabel = "VALUE",
            description = "A number that stands for no sounding, beside the usual ones such as -9999.")
    private String voidValue;

    Outcome read(Request request, Project project, Progress progress) {
        boolean sounded = request.kind.matches("(?i)soundings?|survey")
                || request.kind.isEmpty() && (third != null || "xyz".equals(SourceFiles.extension(request.file)));
        Optional<EClass> given =
                sounded || request.kind.isEmpty() ? Optional.empty() : Optional.of(Columns.type(request.kind));
        Predicate<String> isHeading = sounded
                ? SoundingColumns::isHeading
                : given.<Predicate<String>>map(type -> new Columns(type)::knows)
                        .orElseGet(() -> Columns.anyHeading().or(SoundingColumns::isHeading));
        RawTable table = new TableReader(
                        flags.options(),
                        isHeading.or(mapped::containsKey),
                        () -> Elements.all(project, Element.class).stream()
                                .map(Names::of)
                                .toList())
                .read(request.file, fraction -> progress.done(fraction / 2));
        Mapping mapping = Mapping.of(table, mapped, request.unit);
        Progress rest = fraction -> progress.done((1 + fraction) / 2);
        if (sounded || given.isEmpty() && SoundingColumns.looksLike(table)) {
            Soundings.Options options = new Soundings.Options(
                    mapping,
                    Optional.ofNullable(third),
                    Numbers.parse(datum),
                    voidValue == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(voidValue)));
            Surveys.Outcome outcome = Surveys.add(
                    project, request.on, SourceFiles.stem(request.file), Soundings.read(table, options, rest));
            return new Outcome(outcome.summary(), table.notesAnd(outcome.notes()), OF_SOUNDINGS);
        }
        EClass type = given.orElseGet(() -> guess(table, project, SourceFiles.stem(request.file)));
        Element scope = request.on.isEmpty() ? project : Names.find(project, request.on, Names::hasOwnName, "element");
        TableImport.Outcome outcome =
                TableImport.run(scope, type, table, new Columns(type).match(table, mapping), rest);
        return new Outcome(outcome.summary(), table.notesAnd(outcome.notes()), OF_TABLES);
    }

    private static EClass guess(RawTable table, Project project, String name) {
        Guess guess = Guess.of(table, project, name);
        if (guess.sure()) {
            return guess.candidates().get(0);
        }
        String candidates = Stream.concat(
                        Stream.of("soundings").filter(word -> SoundingColumns.couldBe(table)),
                        guess.candidates().stream().map(EClass::getName))
                .collect(Collectors.joining(", "));
        throw new BadInputException(table.source() + ": say what it lists with --as"
                + (candidates.isEmpty() ? ", as in --as Anchor" : "; it could be: " + candidates));
    }
}
