package org.towpath.mooring.moordyn;

import static org.towpath.mooring.moordyn.DataRow.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.Shackle;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.edit.Layouts;

/** Turns a MoorDyn version 2 file into a mooring layout. A line between two fixed points becomes a single line. */
public final class MoorDynReader {
    private static final double LEAST_SIDE = 1;

    private final Sections sections;
    private final Project project;
    private final FreshNames names;
    private final List<String> notes = new ArrayList<>();
    private final Map<DataRow, FloatingStructure> structures = new LinkedHashMap<>();
    private final List<Element> made = new ArrayList<>();
    private final Options options;
    private double depth;
    private Network network;
    private MooringLayout layout;

    private MoorDynReader(Sections sections, Project project) {
        this.sections = sections;
        this.project = project;
        names = new FreshNames(project);
        options = new Options(sections);
    }

    /**
     * Adds what the file holds to a project, which is left as it was if the file is refused.
     *
     * @return what the user should know: what was assumed, and what was left out
     * @throws BadInputException naming the file, the line and the cause
     */
    public static List<String> read(String text, String fileName, Project into) {
        Sections sections = new Sections(text, fileName);
        if (sections.of(Sections.Kind.LINES).isEmpty()) {
            throw new BadInputException(
                    fileName
                            + " has no rows under a heading \"--- LINES ---\", so it is not a MoorDyn version 2 file with lines");
        }
        new MoorDynReader(sections, Elements.newProject("Trial")).build();
        return new MoorDynReader(sections, into).build();
    }

    private List<String> build() {
        LineTypes types = new LineTypes(sections, options, project, names);
        network = new Network(sections, options);
        depth = options.depth().orElseGet(this::deepestPoint);
        List<DataRow> inAir = new ArrayList<>();
        for (Network.Run run : network.runs) {
            requireAboveTheSeabed(run);
            List<LineTypes.Piece> pieces = types.pieces(run, depth);
            pieces.stream().filter(LineTypes.Piece::inAir).forEach(piece -> inAir.add(piece.row()));
            if (run.fairlead().hold() == Network.Hold.FIXED) {
                singleLine(run, pieces);
            } else {
                mooringLine(run, pieces);
            }
        }
        structures.values().forEach(MoorDynReader::fitPontoon);
        notes.add("Added " + network.runs.size() + (network.runs.size() == 1 ? " line: " : " lines: ")
                + made.stream().map(Names::of).collect(Collectors.joining(", ")) + ".");
        if (options.friction() > 0) {
            notes.add("The seabed friction of " + Numbers.display(options.friction()) + " is used.");
        }
        if (!inAir.isEmpty()) {
            notes.add("Above the water these lines are weighed as in air, by their estimated shape at rest: "
                    + Omissions.ids(inAir.stream()) + ".");
        }
        if (!network.fixedBodies().isEmpty()) {
            notes.add("These bodies are Fixed, so their points are taken as fixed points: "
                    + Omissions.ids(network.fixedBodies().stream()) + ".");
        }
        noteWhatIsLost(Omissions.thatChangeTheForces(sections, options, network));
        notes.add("The file has no breaking loads. Enter them in the catalogue to have the lines checked.");
        if (layout != null) {
            notes.add(
                    "The file has no pontoon sizes, winds, shackles or anchor ratings. Each body is a pontoon around its fairleads, and the rest are starting values.");
        }
        notes.addAll(Omissions.others(sections, options));
        return notes;
    }

    private double deepestPoint() {
        notes.add("The file gives no water depth, so the seabed is taken at its deepest point.");
        return network.runs.stream()
                .flatMap(run -> Stream.of(run.anchor(), run.fairlead()))
                .mapToDouble(end -> -end.z())
                .reduce(0, Math::max);
    }

    private void requireAboveTheSeabed(Network.Run run) {
        for (Network.Node end : List.of(run.anchor(), run.fairlead())) {
            if (end.z() < -depth - 1e-6) {
                throw end.row()
                        .fault("the point is below the seabed, which is " + Numbers.display(depth, "m") + " deep");
            }
        }
    }

    /** It goes into the assumptions too, so that every result repeats it. */
    private void noteWhatIsLost(List<String> lost) {
        if (!lost.isEmpty()) {
            String sentence =
                    "Left out of the MoorDyn file, though it can change the forces: " + String.join("; ", lost) + ".";
            notes.add(sentence);
            made.forEach(element -> element.setAssumptions((element.getAssumptions() + " " + sentence).strip()));
        }
    }

    /** All but the last piece, which is the line's own type. */
    private List<LineSegment> segments(List<LineTypes.Piece> pieces) {
        return pieces.subList(0, pieces.size() - 1).stream()
                .map(piece -> {
                    LineSegment segment = Elements.create(LineSegment.class, name(piece.row()));
                    segment.setLineType(piece.type());
                    segment.setLength(tidy(piece.length()));
                    segment.setSinker(tidy(piece.sinker() / 1000));
                    return segment;
                })
                .toList();
    }

    private String name(DataRow line) {
        return names.counted("Line " + line.fields().get(0));
    }

    private double clearance(Network.Run run) {
        return tidy(Math.max(0, depth + run.anchor().z()));
    }

    private void singleLine(Network.Run run, List<LineTypes.Piece> pieces) {
        SingleLine line = Elements.create(SingleLine.class, name(run.row()));
        LineType type = pieces.get(pieces.size() - 1).type();
        line.setSpan(tidy(run.anchor().at().distanceTo(run.fairlead().at())));
        line.setHeight(tidy(run.fairlead().z() - run.anchor().z()));
        line.setLength(tidy(run.length()));
        line.setAxialStiffness(type.getAxialStiffness());
        line.setWetWeight(type.getWetWeight());
        line.setClearance(clearance(run));
        line.getSegments().addAll(segments(pieces));
        project.getDesigns().add(line);
        made.add(line);
        run.row().requireValid(line);
        line.setFriction(options.friction());
        options.frictionRow().ifPresent(row -> row.requireValid(line));
    }

    private void mooringLine(Network.Run run, List<LineTypes.Piece> pieces) {
        FloatingStructure structure = structures.computeIfAbsent(run.fairlead().body(), this::structure);
        Pontoon pontoon = structure.getPontoons().get(0);
        Point local = MooringGeometry.frame(pontoon).toLocal(run.fairlead().at());
        MooringLine line = Elements.create(MooringLine.class, name(run.row()));
        line.setPontoon(pontoon);
        line.setAlong(tidy(local.x()));
        line.setAcross(tidy(local.y()));
        line.setHeight(tidy(run.fairlead().z()));
        line.setLineType(pieces.get(pieces.size() - 1).type());
        line.setLength(tidy(run.length()));
        line.setClearance(clearance(run));
        line.getSegments().addAll(segments(pieces));
        line.setShackle(Catalogues.preferred(project, Shackle.class, "Shackle 6.5 t"));
        Anchor anchor = Elements.create(Anchor.class, "");
        anchor.setX(tidy(run.anchor().at().x()));
        anchor.setY(tidy(run.anchor().at().y()));
        Field.named(anchor.eClass(), "depth").orElseThrow().set(anchor, depth);
        anchor.setAnchorType(Catalogues.preferred(project, AnchorType.class, "R51N"));
        line.setAnchor(anchor);
        structure.getLines().add(line);
        run.row().requireValid(line);
    }

    /** @param body null for the points that are held from outside, which share one pontoon */
    private FloatingStructure structure(DataRow body) {
        if (layout == null) {
            layout = Layouts.add(project);
            if (options.density() > 0) {
                layout.getSite().setWaterDensity(options.density());
                options.densityRow().ifPresent(row -> row.requireValid(layout.getSite()));
            } else {
                notes.add("The water density is 0, so the lines have no buoyancy. The site keeps the sea's density.");
            }
            layout.setSeabedFriction(options.friction());
            options.frictionRow().ifPresent(row -> row.requireValid(layout));
        }
        FloatingStructure structure = Elements.create(
                FloatingStructure.class,
                names.counted(body == null ? "Vessel" : "Body " + body.fields().get(0)));
        structure.setAssumptions(
                "The pontoon's size, the shackles and the anchor ratings: a MoorDyn file has none of them.");
        Pontoon pontoon = Elements.create(Pontoon.class, structure.getName() + " pontoon");
        structure.getPontoons().add(pontoon);
        layout.getStructures().add(structure);
        made.add(structure);
        if (body == null) {
            Point middle = Bounds.of(network.runs.stream()
                            .map(Network.Run::fairlead)
                            .filter(end -> end.hold() == Network.Hold.COUPLED)
                            .map(Network.Node::at)
                            .toList())
                    .centre();
            pontoon.setX(tidy(middle.x()));
            pontoon.setY(tidy(middle.y()));
        } else {
            Frame frame = Network.frame(body);
            pontoon.setX(frame.origin().x());
            pontoon.setY(frame.origin().y());
            pontoon.setHeading(frame.heading() % 360);
            body.requireValid(pontoon);
        }
        return structure;
    }

    private static void fitPontoon(FloatingStructure structure) {
        Pontoon pontoon = structure.getPontoons().get(0);
        pontoon.setLength(structure.getLines().stream()
                .mapToDouble(line -> 2 * Math.abs(line.getAlong()))
                .reduce(LEAST_SIDE, Math::max));
        pontoon.setWidth(structure.getLines().stream()
                .mapToDouble(line -> 2 * Math.abs(line.getAcross()))
                .reduce(LEAST_SIDE, Math::max));
    }
}
