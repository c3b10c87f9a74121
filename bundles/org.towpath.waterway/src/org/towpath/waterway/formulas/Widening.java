package org.towpath.waterway.formulas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The extra width in m that a vessel needs in a bend or a current. Currents are in m/s. */
public final class Widening {
    /** The Belgrade textbook's empirical coefficient, for the whole canal. */
    public static final double BOOK = 0.35;
    /** A bend that turns by fewer degrees is widened in proportion. */
    public static final double FULL_ANGLE = 30;
    /** The guidelines' table ends here. Beyond it, its last slope is continued. */
    public static final double FASTEST_TABULATED = 2;

    private static final double ROUNDING = 1e-9;
    /** Richtlijnen Vaarwegen 2020, 3.7.2, for 13 km/h and a depth of 1.4 draughts. It stops at VIc. */
    private static final Map<String, Row> TABLE = Map.of(
            "I", new Row(List.of(0.30, 0.35, 0.45), List.of(0.45, 0.65, 0.95)),
            "II", new Row(List.of(0.30, 0.35, 0.45), List.of(0.40, 0.60, 0.80)),
            "III", new Row(List.of(0.25, 0.30, 0.40), List.of(0.35, 0.50, 0.65)),
            "IV", new Row(List.of(0.25, 0.30, 0.35), List.of(0.35, 0.45, 0.60)),
            "Va", new Row(List.of(0.25, 0.30, 0.35), List.of(0.35, 0.45, 0.60)),
            "Vb", new Row(List.of(0.25, 0.30, 0.35), List.of(0.30, 0.40, 0.50)),
            "VIa", new Row(List.of(0.30, 0.35, 0.40), List.of(0.45, 0.60, 0.80)),
            "VIb", new Row(List.of(0.30, 0.35, 0.40), List.of(0.45, 0.60, 0.85)),
            "VIc", new Row(List.of(0.25, 0.30, 0.35), List.of(0.35, 0.45, 0.60)));

    /** C for one lane, going upstream or in still water, and downstream at 1 and at 2 m/s. */
    private record Row(List<Double> laden, List<Double> empty) {
        /** One lane takes the empty vessel going down. Of two, either the laden or the empty one goes down. */
        double coefficient(int lanes, double current) {
            return lanes == 1
                    ? at(empty, current)
                    : Math.max(laden.get(0) + at(empty, current), at(laden, current) + empty.get(0));
        }

        private static double at(List<Double> values, double current) {
            int below = current < 1 ? 0 : 1;
            return values.get(below) + (current - below) * (values.get(below + 1) - values.get(below));
        }
    }

    /** The C and L of C · L² / R, for all lanes together, and the class that they belong to. */
    public record Sweep(double coefficient, double length, String waterwayClass) {}

    private Widening() {}

    /**
     * By the vessel's class. The table steps down at some class limits, so a vessel just over one takes the figure of
     * the largest vessel under it where that is more: this is ours, so that a larger vessel never needs less.
     */
    public static Sweep sweep(int lanes, double length, double beam, double current) {
        return Stream.concat(
                        Stream.of(ofClass(lanes, length, beam, current)),
                        ClassEnvelope.all().stream()
                                .map(limit -> ofClass(
                                        lanes,
                                        Math.min(length, limit.length()),
                                        Math.min(beam, limit.beam()),
                                        current)))
                .max(Comparator.comparingDouble(sweep -> sweep.coefficient() * sweep.length() * sweep.length()))
                .orElseThrow();
    }

    /** For each lane, in beams (Richtlijnen Vaarwegen 2020, 3.5.8, which goes up to 2.5 m/s). */
    public static double forCurrent(double current) {
        if (current > 1 + ROUNDING) {
            return 0.2;
        }
        return current < 0.5 - ROUNDING ? 0 : 0.1;
    }

    /** Twice the rise of the arc over the vessel as its chord; needs a radius over half the length. */
    public static double geometric(double length, double radius) {
        return 2 * (radius - Math.sqrt(radius * radius - length * length / 4));
    }

    public static double empirical(double coefficient, double length, double radius) {
        return coefficient * length * length / radius;
    }

    private static Sweep ofClass(int lanes, double length, double beam, double current) {
        String name = ClassEnvelope.around(length, beam)
                .map(ClassEnvelope::waterwayClass)
                .filter(TABLE::containsKey)
                .orElse("VIc");
        return new Sweep(TABLE.get(name).coefficient(lanes, current), length, name);
    }
}
