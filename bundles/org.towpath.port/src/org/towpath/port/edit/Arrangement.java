package org.towpath.port.edit;

import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/**
 * Lays a terminal out about its first quay: tracks under the cranes, stores end-on behind the apron, more tracks behind
 * those, and the anchorage off the quay's near end. Parts that are already there keep their names and their other inputs.
 */
public final class Arrangement {
    private static final double AISLE = 2;
    private static final double TRACK_SPACING = 5;
    private static final int MOST_MODULES = 100;

    private final Terminal terminal;
    private final VesselParticulars vessel;
    private final Quay quay;
    private final Frame frame;

    /**
     * What a terminal is to have.
     *
     * @param moduleArea of each store, m²
     */
    public record Programme(
            int berths, int modules, double moduleArea, int quayTracks, int storageTracks, double places) {}

    private Arrangement(Terminal terminal) {
        this.terminal = terminal;
        vessel = PortGeometry.vessel(terminal)
                .orElseThrow(() -> new BadInputException(Names.of(terminal) + " needs a design vessel with a hull"));
        keep(terminal.getQuays(), 1, () -> Facilities.addQuay(terminal, new Segment(Point.ORIGIN, new Point(1, 0))));
        quay = terminal.getQuays().get(0);
        frame = PortGeometry.frame(quay);
    }

    /** @throws BadInputException if the terminal has no vessel to be laid out for */
    public static void layOut(Terminal terminal, Programme programme) {
        Arrangement arrangement = new Arrangement(terminal);
        arrangement.quay(programme);
        double back = arrangement.stores(programme);
        arrangement.tracks(
                TrackUse.QUAY,
                programme.quayTracks(),
                PortGeometry.slopeRun(arrangement.quay)
                        + Math.max(TRACK_SPACING / 2, arrangement.quay.getCraneSetback()));
        arrangement.tracks(TrackUse.STORAGE, programme.storageTracks(), back + TRACK_SPACING);
        arrangement.anchorage(programme.places());
        StartingShore.lengthen(PortGeometry.port(terminal));
    }

    /** Widens and deepens a basin where the vessel needs it. */
    static void suit(Basin basin, VesselParticulars vessel) {
        Sizes.set(
                basin,
                PortPackage.Literals.BASIN__OPERATING_WIDTH,
                Math.max(basin.getOperatingWidth(), Math.ceil(3.5 * vessel.beam())));
        Sizes.set(
                basin,
                PortPackage.Literals.BASIN__NAVIGATION_WIDTH,
                Math.max(basin.getNavigationWidth(), Math.ceil(1.5 * vessel.length())));
        basin.setDepth(depthFor(basin, vessel, basin.getDepth()));
    }

    /** The depth that the vessel needs, to the next decimetre, unless there is more already. */
    static double depthFor(Element water, VesselParticulars vessel, double present) {
        Port port = PortGeometry.port(water);
        double needed =
                vessel.draught() + port.getDepthReserve() - port.getSite().getLowWater();
        return Math.max(present, Sizes.upToTenth(needed));
    }

    private void quay(Programme programme) {
        Sizes.set(quay, PortPackage.Literals.FACILITY__LENGTH, programme.berths() * PortGeometry.berthLength(terminal));
        Sizes.set(
                quay,
                PortPackage.Literals.QUAY__APRON_WIDTH,
                Math.max(
                        quay.getApronWidth(),
                        Math.max(TRACK_SPACING / 2, quay.getCraneSetback())
                                + (programme.quayTracks() - 0.5) * TRACK_SPACING));
        suit(quay.getBasin(), vessel);
    }

    /** Returns how far behind the berthing line they end. */
    private double stores(Programme programme) {
        int count = Math.min(MOST_MODULES, programme.modules());
        keep(terminal.getStores(), count, () -> Facilities.addStore(terminal, frame, 1, 1));
        double front = PortGeometry.apronBack(quay) + AISLE / 2;
        if (count == 0) {
            return front;
        }
        double pitch = quay.getLength() / count;
        double width = Math.max(1, Math.floor(10 * Math.max(0.8 * pitch, pitch - AISLE) + 1e-9) / 10);
        double length = Sizes.upToTenth(programme.moduleArea() * programme.modules() / count / width);
        for (int i = 0; i < count; i++) {
            Store store = terminal.getStores().get(i);
            Facilities.put(
                    store,
                    new Frame(
                            frame.toSite((i + 0.5) * pitch - quay.getLength() / 2, front + length / 2),
                            frame.heading() + 90),
                    length);
            Facilities.setWidth(store, width);
        }
        return front + length;
    }

    private void tracks(TrackUse use, int count, double first) {
        keep(
                PortGeometry.tracks(terminal, use),
                Math.min(MOST_MODULES, count),
                () -> Facilities.addTrack(terminal, PortGeometry.line(quay, 0)).setUse(use));
        double across = first;
        for (RailTrack track : PortGeometry.tracks(terminal, use)) {
            Facilities.put(
                    track,
                    new Frame(frame.toSite(0, across), frame.heading()),
                    Math.max(quay.getLength(), terminal.getTrainLength()));
            across += TRACK_SPACING;
        }
    }

    private void anchorage(double places) {
        keep(terminal.getAnchorages(), places > 0 ? 1 : 0, () -> Facilities.addAnchorage(terminal, frame, 1, 1));
        for (Anchorage anchorage : terminal.getAnchorages()) {
            double gap = anchorage.getGroupGap();
            double abreast = Math.min(places, anchorage.getAbreast());
            double groups = Math.ceil(places / abreast);
            double across = groups > 2 ? 2 : 1;
            double length = Math.ceil(Math.ceil(groups / across) * (vessel.length() + gap) - gap);
            double width = Math.ceil(across * (abreast * vessel.beam() + gap) - gap);
            Point middle = frame.toSite(
                    -(quay.getLength() + length) / 2 - Math.max(gap, vessel.length() / 3),
                    -quay.getBasin().getOperatingWidth() - width / 2);
            Facilities.put(anchorage, new Frame(middle, frame.heading()), length);
            Facilities.setWidth(anchorage, width);
            anchorage.setDepth(depthFor(anchorage, vessel, anchorage.getDepth()));
        }
    }

    private static void keep(List<? extends Element> present, int wanted, Runnable add) {
        int count = present.size();
        Deletion.delete(List.copyOf(present.subList(Math.min(wanted, count), count)));
        for (int i = count; i < wanted; i++) {
            add.run();
        }
    }
}
