package org.towpath.convoy.vessels;

import java.util.Objects;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.keys.VesselKeys;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Loading;
import org.towpath.model.ship.Ship;

/** The faults of one hull's own figures. The limits are ours, and far from any real hull. */
record HullFaults(ResultBuilder result) {
    /** Of sea water, t/m³. */
    private static final double GREATEST_DENSITY = 1.025;

    private static final double LEAST_BLOCK_COEFFICIENT = 0.25;

    /** Rounded or nominal draughts may explain a capacity this many times what a box takes between them. */
    private static final double DOUBTFUL_CAPACITY = 1.25;

    /** A propeller in a tunnel may be somewhat larger than the draught. */
    private static final double GREATEST_DIAMETER_PER_DRAUGHT = 1.5;

    /** In kW/t. The pushers of the Danube trials have 5 at most. */
    private static final double GREATEST_POWER_PER_MASS = 20;

    /** In t. A vessel that carries this, and half of its displacement, is a freighter. */
    private static final double LEAST_FREIGHT = 50;

    void of(HullType type) {
        String name = Names.of(type);
        freeboard(type, type.getSideHeight() - type.getMaxDraught());
        double waterline = Objects.requireNonNullElse(type.getWaterlineLength(), type.getLength());
        if (waterline > type.getLength()) {
            fail(VesselKeys.WATERLINE_LENGTH, type, "it is more than the length overall");
        } else if (waterline < type.getLength() / 2) {
            fail(VesselKeys.WATERLINE_LENGTH, type, "it is less than half of the length overall");
        }
        double box = Math.min(waterline, type.getLength()) * type.getBeam() * type.getMaxDraught();
        boolean heavy = type.getDisplacement() > GREATEST_DENSITY * box;
        if (heavy || type.getDisplacement() < LEAST_BLOCK_COEFFICIENT * box) {
            fail(
                    VesselKeys.DISPLACEMENT,
                    type,
                    "it is too " + (heavy ? "large" : "small") + " for the hull's dimensions");
            result.warning(
                    type,
                    name + " cannot displace " + Numbers.display(type.getDisplacement(), "t")
                            + ": a box of its length, beam and draught holds " + Numbers.display(box, "m³") + ".");
        }
        if (type.getHeight() != null && type.getHeight() < type.getSideHeight()) {
            fail(VesselKeys.VESSEL_HEIGHT, type, "the highest point lies below the deck");
            result.warning(type, "The height of " + name + " is less than that of its side. Measure it from the keel.");
        }
        loading(type, Loading.of(type), type.getLength() * type.getBeam(), type.getDisplacement());
        if (type instanceof PoweredType powered) {
            power(
                    type,
                    powered.getRatedPower(),
                    type.getDisplacement() - Loading.of(type).capacity());
        }
        if (type instanceof PoweredType powered && powered.getPropellerDiameter() != null) {
            double diameter = powered.getPropellerDiameter();
            if (diameter > GREATEST_DIAMETER_PER_DRAUGHT * type.getMaxDraught()
                    || diameter * powered.getEngines() > type.getBeam()) {
                fail(VesselKeys.PROPELLER_FIT, type, "they do not fit within the hull's beam and draught");
            }
        }
    }

    void of(Vessel vessel) {
        double draught = vessel.getDraught();
        double deck = vessel instanceof Ship ship ? ship.getDepth() - draught : vessel.getAirDraught();
        freeboard(vessel, deck);
        if (vessel.getAirDraught() < deck - 1e-9) {
            fail(VesselKeys.VESSEL_HEIGHT, vessel, "its air draught leaves the highest point below the deck");
        }
        double plan = vessel.getLength() * vessel.getBeam();
        double displacement = GREATEST_DENSITY * vessel.getBlockCoefficient() * plan * draught;
        // Any other may be a fast craft. A freighter's light mass is only a small difference of estimates.
        if (vessel.getCargoCapacity() >= Math.max(LEAST_FREIGHT, displacement / 2)) {
            power(vessel, vessel.getPower(), displacement);
        }
        loading(vessel, new Loading(vessel.getLightDraught(), draught, vessel.getCargoCapacity()), plan, displacement);
        if (vessel.getLightDraught() > draught) {
            result.error(vessel, "Its light draught is greater than its full draught, so it has no empty condition.");
        }
        // Such a vessel is checked at its full draught alone, which hides the worse case for wind and bridges.
        if (vessel.getCargoCapacity() == 0 && vessel.getLightDraught() < draught) {
            result.warning(
                    vessel,
                    "It has no cargo capacity, so its light draught is not used. Enter a capacity, or make the two draughts equal.");
        }
    }

    void fail(CheckKey key, Element element, String cause) {
        if (isNew(key, element)) {
            result.checkThat(key, element, false, cause);
        }
    }

    boolean isNew(CheckKey key, Element element) {
        ElementRef ref = ElementRef.of(element);
        return result.build().checks().stream()
                .noneMatch(check ->
                        !check.passed() && check.is(key) && check.element().equals(ref));
    }

    private void power(Element hull, double rated, double mass) {
        double most = GREATEST_POWER_PER_MASS * mass;
        if (mass > 0 && rated > most && isNew(VesselKeys.POWER_FOR_MASS, hull)) {
            result.check(VesselKeys.POWER_FOR_MASS, hull, rated, most, "kW");
        }
    }

    private void freeboard(Element hull, double freeboard) {
        if (freeboard < Cargoes.LEAST_FREEBOARD - 1e-8 && isNew(VesselKeys.FREEBOARD, hull)) {
            result.checkGap(VesselKeys.FREEBOARD, hull, freeboard, Cargoes.LEAST_FREEBOARD, "m");
            result.warning(
                    hull,
                    "At its full draught the deck of " + Names.of(hull)
                            + (freeboard < 0 ? " is under water" : " is awash")
                            + ". Check its draught against its height.");
        }
    }

    /** @param plan length times beam, m² */
    private void loading(Element hull, Loading loading, double plan, double displacement) {
        double capacity = loading.capacity();
        double between = GREATEST_DENSITY * plan * (loading.fullDraught() - loading.lightDraught());
        if (between < 0 || !loading.isSound()) {
            fail(VesselKeys.DRAUGHTS, hull, "the full draught is not above the light draught");
        } else if (capacity >= displacement) {
            fail(VesselKeys.LIGHT_MASS, hull, "the capacity leaves nothing for the hull's own mass");
            result.warning(
                    hull,
                    "The capacity of " + Numbers.display(capacity, "t") + " is not below the "
                            + Numbers.display(displacement, "t")
                            + " that the vessel displaces. Check its capacity against its dimensions.");
        } else if (capacity > between) {
            if (capacity > DOUBTFUL_CAPACITY * between) {
                fail(VesselKeys.DRAUGHTS, hull, "its cargo would sink it deeper than its full draught");
            }
            result.warning(
                    hull,
                    "Between its light and full draughts " + Names.of(hull) + " can take "
                            + Numbers.display(between, "t") + " at most, not " + Numbers.display(capacity, "t")
                            + ". Check both draughts and the capacity.");
        } else if (capacity > 0
                && displacement - capacity > DOUBTFUL_CAPACITY * GREATEST_DENSITY * plan * loading.lightDraught()) {
            result.warning(
                    hull,
                    "With no cargo " + Names.of(hull) + " weighs " + Numbers.display(displacement - capacity, "t")
                            + ", which is too much for its light draught. Part loads will lie deeper than is shown.");
        }
    }
}
