package org.towpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.drawing.plan.Attachments;
import org.towpath.drawing.plan.Underlays;
import org.towpath.exchange.Destination;
import org.towpath.exchange.MoorDynImport;
import org.towpath.exchange.SourceFiles;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.store.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Bring in a table, soundings, a DXF or image underlay, or a MoorDyn file.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    private static final List<String> IMAGES = List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff");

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
            description = "The plan, or the element that the rows belong to.")
    private String on;

    @Option(
            names = "--map",
            paramLabel = "COLUMN=ATTRIBUTE",
            description = "What a column holds, by its heading or letter. No attribute leaves it out.")
    private final Map<String, String> mapped = new LinkedHashMap<>();

    @Mixin
    private TableFlags tableFlags;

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
            names = "--unit",
            paramLabel = "UNIT",
            defaultValue = "",
            description = "A DXF drawing's unit, such as mm, in place of the one that it states.")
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

    private final List<String> notes = new ArrayList<>();

    @Override
    int run(InstalledAnalyses installed) {
        if (!ProjectFile.EXTENSION.equals(SourceFiles.extension(output))) {
            throw new BadInputException(output + ": a project's name must end in .towpath");
        }
        Project project = into == null ? Elements.newProject(SourceFiles.stem(source)) : ProjectFile.load(into);
        Attachments.locate(project, Optional.ofNullable(into));
        Attachments.relocate(project, output);
        ProgressLine progress = new ProgressLine(err());
        String summary = read(project, progress);
        progress.clear();
        ProjectFile.save(project, output);
        notes.forEach(this::warn);
        out().print(TextTable.oneLine(summary) + "\n");
        return Towpath.PASSED;
    }

    private String read(Project project, Progress progress) {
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
            return placed(UnderlayImport.addImage(
                    Destination.plan(project, on), source, mark(points.get(0)), mark(points.get(1))));
        }
        if ("moordyn".equalsIgnoreCase(kind) || kind.isEmpty() && MoorDynImport.isOne(source)) {
            notes.addAll(MoorDynImport.read(source, project));
            return "MoorDyn file " + source.getFileName() + " imported.";
        }
        return table(project, progress);
    }

    private String drawing(Project project, Progress progress) {
        notes.addAll(UnderlayImport.notes(Underlays.drawing(source, progress)));
        Underlay underlay = UnderlayImport.addDrawing(Destination.plan(project, on), source, unit);
        shores.forEach(layer -> UnderlayImport.trace(underlay, layer, OutlineKind.SHORE));
        quays.forEach(layer -> UnderlayImport.trace(underlay, layer, OutlineKind.QUAY));
        return placed(underlay);
    }

    private static String placed(Underlay underlay) {
        Bounds extent = Underlays.placed(underlay).extent();
        return "Underlay " + underlay.getFile()
                + (extent.isEmpty()
                        ? "."
                        : ": " + Numbers.display(extent.width(), "m") + " by " + Numbers.display(extent.height(), "m")
                                + ".");
    }

    private String table(Project project, Progress progress) {
        boolean sounded =
                kind.matches("(?i)soundings?|survey") || kind.isEmpty() && "xyz".equals(SourceFiles.extension(source));
        Optional<EClass> given = sounded || kind.isEmpty() ? Optional.empty() : Optional.of(Columns.type(kind));
        Predicate<String> isHeading = sounded
                ? Soundings::isHeading
                : given.<Predicate<String>>map(type -> new Columns(type)::knows)
                        .orElseGet(() -> Columns.anyHeading().or(Soundings::isHeading));
        RawTable table = new TableReader(
                        tableFlags.options(),
                        isHeading.or(mapped::containsKey),
                        () -> Elements.all(project, Element.class).stream()
                                .map(Names::of)
                                .toList())
                .read(source, fraction -> progress.done(fraction / 2));
        Progress rest = fraction -> progress.done((1 + fraction) / 2);
        if (sounded || given.isEmpty() && Soundings.looksLike(table)) {
            Soundings soundings = Soundings.read(table, Optional.ofNullable(third), Numbers.parse(datum), rest);
            notes.addAll(soundings.notes());
            return soundings.addTo(Destination.plan(project, on), SourceFiles.stem(source));
        }
        EClass type = given.orElseGet(() -> guess(table, project));
        Element scope = on.isEmpty() ? project : Names.find(project, on, Names::hasOwnName, "element");
        TableImport.Outcome outcome = TableImport.run(scope, type, table, new Columns(type).match(table, mapped), rest);
        notes.addAll(outcome.notes());
        return outcome.summary();
    }

    private static EClass guess(RawTable table, Project project) {
        List<EClass> types = Columns.likeliest(table, project);
        if (types.size() != 1) {
            throw new BadInputException(table.source() + ": say what it lists with --as"
                    + (table.headings().stream().filter(Soundings::isHeading).count() > 2
                            ? " soundings or --as TYPE"
                            : "")
                    + (types.isEmpty()
                            ? ", as in --as Anchor"
                            : "; it could be: "
                                    + types.stream()
                                            .limit(10)
                                            .map(EClass::getName)
                                            .collect(Collectors.joining(", "))));
        }
        return types.get(0);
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
