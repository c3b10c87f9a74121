package org.towpath.convoy.prediction;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.SizeLimit;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/**
 * The water that a convoy works in, and the one rule for whether it can. Performance, dispatch, comparison and search
 * all ask here. Lengths are in m and speeds in km/h.
 *
 * @param keelClearance to be left at rest
 * @param powerRatio shaft power in per cent of the rated power
 * @param limit null if there is none
 */
public record Service(double depth, double current, double keelClearance, double powerRatio, SizeLimit limit) {
    /** Over the ground, in km/h. Ours: any slower, and a convoy only holds its place against the stream. */
    public static final double LEAST_HEADWAY = 1;

    /** Through the water, in km/h. Ours: any slower, and it has no steerage way. */
    public static final double LEAST_SPEED = 4;

    /** A convoy under way with its cargo, and without. */
    public record Sailing(Powering powering, OperatingPoint loaded, OperatingPoint empty) {}

    public static Service of(Convoy convoy) {
        return new Service(
                convoy.getDepth(),
                convoy.getCurrent(),
                convoy.getKeelClearance(),
                convoy.getPowerRatio(),
                convoy.getSizeLimit());
    }

    public static Service of(FormationSearch search) {
        return new Service(
                search.getDepth(),
                search.getCurrent(),
                search.getKeelClearance(),
                search.getPowerRatio(),
                search.getSizeLimit());
    }

    public double greatestDraught() {
        return depth - keelClearance;
    }

    /** It forgives less rounding than a check does. */
    public boolean admits(double length, double beam) {
        return limit == null
                || length <= limit.getMaxLength() * (1 + 1e-13) && beam <= limit.getMaxBeam() * (1 + 1e-13);
    }

    /** Even a convoy that takes its cargo downstream must be able to stop with it, and so to stem the current. */
    public boolean stems(OperatingPoint loaded, OperatingPoint empty) {
        return Math.min(loaded.speed(), empty.speed()) >= neededSpeed();
    }

    /** Fails engines that are to give more than their rating hour after hour. */
    public void checkPower(Element subject, ResultBuilder result) {
        if (powerRatio > 100) {
            result.check(ConvoyKeys.SHAFT_POWER, subject, powerRatio, 100, "%");
        }
    }

    /**
     * Adds every check of a convoy in this water.
     *
     * @return nothing if it lies aground
     * @throws NoSolutionException if no speed can be worked out for another reason
     */
    public Optional<Sailing> check(Convoy convoy, ResultBuilder result) {
        Cargoes.warnIfImpossible(convoy, result);
        return checkReach(convoy, result);
    }

    /** The checks that a convoy fails in this water, leaving out those of its own hulls. */
    public List<Check> faults(Convoy convoy) {
        ResultBuilder result = new ResultBuilder("", "", convoy);
        checkReach(convoy, result);
        return result.build().checks().stream().filter(check -> !check.passed()).toList();
    }

    /** @throws NoSolutionException if it lies aground, or no speed can be worked out */
    public Sailing sail(Convoy convoy) {
        VesselParticulars vessel = VesselParticulars.of(convoy);
        Powering loaded = Powering.of(convoy, vessel).at(powerRatio);
        Powering empty = Powering.of(convoy, vessel.loadedTo(0)).at(powerRatio);
        return new Sailing(loaded, loaded.clearOfBed(depth), empty.clearOfBed(depth));
    }

    private double neededSpeed() {
        return Math.max(current + LEAST_HEADWAY, LEAST_SPEED);
    }

    private Optional<Sailing> checkReach(Convoy convoy, ResultBuilder result) {
        VesselParticulars vessel = VesselParticulars.of(convoy);
        if (limit != null) {
            result.check(ConvoyKeys.LENGTH_LIMIT, convoy, vessel.length(), limit.getMaxLength(), "m");
            result.check(ConvoyKeys.BEAM_LIMIT, convoy, vessel.beam(), limit.getMaxBeam(), "m");
        }
        checkKeels(vessel, result);
        checkPower(convoy, result);
        if (vessel.draught() >= depth) {
            return Optional.empty();
        }
        Sailing sailing = sail(convoy);
        result.check(
                ConvoyKeys.SPEED_AGAINST_CURRENT,
                convoy,
                result.aside()
                        .step("Speed needed to stem the current and to steer", "v_min = max(c + v_0, v_s)")
                        .with("c", current, "km/h")
                        .with("v_0", LEAST_HEADWAY, "km/h")
                        .with("v_s", LEAST_SPEED, "km/h")
                        .source(Sources.OWN)
                        .gives(neededSpeed(), "km/h"),
                Math.min(sailing.loaded.speed(), sailing.empty.speed()));
        return Optional.of(sailing);
    }

    /** The deepest hull, and every other that lacks its clearance. */
    private void checkKeels(VesselParticulars vessel, ResultBuilder result) {
        Optional<VesselUnit> deepest = vessel.units().stream().max(Comparator.comparingDouble(VesselUnit::draught));
        for (VesselUnit unit : vessel.units()) {
            if (unit.equals(deepest.orElseThrow()) || unit.draught() > greatestDraught() + 1e-8) {
                result.checkGap(
                        ConvoyKeys.KEEL_CLEARANCE,
                        unit.element(),
                        result.aside()
                                .step("Water under the keel at rest", "u = h − T")
                                .with("h", depth, "m")
                                .with("T", unit.draught(), "m")
                                .source(Sources.OWN)
                                .gives(depth - unit.draught(), "m"),
                        keelClearance);
            }
        }
    }
}
