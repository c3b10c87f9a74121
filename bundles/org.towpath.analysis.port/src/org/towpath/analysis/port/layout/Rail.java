package org.towpath.analysis.port.layout;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.port.flow.Needs;
import org.towpath.analysis.port.formulas.Traffic;
import org.towpath.analysis.shared.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** Sizes the tracks with the same queue as the berths. */
final class Rail {
    private static final String A_MONTH = "1/month";

    private Rail() {}

    static void check(Needs needs, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        result.section("Rail");
        for (RailTrack track : terminal.getTracks()) {
            boolean used = needs.trains(track.getUse()) > 0;
            if (used && track.getLength() < terminal.getTrainLength()) {
                result.check("Length for one train", track, terminal.getTrainLength(), track.getLength(), "m");
            }
        }
        size(needs, TrackUse.STORAGE, "at the stores", result);
        if (terminal.getDirectShare() > 0) {
            size(needs, TrackUse.QUAY, "on the quay", result);
        }
    }

    private static void size(Needs needs, TrackUse use, String where, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        Traffic traffic = needs.flow().traffic();
        Step trains = result.step("Trains " + where, "λ_t = k · λ · G / G_t")
                .with("k", use == TrackUse.QUAY ? terminal.getDirectShare() / 100 : 1)
                .with("λ", traffic.rate(), A_MONTH)
                .with("G", traffic.payload(), "t")
                .with("G_t", terminal.getTrainLoad(), "t")
                .source(Sources.OWN)
                .gives(needs.trains(use), A_MONTH);
        Step rate = result.step("Service rate of a track " + where, "μ_t = h · d / (G_t / P + t_s)")
                .with("h", terminal.getHoursPerDay(), "h")
                .with("d", terminal.getDaysPerMonth(), "days")
                .with("G_t", terminal.getTrainLoad(), "t")
                .with("P", needs.loadingRate(use), "t/h")
                .with("t_s", terminal.getShuntingTime(), "h")
                .source(Sources.OWN)
                .gives(needs.trackRate(use), A_MONTH);
        Step needed = result.step(
                        "Tracks needed " + where,
                        "n = fewest servers of an M/M/n queue with rates λ_t and μ_t that are free with chance P")
                .with("λ_t", trains)
                .with("μ_t", rate)
                .with("P", terminal.getTrackFreeChance() / 100)
                .source(Sources.BOOK)
                .validFor("usually 1 to 3 tracks")
                .gives(needs.tracks(use), "");
        result.value(use.getName() + "Tracks", needed);
        int drawn = PortGeometry.tracks(terminal, use).size();
        result.check("Rail tracks " + where, terminal, needed, drawn);
        double peak = needs.trains(use) * traffic.peakRate() / traffic.rate();
        if (needed.outcome() <= drawn && peak > drawn * needs.trackRate(use)) {
            result.warning(
                    terminal,
                    "The tracks " + where + " serve the mean month, but "
                            + needs.flow().peakMonth() + " brings cargo for " + Numbers.fixed(peak, 0)
                            + " trains and they can load " + Numbers.fixed(drawn * needs.trackRate(use), 0) + ".");
        }
    }
}
