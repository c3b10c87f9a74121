package org.towpath.convoy.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.model.fleet.BargeHull;
import org.towpath.model.fleet.BargeType;

/** The ways in which a fleet's barges can be chosen and lashed. */
final class Arrangements {
    private Arrangements() {}

    /**
     * Every choice of up to {@code most} barges, the empty one included, each with its longest barges first.
     *
     * @throws NoSolutionException if there are more than {@code limit}
     */
    static List<List<BargeType>> mixes(Map<BargeType, Integer> fleet, int most, int limit) {
        List<List<BargeType>> mixes = new ArrayList<>(List.of(List.of()));
        for (BargeType type : fleet.keySet().stream()
                .sorted(Comparator.comparingDouble(BargeType::getLength).reversed())
                .toList()) {
            for (List<BargeType> mix : List.copyOf(mixes)) {
                for (int count = 1; count <= Math.min(fleet.get(type), most - mix.size()); count++) {
                    mixes.add(Stream.concat(mix.stream(), Collections.nCopies(count, type).stream())
                            .toList());
                }
                if (mixes.size() > limit) {
                    throw tooMany(limit);
                }
            }
        }
        return mixes;
    }

    static NoSolutionException tooMany(int limit) {
        return new NoSolutionException(String.format(
                Locale.ROOT,
                "The fleet makes more than the limit of %,d formations. List fewer types, or allow fewer barges.",
                limit));
    }

    /** The numbers abreast of each way to put some barges in rows, none wider than the row behind it. */
    static List<List<Integer>> shapes(int barges, int abreast) {
        if (barges == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> shapes = new ArrayList<>();
        for (int first = Math.min(barges, abreast); first > 0; first--) {
            for (List<Integer> rest : shapes(barges - first, first)) {
                shapes.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return shapes;
    }

    static <T> List<List<T>> rows(List<T> barges, List<Integer> shape) {
        List<List<T>> rows = new ArrayList<>(shape.size());
        int first = 0;
        for (int abreast : shape) {
            rows.add(barges.subList(first, first + abreast));
            first += abreast;
        }
        return rows;
    }

    /** The first row is turned where that couples it to the second. Turning a later one only moves a gap. */
    static boolean sternFirst(List<List<BargeType>> rows, int row) {
        return row == 0
                && rows.size() > 1
                && rows.get(0).size() == rows.get(1).size()
                && asymmetric(rows.get(0))
                && asymmetric(rows.get(1));
    }

    private static boolean asymmetric(List<BargeType> row) {
        return row.stream().allMatch(type -> type.getHull() == BargeHull.ASYMMETRIC);
    }
}
