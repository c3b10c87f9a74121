package org.towpath.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Step;
import org.towpath.analysis.Table;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Reservations;
import org.towpath.analysis.run.ResultTables;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Settings;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.Release;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Decides what a report says and in what order, from the metamodel and the results alone. */
public final class Composer {
    private static final String TITLE_BLOCK = "Title block";

    private final Results results;
    private final ReportOptions options;
    private final boolean forPaper;
    private final List<Block> blocks = new ArrayList<>();
    private final int[] counters = new int[3];
    private int tables;
    private int figures;

    private Composer(Results results, ReportOptions options, boolean forPaper) {
        this.results = results;
        this.options = options;
        this.forPaper = forPaper;
    }

    public static Report compose(Project project, Results results) {
        return compose(project, results, ReportOptions.EVERYTHING, true);
    }

    /** @param forPaper whether tables of inputs are cut or turned to fit a page */
    static Report compose(Project project, Results results, ReportOptions options, boolean forPaper) {
        Composer composer = new Composer(results, options, forPaper);
        List<String> missing = MissingResults.of(project, results);
        if (!missing.isEmpty()) {
            composer.heading(1, "Left out");
            composer.blocks.add(new Block.Outcome(
                    Verdict.INCOMPLETE, "This report lacks results, and its verdict does not cover them."));
            missing.forEach(reason -> composer.blocks.add(new Block.Paragraph(reason + ".")));
        }
        if (!options.preface().isBlank()) {
            composer.heading(1, "Introduction");
            composer.blocks.add(new Block.Paragraph(options.preface().strip()));
        }
        if (options.has(Part.SUMMARY)) {
            composer.summary(project);
            composer.assumptions(project);
        }
        project.getDesigns().forEach(composer::chapter);
        if (project.getCatalogue() != null
                && !project.getCatalogue().getEntries().isEmpty()) {
            composer.chapter(project.getCatalogue());
        }
        composer.results(results.of(project));
        return new Report(
                Names.of(project),
                (project.getDescription() + "\n" + project.getAssumptions()).strip(),
                titleBlock(project),
                List.copyOf(composer.blocks),
                options);
    }

    /** Labels with their values, for a report's cover and a drawing sheet. */
    public static Map<String, String> titleBlock(Project project) {
        Map<String, String> titleBlock = new LinkedHashMap<>();
        Field.of(project.eClass()).stream()
                .filter(field -> TITLE_BLOCK.equals(field.group()))
                .forEach(field -> titleBlock.put(field.label(), field.text(project)));
        titleBlock.put("Calculated with", Release.name());
        return titleBlock;
    }

    private void summary(Project project) {
        heading(1, "Summary");
        blocks.add(new Block.Outcome(
                results.verdict(),
                (results.summary() + " " + results.reservations().counts()).strip()));
        table(ResultTables.toldApart(ResultTables.verdicts(results.all()), project));
        List<Check> failed = results.all().stream()
                .flatMap(result -> result.checks().stream())
                .filter(check -> !check.passed())
                .toList();
        table("Failed checks", ResultTables.toldApart(ResultTables.checks(failed), project));
        table(results.reservations().notChecked());
        table(results.reservations().startingValues());
        List<Finding> findings = results.all().stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .toList();
        table("Errors and warnings", ResultTables.toldApart(ResultTables.findings(findings), project));
    }

    /** Whoever signs should meet these before the figures. The project's own are on the cover. */
    private void assumptions(Project project) {
        Map<String, List<String>> holders = Elements.all(project, Element.class).stream()
                .filter(element ->
                        element != project && !element.getAssumptions().isBlank())
                .collect(Collectors.groupingBy(
                        element -> element.getAssumptions().strip(),
                        LinkedHashMap::new,
                        Collectors.mapping(Names::of, Collectors.toList())));
        table(new Table(
                "assumptions",
                "Assumed inputs",
                Stream.of("Of", "Assumption")
                        .map(label -> new Table.Column(label, label, "", Table.Type.TEXT, 0))
                        .toList(),
                holders.entrySet().stream()
                        .map(entry -> List.<Object>of(String.join(", ", entry.getValue()), entry.getKey()))
                        .toList()));
    }

    private void chapter(Element design) {
        heading(1, Names.of(design));
        if (!design.getDescription().isBlank()) {
            blocks.add(new Block.Paragraph(design.getDescription()));
        }
        for (Diagram<?> diagram : options.has(Part.DRAWINGS) ? Diagram.under(design) : List.<Diagram<?>>of()) {
            Drawing drawing = diagram.draw(results, Settings.NONE);
            if (!drawing.items().isEmpty()) {
                blocks.add(new Block.Picture(
                        figureCaption(Names.of(diagram.subject()) + ": "
                                + diagram.sheet().title()),
                        drawing));
            }
        }
        if (options.has(Part.DRAWINGS)) {
            OutsideFiles.notices(design).forEach(notice -> blocks.add(new Block.Paragraph(notice)));
        }
        List<Table> inputs = options.has(Part.INPUTS) ? InputTables.of(design, forPaper) : List.of();
        if (!inputs.isEmpty()) {
            heading(2, "Inputs");
            inputs.forEach(this::table);
        }
        Set<String> ids =
                Elements.all(design, Element.class).stream().map(Element::getId).collect(Collectors.toSet());
        // A design within the design, such as a port's moorings, follows the chapter's own results.
        Set<String> inner = Elements.all(design, Design.class).stream()
                .filter(part -> part != design)
                .flatMap(part -> Elements.all(part, Element.class).stream())
                .map(Element::getId)
                .collect(Collectors.toSet());
        results(results.all().stream()
                .filter(result -> ids.contains(result.subject().id()))
                .sorted(Comparator.comparing(
                        result -> inner.contains(result.subject().id())))
                .toList());
        dropIfEmpty(1);
    }

    private void results(List<Result> chosen) {
        for (Result result : chosen) {
            heading(2, result.subject().name() + ": " + result.analysisName());
            if (result.verdict() != Verdict.NO_CHECKS) {
                blocks.add(new Block.Outcome(result.verdict(), new Results(List.of(result)).summary()));
            }
            new Reservations(List.of(result)).paragraphs().forEach(text -> blocks.add(new Block.Paragraph(text)));
            List<Check> governing = ResultTables.governing(result);
            boolean abridged = governing.size() < result.checks().size();
            if (options.has(Part.RESULTS)) {
                table(ResultTables.values(result));
                table(abridged ? "Governing checks" : "Checks", ResultTables.checks(governing));
            }
            if (options.has(Part.CHARTS)) {
                result.charts().forEach(chart -> blocks.add(new Block.Graph(figureCaption(chart.title()), chart)));
            }
            if (options.has(Part.TABLES)) {
                result.tables().forEach(this::table);
            }
            if (options.has(Part.WORKING)) {
                working(result, governing);
            }
            if (abridged && options.has(Part.CHECKS)) {
                table("All checks", ResultTables.checks(result.checks()));
            }
            if (options.has(Part.FINDINGS)) {
                table(ResultTables.findings(result.findings()));
            }
            dropIfEmpty(2);
        }
    }

    /** Takes back a heading under which the chosen parts left nothing. */
    private void dropIfEmpty(int level) {
        if (blocks.get(blocks.size() - 1) instanceof Block.Heading last && last.level() == level) {
            blocks.remove(blocks.size() - 1);
            counters[level - 1]--;
        }
    }

    private void working(Result result, List<Check> governing) {
        Map<String, List<Step>> sections = new LinkedHashMap<>();
        result.steps()
                .forEach(step -> sections.computeIfAbsent(step.section(), key -> new ArrayList<>())
                        .add(step));
        Set<String> listed = result.steps().stream()
                .map(step -> step.label() + step.substituted())
                .collect(Collectors.toCollection(HashSet::new));
        governing.stream()
                .flatMap(check -> check.step().stream())
                .filter(step -> listed.add(step.label() + step.substituted()))
                .forEach(step -> sections.computeIfAbsent("Other governing checks", key -> new ArrayList<>())
                        .add(step));
        sections.forEach(
                (heading, steps) -> blocks.add(new Block.Working(heading.isEmpty() ? "Calculation" : heading, steps)));
    }

    private void heading(int level, String text) {
        counters[level - 1]++;
        Arrays.fill(counters, level, counters.length, 0);
        blocks.add(new Block.Heading(
                level,
                Arrays.stream(counters, 0, level).mapToObj(Integer::toString).collect(Collectors.joining(".")),
                text));
    }

    private void table(Table table) {
        table(table.title(), table);
    }

    private void table(String title, Table table) {
        if (!table.rows().isEmpty()) {
            tables++;
            blocks.add(new Block.Listing(
                    "Table " + tables + ". " + title,
                    new Table(table.key(), title, table.columns(), table.rows()).printable()));
        }
    }

    private String figureCaption(String title) {
        figures++;
        return "Figure " + figures + ". " + title;
    }
}
