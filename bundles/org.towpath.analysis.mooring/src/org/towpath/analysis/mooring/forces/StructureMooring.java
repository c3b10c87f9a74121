package org.towpath.analysis.mooring.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.mooring.formulas.bodies.Coupling;
import org.towpath.analysis.mooring.formulas.bodies.Equilibrium;
import org.towpath.analysis.mooring.formulas.bodies.PileSpring;
import org.towpath.analysis.mooring.formulas.bodies.Tether;
import org.towpath.analysis.mooring.formulas.catenary.LineSolver;
import org.towpath.analysis.mooring.line.LineMake;
import org.towpath.analysis.mooring.loads.Boats;
import org.towpath.analysis.mooring.loads.StructureLoad;
import org.towpath.analysis.mooring.loads.Wind;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.Jointing;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.PontoonJoint;

/** Pontoons with their joints, lines and piles. */
public final class StructureMooring extends Moored {
    /** From a pontoon's edge to the axis of a pile that it can still be guided by, in m. */
    private static final double GUIDE_REACH = 2;

    private final SideLoads loads;
    private final List<LineMake> makes;
    private final LineSolver[] solvers;
    private final double[] rises;
    private final List<Spread> spreads;
    private final Supplier<Optional<StructureMooring>> atSterns;
    private final Map<Pontoon, Hull> hullOf = new HashMap<>();

    private StructureMooring(
            FloatingStructure structure,
            SideLoads loads,
            List<Spread> spreads,
            List<LineMake> makes,
            List<PontoonJoints.Place> joints,
            Supplier<Optional<StructureMooring>> atSterns) {
        super(structure, MooringGeometry.frame(structure));
        this.loads = loads;
        this.makes = makes;
        for (Pontoon pontoon : PontoonJoints.inOrder(structure)) {
            Hull hull = new Hull(
                    pontoon,
                    hulls.size(),
                    MooringGeometry.frame(pontoon),
                    pontoon.getLength(),
                    pontoon.getWidth(),
                    pontoon.getDraught());
            hulls.add(hull);
            hullOf.put(pontoon, hull);
        }
        this.spreads = spreads;
        this.atSterns = atSterns;
        solvers = makes.stream().map(LineMake::solver).toArray(LineSolver[]::new);
        rises = structure.getLines().stream().mapToDouble(MooringGeometry::rise).toArray();
        for (int i = 0; i < makes.size(); i++) {
            addLine(structure.getLines().get(i), makes.get(i));
        }
        structure.getPiles().forEach(this::addPile);
        joints.forEach(this::addJoint);
        gaugeExcursion();
    }

    static StructureMooring of(FloatingStructure structure, List<Wind> winds, ResultBuilder result) {
        if (structure.getLines().isEmpty() && structure.getPiles().isEmpty()) {
            throw new NoSolutionException("Nothing holds it: it has no mooring lines and no piles.");
        }
        List<LineMake> makes = new ArrayList<>();
        structure.getLines().forEach(line -> result.attempt(line, () -> makes.add(LineMake.of(line))));
        if (makes.size() < structure.getLines().size()) {
            throw new NoSolutionException("Its forces are not worked out, because one of its lines cannot be.");
        }
        List<PontoonJoints.Place> joints = PontoonJoints.of(structure);
        for (PontoonJoint joint : structure.getSpecialJoints()) {
            if (joints.stream().noneMatch(place -> place.make() == joint)) {
                result.warning(joint, "It is ignored: its pontoons do not meet, or another joint stands for them.");
            }
        }
        for (GuidePile pile : structure.getPiles()) {
            Pontoon pontoon = pile.getPontoon();
            if (Math.abs(pile.getAlong()) > pontoon.getLength() / 2 + GUIDE_REACH
                    || Math.abs(pile.getAcross()) > pontoon.getWidth() / 2 + GUIDE_REACH) {
                result.error(pile, "It stands too far from its pontoon " + Names.of(pontoon) + " to guide it.");
            }
        }
        Function<List<Wind>, List<StructureLoad>> loading =
                some -> StructureLoad.fromFourSides(structure, some, result.aside());
        SideLoads loads = new SideLoads(
                MooringGeometry.layout(structure).getSite(),
                MooringGeometry.frame(structure).heading(),
                loading.apply(winds),
                loading,
                Point.ORIGIN);
        List<Pontoon> pontoons = PontoonJoints.inOrder(structure);
        List<Map<Berth, Double>> forces = loads.sides().stream()
                .map(side -> side.atBerths(structure, result.aside()))
                .toList();
        Function<Map<Berth, Double>, List<Spread>> spreading = levers -> IntStream.range(0, forces.size())
                .mapToObj(side ->
                        new Spread(pontoons, loads.sides().get(side).total().outcome(), forces.get(side), levers))
                .toList();
        Map<Berth, Double> sterns = Boats.levers(structure);
        Map<Berth, Double> centred = new HashMap<>(sterns);
        Boats.opposed(structure).forEach(berth -> centred.put(berth, 0.0));
        if (centred.equals(sterns)) {
            return new StructureMooring(structure, loads, spreading.apply(sterns), makes, joints, Optional::empty);
        }
        result.note(
                structure,
                "Boats that lie opposite each other load its centreline. Unequal rows also turn it, so the true forces have one more check where loads at the sterns would govern. The envelope has none.");
        return new StructureMooring(
                structure,
                loads,
                spreading.apply(centred),
                makes,
                joints,
                () -> Optional.of(new StructureMooring(
                        structure, loads, spreading.apply(sterns), makes, joints, Optional::empty)));
    }

    /** The same structure on other lines, one for each that it has. */
    public StructureMooring with(List<LineMake> others) {
        FloatingStructure structure = (FloatingStructure) subject;
        return new StructureMooring(structure, loads, spreads, others, PontoonJoints.of(structure), Optional::empty);
    }

    /** The same as drawn, with boats that lie opposite each other loading their sterns; none if there are no such boats. */
    Optional<StructureMooring> atSterns() {
        return atSterns.get();
    }

    @Override
    SideLoads loads(boolean light) {
        return loads;
    }

    @Override
    List<Boolean> loadings() {
        return List.of(false);
    }

    @Override
    double longestLine() {
        return IntStream.range(0, legs.size())
                .mapToDouble(i -> makes.get(i).length() + legs.get(i).plan().length())
                .max()
                .orElse(0);
    }

    @Override
    LineMake make(RiggedLine leg) {
        return makes.get(legs.indexOf(leg));
    }

    @Override
    void rig(LoadCase loadCase) {
        for (int i = 0; i < solvers.length; i++) {
            RiggedLine leg = legs.get(i);
            double height = rises[i] + loadCase.level();
            if (height < -makes.get(i).clearance()) {
                throw new NoSolutionException("At a water level of " + Numbers.display(loadCase.level(), "m")
                        + " the upper end of " + Names.of(leg.line())
                        + " is below the seabed at its anchor. Check the anchor's depth.");
            }
            leg.tether().rig(solvers[i], height, leg.line() == loadCase.broken());
        }
    }

    @Override
    void load(LoadCase loadCase, Equilibrium onto) {
        Point[] sides = new Point[spreads.size()];
        Arrays.setAll(
                sides,
                side -> SideLoads.UPWIND.get(side).rotated(frame.heading()).times(-loads.onSide(side, loadCase)));
        for (Hull hull : hulls) {
            Point force = Point.ORIGIN;
            double moment = 0;
            for (int side = 0; side < sides.length; side++) {
                force = force.plus(sides[side].times(spreads.get(side).share(hull.index())));
                moment += spreads.get(side).lever(hull.index()).cross(sides[side]);
            }
            onto.load(hull.index(), force.x(), force.y(), moment);
        }
    }

    private Hull hull(Pontoon pontoon, Element user) {
        Hull hull = hullOf.get(pontoon);
        if (hull == null) {
            throw new NoSolutionException(Names.of(user) + " holds a pontoon of another structure.");
        }
        return hull;
    }

    private void addLine(MooringLine line, LineMake make) {
        Tether tether = addLine(line, hull(line.getPontoon(), line), MooringGeometry.plan(line), make.breakingLoad())
                .tether();
        Anchor anchor = line.getAnchor();
        double coefficient = anchor.getAnchorType().getHoldingCoefficient();
        DoubleSupplier uplift =
                () -> tether.isBroken() ? 0 : Math.max(0, tether.line().anchorVertical()) / 1000;
        gauge(
                Gauge.Kind.SHACKLE,
                line,
                line.getShackle().getWorkingLoad(),
                () -> tether.isBroken() ? 0 : tether.line().tension() / 1000);
        gauge(
                Gauge.Kind.HOLDING,
                anchor,
                anchor.getSpecifiedHolding(),
                () -> tether.isBroken()
                        ? 0
                        : tether.line().anchorHorizontal() / 1000 / coefficient + uplift.getAsDouble());
        gauge(Gauge.Kind.UPLIFT, anchor, anchor.getAnchorType().isTakesUplift() ? null : Double.valueOf(0), uplift);
    }

    private void addPile(GuidePile pile) {
        Hull hull = hull(pile.getPontoon(), pile);
        PileSpring spring = new PileSpring(
                hull.index(), hull.arm(MooringGeometry.position(pile)), 1000 * pile.getStiffness(), pile.getPlay());
        restraints.add(spring);
        gauge(Gauge.Kind.PILE, pile, pile.getCapacity(), () -> spring.force() / 1000);
    }

    private void addJoint(PontoonJoints.Place place) {
        Jointing make = place.make();
        JointKind kind = make.getJoints();
        if (kind == JointKind.ABSENT) {
            return;
        }
        Hull first = hullOf.get(place.first());
        Hull second = hullOf.get(place.second());
        double bending = switch (kind) {
            case RIGID -> Coupling.UNBENDING;
            case ELASTIC -> 1000 * make.getJointBendingStiffness();
            default -> 0;
        };
        Coupling coupling = new Coupling(
                first.index(),
                first.arm(place.at()),
                second.index(),
                second.arm(place.at()),
                kind == JointKind.ELASTIC ? 1000 * make.getJointStiffness() : Coupling.UNYIELDING,
                bending);
        restraints.add(coupling);
        Element element = make instanceof PontoonJoint ? make : place.first();
        String name = Names.of(place.first()) + " to " + Names.of(place.second());
        gauges().add(new Gauge(
                Gauge.Kind.JOINT_FORCE, element, name, make.getJointStrength(), () -> coupling.force() / 1000));
        if (bending > 0) {
            gauges().add(new Gauge(
                    Gauge.Kind.JOINT_MOMENT,
                    element,
                    name,
                    make.getJointBendingStrength(),
                    () -> coupling.moment() / 1000));
        }
    }
}
