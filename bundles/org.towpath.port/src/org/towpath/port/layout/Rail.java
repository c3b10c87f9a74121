package org.towpath.port.layout;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.flow.Trains;
import org.towpath.port.formulas.Traffic;
import org.towpath.port.keys.LayoutKeys;

/** Sizes the tracks with the same queue as the berths, for the peak month. */
final class Rail {
    private static final String A_MONTH = "1/month";

    private Rail() {}

    static void check(TerminalNeeds needs, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        result.section("Rail");
        for (RailTrack track : terminal.getTracks()) {
            boolean used = needs.trains(track.getUse(), 1) > 0;
            if (used && track.getLength() < terminal.getTrainLength()) {
                result.check(LayoutKeys.TRAIN_LENGTH, track, terminal.getTrainLength(), track.getLength(), "m");
            }
        }
        Trains.checkLoad(terminal, result);
        size(needs, TrackUse.STORAGE, "at the stores", result);
        if (terminal.getDirectShare() > 0) {
            size(needs, TrackUse.QUAY, "on the quay", result);
        }
    }

    private static void size(TerminalNeeds needs, TrackUse use, String where, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        Traffic traffic = needs.flow().traffic();
        Step rate = result.step("Service rate of a track " + where, "μ_t = h · d / (G_t / P + t_s)")
                .with("h", terminal.getHoursPerDay(), "h")
                .with("d", terminal.getDaysPerMonth(), "days")
                .with("G_t", terminal.getTrainLoad(), "t")
                .with("P", needs.loadingRate(use), "t/h")
                .with("t_s", terminal.getShuntingTime(), "h")
                .source(Sources.OWN)
                .gives(needs.trackRate(use), A_MONTH);
        result.value(
                use.getName() + "Tracks",
                tracks(needs, use, where + " in the mean month", traffic.rate(), rate, result));
        Step needed = tracks(needs, use, where + " in " + needs.flow().peakMonth(), traffic.peakRate(), rate, result);
        result.value(use.getName() + "PeakTracks", needed);
        result.check(
                use == TrackUse.QUAY ? LayoutKeys.QUAY_TRACKS : LayoutKeys.STORAGE_TRACKS,
                terminal,
                needed,
                PortGeometry.tracks(terminal, use).size());
    }

    private static Step tracks(
            TerminalNeeds needs, TrackUse use, String when, double vessels, Step rate, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        Step trains = result.step("Trains " + when, "λ_t = k · λ · G / G_t")
                .with("k", use == TrackUse.QUAY ? terminal.getDirectShare() / 100 : 1)
                .with("λ", vessels, A_MONTH)
                .with("G", needs.flow().traffic().payload(), "t")
                .with("G_t", terminal.getTrainLoad(), "t")
                .source(Sources.OWN)
                .gives(needs.trains(use, vessels), A_MONTH);
        return result.step(
                        "Tracks needed " + when,
                        "n = fewest servers of an M/M/n queue with rates λ_t and μ_t that are free with chance P")
                .with("λ_t", trains)
                .with("μ_t", rate)
                .with("P", terminal.getTrackFreeChance() / 100)
                .source(Sources.BOOK)
                .validFor("usually 1 to 3 tracks")
                .gives(needs.tracks(use, vessels), "");
    }
}
