package org.towpath.mooring.loads;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.formulas.Forces;
import org.towpath.mooring.formulas.Weather;

/**
 * One wind, with its waves and the site's current, taken as a load from one side.
 *
 * @param from the plan angle from which the load comes
 */
public record Exposure(MooringLayout layout, Wind wind, double from) {
    private static final List<String> COMPASS =
            List.of("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW");

    /**
     * What a hull shows to the load.
     *
     * @param above area above the water, m²
     * @param below area under it, m²
     * @param length facing the waves, m
     * @param waveExposure share of the open wave height that reaches it, %
     */
    public record Face(
            String name, double windCoefficient, double above, double below, double length, double waveExposure) {}

    /** Of the winds that have a part from this side, the first that gives the greatest load; a calm if none has. */
    public static Exposure worst(MooringLayout layout, List<Wind> winds, double from, ToDoubleFunction<Exposure> load) {
        return winds.stream()
                .map(wind -> new Exposure(layout, wind, from))
                .filter(exposure -> exposure.windFactor() > 0)
                .max(Comparator.comparingDouble(load))
                .orElseGet(() -> new Exposure(layout, new Wind("no wind", from, 0, 0), from));
    }

    /** The unit vector towards the weather. */
    public Point upwind() {
        return Point.polar(1, from);
    }

    public double bearing() {
        return MooringGeometry.bearing(layout.getSite(), from);
    }

    /** Such as "from NNE". */
    public String side() {
        return "from " + COMPASS.get((int) Math.round(bearing() / 22.5) % COMPASS.size());
    }

    /** Such as "from NNE, Bora". */
    public String title() {
        return side() + ", " + wind.name();
    }

    public double windFactor() {
        return Weather.directionFactor(wind.from() - from);
    }

    /** Says so if no design wind blows squarely enough from this side to load it in full. */
    public void doubtIfWeak(Element body, ResultBuilder result) {
        if (wind.speed() == 0 || windFactor() < 1 - 1e-9) {
            result.warning(
                    body,
                    "No design wind blows within 45° of the load " + side()
                            + ", so that side is checked for little or nothing.");
            result.notChecked("A full wind " + side() + ", since the site has none");
        }
    }

    /** The force of wind, waves and current on a face, in kN. */
    public Step force(Face face, ResultBuilder working) {
        Site site = layout.getSite();
        double waveHeight = wind.waveHeight() * face.waveExposure() / 100;
        double currentFactor =
                Weather.directionFactor(MooringGeometry.planAngle(site, site.getCurrentDirection() + 180) - from);
        LoadSum sum = new LoadSum();
        sum.add(
                "F_wind",
                scaled(working, "Wind on " + face.name(), "F_wind", "C · ½ · ρ_a · v² · A / 1000", windFactor())
                        .with("C", face.windCoefficient())
                        .with("ρ_a", site.getAirDensity(), "kg/m³")
                        .with("v", wind.speed(), "m/s")
                        .with("A", face.above(), "m²")
                        .gives(
                                windFactor()
                                        * Forces.drag(
                                                face.windCoefficient(),
                                                site.getAirDensity(),
                                                wind.speed(),
                                                face.above()),
                                "kN"));
        if (waveHeight > 0) {
            sum.add(
                    "F_wave",
                    scaled(
                                    working,
                                    "Waves on " + face.name(),
                                    "F_wave",
                                    "c · ½ · ρ_w · g · L_w · (H_s / 2)² / 1000",
                                    windFactor())
                            .with("c", layout.getWaveCoefficient())
                            .with("ρ_w", site.getWaterDensity(), "kg/m³")
                            .with("g", Weather.GRAVITY, "m/s²")
                            .with("L_w", face.length(), "m")
                            .with("H_s", waveHeight, "m")
                            .validFor("H_s is the " + Numbers.display(face.waveExposure(), "%")
                                    + " of the design wave that reaches it")
                            .gives(
                                    windFactor()
                                            * Forces.waveDrift(
                                                    layout.getWaveCoefficient(),
                                                    site.getWaterDensity(),
                                                    face.length(),
                                                    waveHeight),
                                    "kN"));
        }
        if (currentFactor * site.getCurrentSpeed() * face.below() > 0) {
            sum.add(
                    "F_current",
                    scaled(
                                    working,
                                    "Current on " + face.name(),
                                    "F_current",
                                    "C_c · ½ · ρ_w · u² · A_u / 1000",
                                    currentFactor)
                            .with("C_c", layout.getCurrentCoefficient())
                            .with("ρ_w", site.getWaterDensity(), "kg/m³")
                            .with("u", site.getCurrentSpeed(), "m/s")
                            .with("A_u", face.below(), "m²")
                            .gives(
                                    currentFactor
                                            * Forces.drag(
                                                    layout.getCurrentCoefficient(),
                                                    site.getWaterDensity(),
                                                    site.getCurrentSpeed(),
                                                    face.below()),
                                    "kN"));
        }
        return sum.size() == 1 ? sum.first() : sum.total(working, "Force on " + face.name(), "F", Sources.REPORT);
    }

    private static StepBuilder scaled(
            ResultBuilder working, String label, String symbol, String expression, double factor) {
        return factor == 1
                ? working.step(label, symbol + " = " + expression).source(Sources.REPORT)
                : working.step(label, symbol + " = k · " + expression)
                        .with("k", factor)
                        .source(Sources.REPORT
                                + "; k = √2 · cos of the angle between weather and load is Towpath's own rule");
    }
}
