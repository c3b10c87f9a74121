package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Positioned;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Bollard;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.QuayLine;
import org.towpath.mooring.formulas.bodies.Equilibrium;
import org.towpath.mooring.formulas.bodies.FenderSpring;
import org.towpath.mooring.formulas.bodies.Tether;
import org.towpath.mooring.formulas.catenary.LinePart;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.line.LineMake;
import org.towpath.mooring.loads.Wind;

/** A ship or a convoy, taken as one rigid body, on lines to bollards and against the fenders beside it. */
final class VesselMooring extends Moored {
    private final MooredVessel vessel;
    private final VesselLoads laden;
    private final VesselLoads empty;
    private final LineMake[] makes;
    private final LineSolver[] solvers;
    private final double[] heights;
    private final List<VesselMooring> sharers = new ArrayList<>();
    private LoadCase rigged;

    private VesselMooring(MooredVessel vessel, ResultBuilder result) {
        super(vessel, MooringGeometry.frame(vessel));
        this.vessel = vessel;
        List<Wind> winds = winds(vessel, VesselLoads.windHeight(vessel), result);
        VesselParticulars particulars = VesselParticulars.of(vessel.getVessel());
        if (particulars.isEmpty()) {
            throw new NoSolutionException(Names.of(vessel.getVessel()) + " has no hull.");
        }
        if (vessel.getLines().isEmpty()) {
            throw new NoSolutionException("Nothing holds it: it has no lines.");
        }
        laden = new VesselLoads(vessel, false, winds, result);
        empty = particulars.cargo() > 0 ? new VesselLoads(vessel, true, winds, result) : laden;
        MooredHull hull =
                new MooredHull(vessel, 0, frame, particulars.length(), particulars.beam(), particulars.draught());
        hulls.add(hull);
        Map<Bollard, List<Tether>> byBollard = new LinkedHashMap<>();
        for (QuayLine line : vessel.getLines()) {
            if (MooringGeometry.plan(line).length() == 0) {
                throw new NoSolutionException(Names.of(line) + " has no length: it starts at its bollard.");
            }
            Tether tether = addLine(
                            line,
                            hull,
                            MooringGeometry.plan(line),
                            line.getLineType().getBreakingLoad())
                    .tether();
            byBollard
                    .computeIfAbsent(line.getBollard(), bollard -> new ArrayList<>())
                    .add(tether);
        }
        byBollard.forEach((bollard, tethers) -> gauge(
                Gauge.Kind.BOLLARD,
                bollard,
                bollard.getCapacity(),
                () -> pull(tethers)
                        + sharers.stream()
                                .mapToDouble(other -> other.greatestPull(bollard, rigged))
                                .sum()));
        layout.getFenders().forEach(fender -> addFender(fender, hull));
        gaugeExcursion();
        makes = new LineMake[legs.size()];
        solvers = new LineSolver[legs.size()];
        heights = new double[legs.size()];
    }

    /** Its bollards also take the pull of any other vessel that is made fast to them. */
    static VesselMooring of(MooredVessel vessel, ResultBuilder result) {
        VesselMooring moored = new VesselMooring(vessel, result);
        moored.checkFendered(result);
        if (vessel.isTended()) {
            result.notChecked("Lines left untended as the level or the draught changes");
        }
        if (moored.layout.getSite().getCurrentSpeed() > 0) {
            result.notChecked("A current's turning moment, and the rise of its force in shallow water");
        }
        for (MooredVessel other : moored.layout.getVessels()) {
            List<Bollard> shared = other.getLines().stream()
                    .map(QuayLine::getBollard)
                    .filter(bollard -> other != vessel && moored.gaugeOf(bollard) >= 0)
                    .toList();
            if (!shared.isEmpty()) {
                result.attempt(other, () -> moored.sharers.add(new VesselMooring(other, result.aside())));
                shared.forEach(
                        bollard -> result.note(
                                bollard,
                                "It holds more than one vessel. Their pulls in the same weather are added whatever their directions, which is on the safe side."));
            }
        }
        return moored;
    }

    @Override
    SideLoads loads(boolean light) {
        return at(light).sides;
    }

    @Override
    List<Boolean> loadings() {
        return empty == laden ? List.of(false) : List.of(false, true);
    }

    @Override
    boolean turnsByItsRows(LoadCase loadCase) {
        return false;
    }

    @Override
    double longestLine() {
        return legs.stream().mapToDouble(leg -> leg.plan().length()).max().orElse(0);
    }

    @Override
    LineMake make(RiggedLine leg) {
        return makes[legs.indexOf(leg)];
    }

    @Override
    void rig(LoadCase loadCase) {
        boolean same = rigged != null && rigged.level() == loadCase.level() && rigged.light() == loadCase.light();
        for (int i = 0; i < legs.size(); i++) {
            QuayLine line = vessel.getLines().get(i);
            if (!same) {
                heights[i] = height(line, loadCase.level(), loadCase.light());
                double chord = Math.hypot(
                        legs.get(i).plan().length(), vessel.isTended() ? heights[i] : height(line, 0, false));
                double stiffness = stiffness(line);
                LinePart part = new LinePart(
                        chord / (1 + 1000 * line.getPretension() / stiffness),
                        stiffness,
                        line.getLineType().getDryWeight(),
                        0);
                makes[i] = new LineMake(
                        List.of(part),
                        0,
                        Double.POSITIVE_INFINITY,
                        line.getLineType().getBreakingLoad());
                solvers[i] = makes[i].solver();
            }
            legs.get(i).tether().rig(solvers[i], heights[i], line == loadCase.broken());
        }
        rigged = loadCase;
    }

    @Override
    void load(LoadCase loadCase, Equilibrium onto) {
        SideLoads loads = loads(loadCase.light());
        Point weather = loads.weather(loadCase.from(), loadCase.gust());
        double ahead = vessel.getWindEccentricity()
                / 100
                * hulls.get(0).length()
                * Point.polar(1, loadCase.from() - frame.heading()).x();
        Point force = loads.local(loadCase).rotated(frame.heading());
        onto.load(0, force.x(), force.y(), ahead * weather.y());
    }

    /** Lines that all lead to one side cannot keep it off that side. */
    private void checkFendered(ResultBuilder result) {
        Function<Positioned, Boolean> toPort =
                fitting -> frame.toLocal(Point.of(fitting)).y() > 0;
        Stream<Boolean> pushes = gauges().stream()
                .filter(gauge -> gauge.kind() == Gauge.Kind.FENDER)
                .map(gauge -> !toPort.apply((Fender) gauge.element()));
        Stream<Boolean> pulls =
                vessel.getLines().stream().map(QuayLine::getBollard).map(toPort);
        boolean inLine = vessel.getLines().stream()
                .allMatch(line ->
                        Math.abs(frame.toLocal(Point.of(line.getBollard())).y())
                                < hulls.get(0).width() / 2);
        if (!inLine && Stream.concat(pushes, pulls).distinct().count() < 2) {
            result.checkThat(
                    FitKeys.FENDERING,
                    vessel,
                    false,
                    "no fender lies on the side of its lines, so nothing keeps it off the quay");
        }
    }

    private int gaugeOf(Bollard bollard) {
        return gauges().stream().map(Gauge::element).toList().indexOf(bollard);
    }

    /** In kN, in the weather of another vessel's case, at whichever draught pulls harder. */
    private double greatestPull(Bollard bollard, LoadCase loadCase) {
        int gauge = gaugeOf(bollard);
        return gauge < 0
                ? 0
                : loadings().stream()
                        .map(light -> intact(loadCase.onNeighbour(light), null))
                        .filter(SolvedCase::isBalanced)
                        .mapToDouble(outcome -> outcome.readings()[gauge])
                        .max()
                        .orElse(0);
    }

    private VesselLoads at(boolean light) {
        return light ? empty : laden;
    }

    private double height(QuayLine line, double level, boolean light) {
        return level
                + at(light).deck(new Point(line.getAlong(), line.getAcross()))
                - line.getBollard().getLevel();
    }

    private static double stiffness(QuayLine line) {
        if (line.getLineType().getAxialStiffness() == null) {
            throw new NoSolutionException(Names.of(line) + " cannot be worked out: " + Names.of(line.getLineType())
                    + " has no axial stiffness.");
        }
        return LineMake.stiffness(line.getLineType());
    }

    /** A fender bears on the outermost hull that is abreast of it as drawn, if that is within a beam of it. */
    private void addFender(Fender fender, MooredHull hull) {
        Point local = frame.toLocal(Point.of(fender));
        int side = local.y() < 0 ? -1 : 1;
        laden.particulars.units().stream()
                .filter(unit -> Math.abs(local.x() - unit.centre().x()) <= unit.length() / 2)
                .mapToDouble(unit -> side * unit.centre().y() + unit.beam() / 2)
                .max()
                .ifPresent(halfBeam -> {
                    if (Math.abs(local.y()) - halfBeam <= hull.width()) {
                        FenderSpring spring = new FenderSpring(
                                0,
                                hull.arm(Point.of(fender)),
                                frame.axis().left().times(side),
                                halfBeam,
                                1000 * fender.getStiffness());
                        restraints.add(spring);
                        gauge(Gauge.Kind.FENDER, fender, fender.getCapacity(), () -> spring.force() / 1000);
                    }
                });
    }

    private static double pull(List<Tether> tethers) {
        Point flat = Point.ORIGIN;
        double up = 0;
        for (Tether tether : tethers) {
            flat = flat.plus(tether.pull());
            up += tether.isBroken() ? 0 : tether.line().anchorVertical();
        }
        return Math.hypot(flat.length(), up) / 1000;
    }
}
