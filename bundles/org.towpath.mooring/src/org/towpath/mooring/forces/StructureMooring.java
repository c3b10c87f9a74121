package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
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
import org.towpath.mooring.formulas.Weather;
import org.towpath.mooring.formulas.bodies.Coupling;
import org.towpath.mooring.formulas.bodies.Equilibrium;
import org.towpath.mooring.formulas.bodies.PileSpring;
import org.towpath.mooring.formulas.bodies.Tether;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.line.LineMake;
import org.towpath.mooring.loads.Boats;
import org.towpath.mooring.loads.Wind;

/** Pontoons with their joints, lines and piles. */
public final class StructureMooring extends Moored {
    private final PontoonLoads loads;
    private final List<LineMake> makes;
    private final LineSolver[] solvers;
    private final double[] rises;

    private final Map<Pontoon, MooredHull> hullOf = new HashMap<>();

    private StructureMooring(
            FloatingStructure structure, PontoonLoads loads, List<LineMake> makes, List<PontoonJoints.Place> joints) {
        super(structure, MooringGeometry.frame(structure));
        this.loads = loads;
        this.makes = makes;
        for (Pontoon pontoon : PontoonJoints.inOrder(structure)) {
            MooredHull hull = new MooredHull(
                    pontoon,
                    hulls.size(),
                    MooringGeometry.frame(pontoon),
                    pontoon.getLength(),
                    pontoon.getWidth(),
                    pontoon.getDraught());
            hulls.add(hull);
            hullOf.put(pontoon, hull);
        }

        solvers = makes.stream().map(LineMake::solver).toArray(LineSolver[]::new);
        rises = structure.getLines().stream().mapToDouble(MooringGeometry::rise).toArray();
        for (int i = 0; i < makes.size(); i++) {
            addLine(structure.getLines().get(i), makes.get(i));
        }
        structure.getPiles().forEach(this::addPile);
        joints.forEach(this::addJoint);
        gaugeExcursion();
        hulls.forEach(this::gaugeDownwardPull);
    }

    static StructureMooring of(FloatingStructure structure, ResultBuilder result) {
        List<Wind> winds =
                winds(structure, MooringGeometry.layout(structure).getSite().getWindHeight(), result.aside());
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
        if (!Elements.all(structure, Berth.class).stream().allMatch(Boats::isBowMoored)) {
            result.notChecked("How boats with no bow mooring are held; their whole load is put on the structure");
        }
        return new StructureMooring(structure, new PontoonLoads(structure, winds, result), makes, joints);
    }

    /** The same structure on other lines, one for each that it has. */
    public StructureMooring with(List<LineMake> others) {
        FloatingStructure structure = (FloatingStructure) subject;
        return new StructureMooring(structure, loads, others, PontoonJoints.of(structure));
    }

    @Override
    boolean turnsByItsRows(LoadCase loadCase) {
        return loads.turnsByItsRows(loadCase);
    }

    @Override
    SideLoads loads(boolean light) {
        return loads.sides;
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
        loads.apply(loadCase, onto);
    }

    private MooredHull hull(Pontoon pontoon, Element user) {
        MooredHull hull = hullOf.get(pontoon);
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

    /** Heave is not solved, so lines that would pull a deck under must be caught here. Joints are not relied on to help. */
    private void gaugeDownwardPull(MooredHull hull) {
        List<Tether> tethers = legs.stream()
                .filter(leg -> leg.hull().index() == hull.index())
                .map(RiggedLine::tether)
                .toList();
        if (tethers.isEmpty()) {
            return;
        }
        Pontoon pontoon = (Pontoon) hull.element();
        double reserve = layout.getSite().getWaterDensity()
                * Weather.GRAVITY
                * hull.length()
                * hull.width()
                * pontoon.getFreeboard();
        gauge(Gauge.Kind.DOWNWARD_PULL, pontoon, reserve / 1000, () -> {
            double pull = 0;
            for (Tether tether : tethers) {
                pull += tether.isBroken() ? 0 : tether.line().vertical();
            }
            return pull / 1000;
        });
    }

    private void addPile(GuidePile pile) {
        MooredHull hull = hull(pile.getPontoon(), pile);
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
        MooredHull first = hullOf.get(place.first());
        MooredHull second = hullOf.get(place.second());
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
