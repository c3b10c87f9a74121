package org.towpath.mooring.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.mooring.formulas.Weather;

/**
 * A design wind, ready to apply.
 *
 * @param from the plan angle from which it blows
 * @param speed at the height for which it was worked out, m/s
 * @param waveHeight significant height in the open, m
 */
public record Wind(String name, double from, double speed, double waveHeight) {
    /** In m; ours. The power law falls to a calm at the surface. */
    private static final double LEAST_HEIGHT = 1;

    /** Works out every wind of a site at the height of its boats, with a table of them. */
    public static List<Wind> of(Site site, ResultBuilder result) {
        return of(site, site.getWindHeight(), result);
    }

    /** @param given height above the water, m */
    public static List<Wind> of(Site site, double given, ResultBuilder result) {
        double height = Math.max(LEAST_HEIGHT, given);
        if (height > given) {
            result.warning(site, "The wind is taken 1 m above the water, not lower: no boat lies in less.");
        }
        if (site.getWinds().isEmpty()) {
            throw new NoSolutionException("The site has no design wind. Add one to the site in the project tree.");
        }
        result.section("Design wind and waves");
        TableBuilder table = result.table("winds", "Design winds")
                .element("name", "Wind")
                .number("direction", "From", "°", 1)
                .number("gust", "Gust at 10 m", "m/s", 2)
                .number("beaufort", "Beaufort", "", 0)
                .number("speed", "At " + Numbers.display(height, "m"), "m/s", 2)
                .number("fetchWaveHeight", "Wave from fetch", "m", 2)
                .number("wavePeriod", "Period", "s", 2)
                .number("waveHeight", "Design wave", "m", 2);
        List<Wind> winds = new ArrayList<>();
        for (DesignWind wind : site.getWinds()) {
            result.attempt(wind, () -> winds.add(workOut(site, height, wind, result, table)));
        }
        return winds;
    }

    private static Wind workOut(Site site, double height, DesignWind wind, ResultBuilder result, TableBuilder table) {
        double gust = gust(wind, result);
        double speed = speed(site, height, wind, gust, result);
        boolean hasFetch = wind.getFetch() > 0 && gust > 0;
        double raised = hasFetch ? waveHeight(wind, gust, result) : 0;
        Double period = hasFetch ? wavePeriod(wind, gust, result) : null;
        double wave = Objects.requireNonNullElse(wind.getAdoptedWaveHeight(), raised);
        if (wave < raised) {
            result.warning(
                    wind,
                    "The adopted wave height is below the " + Numbers.display(raised, "m") + " that the fetch gives.");
        }
        table.row(
                wind, wind.getDirection(), gust, Weather.beaufort(gust), speed, hasFetch ? raised : null, period, wave);
        return new Wind(Names.of(wind), MooringGeometry.planAngle(site, wind.getDirection()), speed, wave);
    }

    private static double gust(DesignWind wind, ResultBuilder result) {
        if (wind.getRecordedGust() == null) {
            if (wind.getAdoptedGust() == null) {
                throw new NoSolutionException("This wind has neither a recorded nor an adopted gust.");
            }
            return wind.getAdoptedGust();
        }
        double fromRecord = result.step(
                        Names.of(wind) + ": 50-year gust from the record", "v_50 = v_rec · (1 + u / 100)")
                .with("v_rec", wind.getRecordedGust(), "m/s")
                .with("u", wind.getUplift(), "%")
                .source(Sources.REPORT)
                .validFor("u from 25 to 44 % for a record of 5 to 6 years")
                .gives(Weather.uplifted(wind.getRecordedGust(), wind.getUplift()), "m/s")
                .outcome();
        double gust = Objects.requireNonNullElse(wind.getAdoptedGust(), fromRecord);
        if (gust < fromRecord) {
            result.warning(
                    wind,
                    "The adopted gust is below the " + Numbers.display(fromRecord, "m/s") + " that the record gives.");
        }
        return gust;
    }

    private static double speed(Site site, double height, DesignWind wind, double gust, ResultBuilder result) {
        Step exact = result.step(
                        Names.of(wind) + ": gust at a height of " + Numbers.display(height, "m"),
                        "v = v_10 · (h / 10)^n")
                .with("v_10", gust, "m/s")
                .with("h", height, "m")
                .with("n", site.getWindProfileExponent())
                .source(Sources.REPORT)
                .gives(Weather.atHeight(gust, height, site.getWindProfileExponent()), "m/s");
        return site.isRoundWindUp()
                ? result.step(Names.of(wind) + ": rounded up", "v_d = ⌈v⌉")
                        .with("v", exact)
                        .source(Sources.REPORT)
                        .gives(Math.ceil(exact.outcome()), "m/s")
                        .outcome()
                : exact.outcome();
    }

    private static double waveHeight(DesignWind wind, double gust, ResultBuilder result) {
        return overFetch(
                        result.step(
                                Names.of(wind) + ": significant wave height",
                                "H_s = 0.283 · (v² / g) · tanh(0.0125 · (g · X / v²)^0.42)"),
                        wind,
                        gust)
                .gives(Weather.waveHeight(gust, wind.getFetch()), "m")
                .outcome();
    }

    private static double wavePeriod(DesignWind wind, double gust, ResultBuilder result) {
        return overFetch(
                        result.step(
                                Names.of(wind) + ": significant wave period",
                                "T_s = 1.2 · (2 · π · v / g) · tanh(0.077 · (g · X / v²)^0.25)"),
                        wind,
                        gust)
                .gives(Weather.wavePeriod(gust, wind.getFetch()), "s")
                .outcome();
    }

    private static StepBuilder overFetch(StepBuilder step, DesignWind wind, double gust) {
        return step.with("v", gust, "m/s")
                .with("g", Weather.GRAVITY, "m/s²")
                .with("X", wind.getFetch(), "m")
                .source(Sources.REPORT)
                .validFor("deep water, wind of unlimited duration");
    }
}
