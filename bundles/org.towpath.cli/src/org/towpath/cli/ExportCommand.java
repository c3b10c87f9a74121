package org.towpath.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.drawing.Diagram;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.ElementTable;
import org.towpath.exchange.formats.Exporter;
import org.towpath.exchange.formats.Formats;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.report.ReportOptions;
import org.towpath.report.export.DiagramFiles;
import org.towpath.report.export.Paper;
import org.towpath.report.export.SheetOptions;
import org.towpath.site.Underlays;
import org.towpath.store.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a diagram, a table of elements or a MoorDyn file.", sortOptions = false)
final class ExportCommand extends Subcommand {
    @Mixin
    private ProjectOptions input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A diagram as .svg, .png, .dxf or .pdf; a table as .csv or .xlsx; moorings as .dat.")
    private Path output;

    @Option(
            names = "--on",
            paramLabel = "NAME",
            description = "The element to export. Without it, the project's first diagram.")
    private String on;

    @Option(names = "--diagram", paramLabel = "ID", description = "Which of the element's diagrams, by id or title.")
    private String sheet;

    @Option(
            names = "--scale",
            paramLabel = "1:N",
            defaultValue = "",
            description = "Of a PDF sheet. Without it, the largest that fits.")
    private String scale;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "A4 to A0. Without it, A3, or the smallest that takes the scale.")
    private Paper paper;

    @Option(names = "--logo", paramLabel = "IMAGE", description = "A PNG or JPEG for a PDF sheet's title block.")
    private Path logo;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "The type of element that a table lists, such as Anchor.")
    private String kind;

    @Override
    int run(InstalledAnalyses installed) {
        input.protectFrom(output);
        String format = SourceFiles.extension(output);
        if (!"pdf".equals(format) && (!scale.isEmpty() || paper != null || logo != null)) {
            throw new BadInputException("--scale, --paper and --logo are for a .pdf sheet");
        }
        Project project = input.load();
        if (DiagramFiles.FORMATS.contains(format)) {
            diagram(installed, project);
        } else if (ElementTable.FORMATS.contains(format)) {
            if (kind == null) {
                throw new BadInputException("name the type of element that the table lists, as in --as Anchor");
            }
            ElementTable.write(subject(project), Columns.type(kind), output);
        } else {
            Exporter.Exported written =
                    Formats.exporter(format).orElseThrow(this::unknownEnding).write(subject(project));
            AtomicFile.write(output, written.content());
            written.losses().forEach(this::warn);
        }
        return Towpath.PASSED;
    }

    private BadInputException unknownEnding() {
        return new BadInputException(output + ": the name must end in "
                + Formats.endings(Stream.of(
                                DiagramFiles.FORMATS.stream(),
                                ElementTable.FORMATS.stream(),
                                Formats.exporters().stream().map(Exporter::extension))
                        .flatMap(endings -> endings)
                        .toList()));
    }

    private Element subject(Project project) {
        return on == null ? project : Names.find(project, on, Names::hasOwnName, "element");
    }

    private void diagram(InstalledAnalyses installed, Project project) {
        Diagram<?> diagram = chosen(project);
        SheetOptions options = new SheetOptions(
                Optional.ofNullable(paper),
                SheetOptions.scale(scale),
                Optional.ofNullable(logo).map(ReportOptions::logo));
        Element design = Elements.ancestor(diagram.subject(), Design.class)
                .map(Element.class::cast)
                .orElse(diagram.subject());
        ProgressLine progress = new ProgressLine(err());
        Results results = new Runner().run(Snapshot.of(project), Task.all(installed.drawn(), design), progress);
        progress.clear();
        if (diagram.subject() instanceof Plan plan) {
            plan.getUnderlays()
                    .forEach(underlay ->
                            Underlays.fault(underlay).ifPresent(fault -> warn("an underlay is missing: " + fault)));
        }
        if ("pdf".equals(SourceFiles.extension(output))) {
            Revisions.stamp(project, input.file());
        }
        DiagramFiles.write(diagram, DiagramFiles.draw(diagram, results, output), options, output);
    }
    /** An element with no diagram of its own or of its parts stands for the one that shows it. */
    private Diagram<?> chosen(Project project) {
        List<Element> drawn = on == null
                ? List.of()
                : Names.matching(
                        Diagram.under(project).stream()
                                .<Element>map(Diagram::subject)
                                .distinct()
                                .toList(),
                        on);
        Element subject = drawn.size() == 1 ? drawn.get(0) : subject(project);
        List<Diagram<?>> own = Diagram.under(subject);
        List<Diagram<?>> diagrams = own.isEmpty()
                ? Diagram.showing(subject)
                        .map(around -> Diagram.of(around.subject()))
                        .orElse(own)
                : own;
        return diagrams.stream()
                .filter(diagram -> sheet == null
                        || sheet.equalsIgnoreCase(diagram.sheet().id())
                        || sheet.equalsIgnoreCase(diagram.sheet().title()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Names.of(subject) + " has no diagram"
                        + (diagrams.isEmpty()
                                ? ""
                                : " \"" + sheet + "\"; it has: "
                                        + diagrams.stream()
                                                .map(diagram -> diagram.sheet().id())
                                                .distinct()
                                                .collect(Collectors.joining(", ")))));
    }
}
