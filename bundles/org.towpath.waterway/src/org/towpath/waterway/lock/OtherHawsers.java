package org.towpath.waterway.lock;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Names;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.Ships;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.keys.LockKeys;

/** The hawser force on every vessel that uses a lock, in every chamber that it may take, beyond the design vessel in the first. */
final class OtherHawsers {
    private final Lock lock;
    private final ResultBuilder result;
    private final List<Stay> stays = new ArrayList<>();

    /** @param tension in its ropes, kN */
    private record Stay(DesignVessel vessel, Chamber chamber, int parts, double share, double tension) {}

    OtherHawsers(Lock lock, ResultBuilder result) {
        this.lock = lock;
        this.result = result;
    }

    /** @param designTension in the ropes of the design vessel in the first chamber, kN */
    void check(double designTension) {
        DesignVessel design = lock.getDesignVessel();
        LockFit own = LockFit.of(lock, design);
        own.require(Locks.main(lock), result);
        own.suitable().stream()
                .filter(chamber -> !chamber.equals(Locks.main(lock)))
                .forEach(chamber -> stay(own, chamber));
        for (DesignVessel vessel : Locks.otherUsers(lock)) {
            result.attempt(lock, () -> {
                Ships.checked(vessel, result);
                LockFit fit = LockFit.of(lock, vessel);
                fit.require(fit.chamber(), result);
                fit.suitable().forEach(chamber -> stay(fit, chamber));
            });
        }
        lock.getChambers().stream()
                .skip(1)
                .filter(chamber ->
                        stays.stream().noneMatch(stay -> stay.chamber().equals(chamber)))
                .forEach(chamber -> result.notChecked(
                        "The hawser force in " + Names.of(chamber) + ", which none of the lock's vessels uses"));
        conclude(designTension);
    }

    private void stay(LockFit fit, Chamber chamber) {
        result.attempt(chamber, () -> {
            String name = Names.of(fit.vessel());
            result.section(name + " in " + Names.of(chamber));
            Splitting.Part part = fit.partIn(chamber);
            double share = 0;
            for (boolean filling : new boolean[] {true, false}) {
                String when = filling ? "filling" : "emptying";
                Levelling levelling = Locks.levelling(
                        lock,
                        chamber,
                        filling,
                        part.beam() * fit.splitting().vessel().draught());
                Step step = new LockForces(lock, result)
                        .check(
                                "Hawser force on " + name + ", " + when,
                                name + " in " + Names.of(chamber) + ": force over weight, " + when,
                                chamber,
                                levelling,
                                ConvergedLevelling.run(levelling));
                share = Math.max(share, step.outcome());
            }
            double weight = Water.GRAVITY * fit.splitting().displacement(part);
            stays.add(new Stay(
                    fit.vessel(), chamber, fit.parts(), share, LockForces.ROPE_PER_HULL * share / 1000 * weight));
        });
    }

    private void conclude(double designTension) {
        double greatest = stays.stream().mapToDouble(Stay::tension).reduce(designTension, Math::max);
        result.value(
                LockKeys.GREATEST_ROPE_TENSION, "Greatest rope tension, of any vessel in any chamber", greatest, "kN");
        if (stays.isEmpty()) {
            return;
        }
        TableBuilder table = result.table("vessels", "Other vessels and chambers, in the worse of filling and emptying")
                .element("name", "Vessel")
                .element("chamber", "Chamber")
                .number("parts", "Parts", "", 0)
                .number("forceShare", "Force over weight", "‰", 3)
                .number("ropeTension", "Rope tension", "kN", 1);
        stays.forEach(stay -> table.row(stay.vessel(), stay.chamber(), stay.parts(), stay.share(), stay.tension()));
    }
}
