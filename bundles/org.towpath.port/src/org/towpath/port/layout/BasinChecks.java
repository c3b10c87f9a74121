package org.towpath.port.layout;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.SizingRules;
import org.towpath.port.keys.BerthKeys;
import org.towpath.port.keys.LayoutKeys;

/** The checks of levels, depths and basins. */
record BasinChecks(Terminal terminal, VesselParticulars vessel, ResultBuilder result) {
    /** However small the reserve, in m. Towpath's own rule. */
    private static final double LEAST_UNDER_KEEL = 0.3;

    void levels() {
        Port port = PortGeometry.port(terminal);
        Site site = port.getSite();
        result.section("Levels");
        Step terrain = result.step("Terrain level needed", "z = z_flood + a")
                .with("z_flood", site.getHighWater(), "m")
                .with("a", port.getWaveAllowance(), "m")
                .source(Sources.BOOK)
                .gives(site.getHighWater() + port.getWaveAllowance(), "m");
        result.value("terrainLevel", terrain);
        Step dry = result.step("Terrain above the design flood", "f = z_t − z_flood")
                .with("z_t", port.getTerrainLevel(), "m")
                .with("z_flood", site.getHighWater(), "m")
                .source(Sources.BOOK)
                .gives(port.getTerrainLevel() - site.getHighWater(), "m");
        result.checkGap(LayoutKeys.TERRAIN_LEVEL, terminal, dry, port.getWaveAllowance());
        Step depth = result.step("Depth needed at low water", "h = T + r")
                .with("T", vessel.draught(), "m")
                .with("r", port.getDepthReserve(), "m")
                .source(Sources.BOOK)
                .gives(vessel.draught() + port.getDepthReserve(), "m");
        result.value("depth", depth);
        Step dutch = result.step("Depth by the Dutch guidelines", "h = T + 1")
                .with("T", vessel.draught(), "m")
                .source(Sources.DUTCH)
                .gives(vessel.draught() + SizingRules.DUTCH_RESERVE, "m");
        Step planning = result.step("Depth by OpenTISim", "h = T + 3 · 0.5")
                .with("T", vessel.draught(), "m")
                .source(Sources.PLANNING)
                .gives(vessel.draught() + SizingRules.PLANNING_RESERVE, "m");
        result.value("planningDepth", planning);
        for (Quay quay : terminal.getQuays()) {
            Basin basin = quay.getBasin();
            double water = basin.getDepth() + site.getLowWater();
            checkDepth(basin, depth, water);
            if (water < dutch.outcome() - 1e-9) {
                result.warning(
                        basin,
                        "The Dutch guidelines ask for 1 m under the keel against propeller scour, which takes a depth of "
                                + dutch.outcomeText() + " at low water.");
            } else if (water < planning.outcome() - 1e-9) {
                result.note(
                        basin,
                        "OpenTISim would take " + planning.outcomeText()
                                + " at low water, with 0.5 m each for sinkage, waves and safety.");
            }
        }
        terminal.getAnchorages()
                .forEach(anchorage -> checkDepth(anchorage, depth, anchorage.getDepth() + site.getLowWater()));
        port.getMoorings().forEach(layout -> checkLevels(layout, site));
        if (!port.getMoorings().isEmpty()) {
            result.notChecked("Mooring lines and moored boats against the shores, basins and anchorages");
        }
        if (!port.getSurveys().isEmpty()) {
            result.notChecked("The depths of basins and anchorages against the soundings");
        }
    }

    /** A bed that dries has no water, not less than none. */
    private void checkDepth(Element part, Step needed, double water) {
        result.check(LayoutKeys.LOW_WATER_DEPTH, part, needed, Math.max(0, water));
        if (PortGeometry.port(terminal).getDepthReserve() < LEAST_UNDER_KEEL) {
            result.checkGap(LayoutKeys.UNDER_KEEL, part, water - vessel.draught(), LEAST_UNDER_KEEL, "m");
        }
    }

    /** A mooring is worked out for its own site's levels, so those must take in the port's. */
    private void checkLevels(MooringLayout layout, Site port) {
        Site own = layout.getSite();
        if (own.getHighWater() < port.getHighWater() || own.getLowWater() > port.getLowWater()) {
            result.checkThat(
                    LayoutKeys.PORT_LEVELS,
                    layout,
                    false,
                    "its own site's levels do not reach the port's " + Numbers.display(port.getLowWater(), "m")
                            + " and " + Numbers.display(port.getHighWater(), "m"));
        } else if (own.getHighWater() != port.getHighWater() || own.getLowWater() != port.getLowWater()) {
            result.warning(layout, "The water levels of this mooring layout's site differ from the port's.");
        }
    }

    void strips() {
        result.section("Basin");
        Step operating = result.step("Operating strip needed", "b_o = 3.5 · B_s")
                .with("B_s", vessel.beam(), "m")
                .source(Sources.BOOK)
                .validFor("an open bank")
                .gives(3.5 * vessel.beam(), "m");
        Step navigation = result.step("Navigation strip needed", "b_n = 1.5 · L_s")
                .with("L_s", vessel.length(), "m")
                .source(Sources.BOOK)
                .validFor("an open bank")
                .gives(1.5 * vessel.length(), "m");
        result.value("operatingStrip", operating);
        result.value("navigationStrip", navigation);
        result.value(
                "ampleNavigationStrip",
                result.step("Navigation strip, ample", "b_n = 3 · L_s")
                        .with("L_s", vessel.length(), "m")
                        .source(Sources.BOOK)
                        .gives(3 * vessel.length(), "m"));
        for (Quay quay : terminal.getQuays()) {
            result.check(
                    LayoutKeys.OPERATING_STRIP,
                    quay.getBasin(),
                    operating,
                    quay.getBasin().getOperatingWidth());
            result.check(
                    LayoutKeys.NAVIGATION_STRIP,
                    quay.getBasin(),
                    navigation,
                    quay.getBasin().getNavigationWidth());
            if (PortGeometry.berths(quay) == 0) {
                result.check(BerthKeys.BERTH_LENGTH, quay, PortGeometry.berthLength(terminal), quay.getLength(), "m");
            }
        }
    }
}
