package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Finance;

class QueuesTest {
    private static MarkovQueue queue(double load, int servers) {
        return MarkovQueue.of(load, servers).orElseThrow();
    }

    @Test
    void theRecursionAgreesWithTheFactorialSum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int servers = 1 + random.nextInt(60);
            double load = servers * random.nextDouble();
            double term = 1;
            double sum = 1;
            for (int k = 1; k <= servers; k++) {
                term *= load / k;
                sum += term;
            }
            double idle = 1 / (sum + term * load / (servers - load));
            assertEquals(1, queue(load, servers).idle() / idle, 1e-10);
            assertEquals(
                    term * idle / (1 - load / servers), queue(load, servers).waits(), 1e-10);
        }
    }

    @Test
    void aThousandServersDoNotOverflow() {
        assertEquals(0.068253, queue(950, 1000).waits(), 5e-7);
        assertEquals(0, queue(3, Integer.MAX_VALUE).waits());
        assertTrue(MarkovQueue.of(2, 2).isEmpty());
    }

    /** Groenveld (2007), with the exact values where his table is misprinted or rough. */
    @ParameterizedTest
    @CsvSource({
        "1,1,0.7,2.3333,0.9608,0.5470,0.3572,0.0002",
        "1,2,0.5,0.75,0.26,0.12,0.07,0.005",
        "1,2,0.7,1.75,0.73,0.42,0.27,0.005",
        "2,2,0.5,0.3904,0.1181,0.0512,0.0257,0.0002",
        "2,2,0.7,1.0391,0.4125,0.2275,0.1441,0.0002",
        "2,2,0.8,1.8653,0.8127,0.4849,,0.0002",
        "2,2,0.8,,,,0.33,0.005"
    })
    void waitingFactorsMatchThePublishedOnes(ArgumentsAccessor row) {
        for (int servers = 1; servers <= 4; servers++) {
            if (row.get(2 + servers) != null) {
                assertEquals(
                        row.getDouble(2 + servers),
                        new Erlang(row.getInteger(0), row.getInteger(1))
                                .waitingFactor(queue(row.getDouble(2) * servers, servers)),
                        row.getDouble(7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.3, 0.9, 0.999})
    void oneServerFollowsPollaczekAndKhinchine(double load) {
        for (int phases = 2; phases <= 10; phases++) {
            assertEquals(
                    1,
                    new Erlang(1, phases).waitingFactor(queue(load, 1)) / (load / (1 - load) * (1 + 1.0 / phases) / 2),
                    1e-6);
        }
    }

    /** In G/M/1 the factor is σ / (1 − σ), where σ is the root of σ = A*(1 − σ). */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 10})
    void regularArrivalsFollowTheirRoot(int phases) {
        double root = 0;
        for (int i = 0; i < 2000; i++) {
            root = Math.pow(phases * 0.8 / (phases * 0.8 + 1 - root), phases);
        }
        assertEquals(root / (1 - root), new Erlang(phases, 1).waitingFactor(queue(0.8, 1)), 1e-9);
    }

    @Test
    void anAnchorageIsTheLeastThatKeepsToItsRisk() {
        assertEquals(12, queue(0.70338, 1).places(0.01));
        assertEquals(2, queue(0.70338, 2).places(0.01));
        assertEquals(0, queue(0.70338, 4).places(0.01));
    }

    @Test
    void anAssetIsRenewedAndItsUnusedLifeCredited() {
        assertEquals(1 + Math.pow(1.1, -10) - 0.5 * Math.pow(1.1, -15), Finance.ownership(0.1, 10, 15), 1e-12);
        assertEquals(0.2, Finance.ownership(0, 50, 10), 1e-12);
    }
}
