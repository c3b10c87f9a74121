package org.towpath.exchange.moordyn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.run.Inputs;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.Validation;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.SingleLine;

/** Writes floating structures, or a single line, as a MoorDyn version 2 file. Ids run from 1, and each anchor is at end A. */
public final class MoorDynWriter {
    private static final double GRAVITY = 9.81;
    private static final double SEA_WATER = 1025;
    private static final double STEEL = 7850;
    private static final int SEGMENTS = 20;

    /** @param losses what the file cannot hold, a sentence each */
    public record Written(String text, List<String> losses) {}

    /** In N/m and kN. */
    private record Type(String name, double dryWeight, double wetWeight, double stiffness) {}

    private final Map<Type, String> typeNames = new LinkedHashMap<>();
    private final List<String> bodies = new ArrayList<>();
    private final List<String> points = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final Set<String> losses = new LinkedHashSet<>();
    private double density = SEA_WATER;
    private double depth;

    private MoorDynWriter() {}

    /**
     * @param subject a floating structure, a layout, a single line, or a project that has just one layout or single line
     * @throws BadInputException if it has no line that the format can hold
     */
    public static Written write(Element subject) {
        Element chosen = subject instanceof Project project ? onlyDesign(project) : subject;
        for (Element input : Inputs.of(chosen)) {
            Validation.ownProblems(input).stream().findFirst().ifPresent(problem -> {
                throw new BadInputException(Names.of(input) + ": " + problem.message());
            });
        }
        MoorDynWriter writer = new MoorDynWriter();
        if (chosen instanceof SingleLine line) {
            writer.add(line);
        } else {
            writer.add(chosen, Elements.all(chosen, FloatingStructure.class));
        }
        writer.losses.add("Breaking loads, safety factors and the names of lines are left out.");
        writer.losses.add(
                "Damping, drag, added mass and the numbers of segments are placeholders; set them before a dynamic run.");
        return new Written(writer.text(Names.of(chosen)), List.copyOf(writer.losses));
    }

    private static Element onlyDesign(Project project) {
        List<Design> designs = project.getDesigns().stream()
                .filter(design -> design instanceof MooringLayout || design instanceof SingleLine)
                .toList();
        if (designs.size() != 1) {
            throw new BadInputException(
                    designs.isEmpty()
                            ? "the project has no mooring to write as MoorDyn"
                            : "a MoorDyn file holds one mooring; name one of: "
                                    + designs.stream().map(Names::of).collect(Collectors.joining(", ")));
        }
        return designs.get(0);
    }

    private void add(SingleLine line) {
        double anchorDepth = Math.max(0, line.getHeight());
        depth = Math.max(1, anchorDepth + line.getClearance());
        double z = line.getClearance() - depth;
        double weight = line.getWetWeight();
        // Only the weight in water is known: a sinking line is written as steel, a floating one as half as dense as
        // water.
        Type type = new Type(
                Names.of(line),
                weight > 0 ? weight * STEEL / (STEEL - density) : -weight,
                weight,
                line.getAxialStiffness());
        run(
                line,
                new Point(-line.getSpan(), 0),
                z,
                Point.ORIGIN,
                z + line.getHeight(),
                line.getSegments(),
                type,
                line.getLength(),
                () -> point("Fixed", Point.ORIGIN, z + line.getHeight(), 0));
        friction(line.getFriction());
    }

    private void add(Element subject, List<FloatingStructure> structures) {
        List<MooringLine> all = Elements.all(subject, MooringLine.class);
        if (structures.isEmpty() || all.isEmpty()) {
            throw new BadInputException(Names.of(subject) + " has no structure on anchored lines to write as MoorDyn");
        }
        MooringLayout layout = MooringGeometry.layout(subject);
        density = layout.getSite().getWaterDensity();
        depth = all.stream()
                .mapToDouble(line -> line.getAnchor().getDepth())
                .max()
                .orElseThrow();
        for (FloatingStructure structure : structures) {
            if (PontoonJoints.of(structure).stream()
                    .allMatch(place -> place.make().getJoints() == JointKind.RIGID)) {
                body(MooringGeometry.frame(structure), structure.getPontoons(), structure);
            } else {
                losses.add("The joints of " + Names.of(structure)
                        + " are left out: each of its pontoons is a separate body.");
                structure
                        .getPontoons()
                        .forEach(pontoon -> body(MooringGeometry.frame(pontoon), List.of(pontoon), structure));
            }
        }
        long raised =
                all.stream().filter(line -> line.getAnchor().getDepth() < depth).count();
        if (raised > 0) {
            losses.add("The file has one depth, " + Numbers.display(depth, "m") + ", so " + raised
                    + " shallower anchors hang in open water, and their lines cannot rest on the seabed.");
        }
        losses.add("Wind, waves, current and tide are left out, as are pontoon sizes, shackles and anchor ratings.");
        friction(layout.getSeabedFriction());
        Stream.of(Berth.class, GroundChain.class, Gangway.class, GuidePile.class, MooredVessel.class)
                .map(type -> Elements.all(subject, type))
                .filter(found -> !found.isEmpty())
                .forEach(found -> losses.add(
                        "Every " + Metamodel.noun(found.get(0).eClass()) + " is left out (" + found.size() + ")."));
    }

    private void friction(double coefficient) {
        if (coefficient > 0) {
            losses.add("The seabed friction of " + Numbers.display(coefficient) + " is left out.");
        }
    }

    private void body(Frame frame, List<Pontoon> pontoons, FloatingStructure structure) {
        double volume = pontoons.stream()
                .mapToDouble(pontoon -> pontoon.getLength() * pontoon.getWidth() * pontoon.getDraught())
                .sum();
        bodies.add(MoorDynText.row(
                bodies.size() + 1,
                "Coupled",
                frame.origin().x(),
                frame.origin().y(),
                0,
                0,
                0,
                frame.heading(),
                density * volume,
                0,
                0,
                volume,
                0,
                0));
        for (MooringLine line : structure.getLines()) {
            if (pontoons.contains(line.getPontoon())) {
                Segment plan = MooringGeometry.plan(line);
                double length = MooringGeometry.length(line)
                        .orElseThrow(() -> new BadInputException(
                                Names.of(line) + " is too steep for the parabolic length; enter its length"));
                run(
                        line,
                        plan.end(),
                        line.getClearance() - line.getAnchor().getDepth(),
                        plan.start(),
                        line.getHeight(),
                        line.getSegments(),
                        type(line.getLineType()),
                        length,
                        () -> point("Body" + bodies.size(), frame.toLocal(plan.start()), line.getHeight(), 0));
            }
        }
    }

    /** Free points start on the straight line between the ends. */
    private void run(
            Element line,
            Point anchor,
            double low,
            Point fairlead,
            double high,
            List<LineSegment> segments,
            Type top,
            double length,
            IntSupplier end) {
        int from = point("Fixed", anchor, low, 0);
        double along = 0;
        for (LineSegment segment : segments) {
            along += segment.getLength();
            int joint = point(
                    "Free",
                    new Segment(anchor, fairlead).at(along / length),
                    low + (high - low) * along / length,
                    1000 * segment.getSinker());
            line(type(segment.getLineType()), from, joint, segment.getLength());
            from = joint;
        }
        if (along >= length) {
            throw new BadInputException("the segments of " + Names.of(line) + " are longer than the whole line");
        }
        line(top, from, end.getAsInt(), length - along);
    }

    private int point(String hold, Point at, double z, double weight) {
        points.add(MoorDynText.row(
                points.size() + 1,
                hold,
                at.x(),
                at.y(),
                z,
                Math.max(0, weight) / GRAVITY,
                Math.max(0, -weight) / GRAVITY / density,
                0,
                0));
        return points.size();
    }

    private void line(Type type, int from, int to, double length) {
        if (!typeNames.containsKey(type)) {
            String name = type.name.replaceAll("[^A-Za-z0-9]+", "_");
            boolean taken = typeNames.values().stream().anyMatch(name::equalsIgnoreCase);
            typeNames.put(type, taken ? name + "__" + typeNames.size() : name);
        }
        lines.add(MoorDynText.row(lines.size() + 1, typeNames.get(type), from, to, length, SEGMENTS, "-"));
    }

    private static Type type(LineType type) {
        if (type.getAxialStiffness() == null) {
            throw new BadInputException(Names.of(type) + " has no axial stiffness");
        }
        return new Type(
                Names.of(type),
                Math.max(type.getDryWeight(), type.getWetWeight()),
                type.getWetWeight(),
                type.getAxialStiffness());
    }

    private String text(String title) {
        List<String> types = typeNames.entrySet().stream()
                .map(entry -> {
                    Type type = entry.getKey();
                    double diameter = Math.sqrt(4 * (type.dryWeight - type.wetWeight) / (GRAVITY * density * Math.PI));
                    return MoorDynText.row(
                            entry.getValue(),
                            diameter,
                            type.dryWeight / GRAVITY,
                            1000 * type.stiffness,
                            -1,
                            0,
                            1.2,
                            1,
                            0.2,
                            0);
                })
                .toList();
        return new MoorDynText(title)
                .table(
                        "LINE TYPES",
                        "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
                        "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)",
                        types)
                .table(
                        "BODIES",
                        "ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG* I* Volume CdA* Ca*",
                        "(#) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)",
                        bodies)
                .table(
                        "POINTS",
                        "ID Attachment X Y Z Mass Volume CdA Ca",
                        "(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)",
                        points)
                .table(
                        "LINES",
                        "ID LineType AttachA AttachB UnstrLen NumSegs Outputs",
                        "(#) (name) (#) (#) (m) (-) (-)",
                        lines)
                .withOptions(
                        MoorDynText.row(depth, "WtrDpth"),
                        MoorDynText.row(density, "rho"),
                        MoorDynText.row(GRAVITY, "g"));
    }
}
