package org.towpath.analysis.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;

/**
 * The values that some inputs take in each case of a sweep.
 *
 * @param names of the inputs, as the user wrote them
 * @param values gives a case's, in the order of the inputs; any thread may call it
 */
public record Cases(List<String> names, List<Assignment.Target> inputs, int count, IntFunction<List<Object>> values) {
    public static final int MOST = 1_000_000;

    /** The values of one input. */
    public record Axis(String name, Assignment.Target input, int count, IntFunction<Object> value) {
        /** Reads {@code NAME.ATTRIBUTE=FROM:TO:STEP}. Steps are added in decimal, so that 0.1 three times is 0.3. */
        public static Axis parse(Element root, String text) {
            int equals = text.lastIndexOf('=');
            String[] numbers = text.substring(equals + 1).split(":", -1);
            try {
                if (equals < 0 || numbers.length != 3) {
                    throw new BadInputException("write NAME.ATTRIBUTE=FROM:TO:STEP");
                }
                Assignment.Target input = Assignment.Target.find(root, text.substring(0, equals));
                return stepped(
                        text.substring(0, equals).strip(),
                        input,
                        decimal(numbers[0]),
                        decimal(numbers[1]),
                        decimal(numbers[2]));
            } catch (BadInputException e) {
                throw new BadInputException(text + ": " + e.getMessage(), e);
            }
        }

        /** About {@code count} values from one number to another, both included. */
        public static Axis spread(Assignment.Target input, double from, double to, int count) {
            BigDecimal span = BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from));
            BigDecimal step = span.divide(BigDecimal.valueOf(count - 1L), new MathContext(12, RoundingMode.DOWN));
            if (input.field().kind() == Field.Kind.WHOLE_NUMBER) {
                step = step.setScale(0, RoundingMode.UP);
            }
            if (span.signum() <= 0) {
                throw new BadInputException(
                        "the range of " + Metamodel.noun(input.field().feature()) + " must end above its start");
            }
            return stepped(
                    Names.of(input.element()) + "." + input.field().name(),
                    input,
                    BigDecimal.valueOf(from),
                    BigDecimal.valueOf(to),
                    step);
        }

        private static Axis stepped(
                String name, Assignment.Target input, BigDecimal from, BigDecimal to, BigDecimal step) {
            Field field = input.field();
            if (!field.isNumeric()) {
                throw new BadInputException(
                        Metamodel.noun(field.feature()) + " is not a number; list its values in a table of cases");
            }
            if (step.signum() == 0 || to.subtract(from).signum() * step.signum() < 0) {
                throw new BadInputException(
                        "a step of " + Numbers.exact(step.doubleValue()) + " never gets from FROM to TO");
            }
            BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
            checkCount(steps.doubleValue() + 1);
            IntFunction<BigDecimal> exact = index -> from.add(step.multiply(BigDecimal.valueOf(index)));
            IntStream.of(0, Math.min(1, steps.intValue()), steps.intValue())
                    .forEach(index -> field.parse(
                            input.element(), Numbers.exact(exact.apply(index).doubleValue())));
            boolean whole = field.kind() == Field.Kind.WHOLE_NUMBER;
            return new Axis(
                    name,
                    input,
                    steps.intValue() + 1,
                    index -> whole
                            ? (Object) exact.apply(index).intValue()
                            : (Object) exact.apply(index).doubleValue());
        }

        private static BigDecimal decimal(String text) {
            return BigDecimal.valueOf(Numbers.parse(text));
        }
    }

    /** @throws BadInputException if there are too many cases, or an input is named twice */
    public Cases {
        checkCount(count);
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.indexOf(inputs.get(i)) < i) {
                throw new BadInputException(names.get(i) + " is varied twice");
            }
        }
    }

    /** Every combination. The last axis changes fastest. */
    public static Cases grid(List<Axis> axes) {
        double count = axes.stream().mapToDouble(Axis::count).reduce(1, (one, other) -> one * other);
        checkCount(count);
        return new Cases(
                axes.stream().map(Axis::name).toList(),
                axes.stream().map(Axis::input).toList(),
                (int) count,
                index -> {
                    Object[] values = new Object[axes.size()];
                    int rest = index;
                    for (int i = values.length - 1; i >= 0; i--) {
                        values[i] = axes.get(i).value().apply(rest % axes.get(i).count());
                        rest /= axes.get(i).count();
                    }
                    return Arrays.asList(values);
                });
    }

    /** At most so many of these cases, evenly spread, with the first and the last. */
    public Cases sample(int most) {
        return count <= most
                ? this
                : new Cases(
                        names, inputs, most, index -> values.apply((int) ((long) index * (count - 1) / (most - 1))));
    }

    private static void checkCount(double count) {
        if (count > MOST) {
            throw new BadInputException(
                    "the sweep has " + Numbers.display(count) + " cases, and the limit is 1,000,000");
        }
    }
}
