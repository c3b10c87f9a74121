package org.towpath.waterway.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Point;

/** The Belgrade textbook's hand calculation: improved Euler steps, halved when they overshoot. It has no force at the first instant, where the peak usually is. */
public final class SteppedLevelling {
    public static final int MOST_STEPS = 50_000;

    private SteppedLevelling() {}

    /** None if it takes more than {@link #MOST_STEPS}. The first and last moments have no force, and show 0. */
    public static Optional<LevellingRun> run(Levelling levelling, double firstStep) {
        List<Point> heads = new ArrayList<>(List.of(new Point(0, levelling.lift())));
        double time = 0;
        double head = levelling.lift();
        double step = firstStep;
        while (head > Levelling.END_GAP) {
            if (heads.size() > MOST_STEPS) {
                return Optional.empty();
            }
            double rate = levelling.discharge(time, head) / levelling.surface();
            double predicted = head - rate * step;
            double corrected = predicted < 0
                    ? predicted
                    : head - step * (rate + levelling.discharge(time + step, predicted) / levelling.surface()) / 2;
            if (corrected < 0) {
                step /= 2;
            } else {
                time += step;
                head = corrected;
                heads.add(new Point(time, head));
            }
        }
        return Optional.of(new LevellingRun(IntStream.range(0, heads.size())
                .mapToObj(i -> moment(levelling, heads, i))
                .toList()));
    }

    private static Levelling.Moment moment(Levelling levelling, List<Point> heads, int index) {
        ToDoubleFunction<Point> discharge = at -> levelling.discharge(at.x(), at.y());
        double acceleration = 0;
        if (index > 0 && index < heads.size() - 1) {
            Point before = heads.get(index - 1);
            Point after = heads.get(index + 1);
            acceleration =
                    (discharge.applyAsDouble(after) - discharge.applyAsDouble(before)) / (after.x() - before.x());
        }
        Point here = heads.get(index);
        return levelling.moment(here.x(), here.y(), discharge.applyAsDouble(here), acceleration);
    }
}
