package org.towpath.port.formulas;

import java.time.Month;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * The queue for the berths through a year, with the vessels that one month leaves waiting carried into the next. The
 * berths keep working in closed months. Towpath's own method; it is exact for M/M/n.
 *
 * @param arrivals vessels in each of the twelve months
 * @param solved false where the traffic is too heavy or too near saturation for the chain, and is taken as a fluid
 */
public record CarriedQueue(List<Double> arrivals, List<Spell> months, boolean solved) {
    private static final int REMEMBERED = 32;

    /** A drag or a sweep of prices asks for the same few queues over and over. */
    private static final Map<Question, CarriedQueue> RECENT = new ConcurrentHashMap<>();

    private record Question(List<Double> arrivals, double serviceRate, int berths) {}

    /**
     * What the vessels that arrive in one month meet.
     *
     * @param factor their mean wait over the mean service time
     * @param waits the chance that one must wait
     * @param places from a share of the month to the fewest waiting places that overflow for no longer
     */
    public record Spell(double factor, double waits, DoubleUnaryOperator places) {}

    /**
     * With Poisson arrivals and exponential service.
     *
     * @param serviceRate vessels a month at one berth; the berths must be able to serve a year's vessels in a year
     */
    public static CarriedQueue of(List<Double> arrivals, double serviceRate, int berths) {
        if (RECENT.size() > REMEMBERED) {
            RECENT.clear();
        }
        Question question = new Question(List.copyOf(arrivals), serviceRate, berths);
        CarriedQueue queue = RECENT.get(question);
        if (queue == null) {
            Optional<List<Spell>> chain = QueueChain.settle(arrivals, serviceRate, berths);
            queue = new CarriedQueue(
                    question.arrivals(),
                    chain.orElseGet(() -> new QueueFluid(arrivals, serviceRate, berths).settle()),
                    chain.isPresent());
            RECENT.put(question, queue);
        }
        return queue;
    }

    /**
     * With the traffic's own regularity. Erlang times are approximated by an M/M/n queue of more and smaller calls,
     * which has their variance and the same backlog after an overload. Its waits are then scaled to agree with the
     * steady Ek/Em/n queue of the peak month. The places are those of the smaller calls, so take them from M/M/n.
     */
    public static CarriedQueue of(Traffic traffic, double serviceRate, int berths) {
        Erlang kind = traffic.regularity();
        double size = kind.variability();
        double scale = MarkovQueue.of(traffic.peakRate() / serviceRate, berths)
                .filter(peak -> peak.waitingFactor() > 0)
                .map(peak -> kind.waitingFactor(peak) / peak.waitingFactor())
                .orElse(size);
        CarriedQueue small =
                of(traffic.calendar().stream().map(calls -> calls / size).toList(), serviceRate / size, berths);
        return new CarriedQueue(
                traffic.calendar(),
                small.months.stream()
                        .map(spell -> new Spell(scale * spell.factor(), spell.waits(), spell.places()))
                        .toList(),
                small.solved);
    }

    public Spell in(Month month) {
        return months.get(month.ordinal());
    }

    /** The mean wait of the year's vessels over the mean service time. */
    public double factor() {
        return overVessels(Spell::factor);
    }

    /** The share of the year's vessels that must wait. */
    public double waits() {
        return overVessels(Spell::waits);
    }

    /** The month with the most arrivals; of several, the one with the longest wait. */
    public Month peakMonth() {
        return called().max(Comparator.comparingDouble(this::calls).thenComparing(byWait()))
                .orElseThrow();
    }

    /** The month whose vessels wait longest, which may follow the peak. */
    public Month worstMonth() {
        return called().max(byWait()).orElseThrow();
    }

    /** The fewest waiting places that overflow for no more than this share of any month. */
    public double places(double risk) {
        return months.stream()
                .mapToDouble(spell -> spell.places().applyAsDouble(risk))
                .max()
                .orElseThrow();
    }

    private Comparator<Month> byWait() {
        return Comparator.comparingDouble(month -> in(month).factor());
    }

    private Stream<Month> called() {
        return Stream.of(Month.values()).filter(month -> calls(month) > 0);
    }

    private double calls(Month month) {
        return arrivals.get(month.ordinal());
    }

    private double overVessels(ToDoubleFunction<Spell> figure) {
        double sum = 0;
        double vessels = 0;
        for (int month = 0; month < months.size(); month++) {
            sum += arrivals.get(month) * figure.applyAsDouble(months.get(month));
            vessels += arrivals.get(month);
        }
        return sum / vessels;
    }
}
