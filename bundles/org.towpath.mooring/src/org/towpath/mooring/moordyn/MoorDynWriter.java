package org.towpath.mooring.moordyn;

import java.util.LinkedHashSet;
import java.util.List;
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
import org.towpath.mooring.moordyn.MoorDynTables.Type;

/** Writes floating structures, or a single line, as a MoorDyn version 2 file. Ids run from 1, and each anchor is at end A. */
public final class MoorDynWriter {
    private static final double SEA_WATER = 1025;
    private static final double STEEL = 7850;

    /** @param losses what the file cannot hold, a sentence each */
    public record Written(String text, List<String> losses) {}

    private final Set<String> losses = new LinkedHashSet<>();

    private MoorDynTables tables;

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
        return new Written(writer.tables.text(Names.of(chosen)), List.copyOf(writer.losses));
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
        double depth = Math.max(1, anchorDepth + line.getClearance());
        tables = new MoorDynTables(depth, SEA_WATER, line.getFriction());
        double z = line.getClearance() - depth;
        double weight = line.getWetWeight();
        // Only the weight in water is known: a sinking line is written as steel, a floating one as half as dense as
        // water.
        Type type = new Type(
                Names.of(line),
                weight > 0 ? weight * STEEL / (STEEL - SEA_WATER) : -weight,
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
                () -> tables.point("Fixed", Point.ORIGIN, z + line.getHeight(), 0));
        friction(line.getFriction());
    }

    private void add(Element subject, List<FloatingStructure> structures) {
        List<MooringLine> all = Elements.all(subject, MooringLine.class);
        if (structures.isEmpty() || all.isEmpty()) {
            throw new BadInputException(Names.of(subject) + " has no structure on anchored lines to write as MoorDyn");
        }
        MooringLayout layout = MooringGeometry.layout(subject);
        double depth = all.stream()
                .mapToDouble(line -> line.getAnchor().getDepth())
                .max()
                .orElseThrow();
        tables = new MoorDynTables(depth, layout.getSite().getWaterDensity(), layout.getSeabedFriction());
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
            losses.add(
                    "The seabed friction is written as FrictionCoefficient; for MoorDyn's Fortran version, rename it MU_KA.");
        }
    }

    private void body(Frame frame, List<Pontoon> pontoons, FloatingStructure structure) {
        double volume = pontoons.stream()
                .mapToDouble(pontoon -> pontoon.getLength() * pontoon.getWidth() * pontoon.getDraught())
                .sum();
        int body = tables.body(frame, volume);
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
                        () -> tables.point("Body" + body, frame.toLocal(plan.start()), line.getHeight(), 0));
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
        int from = tables.point("Fixed", anchor, low, 0);
        double along = 0;
        for (LineSegment segment : segments) {
            along += segment.getLength();
            int joint = tables.point(
                    "Free",
                    new Segment(anchor, fairlead).at(along / length),
                    low + (high - low) * along / length,
                    1000 * segment.getSinker());
            tables.line(type(segment.getLineType()), from, joint, segment.getLength());
            from = joint;
        }
        if (along >= length) {
            throw new BadInputException("the segments of " + Names.of(line) + " are longer than the whole line");
        }
        tables.line(top, from, end.getAsInt(), length - along);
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
}
