package org.towpath.mooring.moordyn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** The rows of a MoorDyn file as they are gathered. Each gets the next id, and each line type is listed once. */
final class MoorDynTables {
    private static final double GRAVITY = 9.81;
    private static final int SEGMENTS = 20;

    /** In N/m and kN. */
    record Type(String name, double dryWeight, double wetWeight, double stiffness) {}

    private final Map<Type, String> typeNames = new LinkedHashMap<>();
    private final List<String> bodies = new ArrayList<>();
    private final List<String> points = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final double depth;
    private final double density;
    private final double friction;

    MoorDynTables(double depth, double density, double friction) {
        this.friction = friction;
        this.depth = depth;
        this.density = density;
    }

    /** Adds a body that floats level, and returns its id. */
    int body(Frame frame, double volume) {
        bodies.add(MoorDynText.row(
                bodies.size() + 1,
                "Coupled",
                frame.origin().x(),
                frame.origin().y(),
                0,
                0,
                0,
                frame.heading(),
                density * volume,
                0,
                0,
                volume,
                0,
                0));
        return bodies.size();
    }

    /** Adds a point with its weight in water in N, and returns its id. */
    int point(String hold, Point at, double z, double weight) {
        points.add(MoorDynText.row(
                points.size() + 1,
                hold,
                at.x(),
                at.y(),
                z,
                Math.max(0, weight) / GRAVITY,
                Math.max(0, -weight) / GRAVITY / density,
                0,
                0));
        return points.size();
    }

    void line(Type type, int from, int to, double length) {
        if (!typeNames.containsKey(type)) {
            String name = type.name.replaceAll("[^A-Za-z0-9]+", "_");
            boolean taken = typeNames.values().stream().anyMatch(name::equalsIgnoreCase);
            typeNames.put(type, taken ? name + "__" + typeNames.size() : name);
        }
        lines.add(MoorDynText.row(lines.size() + 1, typeNames.get(type), from, to, length, SEGMENTS, "-"));
    }

    String text(String title) {
        List<String> types = typeNames.entrySet().stream()
                .map(entry -> {
                    Type type = entry.getKey();
                    double diameter = Math.sqrt(4 * (type.dryWeight - type.wetWeight) / (GRAVITY * density * Math.PI));
                    return MoorDynText.row(
                            entry.getValue(),
                            diameter,
                            type.dryWeight / GRAVITY,
                            1000 * type.stiffness,
                            -1,
                            0,
                            1.2,
                            1,
                            0.2,
                            0);
                })
                .toList();
        return new MoorDynText(title)
                .table(
                        "LINE TYPES",
                        "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
                        "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)",
                        types)
                .table(
                        "BODIES",
                        "ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG* I* Volume CdA* Ca*",
                        "(#) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)",
                        bodies)
                .table(
                        "POINTS",
                        "ID Attachment X Y Z Mass Volume CdA Ca",
                        "(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)",
                        points)
                .table(
                        "LINES",
                        "ID LineType AttachA AttachB UnstrLen NumSegs Outputs",
                        "(#) (name) (#) (#) (m) (-) (-)",
                        lines)
                .withOptions(
                        MoorDynText.row(depth, "WtrDpth"),
                        MoorDynText.row(density, "rho"),
                        MoorDynText.row(GRAVITY, "g"),
                        MoorDynText.row(friction, "FrictionCoefficient"));
    }
}
