package org.towpath.analysis.waterway.lock;

import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.Envelope;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.SizingRules;

/** The chamber that a design vessel needs, by the textbook and by the Dutch guidelines; the gates and heads; the water used. */
public final class LockSize implements Analysis<Lock> {
    /** The least chamber by one set of rules. */
    private record Needs(String rules, Step length, Step width, Step depth) {
        boolean areMetBy(Chamber chamber) {
            return length.outcome() <= chamber.getLength() + 1e-9
                    && width.outcome() <= chamber.getWidth() + 1e-9
                    && depth.outcome() <= LockGeometry.navigableDepth(chamber) + 1e-9;
        }
    }

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        result.attempt(lock, () -> chamber(lock, result));
        Heads.describe(lock, result);
        water(lock, result);
    }

    private static void chamber(Lock lock, ResultBuilder result) {
        VesselParticulars vessel = Ships.particulars(lock.getDesignVessel());
        Chamber chamber = Locks.main(lock);
        boolean towed = lock.isTowed() || vessel.kind() == VesselKind.TOWED;
        result.section("Chamber by the textbook");
        int barges = Locks.inFile(lock);
        Step train = towed ? towedLength("Length of the tow, a gap at every coupling", vessel, barges, result) : null;
        double length = towed ? train.outcome() : vessel.length();
        Needs book = byBook(lock, vessel, length, result);
        if (towed) {
            shortTow(lock, vessel, book.length(), result);
        }
        Needs dutch = byDutch(chamber, vessel, length, result);
        Needs deciding = lock.getRules() == SizingRules.DUTCH ? dutch : book;
        Needs other = lock.getRules() == SizingRules.DUTCH ? book : dutch;
        result.value("requiredLength", "Usable length needed", deciding.length());
        result.value("requiredWidth", "Width needed", deciding.width());
        result.value("requiredDepth", "Depth needed", deciding.depth());
        result.check("Chamber length", chamber, deciding.length(), chamber.getLength());
        result.check("Chamber width", chamber, deciding.width(), chamber.getWidth());
        result.check("Chamber depth", chamber, deciding.depth(), chamber.getDepth());
        upperSill(lock, deciding.depth(), result);
        TableBuilder table = result.table("rules", "The chamber by each set of rules")
                .text("name", "Rules")
                .number("length", "Length", "m", 2)
                .number("width", "Width", "m", 2)
                .number("depth", "Depth", "m", 2)
                .yesNo("met", "Met");
        for (Needs needs : List.of(book, dutch)) {
            table.row(
                    needs.rules(),
                    needs.length().outcome(),
                    needs.width().outcome(),
                    needs.depth().outcome(),
                    needs.areMetBy(chamber));
        }
        table.row("As drawn", chamber.getLength(), chamber.getWidth(), LockGeometry.navigableDepth(chamber), null);
        if (deciding.areMetBy(chamber) != other.areMetBy(chamber)) {
            result.warning(
                    chamber,
                    "The two sets of rules disagree: the chamber "
                            + (other.areMetBy(chamber) ? "meets" : "does not meet") + " the " + other.rules()
                            + " rules, which do not decide here.");
        }
        if (!Locks.floats(chamber, Ships.hull(vessel))) {
            result.warning(chamber, Locks.tooLarge(lock.getDesignVessel()) + " the chamber itself.");
        }
    }

    private static void upperSill(Lock lock, Step needed, ResultBuilder result) {
        Chamber chamber = Locks.main(lock);
        double water = LockGeometry.navigableDepth(chamber);
        if (water < chamber.getDepth()) {
            result.section("The upper sill");
            result.step("Water over the upper sill", "H_s = max(0, H + H_p − p)")
                    .with("H", chamber.getDepth(), "m")
                    .with("H_p", lock.getLift(), "m")
                    .with("p", LockGeometry.sillHeight(lock), "m")
                    .source(Sources.OWN)
                    .gives(water, "m");
            result.check("Depth on the upper sill", chamber, needed, water);
        }
    }

    private static Step towedLength(String label, VesselParticulars vessel, int gaps, ResultBuilder result) {
        return result.step(label, "L_s = (L_u + n) / (1 − 0.015 · n)")
                .with("L_u", vessel.length(), "m")
                .with("n", gaps)
                .source(Sources.BOOK)
                .validFor("n gaps of ΔL = 0.015 · L_s + 1 between hulls that add up to L_u")
                .gives(tow(vessel, gaps), "m");
    }

    private static double tow(VesselParticulars vessel, int gaps) {
        if (0.015 * gaps >= 0.5) {
            throw new NoSolutionException("A tow of " + gaps + " barges in one file is beyond the rule for its gaps.");
        }
        return (vessel.length() + gaps) / (1 - 0.015 * gaps);
    }

    /** The textbook leaves out the gap behind the tug. */
    private static void shortTow(Lock lock, VesselParticulars vessel, Step sound, ResultBuilder result) {
        Step printed = usableLength(
                "Usable length with the textbook's gaps",
                towedLength(
                                "Length of the tow, one gap fewer as in the textbook",
                                vessel,
                                Locks.inFile(lock) - 1,
                                result)
                        .outcome(),
                result);
        result.value("bookLength", printed);
        double drawn = Locks.main(lock).getLength();
        if (printed.outcome() <= drawn && sound.outcome() > drawn) {
            result.warning(
                    Locks.main(lock),
                    "The textbook's " + printed.outcomeText()
                            + " would pass, but it counts one gap fewer than the tow has couplings.");
        }
    }

    private static Step usableLength(String label, double length, ResultBuilder result) {
        return result.step(label, "L = L_s + 2 · (0.015 · L_s + 1)")
                .with("L_s", length, "m")
                .source(Sources.BOOK)
                .gives(length + 2 * (0.015 * length + 1), "m");
    }

    private static Needs byBook(Lock lock, VesselParticulars vessel, double length, ResultBuilder result) {
        return new Needs(
                "Textbook",
                usableLength("Usable length", length, result),
                result.step("Width", "B = f_B · B_s")
                        .with("f_B", lock.getWidthFactor())
                        .with("B_s", vessel.beam(), "m")
                        .source(Sources.BOOK)
                        .validFor("f_B from 1.08 to 1.10")
                        .gives(lock.getWidthFactor() * vessel.beam(), "m"),
                result.step("Least depth", "H = f_H · T")
                        .with("f_H", lock.getDepthFactor())
                        .with("T", vessel.draught(), "m")
                        .source(Sources.BOOK)
                        .validFor("f_H from 1.20 to 1.25")
                        .gives(lock.getDepthFactor() * vessel.draught(), "m"));
    }

    private static Needs byDutch(Chamber chamber, VesselParticulars vessel, double length, ResultBuilder result) {
        result.section("Chamber by the Dutch guidelines");
        Optional<Envelope> envelope = Envelope.around(vessel.length(), vessel.beam());
        double clearance = envelope.map(Envelope::sillClearance).orElse(1.0);
        if (envelope.filter(found -> "Va".equals(found.waterwayClass())).isPresent()) {
            result.note(
                    chamber,
                    "The Dutch standard chamber for class Va is 125 to 150 m long, 12.5 m wide and 4.2 m deep.");
        }
        double area = vessel.beam() * vessel.draught();
        String blockage = "a ship that fills at most 0.75 of the wet section";
        return new Needs(
                "Dutch",
                result.step("Usable length, Dutch", "L = 1.1 · L_s")
                        .with("L_s", length, "m")
                        .source(Sources.DUTCH)
                        .gives(1.1 * length, "m"),
                result.step("Width at the depth drawn, Dutch", "B = max(B_s, B_s · T / (0.75 · H))")
                        .with("B_s", vessel.beam(), "m")
                        .with("T", vessel.draught(), "m")
                        .with("H", chamber.getDepth(), "m")
                        .source(Sources.DUTCH)
                        .validFor(blockage)
                        .gives(Math.max(vessel.beam(), area / (0.75 * chamber.getDepth())), "m"),
                result.step("Depth at the width drawn, Dutch", "H = max(T + c, B_s · T / (0.75 · B))")
                        .with("T", vessel.draught(), "m")
                        .with("c", clearance, "m")
                        .with("B_s", vessel.beam(), "m")
                        .with("B", chamber.getWidth(), "m")
                        .source(Sources.DUTCH)
                        .validFor(blockage + "; c is 0.6 m to class III, 0.7 m to Vb and 1.0 m above")
                        .gives(Math.max(vessel.draught() + clearance, area / (0.75 * chamber.getWidth())), "m"));
    }

    private static void water(Lock lock, ResultBuilder result) {
        result.section("Water used");
        Chamber chamber = Locks.main(lock);
        double length = LockGeometry.waterLength(lock, chamber);
        Step volume = result.step("Water per lockage", "V = B · L · H_p")
                .with("B", chamber.getWidth(), "m")
                .with("L", length, "m")
                .with("H_p", lock.getLift(), "m")
                .source("Deltares, libzsf")
                .gives(chamber.getWidth() * length * lock.getLift(), "m³");
        result.value("waterPerLockage", volume);
        if (!Locks.hasLift(lock)) {
            result.warning(lock, "The lock has no lift, so it uses no water.");
        }
        if (lock.getTraffic() != null) {
            Step arrivals = Fleet.of(lock).arrivals(result);
            double busier = Fleet.busierShare(lock.getTraffic());
            result.value(
                    "waterPerDay",
                    result.step("Water per day, a filling for every vessel", "V_d = λ · V")
                            .with("λ", arrivals)
                            .with("V", volume)
                            .source(Sources.OWN)
                            .gives(arrivals.outcome() * volume.outcome(), "m³"));
            result.value(
                    "waterPerDayAlternating",
                    result.step("Water per day, up and down in turn", "V_d = p · λ · V")
                            .with("p", busier)
                            .with("λ", arrivals)
                            .with("V", volume)
                            .source(Sources.OWN)
                            .validFor("one vessel at a time; p is the busier direction's share")
                            .gives(busier * arrivals.outcome() * volume.outcome(), "m³"));
        }
    }
}
