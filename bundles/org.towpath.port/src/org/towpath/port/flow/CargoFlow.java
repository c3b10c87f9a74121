package org.towpath.port.flow;

import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.Cranes;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.Traffic;
import org.towpath.port.keys.BerthKeys;

/**
 * The cargo that passes through a terminal, and how fast a berth takes it.
 *
 * @param lift of one crane cycle, t
 * @param output of one crane, t/h
 * @param serviceRate μ of one berth, vessels a month
 */
public record CargoFlow(
        Terminal terminal,
        VesselParticulars vessel,
        Map<Month, Double> arrivals,
        Traffic traffic,
        double lift,
        double output,
        double serviceRate) {
    private static final String A_MONTH = "1/month";
    /** Below this load the queue's figures are lost in rounding. */
    private static final double LEAST_LOAD = 1e-100;

    /** With no limit of its own, a month may have this many times the year's waiting factor. Towpath's own rule. */
    private static final double MONTH_OVER_YEAR = 3;

    /** No quay crane that Towpath has figures for is quicker, in s. */
    private static final double QUICKEST_CYCLE = 40;

    /** No crane hoists, slews, lowers and returns in less, in s. Towpath's own rule. */
    private static final double LEAST_CYCLE = 10;

    /** Works it out without listing the working. */
    public static CargoFlow quietly(Terminal terminal, ResultBuilder result) {
        return of(terminal, result.aside());
    }

    /** @throws NoSolutionException if the terminal has no cargo to handle, or nothing to lift it with */
    public static CargoFlow of(Terminal terminal, ResultBuilder result) {
        VesselParticulars vessel = vessel(terminal);
        if (vessel.cargo() <= 0) {
            throw new NoSolutionException("The design vessel " + Names.of(terminal.getVessel()) + " carries no cargo.");
        }
        Map<Month, Double> arrivals = Arrivals.of(terminal, vessel.cargo());
        Traffic traffic = new Traffic(
                List.copyOf(arrivals.values()),
                Stream.of(Month.values())
                        .map(month -> arrivals.getOrDefault(month, 0.0))
                        .toList(),
                vessel.cargo(),
                new Erlang(terminal.getArrivalPhases(), terminal.getServicePhases()));
        result.section("Traffic");
        describe(terminal, traffic, result);
        result.section("Cranes");
        Step lift = Lifting.netLift(terminal, result);
        result.value("netLift", lift);
        Step output = result.step("Output of a crane", "P = q · (3600 / T_c) · η")
                .with("q", lift)
                .with("T_c", terminal.getCraneCycleTime(), "s")
                .with("η", terminal.getCraneEfficiency())
                .source(Sources.BOOK)
                .validFor("η from 0.7 to 0.9")
                .gives(
                        Cranes.output(lift.outcome(), terminal.getCraneCycleTime(), terminal.getCraneEfficiency()),
                        "t/h");
        result.value("craneOutput", output);
        if (terminal.getCraneEfficiency() < 0.7 || terminal.getCraneEfficiency() > 0.9) {
            result.warning(terminal, "The cranes' efficiency is outside the usual 0.7 to 0.9.");
        }
        if (terminal.getCraneCycleTime() < LEAST_CYCLE) {
            result.check(BerthKeys.CRANE_CYCLE, terminal, LEAST_CYCLE, terminal.getCraneCycleTime(), "s");
        }
        if (terminal.getCraneCycleTime() < QUICKEST_CYCLE) {
            result.warning(
                    terminal, "The cranes' cycle is shorter than the 40 s of a quick hydraulic handler. Check it.");
        }
        Step rate = result.step("Service rate of a berth", "μ = h · d / (G / (c · P) + t_m)")
                .with("h", terminal.getHoursPerDay(), "h")
                .with("d", terminal.getDaysPerMonth(), "days")
                .with("G", vessel.cargo(), "t")
                .with("c", terminal.getCranesPerBerth())
                .with("P", output)
                .with("t_m", terminal.getMooringTime(), "h")
                .source(Sources.BOOK + "; several cranes and mooring time added")
                .validFor("cranes that do not hinder each other")
                .gives(
                        Cranes.serviceRate(
                                shifts(terminal).hoursAMonth(),
                                vessel.cargo(),
                                terminal.getCranesPerBerth() * output.outcome(),
                                terminal.getMooringTime()),
                        A_MONTH);
        result.value("serviceRate", rate);
        if (traffic.rate() < LEAST_LOAD * rate.outcome()) {
            throw new NoSolutionException(
                    "The traffic is too slight to be worked out. Check the arrivals and the cycle time.");
        }
        return new CargoFlow(terminal, vessel, arrivals, traffic, lift.outcome(), output.outcome(), rate.outcome());
    }

    public static VesselParticulars vessel(Terminal terminal) {
        return PortGeometry.vessel(terminal)
                .orElseThrow(() -> new NoSolutionException(
                        "The design vessel " + Names.of(terminal.getVessel()) + " has no hull."));
    }

    public static Shifts shifts(Terminal terminal) {
        return new Shifts(terminal.getHoursPerDay(), terminal.getDaysPerMonth());
    }

    /** The greatest waiting factor allowed for the vessels of any one month. */
    public static double monthLimit(Terminal terminal) {
        return Objects.requireNonNullElse(
                terminal.getMonthWaitingFactorLimit(), MONTH_OVER_YEAR * terminal.getWaitingFactorLimit());
    }

    /** The working hours that a berth's cranes take over a vessel. */
    public double unloading() {
        return traffic.payload() / (terminal.getCranesPerBerth() * output);
    }

    /** ρ in the mean month. */
    public double load() {
        return traffic.rate() / serviceRate;
    }

    public double peakLoad() {
        return traffic.peakRate() / serviceRate;
    }

    public String peakMonth() {
        return Arrivals.name(Collections.max(arrivals.entrySet(), Map.Entry.comparingByValue())
                .getKey());
    }

    /** @throws NoSolutionException if there are none, after failing the terminal for it */
    public int drawnBerths(ResultBuilder result) {
        int berths = PortGeometry.berths(terminal);
        if (berths == 0) {
            double longest = terminal.getQuays().stream()
                    .mapToDouble(Quay::getLength)
                    .max()
                    .orElse(0);
            result.check(BerthKeys.BERTH_LENGTH, terminal, PortGeometry.berthLength(terminal), longest, "m");
            throw new NoSolutionException("There is no berth: it takes a quay of at least "
                    + Numbers.display(PortGeometry.berthLength(terminal), "m") + ".");
        }
        return berths;
    }

    /**
     * The steady queue of the mean month at the drawn berths.
     *
     * @throws NoSolutionException if there is none, after failing the terminal for it
     */
    public MarkovQueue drawnQueue(ResultBuilder result) {
        int berths = drawnBerths(result);
        Optional<MarkovQueue> queue = MarkovQueue.of(load(), berths);
        if (queue.isEmpty()) {
            failOverloaded(result);
        }
        return queue.orElseThrow(() -> new NoSolutionException(overload(berths)));
    }

    public void failOverloaded(ResultBuilder result) {
        result.checkThat(BerthKeys.BERTHS_KEEP_UP, terminal, false, "the queue grows through the season");
    }

    /** Why this many berths cannot carry the mean month. */
    public String overload(int berths) {
        return "The berths are overloaded: " + Numbers.display(traffic.rate()) + " vessels arrive a month and "
                + Numbers.display(berths * serviceRate)
                + " can be served, so the queue does not clear while they come. Lengthen the quay, or add cranes or shifts.";
    }

    private static void describe(Terminal terminal, Traffic traffic, ResultBuilder result) {
        if (terminal.getYearlyCargo() != null) {
            result.step("Vessels a year", "N = Q_y / G")
                    .with("Q_y", terminal.getYearlyCargo(), "t")
                    .with("G", traffic.payload(), "t")
                    .source(Sources.OWN)
                    .gives(traffic.yearlyCalls(), "");
        }
        result.value(
                "arrivalRate",
                result.step("Arrival rate", "λ = N / s")
                        .with("N", traffic.yearlyCalls())
                        .with("s", traffic.season(), "months")
                        .source(Sources.BOOK)
                        .gives(traffic.rate(), A_MONTH));
        result.value(
                "yearlyCargo",
                result.step("Cargo a year", "Q_y = N · G")
                        .with("N", traffic.yearlyCalls())
                        .with("G", traffic.payload(), "t")
                        .source(Sources.BOOK)
                        .gives(traffic.yearlyCargo(), "t"));
    }
}
