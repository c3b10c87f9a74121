package org.towpath.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.model.Numbers;

/**
 * A demand set against a capacity.
 *
 * @param id of its {@link CheckKey}
 * @param step how the demand was worked out; for a gap, how the gap was
 * @param remark how it stands, in words, where two numbers would not say it; otherwise empty
 */
public record Check(
        String id,
        String name,
        ElementRef element,
        double demand,
        double capacity,
        String unit,
        Optional<Step> step,
        Kind kind,
        String remark) {
    /** Forgives binary rounding only, so that 3 × 11.4 fits in 34.2. */
    private static final double ROUNDING = 1e-12;

    /** A gap is a difference of levels or coordinates, which may be millions of times its size. */
    private static final double GAP_ROUNDING = 1e-8;

    /** What the two numbers are. */
    public enum Kind {
        /** Two sizes with a natural zero, so that their ratio means something. */
        RATIO,
        /** The demand is the least gap. The capacity is the gap that there is, negative for an overlap. */
        GAP,
        /** Something holds or does not. The demand is 1 if it does not, else 0, and the capacity is 0. */
        CONDITION
    }

    public Check(String name, ElementRef element, double demand, double capacity, String unit, Optional<Step> step) {
        this(CheckKey.fromName(name), element, demand, capacity, unit, step);
    }

    public Check(CheckKey key, ElementRef element, double demand, double capacity, String unit, Optional<Step> step) {
        this(key.id(), key.name(), element, demand, capacity, unit, step, Kind.RATIO, "");
    }

    static Check ofGap(CheckKey key, ElementRef element, double gap, double least, String unit, Optional<Step> step) {
        double settled = Math.abs(gap - least) <= GAP_ROUNDING ? least : gap;
        int digits = digitsApart(settled, least);
        String size = Numbers.withUnit(Numbers.significant(Math.abs(settled), digits), unit);
        String found = settled == 0 ? "no gap" : (settled < 0 ? "an overlap of " : "a gap of ") + size;
        String needed =
                least > 0 ? ", where " + Numbers.withUnit(Numbers.significant(least, digits), unit) + " is needed" : "";
        return new Check(key.id(), key.name(), element, least, settled, unit, step, Kind.GAP, found + needed);
    }

    static Check ofCondition(CheckKey key, ElementRef element, boolean holds, String otherwise) {
        return new Check(
                key.id(),
                key.name(),
                element,
                holds ? 0 : 1,
                0,
                "",
                Optional.empty(),
                Kind.CONDITION,
                holds ? "" : otherwise);
    }

    public boolean is(CheckKey key) {
        return id.equals(key.id());
    }

    public boolean passed() {
        return demand <= capacity + ROUNDING * Math.abs(capacity);
    }

    /** Demand over capacity; none where there is no capacity to divide by, or a gap need only exist. */
    public OptionalDouble utilisation() {
        double ratio = demand / capacity;
        return capacity > 0 && Double.isFinite(ratio) && (kind == Kind.RATIO || demand > 0)
                ? OptionalDouble.of(ratio)
                : OptionalDouble.empty();
    }

    /** Orders checks from the safest to the worst. Without a utilisation it is 0 for a pass and huge for a failure. */
    public double severity() {
        return utilisation().orElse(passed() ? 0 : Double.MAX_VALUE);
    }

    /** Such as "74 %". A failed check never reads 100 %. */
    public String utilisationText() {
        if (utilisation().isEmpty()) {
            return "–";
        }
        double percent = 100 * utilisation().getAsDouble();
        return Numbers.fixed(passed() ? percent : Math.max(101, percent), 0) + " %";
    }

    /** Such as "62.5 against 50 kN" or "an overlap of 0.3 m", with digits enough to show a failure. */
    public String standing() {
        if (kind != Kind.RATIO) {
            return remark.isEmpty() ? "holds" : remark;
        }
        int digits = digitsApart(demand, capacity);
        return Numbers.significant(demand, digits) + " against "
                + Numbers.withUnit(Numbers.significant(capacity, digits), unit);
    }

    /** How a failed check fails, such as "anchor holding, 62.5 against 50 kN". */
    public String shortfall() {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1) + ", " + standing();
    }

    private static int digitsApart(double one, double other) {
        int digits = 3;
        while (one != other
                && digits < 12
                && Numbers.significant(one, digits).equals(Numbers.significant(other, digits))) {
            digits++;
        }
        return digits;
    }
}
