package org.towpath.mooring.forces;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Point;
import org.towpath.mooring.formulas.Weather;
import org.towpath.mooring.loads.StructureLoad;
import org.towpath.mooring.loads.Wind;

/**
 * The load from any direction, from the loads on the four sides. Wind and waves give F_along · cos θ and
 * F_across · sin θ. The current does not turn with them.
 */
final class SideLoads {
    private static final double TRIAL_GUST = 10;
    /** Towards where each side's load comes from, by the quarter turns from the heading. */
    static final List<Point> UPWIND = List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));

    private final Site site;
    private final double heading;
    private final Function<List<Wind>, List<StructureLoad>> loading;
    private final StructureLoad[] design;
    private final Point otherCurrent;
    private final double windHeight;
    private final List<StructureLoad> becalmed;
    private final double[] calm;
    private double[] perGustSquared;

    /**
     * @param windHeight at which the winds of those loads are taken, m
     * @param loading works out the loads on the four sides for other winds
     * @param otherCurrent the current's force where those loads leave it out, in N along the heading and to its left
     */
    SideLoads(
            Site site,
            double heading,
            double windHeight,
            List<StructureLoad> design,
            Function<List<Wind>, List<StructureLoad>> loading,
            Point otherCurrent) {
        this.site = site;
        this.heading = heading;
        this.loading = loading;
        this.design = byQuarter(design);
        this.otherCurrent = otherCurrent;
        this.windHeight = windHeight;
        becalmed = site.getCurrentSpeed() == 0 ? List.of() : List.of(byQuarter(loading.apply(List.of())));
        calm = becalmed.isEmpty() ? new double[4] : newtons(becalmed);
    }

    /** The same sides with no wind and no waves; none if there is no current. */
    List<StructureLoad> becalmed() {
        return becalmed;
    }

    /** In the order of {@link #UPWIND}. */
    List<StructureLoad> sides() {
        return List.of(design);
    }

    /** Of wind, waves and current, in N along the heading and to its left. */
    Point local(LoadCase loadCase) {
        return sum(side -> currentOn(side, loadCase) + weatherOn(side, loadCase));
    }

    /** The same without the current. */
    Point weather(double from, Double gust) {
        return sum(side -> facing(side, from) * square(side, gust));
    }

    /** The part of the current's force that comes from one side, in N. */
    double currentOn(int side, LoadCase loadCase) {
        return loadCase.slackWater() ? 0 : calm[side] + Math.max(0, -otherCurrent.dot(UPWIND.get(side)));
    }

    /** The same for wind and waves. */
    double weatherOn(int side, LoadCase loadCase) {
        return facing(side, loadCase.from()) * square(side, loadCase.gust());
    }

    /** The gust at 10 m that gives as great a load from a direction as the design weather does. */
    double designGust(double from) {
        double trial = weather(from, TRIAL_GUST).length();
        return trial > 0 ? TRIAL_GUST * Math.sqrt(weather(from, null).length() / trial) : 0;
    }

    private static Point sum(IntToDoubleFunction force) {
        return new Point(
                force.applyAsDouble(2) - force.applyAsDouble(0), force.applyAsDouble(3) - force.applyAsDouble(1));
    }

    private double facing(int side, double from) {
        return Math.max(0, Point.polar(1, from - heading).dot(UPWIND.get(side)));
    }

    /** Of wind and waves square to a side. */
    private double square(int side, Double gust) {
        if (gust == null) {
            return 1000 * design[side].total().outcome() - calm[side];
        }
        if (gust == 0) {
            return 0;
        }
        if (perGustSquared == null) {
            double[] trial =
                    newtons(loading.apply(Stream.of(design).map(this::trialWind).toList()));
            perGustSquared = IntStream.range(0, 4)
                    .mapToDouble(each -> (trial[each] - calm[each]) / (TRIAL_GUST * TRIAL_GUST))
                    .toArray();
        }
        return perGustSquared[side] * gust * gust;
    }

    /** Square to a side, with waves in step with the wind. */
    private Wind trialWind(StructureLoad side) {
        Wind wind = side.exposure().wind();
        double speed = Weather.atHeight(TRIAL_GUST, windHeight, site.getWindProfileExponent());
        return new Wind(
                wind.name(),
                side.exposure().from(),
                speed,
                wind.speed() == 0 ? 0 : wind.waveHeight() * speed / wind.speed());
    }

    private double[] newtons(List<StructureLoad> loads) {
        return Stream.of(byQuarter(loads))
                .mapToDouble(load -> 1000 * load.total().outcome())
                .toArray();
    }

    private StructureLoad[] byQuarter(List<StructureLoad> loads) {
        StructureLoad[] sorted = new StructureLoad[4];
        loads.forEach(load -> sorted[Math.floorMod(Math.round((load.exposure().from() - heading) / 90), 4)] = load);
        return sorted;
    }
}
