package org.towpath.exchange.moordyn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.mooring.Layouts;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.LineType;
import org.towpath.model.fleet.Rope;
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

/** Turns a MoorDyn version 2 file into a mooring layout. A line between two fixed points becomes a single line. */
public final class MoorDynReader {
    private static final double LEAST_SIDE = 1;
    private static final Set<String> DEPTH = Set.of("wtrdpth", "wtrdepth", "depth");
    private static final Set<String> DENSITY = Set.of("rho", "wtrdnsty", "rhow");
    private static final Set<String> GRAVITY = Set.of("g", "gravity");

    private final Sections sections;
    private final Project project;
    private final FreshNames names;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, LineType> types = new HashMap<>();
    private final Map<DataRow, FloatingStructure> structures = new LinkedHashMap<>();
    private final double density;
    private final double gravity;
    private double depth;
    private MooringLayout layout;

    private MoorDynReader(Sections sections, Project project) {
        this.sections = sections;
        this.project = project;
        names = new FreshNames(project);
        density = option(DENSITY).map(row -> row.positive(0, "water density")).orElse(1025.0);
        gravity = option(GRAVITY).map(row -> row.positive(0, "gravity")).orElse(9.81);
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

    private Optional<DataRow> option(Set<String> keys) {
        return sections.of(Sections.Kind.OPTIONS).stream()
                .filter(row -> row.fields().size() > 1 && keys.contains(row.key(1, "key")))
                .reduce((first, last) -> last);
    }

    private List<String> build() {
        sections.byId(Sections.Kind.TYPES, "line type").forEach((name, row) -> types.put(name, type(row)));
        List<Network.Run> runs = new Network(sections, density, gravity).runs;
        depth = option(DEPTH).map(row -> row.positive(0, "water depth")).orElseGet(() -> {
            notes.add("The file gives no water depth, so the seabed is taken at its deepest anchor.");
            return runs.stream().mapToDouble(run -> -run.anchor().z()).max().orElseThrow();
        });
        for (Network.Run run : runs) {
            for (Network.Node end : List.of(run.anchor(), run.fairlead())) {
                if (end.z() < -depth - 1e-6) {
                    throw end.row()
                            .fault("the point is below the seabed, which is " + Numbers.display(depth, "m") + " deep");
                }
            }
            if (run.fairlead().hold() == Network.Hold.FIXED) {
                singleLine(run);
            } else {
                mooringLine(run);
            }
        }
        structures.values().forEach(MoorDynReader::fitPontoon);
        notes.add("The file has no breaking loads. Enter them in the catalogue to have the lines checked.");
        if (layout != null) {
            notes.add(
                    "The file has no pontoon sizes, winds, shackles or anchor ratings. Each body is a pontoon around its fairleads, and the rest are starting values.");
        }
        if (!sections.of(Sections.Kind.RODS).isEmpty()) {
            notes.add("Its rods are left out.");
        }
        notes.add("Its dynamic figures are left out: damping, bending, drag, added mass and the bodies' masses.");
        return notes;
    }

    private LineType type(DataRow row) {
        double diameter = row.number(1, "diameter");
        double mass = row.number(2, "mass");
        double displaced = density * Math.PI * diameter * diameter / 4;
        String name = names.counted(row.fields().get(0));
        LineType type = name.toLowerCase(Locale.ROOT).contains("chain") || mass > 6 * displaced
                ? Elements.create(Chain.class, name)
                : Elements.create(Rope.class, name);
        // A studless chain displaces as much as a rod 1.8 times its nominal size.
        type.setDiameter(Math.max(
                0.1, Math.min(300, Numbers.round(1000 * diameter / (type instanceof Chain ? 1.8 : 1), 1))));
        type.setDryWeight(tidy(mass * gravity));
        type.setWetWeight(tidy((mass - displaced) * gravity));
        type.setAxialStiffness(tidy(row.positive(3, "EA") / 1000));
        type.setSource(row.file().replaceFirst(".*[/\\\\]", ""));
        project.getCatalogue().getEntries().add(type);
        row.requireValid(type);
        return type;
    }

    private LineType typeOf(DataRow line) {
        LineType type = types.get(line.key(1, "line type"));
        if (type == null) {
            throw line.fault("there is no line type " + line.fields().get(1));
        }
        return type;
    }

    private List<LineSegment> segments(Network.Run run) {
        return run.links().subList(0, run.links().size() - 1).stream()
                .map(link -> {
                    LineSegment segment = Elements.create(LineSegment.class, name(link.row()));
                    segment.setLineType(typeOf(link.row()));
                    segment.setLength(link.row().positive(4, "length"));
                    segment.setSinker(tidy(link.upper().weight() / 1000));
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

    private void singleLine(Network.Run run) {
        SingleLine line = Elements.create(SingleLine.class, name(run.row()));
        LineType type = typeOf(run.row());
        line.setSpan(tidy(run.anchor().at().distanceTo(run.fairlead().at())));
        line.setHeight(tidy(run.fairlead().z() - run.anchor().z()));
        line.setLength(tidy(run.length()));
        line.setAxialStiffness(type.getAxialStiffness());
        line.setWetWeight(type.getWetWeight());
        line.setClearance(clearance(run));
        line.getSegments().addAll(segments(run));
        project.getDesigns().add(line);
        run.row().requireValid(line);
    }

    private void mooringLine(Network.Run run) {
        FloatingStructure structure = structures.computeIfAbsent(run.fairlead().body(), this::structure);
        Pontoon pontoon = structure.getPontoons().get(0);
        Point local = MooringGeometry.frame(pontoon).toLocal(run.fairlead().at());
        MooringLine line = Elements.create(MooringLine.class, name(run.row()));
        line.setPontoon(pontoon);
        line.setAlong(tidy(local.x()));
        line.setAcross(tidy(local.y()));
        line.setHeight(tidy(run.fairlead().z()));
        line.setLineType(typeOf(run.row()));
        line.setLength(tidy(run.length()));
        line.setClearance(clearance(run));
        line.getSegments().addAll(segments(run));
        line.setShackle(Catalogues.preferred(project, Shackle.class, "Shackle 6.5 t"));
        Anchor anchor = Elements.create(Anchor.class, "");
        anchor.setX(tidy(run.anchor().at().x()));
        anchor.setY(tidy(run.anchor().at().y()));
        anchor.setDepth(depth);
        anchor.setAnchorType(Catalogues.preferred(project, AnchorType.class, "R51N"));
        line.setAnchor(anchor);
        structure.getLines().add(line);
        run.row().requireValid(line);
    }

    /** @param body null for the points that are held from outside, which share one pontoon */
    private FloatingStructure structure(DataRow body) {
        if (layout == null) {
            layout = Layouts.add(project);
            layout.getSite().setWaterDensity(density);
            option(DENSITY).ifPresent(row -> row.requireValid(layout.getSite()));
        }
        FloatingStructure structure = Elements.create(
                FloatingStructure.class,
                names.counted(body == null ? "Vessel" : "Body " + body.fields().get(0)));
        structure.setAssumptions(
                "The pontoon's size, the shackles and the anchor ratings: a MoorDyn file has none of them.");
        Pontoon pontoon = Elements.create(Pontoon.class, structure.getName() + " pontoon");
        structure.getPontoons().add(pontoon);
        layout.getStructures().add(structure);
        if (body != null) {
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

    /** Drops the binary noise of a sum or a product. */
    private static double tidy(double value) {
        return Double.isFinite(value) ? Numbers.round(value, 8) : value;
    }
}
