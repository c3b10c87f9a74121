package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.mooring.keys.ForceKeys;

/** The gust from each direction at which the first force check of the intact mooring is used up, at the worst level and draught. */
final class WindRose {
    private static final double STRONGEST = 100;
    private static final double RESOLUTION = 0.05;

    private final Moored moored;
    private final Map<LoadCase, SolvedCase> last = new HashMap<>();

    private WindRose(Moored moored) {
        this.moored = moored;
    }

    static void write(Moored moored, ResultBuilder result, Progress progress) {
        WindRose rose = new WindRose(moored);
        Site site = moored.layout.getSite();
        Map<Double, List<LoadCase>> byBearing = moored.weathers().stream()
                .collect(Collectors.groupingBy(
                        weather -> MooringGeometry.bearing(site, weather.from()), TreeMap::new, Collectors.toList()));
        TableBuilder table = result.table(ForceKeys.ROSE, "Wind that it can stand")
                .number(ForceKeys.DIRECTION, "From", "°", 1)
                .number(ForceKeys.LIMITING_GUST, "Gust that it can stand", "m/s", 1)
                .number(ForceKeys.DESIGN_GUST, "Design gust", "m/s", 1);
        List<Point> limits = new ArrayList<>();
        List<Point> designs = new ArrayList<>();
        byBearing.forEach((bearing, weathers) -> {
            progress.done((double) limits.size() / byBearing.size());
            double design = moored.loads(false).designGust(weathers.get(0).from());
            double limit = STRONGEST;
            for (LoadCase weather : weathers) {
                limit = rose.limit(weather, limit, design);
            }
            table.row(bearing, limit, design);
            limits.add(new Point(bearing, limit));
            designs.add(new Point(bearing, design));
        });
        result.chart(
                        "rose",
                        "Wind that it can stand",
                        new Chart.Axis("From", "°"),
                        new Chart.Axis("Gust at 10 m", "m/s"))
                .series("It can stand", Chart.Kind.LINE, limits)
                .series("Design", Chart.Kind.DASHED, designs);
        Point least = limits.stream().min(Comparator.comparingDouble(Point::y)).orElseThrow();
        result.value(
                "limitingGust",
                "Least gust that uses up the intact mooring (from " + Numbers.display(least.x(), "°") + ")",
                least.y(),
                "m/s");
        if (limits.stream().anyMatch(limit -> limit.y() == STRONGEST)) {
            result.note(moored.subject, "The rose stops at " + Numbers.display(STRONGEST, "m/s") + ".");
        }
    }

    /** The strongest gust up to a cap that passes, by false position on the square of the speed. */
    private double limit(LoadCase weather, double cap, double guess) {
        double low = 0;
        double high = cap;
        double belowBy = 1;
        double aboveBy = cap < STRONGEST ? excess(weather, cap) : Double.POSITIVE_INFINITY;
        if (aboveBy <= 0) {
            return cap;
        }
        double trial = cap < STRONGEST ? cap / Math.sqrt(1 + aboveBy) : Math.min(cap, guess);
        for (int step = 0; high - low > RESOLUTION; step++) {
            trial = Math.max(low + RESOLUTION / 2, Math.min(high - RESOLUTION / 2, trial));
            double excess = excess(weather, trial);
            if (excess > 0) {
                high = trial;
                aboveBy = excess;
            } else {
                low = trial;
                belowBy = -excess;
            }
            if (step % 4 == 3 || Double.isInfinite(excess)) {
                trial = (low + high) / 2;
            } else {
                trial = Double.isInfinite(aboveBy)
                        ? low / Math.sqrt(1 - belowBy + 1e-9)
                        : Math.sqrt((low * low * aboveBy + high * high * belowBy) / (aboveBy + belowBy));
            }
        }
        return high == STRONGEST ? high : low;
    }

    private double excess(LoadCase weather, double gust) {
        LoadCase state = LoadCase.intact(0, weather.level(), weather.light()).atSlackWater(weather.slackWater());
        SolvedCase outcome = moored.solve(weather.blowing(gust), last.get(state));
        last.put(state, outcome);
        return outcome.isBalanced() ? moored.utilisation(outcome) - 1 : Double.POSITIVE_INFINITY;
    }
}
