package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.formulas.bodies.Equilibrium;
import org.towpath.mooring.formulas.bodies.Restraint;
import org.towpath.mooring.formulas.bodies.Tether;
import org.towpath.mooring.line.LineMake;
import org.towpath.mooring.loads.Wind;

/** A structure or a vessel with all that holds it, ready to be solved for any case. Not thread-safe. */
public abstract class Moored {
    /** A line, as drawn from its hull to its fixed end. */
    record RiggedLine(HoldingLine line, MooredHull hull, Segment plan, Tether tether) {}

    final MooredBody subject;
    final MooringLayout layout;
    final Frame frame;
    final List<MooredHull> hulls = new ArrayList<>();
    final List<RiggedLine> legs = new ArrayList<>();
    final List<Restraint> restraints = new ArrayList<>();
    private final List<Gauge> gauges = new ArrayList<>();
    private final Map<LoadCase, SolvedCase> intactCases = new HashMap<>();
    private Equilibrium solver;
    private double[] pose;

    Moored(MooredBody subject, Frame frame) {
        this.subject = subject;
        this.layout = MooringGeometry.layout(subject);
        this.frame = frame;
    }

    /**
     * @param result takes the findings, and the working of a vessel's loads
     * @throws NoSolutionException if it cannot be solved for any case
     */
    public static Moored of(MooredBody body, ResultBuilder result) {
        Site site = MooringGeometry.layout(body).getSite();
        Moored moored = body instanceof MooredVessel vessel
                ? VesselMooring.of(vessel, result)
                : StructureMooring.of((FloatingStructure) body, result);
        moored.loads(false).sides().forEach(side -> side.exposure().doubtIfWeak(body, result));
        if (site.getCurrentSpeed() > 0) {
            result.note(
                    body,
                    "Each weather is solved with the current running and at slack water, as a current can also relieve it.");
        }
        return moored;
    }

    /** Every wind of the body's site, at a height in m. */
    static List<Wind> winds(MooredBody body, double height, ResultBuilder result) {
        Site site = MooringGeometry.layout(body).getSite();
        List<Wind> winds = Wind.of(site, height, result);
        if (winds.size() < site.getWinds().size()) {
            throw new NoSolutionException("A design wind of the site has neither a recorded nor an adopted gust.");
        }
        return winds;
    }

    public List<Gauge> gauges() {
        return gauges;
    }

    public MooredBody subject() {
        return subject;
    }

    /** The intact cases of the envelope: every 15° from the body's axis, at each level and draught, with any current and without. */
    public List<LoadCase> weathers() {
        List<LoadCase> cases = new ArrayList<>();
        for (boolean light : loadings()) {
            for (double level : DoubleStream.of(
                            MooringGeometry.highestLevel(layout),
                            layout.getSite().getHighWater(),
                            0,
                            layout.getSite().getLowWater() + 0.0,
                            MooringGeometry.lowestLevel(layout))
                    .distinct()
                    .toArray()) {
                for (int angle = 0; angle < 360; angle += 15) {
                    cases.add(LoadCase.intact(frame.heading() + angle, level, light));
                }
            }
        }
        return withCentreline(withSlackWater(cases));
    }

    /** The published solution loads a pier on its centreline. Where that differs from the sterns, it is solved intact too. */
    List<LoadCase> withCentreline(List<LoadCase> cases) {
        return Stream.concat(
                        cases.stream(),
                        cases.stream().filter(this::turnsByItsRows).map(turned -> turned.onCentreline(true)))
                .toList();
    }

    /** A current may fail to run, so no mooring may rely on it. */
    List<LoadCase> withSlackWater(List<LoadCase> cases) {
        return layout.getSite().getCurrentSpeed() == 0
                ? cases
                : Stream.concat(cases.stream(), cases.stream().map(running -> running.atSlackWater(true)))
                        .toList();
    }

    /** Each weather, intact and then with each line broken in turn. */
    public List<SolvedCase> solveEnvelope(List<LoadCase> weathers, Progress progress) {
        List<SolvedCase> outcomes = new ArrayList<>();
        SolvedCase intact = null;
        for (int i = 0; i < weathers.size(); i++) {
            progress.done((double) i / weathers.size());
            intact = solve(weathers.get(i), intact);
            outcomes.add(intact);
            for (int leg = 0; intact.isBalanced() && !weathers.get(i).centred() && leg < legs.size(); leg++) {
                outcomes.add(solve(weathers.get(i).breaking(legs.get(leg).line), intact));
            }
        }
        return outcomes;
    }

    /** @param near a solved case to start from, or null to start as drawn */
    public SolvedCase solve(LoadCase loadCase, SolvedCase near) {
        if (solver == null) {
            double range =
                    10 + 4 * hulls.stream().mapToDouble(MooredHull::radius).sum() + 4 * longestLine();
            solver = new Equilibrium(
                    hulls.stream().mapToDouble(MooredHull::radius).toArray(), restraints, range);
        }
        rig(loadCase);
        load(loadCase, solver);
        Equilibrium.Ending ending = solver.solve(near == null || !near.isBalanced() ? rest() : near.pose());
        pose = solver.pose();
        if (ending != Equilibrium.Ending.BALANCED) {
            String hull = Names.of(hulls.get(solver.furthestBody()).element());
            return new SolvedCase(
                    loadCase,
                    rest(),
                    new double[0],
                    ending == Equilibrium.Ending.ADRIFT
                            ? "nothing holds " + hull + " against the load, and it drifts away"
                            : "the search ended at " + hull + " with " + Numbers.display(solver.leftOver() / 1000, "kN")
                                    + " unbalanced");
        }
        double[] readings = new double[gauges.size()];
        for (int i = 0; i < readings.length; i++) {
            readings[i] = gauges.get(i).reading().getAsDouble();
        }
        return new SolvedCase(loadCase, pose, readings, null);
    }

    /** The intact body in the weather of a case. It is solved only once, however many neighbours ask. */
    SolvedCase intact(LoadCase loadCase, SolvedCase near) {
        return intactCases.computeIfAbsent(loadCase.onNeighbour(loadCase.light()), key -> solve(key, near));
    }

    abstract SideLoads loads(boolean light);

    /** Whether it is light, for each draught that it has. */
    abstract List<Boolean> loadings();

    abstract boolean turnsByItsRows(LoadCase loadCase);

    abstract double longestLine();

    abstract LineMake make(RiggedLine leg);

    /** Gives each line its height, and parts the broken one. */
    abstract void rig(LoadCase loadCase);

    abstract void load(LoadCase loadCase, Equilibrium onto);

    double[] rest() {
        return new double[3 * hulls.size()];
    }

    /** The greatest utilisation of any gauge in a balanced case. */
    double utilisation(SolvedCase outcome) {
        double most = 0;
        for (int i = 0; i < gauges.size(); i++) {
            most = Math.max(
                    most,
                    gauges.get(i)
                            .utilisation(
                                    outcome.readings()[i],
                                    layout,
                                    outcome.loadCase().isDamaged()));
        }
        return most;
    }

    RiggedLine addLine(HoldingLine line, MooredHull hull, Segment plan, Double breakingLoad) {
        Tether tether = new Tether(hull.index(), hull.arm(plan.start()), hull.arm(plan.end()));
        RiggedLine leg = new RiggedLine(line, hull, plan, tether);
        legs.add(leg);
        restraints.add(tether);
        gauge(
                Gauge.Kind.TENSION,
                line,
                breakingLoad,
                () -> tether.isBroken() ? 0 : tether.line().tension() / 1000);
        return leg;
    }

    void gauge(Gauge.Kind kind, Element element, Double capacity, DoubleSupplier reading) {
        gauges.add(new Gauge(kind, element, Names.of(element), capacity, reading));
    }

    /** Call once the hulls are there. The excursion is that of the corner that moves furthest. */
    void gaugeExcursion() {
        List<List<Point>> arms = hulls.stream()
                .map(hull -> hull.corners(rest()).stream().map(hull::arm).toList())
                .toList();
        gauge(Gauge.Kind.EXCURSION, subject, layout.getAllowedExcursion(), () -> {
            double most = 0;
            for (int i = 0; i < arms.size(); i++) {
                double shrink = Math.cos(pose[3 * i + 2]) - 1;
                double sin = Math.sin(pose[3 * i + 2]);
                for (Point arm : arms.get(i)) {
                    double x = pose[3 * i] + shrink * arm.x() - sin * arm.y();
                    double y = pose[3 * i + 1] + sin * arm.x() + shrink * arm.y();
                    most = Math.max(most, x * x + y * y);
                }
            }
            return Math.sqrt(most);
        });
    }
}
