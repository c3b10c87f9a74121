package org.towpath.ship.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.helpers.Parallel;

/** Sails one life for each engine and pair of margins. Margins are in per cent; rates are fractions. */
public record MarginSearch(ShipLife life, double discountRate, Installation.SpeedRule rule) {
    /** An engine, with the price of the whole ship that has it. */
    public record Offer(Diesel engine, double price) {}

    /** What came of a design. Only the first has a rate of return, and only the first three have cash flows. */
    public enum Status {
        ONE_RATE,
        SEVERAL_RATES,
        NO_RATE,
        OUTSIDE_LAYOUT,
        STALLS,
        OVERPOWERS,
        SHORT_OF_POWER,
        BAD_CURVE
    }

    /** One design. The rate and the present value are 0 where the status gives none. */
    public record LifeReturn(
            double seaMargin, double operationalMargin, Status status, double rate, double presentValue) {
        /** By rate of return; designs that have none come below, by present value. */
        public static final Comparator<LifeReturn> MERIT = Comparator.comparing(LifeReturn::sails)
                .thenComparing(LifeReturn::hasRate)
                .thenComparingDouble(LifeReturn::rate)
                .thenComparingDouble(LifeReturn::presentValue);

        public boolean hasRate() {
            return status == Status.ONE_RATE;
        }

        public boolean sails() {
            return hasRate() || status == Status.SEVERAL_RATES || status == Status.NO_RATE;
        }
    }

    /** One engine's designs: a row for each sea margin, and in it one for each operational margin. */
    public record Surface(List<List<LifeReturn>> rows) {
        public Stream<LifeReturn> all() {
            return rows.stream().flatMap(List::stream);
        }

        public LifeReturn best() {
            return all().max(LifeReturn.MERIT).orElseThrow();
        }

        /** Whether a better design could lie beyond this one: it ends a range that was searched, or a neighbour has no rate. */
        public boolean isOnEdge(LifeReturn outcome) {
            List<LifeReturn> row = row(outcome);
            int column = row.indexOf(outcome);
            return endsRun(row, column) || endsRun(column(column), rows.indexOf(row));
        }

        public List<LifeReturn> row(LifeReturn outcome) {
            return rows.stream()
                    .filter(row -> row.get(0).seaMargin == outcome.seaMargin)
                    .findFirst()
                    .orElseThrow();
        }

        public List<LifeReturn> column(int index) {
            return rows.stream().map(row -> row.get(index)).toList();
        }

        private static boolean endsRun(List<LifeReturn> line, int at) {
            return line.size() > 1
                    && (at == 0
                            || at == line.size() - 1
                            || !line.get(at - 1).hasRate()
                            || !line.get(at + 1).hasRate());
        }
    }

    /** Uses every core. Each row is worked out on its own, so the outcome does not depend on how they are shared. */
    public List<Surface> run(
            List<Offer> offers, double[] seaMargins, double[] operationalMargins, DoubleConsumer progress) {
        int perOffer = seaMargins.length;
        List<List<LifeReturn>> rows = Parallel.map(
                offers.size() * perOffer,
                i -> row(offers.get(i / perOffer), seaMargins[i % perOffer], operationalMargins),
                progress);
        return IntStream.range(0, offers.size())
                .mapToObj(i -> new Surface(rows.subList(i * perOffer, (i + 1) * perOffer)))
                .toList();
    }

    public List<LifeReturn> row(Offer offer, double seaMargin, double... operationalMargins) {
        Installation installation = new Installation(life, offer.engine, seaMargin / 100);
        Optional<Status> fault = fault(installation);
        List<LifeReturn> row = new ArrayList<>(operationalMargins.length);
        for (double margin : operationalMargins) {
            Rating point = Diesel.optimisationPoint(installation.maximum(), margin / 100);
            FuelCurve curve = offer.engine.curve(point);
            if (!offer.engine.allows(point)) {
                row.add(new LifeReturn(seaMargin, margin, Status.OUTSIDE_LAYOUT, 0, 0));
            } else if (fault.isPresent() || !installation.accepts(curve)) {
                row.add(new LifeReturn(seaMargin, margin, fault.orElse(Status.BAD_CURVE), 0, 0));
            } else {
                row.add(judged(seaMargin, margin, installation.sail(curve, offer.price, rule)));
            }
        }
        return row;
    }

    private Optional<Status> fault(Installation installation) {
        if (installation.stalls()) {
            return Optional.of(Status.STALLS);
        }
        if (installation.overpowers()) {
            return Optional.of(Status.OVERPOWERS);
        }
        return installation.heavySpeed() < life.bounds().leastSpeed()
                ? Optional.of(Status.SHORT_OF_POWER)
                : Optional.empty();
    }

    private LifeReturn judged(double seaMargin, double operationalMargin, double... flows) {
        double[] rates = Returns.rates(flows);
        double presentValue = Returns.presentValue(discountRate, flows);
        return rates.length == 1
                ? new LifeReturn(seaMargin, operationalMargin, Status.ONE_RATE, rates[0], presentValue)
                : new LifeReturn(
                        seaMargin,
                        operationalMargin,
                        rates.length == 0 ? Status.NO_RATE : Status.SEVERAL_RATES,
                        0,
                        presentValue);
    }
}
