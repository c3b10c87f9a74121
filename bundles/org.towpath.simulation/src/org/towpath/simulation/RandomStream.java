package org.towpath.simulation;

import java.util.SplittableRandom;

/** Random variates that follow from a seed alone. Give each source of chance its own stream, so that variants of a design meet the same traffic. Not thread-safe. */
public final class RandomStream {
    private static final int MOST_PHASES_MULTIPLIED = 8;

    private final SplittableRandom random;

    /** @param purpose tells the streams of one replication apart */
    public RandomStream(long seed, int replication, int purpose) {
        random = new SplittableRandom(scrambled(scrambled(scrambled(seed) + replication) + purpose));
    }

    /** From 0 up to, but not including, 1. */
    public double uniform() {
        return random.nextDouble();
    }

    public double exponential(double mean) {
        return -mean * Math.log(1 - uniform());
    }

    /** The sum of some exponential phases; its coefficient of variation is 1/√phases. */
    public double erlang(int phases, double mean) {
        if (phases < 1) {
            throw new IllegalArgumentException("An Erlang time needs a phase");
        }
        if (phases > MOST_PHASES_MULTIPLIED) {
            return standardGamma(phases) * mean / phases;
        }
        double product = 1;
        for (int phase = 0; phase < phases; phase++) {
            product *= 1 - uniform();
        }
        return -mean / phases * Math.log(product);
    }

    /** An index, each as likely as its weight. At least one weight must be positive. */
    public int pick(double... weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = uniform() * total;
        int last = 0;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            if (weights[i] > 0) {
                last = i;
                left -= weights[i];
            }
        }
        return last;
    }

    /** Marsaglia and Tsang's rejection method, for a shape of 1 or more. */
    private double standardGamma(double shape) {
        double d = shape - 1.0 / 3;
        while (true) {
            double x = random.nextGaussian();
            double root = 1 + x / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && Math.log(uniform()) < x * x / 2 + d * (1 - v + Math.log(v))) {
                return d * v;
            }
        }
    }

    private static long scrambled(long bits) {
        return new SplittableRandom(bits).nextLong();
    }
}
