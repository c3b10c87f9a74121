package org.towpath.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.model.Numbers;

/**
 * A demand set against a capacity.
 *
 * @param step how the demand was worked out
 */
public record Check(String name, ElementRef element, double demand, double capacity, String unit, Optional<Step> step) {
    /** Forgives binary rounding only, so that 3 × 11.4 fits in 34.2. */
    private static final double ROUNDING = 1e-12;

    public boolean passed() {
        return demand <= capacity + ROUNDING * Math.abs(capacity);
    }

    /** Demand over capacity; none where there is no capacity to divide by. */
    public OptionalDouble utilisation() {
        double ratio = demand / capacity;
        return capacity > 0 && Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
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

    /** How a failed check fails, such as "anchor holding, 62.5 against 50 kN", with digits enough to show it. */
    public String shortfall() {
        int digits = 3;
        while (digits < 12 && Numbers.significant(demand, digits).equals(Numbers.significant(capacity, digits))) {
            digits++;
        }
        return Character.toLowerCase(name.charAt(0)) + name.substring(1) + ", " + Numbers.significant(demand, digits)
                + " against " + Numbers.withUnit(Numbers.significant(capacity, digits), unit);
    }
}
