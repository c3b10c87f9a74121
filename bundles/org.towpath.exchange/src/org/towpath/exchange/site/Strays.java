package org.towpath.exchange.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.towpath.exchange.Listing;
import org.towpath.model.Numbers;

/** Points out the soundings that are far from their neighbours, in depth or in place. The thresholds are ours. */
final class Strays {
    /** In metres: a smaller step is never a spike. */
    private static final double LEAST_SPIKE = 2;
    /** With so many neighbours the highest and the lowest are set aside, so that two spikes do not hide each other. */
    private static final int ENOUGH_TO_TRIM = 5;
    /** Times the usual distance to the nearest sounding. */
    private static final double LONELY = 20;

    private record Spike(Sounding sounding, double low, double high) {
        double excess() {
            return Math.max(low - sounding.depth(), sounding.depth() - high);
        }

        String text() {
            return "row " + sounding.row() + " has " + Numbers.display(sounding.depth(), "m") + " among "
                    + (low == high ? "" : Numbers.display(low) + " to ") + Numbers.display(high, "m");
        }
    }

    private Strays() {}

    /** @param neighbours for each sounding, the indices of those that it is joined to */
    static List<String> notes(List<Sounding> soundings, int[][] neighbours) {
        List<Spike> spikes = new ArrayList<>();
        double[] nearest = new double[soundings.size()];
        for (int i = 0; i < nearest.length; i++) {
            double[] depths = new double[neighbours[i].length];
            nearest[i] = depths.length == 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int j = 0; j < depths.length; j++) {
                Sounding other = soundings.get(neighbours[i][j]);
                depths[j] = other.depth();
                double dx = other.place().x() - soundings.get(i).place().x();
                double dy = other.place().y() - soundings.get(i).place().y();
                nearest[i] = Math.min(nearest[i], Math.sqrt(dx * dx + dy * dy));
            }
            if (depths.length > 1 && nearest.length > 3) {
                Arrays.sort(depths);
                int trim = depths.length >= ENOUGH_TO_TRIM ? 1 : 0;
                Spike spike = new Spike(soundings.get(i), depths[trim], depths[depths.length - 1 - trim]);
                if (spike.excess() > Math.max(LEAST_SPIKE, 2 * (spike.high - spike.low))) {
                    spikes.add(spike);
                }
            }
        }
        List<String> notes = new ArrayList<>();
        if (!spikes.isEmpty()) {
            spikes.sort(Comparator.comparingDouble(Spike::excess).reversed());
            notes.add("soundings whose depth is far from their neighbours' are kept, so check them: "
                    + Listing.of(spikes, Spike::text, "; "));
        }
        notes.addAll(lonely(soundings, nearest));
        return notes;
    }

    private static List<String> lonely(List<Sounding> soundings, double[] nearest) {
        double[] sorted = nearest.clone();
        Arrays.sort(sorted);
        double usual = sorted[sorted.length / 2];
        List<Integer> far = new ArrayList<>();
        for (int i = 0; i < nearest.length; i++) {
            if (nearest[i] > LONELY * usual) {
                far.add(i);
            }
        }
        far.sort(Comparator.comparingDouble(i -> -nearest[i]));
        return far.isEmpty()
                ? List.of()
                : List.of("soundings that lie far from their neighbours are kept and joined to them, so check them: "
                        + Listing.of(
                                far,
                                i -> "row " + soundings.get(i).row() + " is " + Numbers.display(nearest[i], "m")
                                        + " from the nearest",
                                "; "));
    }
}
