package org.towpath.mooring.forces;

import org.towpath.analysis.Proposal;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.ShownCase;

/**
 * One state to solve.
 *
 * @param from the plan angle from which the weather comes
 * @param level of the water above the datum, m
 * @param light whether vessels are empty
 * @param slackWater whether the site's current has stopped
 * @param broken the line that has parted, or null
 * @param gust at 10 m in m/s, or null for the design weather
 * @param centred whether bow-moored boats that lie opposite each other load the centreline, and not their sterns
 */
public record LoadCase(
        double from,
        double level,
        boolean light,
        boolean slackWater,
        HoldingLine broken,
        Double gust,
        boolean centred) {
    public static LoadCase intact(double from, double level, boolean light) {
        return new LoadCase(from, level, light, false, null, null, false);
    }

    public LoadCase atSlackWater(boolean slack) {
        return new LoadCase(from, level, light, slack, broken, gust, centred);
    }

    public LoadCase breaking(HoldingLine line) {
        return new LoadCase(from, level, light, slackWater, line, gust, centred);
    }

    public LoadCase blowing(double speed) {
        return new LoadCase(from, level, light, slackWater, broken, speed, centred);
    }

    LoadCase onCentreline(boolean isCentred) {
        return new LoadCase(from, level, light, slackWater, broken, gust, isCentred);
    }

    /** The same weather on another body, which is intact and has its own draught. */
    LoadCase onNeighbour(boolean isLight) {
        return new LoadCase((from % 360 + 360) % 360, level, isLight, slackWater, null, gust, false);
    }

    public boolean isDamaged() {
        return broken != null;
    }

    /** Such as "from 22.5°, level +0.5 m, A-S2 broken". */
    public String text(Site site) {
        return "from " + Numbers.display(MooringGeometry.bearing(site, from), "°")
                + (level == 0 ? "" : ", level " + (level > 0 ? "+" : "") + Numbers.display(level, "m"))
                + (light ? ", light" : "") + (slackWater ? ", slack water" : "")
                + (centred ? ", boats on the centreline" : "")
                + (isDamaged() ? ", " + Names.of(broken) + " broken" : "");
    }

    /** Draws the plan in this case. */
    Proposal show(Site site) {
        double bearing = Numbers.round(MooringGeometry.bearing(site, from), 3);
        String brokenId = isDamaged() ? broken.getId() : "";
        return new Proposal("Show this case", subject -> {
            MooringLayout layout = MooringGeometry.layout(subject);
            if (layout.getShown() == null) {
                layout.setShown(Elements.create(ShownCase.class, "Shown case"));
            }
            ShownCase shown = layout.getShown();
            shown.setWindFrom(bearing);
            shown.setWaterLevel(level);
            shown.setLight(light);
            shown.setSlackWater(slackWater);
            shown.setCentreline(centred);
            shown.setBrokenLine((HoldingLine) Elements.byId(layout, brokenId).orElse(null));
        });
    }
}
