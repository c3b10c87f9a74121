package org.towpath.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Survey;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** A survey as Delaunay triangles, over which the depth is linear. It is never extrapolated. */
public final class Seabed {
    private static final RecentlyRead<List<Object>, Seabed> KNOWN = new RecentlyRead<>();
    private static final double SHAKE = 1e-5;
    private static final int USUAL_NEIGHBOURS = 12;
    private static final int SAMPLED_TRIANGLES = 1000;
    private static final int HILBERT_LEVEL = 15;
    private static final int SOUNDINGS_PER_REPORT = 4096;
    /** In metres: a point this near to a triangle is on it. */
    private static final double TOLERANCE = 1e-6;
    /** Coordinates are relative to this, so that a national grid's millions cost no digits. */
    private final Point origin;

    private final Bounds extent;
    private final int count;
    /** A corner has its sounding's depth for z, and its index for m. */
    private final List<Coordinate[]> triangles = new ArrayList<>();

    private final HPRtree index = new HPRtree();

    private Seabed(double[] numbers, double widestGap, Progress progress) {
        count = numbers.length / 3;
        extent = Bounds.of(IntStream.range(0, count)
                .mapToObj(i -> new Point(numbers[3 * i], numbers[3 * i + 1]))
                .toList());
        origin = count == 0 ? Point.ORIGIN : new Point(numbers[0], numbers[1]);
        if (count >= 3 && extent.width() > 0 && extent.height() > 0) {
            Coordinate[] soundings = IntStream.range(0, count)
                    .mapToObj(i -> new CoordinateXYZM(
                            numbers[3 * i] - origin.x(), numbers[3 * i + 1] - origin.y(), numbers[3 * i + 2], i))
                    .toArray(Coordinate[]::new);
            for (Object found : triangulate(numbers, progress).getEdges()) {
                addLeftOf((QuadEdge) found, soundings, widestGap);
                addLeftOf(((QuadEdge) found).sym(), soundings, widestGap);
            }
        }
        index.build();
    }

    /** Each triangle is taken once, from its corner of least index. The corners of JTS's frame have none. */
    private void addLeftOf(QuadEdge edge, Coordinate[] soundings, double widestGap) {
        double first = edge.orig().getZ();
        double second = edge.dest().getZ();
        double third = edge.lNext().dest().getZ();
        if (first < second && first < third) {
            Coordinate[] corners = {soundings[(int) first], soundings[(int) second], soundings[(int) third]};
            double longest = Triangle.longestSideLength(corners[0], corners[1], corners[2]);
            if (longest <= widestGap && Triangle.area(corners[0], corners[1], corners[2]) > TOLERANCE * longest) {
                triangles.add(corners);
                Envelope box = new Envelope(corners[0], corners[1]);
                box.expandToInclude(corners[2]);
                box.expandBy(TOLERANCE);
                index.insert(box, corners);
            }
        }
    }
    /** @throws BadInputException if its soundings are damaged */
    public static Seabed of(Survey survey) {
        RecentlyRead.makeRoomFor(survey);
        return of(
                survey.getSoundings(),
                Objects.requireNonNullElse(survey.getWidestGap(), Double.POSITIVE_INFINITY),
                Progress.NONE);
    }

    public static Seabed of(String soundings, double widestGap, Progress progress) {
        return of(soundings, () -> numbers(soundings), widestGap, progress);
    }

    /** @param numbers those of the text, from a caller that has them and need not read them back */
    public static Seabed of(String soundings, Supplier<double[]> numbers, double widestGap, Progress progress) {
        return KNOWN.get(List.of(soundings, widestGap), () -> {
            try {
                return new Seabed(numbers.get(), widestGap, progress);
            } catch (NumberFormatException | LocateFailureException e) {
                throw new BadInputException("the soundings cannot be triangulated; import them again", e);
            }
        });
    }
    /** Why a survey gives no depths, if it gives none. */
    public static Optional<String> fault(Survey survey) {
        try {
            return of(survey).isEmpty()
                    ? Optional.of("it has no three soundings that form a triangle")
                    : Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    public boolean isEmpty() {
        return triangles.isEmpty();
    }

    public int count() {
        return count;
    }

    public Bounds extent() {
        return extent;
    }
    /** In metres; none outside the survey. */
    public OptionalDouble depthAt(Point site) {
        Coordinate at = new Coordinate(site.x() - origin.x(), site.y() - origin.y());
        return near(new Envelope(at))
                .filter(corners -> holds(corners, at))
                .mapToDouble(corners -> Triangle.interpolateZ(at, corners[0], corners[1], corners[2]))
                .findFirst();
    }
    /** The least depth within an outline, which is at a corner, a sounding or where its edge cuts a triangle's; none if a corner is outside the survey. */
    public OptionalDouble leastDepth(List<Point> outline) {
        List<OptionalDouble> atCorners = outline.stream().map(this::depthAt).toList();
        if (atCorners.contains(OptionalDouble.empty())) {
            return OptionalDouble.empty();
        }
        double least = atCorners.stream()
                .mapToDouble(OptionalDouble::getAsDouble)
                .min()
                .orElseThrow();
        if (outline.size() < 3) {
            return OptionalDouble.of(least);
        }
        Coordinate[] ring = IntStream.rangeClosed(0, outline.size())
                .mapToObj(i -> outline.get(i % outline.size()).minus(origin))
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        return OptionalDouble.of(near(CoordinateArrays.envelope(ring))
                .flatMapToDouble(corners ->
                        IntStream.range(0, 3).mapToDouble(i -> leastAlong(corners[i], corners[(i + 1) % 3], ring)))
                .reduce(least, Math::min));
    }

    /** For each sounding in order, the indices of those that share a triangle with it. */
    public int[][] neighbours() {
        int[][] neighbours = new int[count][USUAL_NEIGHBOURS];
        int[] found = new int[count];
        for (Coordinate[] corners : triangles) {
            int[] indices = {(int) corners[0].getM(), (int) corners[1].getM(), (int) corners[2].getM()};
            for (int i = 0; i < 3; i++) {
                int from = indices[i];
                if (found[from] == neighbours[from].length) {
                    neighbours[from] = Arrays.copyOf(neighbours[from], 2 * found[from]);
                }
                neighbours[from][found[from]] = indices[(i + 1) % 3];
                neighbours[from][found[from] + 1] = indices[(i + 2) % 3];
                found[from] += 2;
            }
        }
        Arrays.setAll(neighbours, i -> distinct(neighbours[i], found[i]));
        return neighbours;
    }

    /** How much of another survey this one covers, from 0 to 1: of its area or of its triangles, whichever is more. */
    public double shareOf(Seabed other) {
        double[] all = new double[2];
        double[] covered = new double[2];
        for (int i = 0; i < other.triangles.size(); i += 1 + other.triangles.size() / SAMPLED_TRIANGLES) {
            Coordinate[] corners = other.triangles.get(i);
            double area = Triangle.area(corners[0], corners[1], corners[2]);
            Coordinate centre = Triangle.centroid(corners[0], corners[1], corners[2]);
            for (Coordinate corner : corners) {
                Point probe = other.origin.plus((centre.x + corner.x) / 2, (centre.y + corner.y) / 2);
                int hit = depthAt(probe).isPresent() ? 1 : 0;
                all[0]++;
                all[1] += area;
                covered[0] += hit;
                covered[1] += hit * area;
            }
        }
        return all[0] == 0 ? 0 : Math.max(covered[0] / all[0], covered[1] / all[1]);
    }

    private static int[] distinct(int[] indices, int length) {
        Arrays.sort(indices, 0, length);
        int kept = 0;
        for (int i = 0; i < length; i++) {
            if (kept == 0 || indices[i] != indices[kept - 1]) {
                indices[kept] = indices[i];
                kept++;
            }
        }
        return Arrays.copyOf(indices, kept);
    }

    Point origin() {
        return origin;
    }

    List<Coordinate[]> triangles() {
        return triangles;
    }

    private static double leastAlong(Coordinate from, Coordinate to, Coordinate[] ring) {
        double least = PointLocation.isInRing(from, ring) ? from.z : Double.POSITIVE_INFINITY;
        Segment side = new Segment(new Point(from.x, from.y), new Point(to.x, to.y));
        for (int i = 1; i < ring.length; i++) {
            Optional<Point> cut = side.crossing(
                    new Segment(new Point(ring[i - 1].x, ring[i - 1].y), new Point(ring[i].x, ring[i].y)));
            least = cut.isEmpty() ? least : Math.min(least, from.z + side.nearestFraction(cut.get()) * (to.z - from.z));
        }
        return least;
    }

    private Stream<Coordinate[]> near(Envelope box) {
        List<?> found = index.query(box);
        return found.stream().map(Coordinate[].class::cast);
    }

    private static boolean holds(Coordinate[] corners, Coordinate at) {
        return Triangle.intersects(corners[0], corners[1], corners[2], at)
                || IntStream.range(0, 3)
                        .anyMatch(i -> Distance.pointToSegment(at, corners[i], corners[(i + 1) % 3]) < TOLERANCE);
    }
    /** Soundings go in by rounds of growing density, each along a Hilbert curve, so that each lies near the one before. A vertex has its sounding's index for z. */
    private QuadEdgeSubdivision triangulate(double[] numbers, Progress progress) {
        double cell = Math.max(extent.width(), extent.height()) / ((1 << HILBERT_LEVEL) - 1);
        SplittableRandom rounds = new SplittableRandom(1);
        long[] order = IntStream.range(0, count)
                .mapToLong(i -> (long) (7 - Math.min(7, Integer.numberOfTrailingZeros(rounds.nextInt()) / 3)) << 60
                        | (long) HilbertCode.encode(
                                        HILBERT_LEVEL, (int) ((numbers[3 * i] - extent.minX()) / cell), (int)
                                                ((numbers[3 * i + 1] - extent.minY()) / cell))
                                << 30
                        | i)
                .sorted()
                .toArray();
        QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(
                new Envelope(
                        extent.minX() - origin.x(),
                        extent.maxX() - origin.x(),
                        extent.minY() - origin.y(),
                        extent.maxY() - origin.y()),
                0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
        for (int done = 0; done < count; done++) {
            int i = (int) (order[done] & (1 << 30) - 1);
            // JTS loses its way among points exactly in line, as a grid's are. The shake decides only which are joined.
            triangulator.insertSite(new Vertex(
                    numbers[3 * i] - origin.x() + SHAKE * rounds.nextDouble(),
                    numbers[3 * i + 1] - origin.y() + SHAKE * rounds.nextDouble(),
                    i));
            if (done % SOUNDINGS_PER_REPORT == 0) {
                progress.done((double) done / count);
            }
        }
        return mesh;
    }

    private static double[] numbers(String soundings) {
        double[] numbers = Collections.list(new StringTokenizer(soundings, " ;\n")).stream()
                .mapToDouble(word -> Double.parseDouble((String) word))
                .toArray();
        if (numbers.length % 3 != 0 || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e9)) {
            throw new BadInputException("the soundings are damaged; import them again");
        }
        return numbers;
    }
}
