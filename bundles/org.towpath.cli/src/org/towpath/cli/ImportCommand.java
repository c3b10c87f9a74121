package org.towpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.cli.TableSource.Outcome;
import org.towpath.exchange.Changes;
import org.towpath.exchange.Destination;
import org.towpath.exchange.formats.Formats;
import org.towpath.exchange.formats.Importer;
import org.towpath.exchange.site.ImageNotes;
import org.towpath.exchange.site.Tracing;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.site.Attachments;
import org.towpath.site.Underlays;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Bring in a table, soundings, a DXF or image underlay, or a MoorDyn file.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    private static final List<String> IMAGES = List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff");
    private static final List<String> ALWAYS_USED = List.of("--into", "--output", "--as");

    @Parameters(index = "0", paramLabel = "SOURCE", description = "The file to read.")
    private Path source;

    @Option(names = "--into", paramLabel = "FILE", description = "The project to start from. Without it, an empty one.")
    private Path into;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .towpath file to write, which may be the same.")
    private Path output;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            defaultValue = "",
            description = "A type of element such as Anchor, or soundings, underlay or moordyn.")
    private String kind;

    @Option(
            names = "--on",
            paramLabel = "NAME",
            defaultValue = "",
            description = "The plan, the element that the rows belong to, or the survey to replace.")
    private String on;

    @Mixin
    private TableSource tables;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            defaultValue = "",
            description =
                    "A unit such as mm, ft or usft (the US survey foot): of a DXF drawing, in place of the one that it states, or of a table's columns that name none.")
    private String unit;

    @Option(names = "--shore", paramLabel = "LAYER", description = "Make shores of a DXF layer's lines.")
    private final List<String> shores = new ArrayList<>();

    @Option(names = "--quay", paramLabel = "LAYER", description = "Make quays of a DXF layer's lines.")
    private final List<String> quays = new ArrayList<>();

    @Option(
            names = "--point",
            paramLabel = "COLUMN,ROW=X,Y",
            description = "A pixel of an image and its site coordinates. Give two.")
    private final List<String> points = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Override
    int run(InstalledAnalyses installed) {
        if (!ProjectFile.EXTENSION.equals(SourceFiles.extension(output))) {
            throw new BadInputException(output + ": a project's name must end in .towpath");
        }
        try (ProjectUpdate update = ProjectUpdate.of(output)) {
            Project project = into == null ? Elements.newProject(SourceFiles.stem(source)) : update.read(into);
            Attachments.locate(project, Optional.ofNullable(into));
            Attachments.relocate(project, output);
            Changes changes = new Changes(project);
            ProgressLine progress = new ProgressLine(err());
            Outcome outcome;
            try {
                outcome = read(project, progress);
            } finally {
                progress.clear();
            }
            Optional<String> kept = update.write(project);
            outcome.notes().forEach(this::warn);
            warnOfUnused(outcome.options());
            kept.ifPresent(this::warn);
            Stream.concat(Stream.of(outcome.summary()), changes.sentences().stream())
                    .forEach(line -> out().print(TextTable.oneLine(line) + "\n"));
        }
        return Towpath.PASSED;
    }

    private void warnOfUnused(List<String> used) {
        command.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .distinct()
                .filter(option -> !used.contains(option) && !ALWAYS_USED.contains(option))
                .forEach(option -> warn(option + " is not used in this kind of import"));
    }

    private Outcome read(Project project, Progress progress) {
        String format = SourceFiles.extension(source);
        if ("dwg".equals(format)) {
            throw new BadInputException(source + ": DWG cannot be read; save it as DXF");
        }
        if (ProjectFile.EXTENSION.equals(format)) {
            throw new BadInputException(
                    source + ": a project cannot be imported; export a table from it, or use 'towpath merge'");
        }
        if ("dxf".equals(format)) {
            return drawing(project, progress);
        }
        if (IMAGES.contains(format) || "underlay".equalsIgnoreCase(kind)) {
            if (points.size() != 2) {
                throw new BadInputException(
                        source + ": an image is scaled by two points; give --point COLUMN,ROW=X,Y twice");
            }
            Underlay image = UnderlayImport.addImage(
                    Destination.plan(project, on), source, mark(points.get(0)), mark(points.get(1)));
            return new Outcome(placed(image), ImageNotes.of(source), List.of("--on", "--point"));
        }
        Optional<Importer> contributed = Formats.importer(kind, source);
        if (contributed.isPresent()) {
            List<String> notes = contributed.get().read(source, project);
            return new Outcome(contributed.get().name() + " " + source.getFileName() + " imported.", notes, List.of());
        }
        return tables.read(new TableSource.Request(source, kind, on, unit), project, progress);
    }

    private Outcome drawing(Project project, Progress progress) {
        List<String> notes = new ArrayList<>(UnderlayImport.notes(Underlays.drawing(source, progress)));
        Underlay underlay = UnderlayImport.addDrawing(Destination.plan(project, on), source, unit);
        shores.forEach(layer ->
                notes.addAll(Tracing.of(underlay, layer, OutlineKind.SHORE).notes()));
        quays.forEach(layer ->
                notes.addAll(Tracing.of(underlay, layer, OutlineKind.QUAY).notes()));
        return new Outcome(placed(underlay), notes, List.of("--on", "--unit", "--shore", "--quay"));
    }

    private static String placed(Underlay underlay) {
        Bounds extent = Underlays.placed(underlay).extent();
        return "Underlay " + underlay.getFile()
                + (extent.isEmpty()
                        ? "."
                        : ": " + Numbers.display(extent.width(), "m") + " by " + Numbers.display(extent.height(), "m")
                                + ".");
    }

    private static UnderlayImport.Mark mark(String text) {
        if (!text.matches("[^,=]+,[^,=]+=[^,=]+,[^,=]+")) {
            throw new BadInputException("write --point COLUMN,ROW=X,Y with decimal points, not \"" + text + "\"");
        }
        double[] numbers =
                Stream.of(text.split("[,=]")).mapToDouble(Numbers::parse).toArray();
        return new UnderlayImport.Mark(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]));
    }
}
