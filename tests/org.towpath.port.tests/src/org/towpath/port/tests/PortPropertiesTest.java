package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Site;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Port;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.testing.Analyses;
import org.towpath.testing.Invariants;

/** What holds for any port. The tariff is high, since more cargo or fewer berths may rightly make a terminal pay. */
class PortPropertiesTest {
    private static final int DESIGNS = 12;

    private static final List<Consumer<Terminal>> WORSENINGS = List.of(
            terminal -> terminal.setYearlyCargo(1.2 * terminal.getYearlyCargo()),
            terminal -> vessel(terminal).setLength(1.1 * vessel(terminal).getLength()),
            terminal -> vessel(terminal).setBeam(1.1 * vessel(terminal).getBeam()),
            terminal -> vessel(terminal).setDraught(1.1 * vessel(terminal).getDraught()),
            terminal -> site(terminal).setLowWater(site(terminal).getLowWater() - 0.3),
            terminal -> site(terminal).setHighWater(site(terminal).getHighWater() + 0.3),
            terminal -> terminal.setCraneCycleTime(1.2 * terminal.getCraneCycleTime()),
            terminal -> terminal.setDwellTime(1.2 * terminal.getDwellTime()));

    private static Vessel vessel(Terminal terminal) {
        return (Vessel) terminal.getVessel();
    }

    private static Site site(Terminal terminal) {
        return PortGeometry.port(terminal).getSite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"port.berths", "port.storage", "port.layout", "port.traffic"})
    void whatIsWorseNeverImprovesAVerdict(String analysis) {
        List<Result> results = new ArrayList<>();
        for (int seed = 1; seed <= DESIGNS; seed++) {
            Result before = Analyses.run(analysis, GeneratedPorts.disturbed(seed));
            results.add(before);
            if (before.verdict().isAcceptable()) {
                continue;
            }
            for (Consumer<Terminal> worsen : WORSENINGS) {
                Terminal terminal = GeneratedPorts.disturbed(seed);
                worsen.accept(terminal);
                Invariants.assertNoBetter(before, Analyses.run(analysis, terminal));
            }
        }
        Invariants.assertMixedVerdicts(results.stream());
    }

    @ParameterizedTest
    @ValueSource(strings = {"port.berths", "port.storage", "port.layout", "port.traffic"})
    void theDatumTheOriginAndTheHeadingChangeNothing(String analysis) {
        Random random = new Random(5);
        for (int seed = 1; seed <= DESIGNS; seed++) {
            Terminal terminal = GeneratedPorts.disturbed(seed);
            Result before = Analyses.run(analysis, terminal);
            Port port = PortGeometry.port(terminal);
            GeneratedPorts.raiseDatum(port, random.nextDouble(-1, 3));
            GeneratedPorts.move(
                    port, random.nextDouble(360), new Point(random.nextDouble(7e5), random.nextDouble(5e6)));
            Invariants.assertSameChecks(before, Analyses.run(analysis, terminal), 1e-6);
        }
    }

    @Test
    void whatIsLaidOutAsRecommendedPasses() {
        for (int seed = 1; seed <= DESIGNS; seed++) {
            Terminal terminal = GeneratedPorts.laidOut(seed);
            terminal.setReplications(10);
            terminal.setSimulatedYears(40);
            for (Result result : Analyses.runAll(Elements.project(terminal)).all()) {
                assertTrue(result.verdict().isAcceptable(), seed + ": " + result.findingsWithFailures());
            }
        }
    }

    @Test
    void oneMoreVesselInAnyMonthShortensNoMonthsWait() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            int berths = random.nextInt(1, 5);
            List<Double> arrivals = new ArrayList<>();
            random.doubles(12, 0, 25.0 * berths).forEach(arrivals::add);
            CarriedQueue before = CarriedQueue.of(arrivals, 20, berths);
            int busier = random.nextInt(12);
            arrivals.set(busier, arrivals.get(busier) + 1);
            CarriedQueue after = CarriedQueue.of(arrivals, 20, berths);
            for (Month month : Month.values()) {
                assertTrue(after.in(month).factor() >= before.in(month).factor() - 1e-5, trial + " " + month);
            }
        }
    }
}
