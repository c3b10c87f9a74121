package org.towpath.waterway.formulas;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The course of a levelling, in order of time. Where the force jumps, a time appears twice. */
public record LevellingRun(List<Levelling.Moment> moments) {
    public Levelling.Moment last() {
        return moments.get(moments.size() - 1);
    }

    public double duration() {
        return last().time();
    }

    public Levelling.Moment highest(ToDoubleFunction<Levelling.Moment> figure) {
        return Collections.max(moments, Comparator.comparingDouble(figure));
    }

    public Levelling.Moment worstForce() {
        return highest(Levelling.Moment::perMille);
    }
}
