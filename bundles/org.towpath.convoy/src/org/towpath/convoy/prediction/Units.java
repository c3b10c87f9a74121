package org.towpath.convoy.prediction;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towpath.analysis.NoSolutionException;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.Drive;
import org.towpath.convoy.formulas.ImmersedHull;
import org.towpath.model.Names;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.geometry.HullShape;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselUnit;

/** Turns the hulls of the model into those of the formulas. */
public final class Units {
    private static final double BARGE_BEAM = 11.4;
    private static final double ROW_LENGTH = 76.5;
    private static final double PUSHER_SHARE = 0.17;

    private Units() {}

    public static ImmersedHull hull(VesselUnit unit) {
        boolean asymmetric = unit.shape() == HullShape.ASYMMETRIC_BARGE;
        double stern = asymmetric ? ImmersedHull.SQUARE : ImmersedHull.RAKE;
        double bow = asymmetric ? ImmersedHull.BOW : ImmersedHull.RAKE;
        return new ImmersedHull(
                unit.waterlineLength(),
                unit.beam(),
                unit.draught(),
                unit.reversed() ? bow : stern,
                unit.reversed() ? stern : bow);
    }

    /** A hull that has no place in a drawing. */
    public static VesselUnit unplaced(HullType type, boolean reversed, double cargo) {
        return VesselUnit.of(type, type, Point.ORIGIN, reversed, cargo);
    }

    public static Drive drive(PoweredType type, VesselUnit unit, int running) {
        boolean ship = type instanceof MotorShipType;
        double diameter = Objects.requireNonNullElse(
                type.getPropellerDiameter(),
                type.getMaxDraught() * (ship ? Drive.SHIP_DIAMETER_PER_DRAUGHT : Drive.PUSHER_DIAMETER_PER_DRAUGHT));
        return ship
                ? Drive.ship(hull(unit), type.getEngines(), running, diameter)
                : Drive.pusher(hull(unit), running, diameter);
    }

    public static Body body(Drive drive, Collection<List<VesselUnit>> rows) {
        return Body.of(
                drive,
                rows.stream().map(row -> row.stream().map(Units::hull).toList()).toList());
    }

    /** @throws NoSolutionException if more engines are to run than there are */
    public static int running(PoweredType type, Integer engines) {
        if (engines != null && engines > type.getEngines()) {
            throw new NoSolutionException(
                    engines + " engines cannot run: " + Names.of(type) + " has " + type.getEngines() + ".");
        }
        return Objects.requireNonNullElse(engines, type.getEngines());
    }

    /** Of the running engines, in kW. */
    public static double ratedPower(PoweredType type, Integer engines) {
        return type.getRatedPower() * running(type, engines) / type.getEngines();
    }

    /** @throws NoSolutionException if the figures of a type contradict each other */
    public static void requireSound(HullType type) {
        Loading loading = Loading.of(type);
        if (!loading.isSound()) {
            throw new NoSolutionException("The full draught of " + Names.of(type) + " is not above its light draught.");
        }
        if (type.getDisplacement() <= loading.capacity()) {
            throw new NoSolutionException("The displacement of " + Names.of(type) + " is not above its capacity.");
        }
    }

    /** @throws NoSolutionException if the figures of any of its types contradict each other */
    public static void requireSound(Convoy convoy) {
        Optional.ofNullable(convoy.getPusher()).ifPresent(Units::requireSound);
        convoy.getRows().forEach(row -> row.getBarges().forEach(barge -> requireSound(barge.getType())));
    }

    /** A convoy that is known only by its main dimensions is divided into a pusher and barges of the usual size. */
    static Body body(Vessel vessel, VesselUnit unit) {
        int propellers = vessel.getPropellers();
        double diameter = Drive.SHIP_DIAMETER_PER_DRAUGHT * vessel.getDraught();
        if (vessel.getKind() == VesselKind.SELF_PROPELLED) {
            return Body.of(Drive.ship(hull(unit), propellers, propellers, diameter), List.of());
        }
        double barges = (1 - PUSHER_SHARE) * unit.length();
        int rows = (int) Math.max(1, Math.round(barges / ROW_LENGTH));
        int abreast = (int) Math.max(1, Math.round(unit.beam() / BARGE_BEAM));
        ImmersedHull barge = new ImmersedHull(
                barges / rows, unit.beam() / abreast, unit.draught(), ImmersedHull.SQUARE, ImmersedHull.BOW);
        ImmersedHull pusher = new ImmersedHull(
                unit.length() - barges,
                barge.beam(),
                Math.min(diameter, unit.draught()),
                ImmersedHull.RAKE,
                ImmersedHull.RAKE);
        return Body.of(
                Drive.pusher(pusher, propellers, diameter),
                Collections.nCopies(rows, Collections.nCopies(abreast, barge)));
    }
}
