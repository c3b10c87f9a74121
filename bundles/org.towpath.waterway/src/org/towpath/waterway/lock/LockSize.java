package org.towpath.waterway.lock;

import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.SizingRules;
import org.towpath.waterway.Ships;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.formulas.ClassEnvelope;
import org.towpath.waterway.keys.LockKeys;

/** The chamber that a lock's vessels need, by the textbook and by the Dutch guidelines; the gates and heads; the water used. */
public final class LockSize implements Analysis<Lock> {
    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        result.attempt(lock, () -> chamber(lock, result));
        users(lock, result);
        Heads.describe(lock, result);
        water(lock, result);
    }

    /** The first chamber takes the design vessel whole. */
    private static void chamber(Lock lock, ResultBuilder result) {
        VesselParticulars vessel = Ships.checked(lock.getDesignVessel(), result);
        Chamber chamber = Locks.main(lock);
        LockFit fit = LockFit.of(lock, lock.getDesignVessel());
        Splitting.Part whole = fit.splitting().whole();
        ChamberRules deciding = fit.rules();
        ChamberRules book = lock.getRules() == SizingRules.DUTCH ? deciding.other() : deciding;
        TableBuilder table = result.table(
                        "rules", "The chamber for " + Names.of(fit.vessel()) + " by each set of rules")
                .text("name", "Rules")
                .number("length", "Length", "m", 2)
                .number("width", "Width", "m", 2)
                .number("depth", "Depth", "m", 2)
                .yesNo("met", "Met");
        for (ChamberRules rules : List.of(book, book.other())) {
            result.section("Chamber by the " + (rules.equals(book) ? "textbook" : "Dutch guidelines"));
            LockFit.Needs needs = LockFit.needs(rules, rules.name() + " rules: ", whole, chamber, result);
            table.row(
                    rules.name(),
                    needs.length().outcome(),
                    needs.width().outcome(),
                    needs.depth().outcome(),
                    rules.admit(whole, chamber));
            if (rules.equals(book) && rules.towed()) {
                shortTow(rules, whole, result);
            }
            if (rules.equals(deciding)) {
                decide(lock, needs, result);
            }
        }
        table.row("As drawn", chamber.getLength(), chamber.getWidth(), LockGeometry.navigableDepth(chamber), null);
        boolean meetsOther = deciding.other().admit(whole, chamber);
        if (deciding.admit(whole, chamber) != meetsOther) {
            result.warning(
                    chamber,
                    "The two sets of rules disagree: the chamber " + (meetsOther ? "meets" : "does not meet") + " the "
                            + deciding.other().name() + " rules, which do not decide here.");
        }
        if (ClassEnvelope.around(vessel.length(), vessel.beam())
                .filter(found -> "Va".equals(found.waterwayClass()))
                .isPresent()) {
            result.note(
                    chamber,
                    "The Dutch standard chamber for class Va is 125 to 150 m long, 12.5 m wide and 4.2 m deep.");
        }
    }

    private static void decide(Lock lock, LockFit.Needs needs, ResultBuilder result) {
        Chamber chamber = Locks.main(lock);
        String by = " needed by " + Names.of(lock.getDesignVessel());
        result.value("requiredLength", "Usable length" + by, needs.length());
        result.value("requiredWidth", "Width" + by, needs.width());
        result.value("requiredDepth", "Depth" + by, needs.depth());
        result.check(LockKeys.CHAMBER_LENGTH, chamber, needs.length(), chamber.getLength());
        result.check(LockKeys.CHAMBER_WIDTH, chamber, needs.width(), chamber.getWidth());
        result.check(LockKeys.CHAMBER_DEPTH, chamber, needs.depth(), chamber.getDepth());
        upperSill(lock, needs.depth(), result);
    }

    /** Any other vessel may take any chamber, and a convoy may be split. */
    private static void users(Lock lock, ResultBuilder result) {
        List<DesignVessel> others = Locks.otherUsers(lock);
        if (others.isEmpty()) {
            return;
        }
        TableBuilder table = result.table(
                        "vessels", "The other vessels that use the lock, and what each needs to pass whole")
                .element("name", "Vessel")
                .number("length", "Length", "m", 2)
                .number("width", "Width", "m", 2)
                .number("depth", "Depth", "m", 2)
                .element("chamber", "Best chamber")
                .number("parts", "Passes in parts", "", 0);
        others.forEach(vessel -> result.attempt(lock, () -> user(lock, vessel, table, result)));
    }

    private static void user(Lock lock, DesignVessel vessel, TableBuilder table, ResultBuilder result) {
        Ships.checked(vessel, result);
        LockFit fit = LockFit.of(lock, vessel);
        Chamber chamber = fit.chamber();
        String name = Names.of(vessel);
        result.section(name);
        LockFit.Needs needs = fit.needs(name, result);
        String whom = " for " + (fit.isSplit() ? "a part of " : "") + name;
        result.check(
                LockKeys.CHAMBER_LENGTH.named("Chamber length" + whom), chamber, needs.length(), chamber.getLength());
        result.check(LockKeys.CHAMBER_WIDTH.named("Chamber width" + whom), chamber, needs.width(), chamber.getWidth());
        result.check(
                LockKeys.SILL_DEPTH.named("Chamber depth" + whom),
                chamber,
                needs.depth(),
                LockGeometry.navigableDepth(chamber));
        LockFit.Needs whole = LockFit.needs(fit.rules(), "", fit.splitting().whole(), chamber, result.aside());
        table.row(
                vessel,
                whole.length().outcome(),
                whole.width().outcome(),
                whole.depth().outcome(),
                chamber,
                fit.passes() ? fit.parts() : null);
        fit.qualifyIfSplit(result);
        if (fit.isSplit()) {
            result.warning(
                    chamber,
                    name + " must be split into " + fit.parts() + " parts. To pass whole it needs a chamber "
                            + whole.length().outcomeText() + " long and "
                            + whole.width().outcomeText() + " wide.");
        }
    }

    private static void upperSill(Lock lock, Step needed, ResultBuilder result) {
        Chamber chamber = Locks.main(lock);
        double water = LockGeometry.navigableDepth(chamber);
        if (water < chamber.getDepth()) {

            result.step("Water over the upper sill", "H_s = max(0, H + H_p − p)")
                    .with("H", chamber.getDepth(), "m")
                    .with("H_p", lock.getLift(), "m")
                    .with("p", LockGeometry.sillHeight(lock), "m")
                    .source(Sources.OWN)
                    .gives(water, "m");
            result.check(LockKeys.SILL_DEPTH.named("Depth on the upper sill"), chamber, needed, water);
        }
    }

    /** The textbook leaves out the gap behind the tug. */
    private static void shortTow(ChamberRules book, Splitting.Part tow, ResultBuilder result) {
        Step length = ChamberRules.tow(
                "Length of the tow, one gap fewer as in the textbook", tow.length(), tow.rows() - 1, result);
        Step printed = book.usable("Usable length with the textbook's gaps", length.outcome(), result);
        result.value("bookLength", printed);
        Chamber chamber = Locks.main(book.lock());
        if (printed.outcome() <= chamber.getLength() && book.length(tow) > chamber.getLength()) {
            result.warning(
                    chamber,
                    "The textbook's " + printed.outcomeText()
                            + " would pass, but it counts one gap fewer than the tow has couplings.");
        }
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
            Step arrivals = LockFleet.of(lock).arrivals(result);
            double busier = LockFleet.busierShare(lock.getTraffic());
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
