package org.towpath.ship.formulas;

import java.util.List;
import org.towpath.model.geometry.Segment;

/** A cross-section in bending about a level axis. Everything is in centimetres. */
public record SectionProperties(double area, double neutralAxis, double inertia) {
    /** So many equal members, with the area, the centroid's height and the own second moment of each. */
    public record Part(int count, double area, double height, double ownInertia) {
        /** A strip along a line given in metres, with a thickness in mm. */
        public static Part strip(int count, Segment line, double thickness) {
            double area = 10 * line.length() * thickness;
            double rise = 100 * line.vector().y();
            double across = thickness / 10 * line.vector().unit().x();
            return new Part(count, area, 100 * line.at(0.5).y(), area * (rise * rise + across * across) / 12);
        }
    }

    public static SectionProperties of(List<Part> parts) {
        double area = 0;
        double moment = 0;
        for (Part part : parts) {
            area += part.count * part.area;
            moment += part.count * part.area * part.height;
        }
        double axis = moment / area;
        double inertia = 0;
        for (Part part : parts) {
            inertia += part.count * (part.ownInertia + part.area * (part.height - axis) * (part.height - axis));
        }
        return new SectionProperties(area, axis, inertia);
    }

    public double modulus(double height) {
        return inertia / Math.abs(height - neutralAxis);
    }

    /** In N/mm², tension positive, under a hogging moment in kNm. */
    public double stress(double moment, double height) {
        return 1000 * moment * (height - neutralAxis) / inertia;
    }
}
