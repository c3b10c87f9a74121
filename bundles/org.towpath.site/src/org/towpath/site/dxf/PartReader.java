package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.towpath.site.linework.Inscription;

/** Fills a part from its entities. Whatever CAD would show, and this does not draw, is counted. */
final class PartReader {
    private static final Set<String> FOLLOWERS = Set.of("VERTEX", "ATTRIB", "SEQEND");

    private final Part part;
    private final Header header;
    private final Layers layers;
    private final Curves curves;
    private final List<Entity> vertices = new ArrayList<>();

    /** The entity that vertices or attributes now belong to. */
    private Entity leader;

    private boolean leaderIsHidden;

    PartReader(Part part, Header header, Layers layers, Curves curves) {
        this.part = part;
        this.header = header;
        this.layers = layers;
        this.curves = curves;
    }

    void add(Entity entity) {
        boolean follows = FOLLOWERS.contains(entity.type());
        boolean onPaper = entity.whole(67) == 1;
        boolean hidden = onPaper || entity.whole(60) == 1;
        if (!follows) {
            finish();
            leader = entity;
            leaderIsHidden = hidden;
            if (onPaper && !"VIEWPORT".equals(entity.type())) {
                skip("in paper space");
            }
        }
        if (!hidden && !leaderIsHidden) {
            draw(entity);
            DxfReader.checkSize(part.points);
        }
    }

    /** Ends a polyline, even one that lacks its SEQEND. */
    void finish() {
        if (leader != null && !leaderIsHidden && "POLYLINE".equals(leader.type())) {
            polyline(leader);
        }
        vertices.clear();
        leader = null;
        leaderIsHidden = false;
    }

    private void draw(Entity entity) {
        switch (entity.type()) {
            case "LINE" -> edge(entity, List.of(entity.point(10), entity.point(11)));
            case "POINT" -> line(entity, List.of(entity.point(10)), false);
            case "CIRCLE" -> inPlane(entity, curves.arc(entity.point(10), entity.number(40, 0), 0, 0));
            case "ARC" ->
                inPlane(
                        entity,
                        curves.arc(entity.point(10), entity.number(40, 0), entity.number(50, 0), entity.number(51, 0)));
            case "ELLIPSE" -> edge(entity, curves.ellipse(entity));
            case "SPLINE" -> spline(entity);
            case "LEADER" -> line(entity, entity.points(10), false);
            case "SOLID", "TRACE" -> inPlane(entity, corners(entity, 10, 11, 13, 12, 10));
            case "3DFACE" -> face(entity);
            case "LWPOLYLINE" -> lightPolyline(entity);
            case "VERTEX" -> vertices.add(entity);
            case "TEXT" -> text(entity, layers.of(entity));
            case "ATTRIB", "ATTDEF" -> attribute(entity);
            case "MTEXT" -> paragraph(entity);
            case "INSERT" -> insert(entity);
            case "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION" -> dimension(entity);
            default -> {
                if (!Set.of("POLYLINE", "SEQEND", "VIEWPORT").contains(entity.type())) {
                    skip(entity.type());
                }
            }
        }
    }

    private void spline(Entity entity) {
        Spline spline = new Spline(entity, curves.tolerance());
        if (spline.isUndefined()) {
            skip("SPLINE with faulty knots");
        } else {
            edge(entity, spline.points());
        }
    }

    private void lightPolyline(Entity entity) {
        double elevation = entity.number(38, 0);
        double[] bulges = new double[entity.codes().length];
        boolean wide = false;
        int corner = -1;
        for (int i = 0; i < bulges.length; i++) {
            int code = entity.codes()[i];
            corner += code == 10 ? 1 : 0;
            wide |= (code == 40 || code == 41 || code == 43) && entity.numberAt(i) != 0;
            if (code == 42 && corner >= 0) {
                bulges[corner] = entity.numberAt(i);
            }
        }
        part.widePolylines += wide ? 1 : 0;
        inPlane(entity, curves.polyline(raised(entity.points(10), elevation), bulges, entity.hasFlag(1)));
    }

    private void polyline(Entity entity) {
        if (entity.hasFlag(16 | 64)) {
            skip("mesh");
            return;
        }
        vertices.removeIf(vertex -> vertex.hasFlag(16)); // the frame of a spline
        List<Vector> corners = vertices.stream().map(vertex -> vertex.point(10)).toList();
        if (entity.hasFlag(8)) {
            edge(entity, curves.polyline(corners, new double[corners.size()], entity.hasFlag(1)));
            return;
        }
        double[] bulges =
                vertices.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray();
        part.widePolylines += isWide(entity) || vertices.stream().anyMatch(PartReader::isWide) ? 1 : 0;
        inPlane(entity, curves.polyline(raised(corners, entity.number(30, 0)), bulges, entity.hasFlag(1)));
    }

    private static boolean isWide(Entity entity) {
        return entity.number(40, 0) != 0 || entity.number(41, 0) != 0;
    }

    private static List<Vector> raised(List<Vector> points, double elevation) {
        return elevation == 0
                ? points
                : points.stream()
                        .map(point -> Vector.of(point.plan(), elevation))
                        .toList();
    }

    /** Each of the flags hides one side. */
    private void face(Entity entity) {
        List<Vector> ring = corners(entity, 10, 11, 12, 13, 10);
        int from = 0;
        for (int side = 0; side < ring.size(); side++) {
            if (side == ring.size() - 1 || entity.hasFlag(1 << side)) {
                edge(entity, side > from ? ring.subList(from, side + 1) : List.of());
                from = side + 1;
            }
        }
    }

    /** Of a block's definitions only the constant ones show; the others are copied to each insertion. */
    private void attribute(Entity entity) {
        if (header.shows(entity) && ("ATTRIB".equals(entity.type()) || entity.hasFlag(2))) {
            text(entity, leader == null ? layers.of(entity) : layers.within(layers.of(leader), layers.of(entity)));
        }
    }

    private void text(Entity entity, String layer) {
        Placement plane = Placement.planeOf(entity).after(Placement.shift(Vector.Z.times(entity.number(30, 0))));
        part.texts.add(new Part.Text(Texts.line(entity, layer), plane));
    }

    /** Its place and its direction are in world coordinates, but an angle is in its own plane. */
    private void paragraph(Entity entity) {
        Vector across = entity.point(11).length() > 0
                ? entity.point(11).unit()
                : Placement.planeOf(entity)
                        .after(Placement.of(Vector.ZERO, new Vector(1, 1, 1), entity.number(50, 0)))
                        .across();
        Placement plane =
                new Placement(entity.point(10), across, entity.normal().cross(across), entity.normal());
        for (Inscription line : Texts.paragraph(entity, layers.of(entity))) {
            part.texts.add(new Part.Text(line, plane));
        }
    }

    private void insert(Entity entity) {
        Placement frame = Placement.planeOf(entity)
                .after(Placement.of(entity.point(10), new Vector(1, 1, 1), entity.number(50, 0)));
        Vector pitch = new Vector(entity.number(44, 0), entity.number(45, 0), 0);
        Vector scale = new Vector(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1));
        part.inserts.add(new Part.Insert(
                Part.key(entity.text(2)),
                layers.of(entity),
                false,
                Math.max(1, entity.whole(70)),
                Math.max(1, entity.whole(71)),
                (column, row) ->
                        frame.after(Placement.of(new Vector(column * pitch.x(), row * pitch.y(), 0), scale, 0))));
    }

    /** Its picture is a block, which a copy of a dimension shares and shifts. */
    private void dimension(Entity entity) {
        Placement shift = Placement.shift(Placement.planeOf(entity).apply(entity.point(12)));
        part.inserts.add(
                new Part.Insert(Part.key(entity.text(2)), layers.of(entity), true, 1, 1, (column, row) -> shift));
    }

    private static List<Vector> corners(Entity entity, int... codes) {
        return IntStream.of(codes)
                .filter(code -> !entity.text(code).isEmpty())
                .mapToObj(entity::point)
                .toList();
    }

    private void inPlane(Entity entity, List<Vector> path) {
        Placement plane = Placement.planeOf(entity);
        edge(
                entity,
                plane.equals(Placement.SAME)
                        ? path
                        : path.stream().map(plane::apply).toList());
    }

    private void edge(Entity entity, List<Vector> path) {
        line(entity, path, true);
    }

    private void line(Entity entity, List<Vector> path, boolean isEdge) {
        if (!path.isEmpty()) {
            part.lines.add(Part.Line.of(layers.of(entity), path, isEdge));
            part.points += path.size();
        }
    }

    private void skip(String kind) {
        part.skipped.merge(kind, 1, Integer::sum);
    }
}
