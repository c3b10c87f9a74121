package org.towpath.waterway;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/**
 * Takes a convoy through a tight place in parts, each with the pusher. Every barge counts as the largest.
 *
 * @param rows of barges in the whole vessel
 * @param allowed whether the place lets a convoy be split
 */
public record Splitting(VesselParticulars vessel, int rows, boolean allowed) {
    /** The whole vessel, or the pusher with some of its barges, in metres. */
    public record Part(double length, double beam, int rows) {}

    /** @param widest the most that goes through at once, as far as its section counts */
    public record Cut(int parts, Part widest) {}

    public Splitting(VesselParticulars vessel, int rows) {
        this(vessel, rows, true);
    }

    public static Splitting of(DesignVessel vessel) {
        return new Splitting(Ships.particulars(vessel), Ships.inFile(vessel));
    }

    public Part whole() {
        return new Part(vessel.length(), vessel.beam(), rows);
    }

    public boolean isPossible() {
        return allowed && barges() > 1;
    }

    /** The pusher with its largest barge, or the whole of what cannot be split. */
    public Part smallest() {
        return isPossible() ? part(1, 1) : whole();
    }

    /** The fewest parts that pass a test of length and beam; none if not even the pusher with one barge does. */
    public Optional<Cut> cut(Predicate<Part> fits) {
        if (fits.test(whole())) {
            return Optional.of(new Cut(1, whole()));
        }
        if (!fits.test(smallest())) {
            return Optional.empty();
        }
        int inFile = most(count -> fits.test(part(count, 1)));
        int abreast = most(count -> fits.test(part(1, count)));
        Part largest = part(inFile, abreast);
        return Optional.of(new Cut(
                (int) Math.max(2, Math.ceil((double) barges() / (inFile * abreast))),
                new Part(largest.length(), Math.min(vessel.beam(), largest.beam()), inFile)));
    }

    /** At most what a part displaces, t. */
    public double displacement(Part part) {
        if (part.equals(whole())) {
            return vessel.displacement();
        }
        double barges = part.rows() * Math.ceil(part.beam() / largestBarge(VesselUnit::beam) - 1e-9);
        return Math.min(
                vessel.displacement(),
                vessel.units().get(0).displacement() + barges * largestBarge(VesselUnit::displacement));
    }

    private int most(IntPredicate fits) {
        return (int) IntStream.rangeClosed(1, barges()).takeWhile(fits).count();
    }

    private Part part(int inFile, int abreast) {
        VesselUnit pusher = vessel.units().get(0);
        return new Part(
                pusher.length() + inFile * largestBarge(VesselUnit::length),
                Math.max(pusher.beam(), abreast * largestBarge(VesselUnit::beam)),
                inFile);
    }

    private int barges() {
        return vessel.units().size() - 1;
    }

    private double largestBarge(ToDoubleFunction<VesselUnit> size) {
        return vessel.units().stream().skip(1).mapToDouble(size).max().orElse(0);
    }
}
