package org.towpath.convoy.formulas;

/**
 * Out with cargo and back empty (Škiljaica 2018, eqs. 5.1 to 5.3, 5.14, 5.21 and 5.22), in km, h, t and EUR.
 *
 * @param stops in each direction
 * @param portTime loading and unloading together
 */
public record RoundTrip(
        double distance,
        Leg loaded,
        Leg empty,
        double stops,
        double portTime,
        double cargo,
        double fuelPrice,
        double hourlyCost) {
    /** Speed over the ground in km/h and fuel in kg/h. */
    public record Leg(double speed, double fuel) {}

    public boolean isPossible() {
        return loaded.speed > 0 && empty.speed > 0;
    }

    public double loadedHours() {
        return distance / loaded.speed;
    }

    public double emptyHours() {
        return distance / empty.speed;
    }

    public double hours() {
        return portTime + loadedHours() + emptyHours() + 2 * stops;
    }

    public double routeSpeed() {
        return distance / (loadedHours() + stops);
    }

    public double commercialSpeed() {
        return distance / (loadedHours() + stops + portTime);
    }

    public double loadedShare() {
        return loadedHours() / hours();
    }

    /** In t; none is burnt while lying still. */
    public double fuel() {
        return (loaded.fuel * loadedHours() + empty.fuel * emptyHours()) / 1000;
    }

    public double cost() {
        return fuelPrice * fuel() + hourlyCost * hours();
    }

    public double costPerTonneKilometre() {
        return cost() / (cargo * distance);
    }
}
