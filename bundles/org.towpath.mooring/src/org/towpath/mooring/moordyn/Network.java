package org.towpath.mooring.moordyn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** The points and lines of a MoorDyn file, joined up into runs from one held end to another. */
final class Network {
    private static final Pattern ON_BODY = Pattern.compile("(?:body|turbine|^b)0*(\\d+)");
    private static final Pattern FIXED = Pattern.compile("fix|anch");

    /** What holds a point. */
    enum Hold {
        FIXED,
        BODY,
        COUPLED,
        FREE
    }

    /**
     * @param body its row, for a point on one
     * @param at in site coordinates
     * @param weight in water, N
     * @param dryWeight in air, N
     */
    record Node(DataRow row, Hold hold, DataRow body, Point at, double z, double weight, double dryWeight) {
        Node(DataRow row, Hold hold, DataRow body, Point at, double z) {
            this(row, hold, body, at, z, 0, 0);
        }
    }

    /** A line of the file, with the point at its upper end. */
    record Link(DataRow row, Node upper) {
        double length() {
            return row.positive(4, "length");
        }
    }

    /** Lines joined by free points, from the anchor upwards. */
    record Run(Node anchor, List<Link> links) {
        Node fairlead() {
            return links.get(links.size() - 1).upper;
        }

        DataRow row() {
            return links.get(links.size() - 1).row;
        }

        double length() {
            return links.stream().mapToDouble(Link::length).sum();
        }
    }

    final List<Run> runs = new ArrayList<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<Node, List<DataRow>> linesAt = new IdentityHashMap<>();

    Network(Sections sections, Options options) {
        Map<String, DataRow> bodies = sections.byId(Sections.Kind.BODIES, "body");
        sections.byId(Sections.Kind.POINTS, "point").forEach((id, row) -> nodes.put(id, node(row, bodies, options)));
        Collection<DataRow> lines = sections.byId(Sections.Kind.LINES, "line").values();
        for (DataRow line : lines) {
            if (end(line, 2) == end(line, 3)) {
                throw line.fault("the line starts and ends at the same point");
            }
            Stream.of(2, 3)
                    .forEach(column -> linesAt.computeIfAbsent(end(line, column), node -> new ArrayList<>())
                            .add(line));
        }
        Set<DataRow> used = new HashSet<>();
        for (DataRow line : lines) {
            Stream.of(end(line, 2), end(line, 3))
                    .filter(node -> node.hold == Hold.FIXED)
                    .findFirst()
                    .filter(anchor -> !used.contains(line))
                    .ifPresent(anchor -> {
                        Run run = follow(anchor, line);
                        run.links.forEach(link -> used.add(link.row));
                        runs.add(
                                run.fairlead().hold == Hold.FIXED && run.fairlead().z < anchor.z
                                        ? follow(run.fairlead(), run.row())
                                        : run);
                    });
        }
        lines.stream().filter(line -> !used.contains(line)).findFirst().ifPresent(line -> {
            throw line.fault("the line leads to no fixed point; lines between bodies cannot be read");
        });
    }

    List<DataRow> idlePoints() {
        return nodes.values().stream()
                .filter(node -> !linesAt.containsKey(node))
                .map(Node::row)
                .toList();
    }

    List<DataRow> fixedBodies() {
        return nodes.values().stream()
                .filter(node -> node.hold == Hold.FIXED && node.body != null)
                .map(Node::body)
                .toList();
    }

    static Frame frame(DataRow body) {
        return new Frame(new Point(body.number(2, "x"), body.number(3, "y")), body.number(7, "yaw"));
    }

    private Run follow(Node anchor, DataRow first) {
        List<Link> links = new ArrayList<>();
        Node at = anchor;
        DataRow line = first;
        while (true) {
            at = end(line, 2) == at ? end(line, 3) : end(line, 2);
            links.add(new Link(line, at));
            if (at.hold != Hold.FREE) {
                return new Run(anchor, links);
            }
            List<DataRow> meeting = linesAt.get(at);
            if (meeting.size() != 2) {
                throw at.row.fault("a free point must join two lines, but this one has " + meeting.size()
                        + "; bridles and loose ends cannot be read");
            }
            line = meeting.get(meeting.get(0) == line ? 1 : 0);
        }
    }

    private Node end(DataRow line, int column) {
        String reference = line.key(column, column == 2 ? "point A" : "point B");
        Node node = nodes.get(reference.replaceFirst("^(point|con|c|p)0*(?=\\d)", ""));
        if (node == null) {
            throw line.fault(
                    reference.matches("r(od)?\\d+[ab]")
                            ? "the line is attached to a rod, and rods cannot be read"
                            : "there is no point " + line.fields().get(column));
        }
        return node;
    }

    /** The Fortran version also takes a word for a point on the seabed. */
    private static double height(DataRow point, Options options) {
        if (!point.key(4, "z").matches("seabed|ground|(sea)?floor")) {
            return point.number(4, "z");
        }
        return -options.depth()
                .orElseThrow(() -> point.fault("the point is on the seabed, and the file gives no water depth"));
    }

    private static Node node(DataRow row, Map<String, DataRow> bodies, Options options) {
        String word = row.key(1, "attachment");
        Point at = new Point(row.number(2, "x"), row.number(3, "y"));
        double z = height(row, options);
        Matcher onBody = ON_BODY.matcher(word);
        if (onBody.find()) {
            DataRow body = bodies.get(onBody.group(1));
            if (body == null && word.contains("turbine")) {
                return new Node(row, Hold.COUPLED, null, at, z);
            }
            if (body == null) {
                throw row.fault("there is no body " + onBody.group(1));
            }
            if (body.number(5, "roll") != 0 || body.number(6, "pitch") != 0) {
                throw body.fault("a body that rolls or pitches cannot be read; Towpath's bodies float level");
            }
            Hold hold = FIXED.matcher(body.key(1, "attachment")).find() ? Hold.FIXED : Hold.BODY;
            return new Node(row, hold, body, frame(body).toSite(at), z + body.number(4, "z"));
        }
        if (FIXED.matcher(word).find()) {
            return new Node(row, Hold.FIXED, null, at, z);
        }
        if (word.matches(".*(fair|ves|couple|cpld).*")) {
            return new Node(row, Hold.COUPLED, null, at, z);
        }
        if (word.matches(".*(free|con|point).*")) {
            double dry = row.number(5, "mass") * options.gravity();
            double buoyancy = options.density() * row.number(6, "volume") * options.gravity();
            return new Node(row, Hold.FREE, null, at, z, dry - buoyancy, dry);
        }
        throw row.fault("\"" + row.fields().get(1) + "\" is no attachment; write Fixed, Free, Coupled or Body1");
    }
}
