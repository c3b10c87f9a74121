package org.towpath.mooring.formulas.catenary;

import java.util.List;
import org.towpath.analysis.NoSolutionException;
import org.towpath.model.Numbers;

/** The forces at the ends of a line whose ends are held. A vertical force is positive where the line rises towards the fairlead. */
public abstract class LineSolver {
    /** What rounding can leave of a difference between two numbers near 1. */
    static final double NOISE = 4e-16;

    final RisingRoot root = new RisingRoot();
    double horizontal;
    double vertical;
    double anchorHorizontal;
    double anchorVertical;
    double grounded;
    double stiffness;

    /**
     * The quickest solver that suits.
     *
     * @param parts from the anchor upwards
     * @param clearance of the anchor above the seabed; infinite where there is none
     */
    public static LineSolver of(List<LinePart> parts, double friction, double clearance) {
        boolean plain = parts.size() == 1 && parts.get(0).sinker() == 0;
        return plain && (clearance == 0 || clearance == Double.POSITIVE_INFINITY)
                ? new Catenary(parts.get(0), friction, clearance == 0)
                : new SegmentedLine(parts, friction, clearance);
    }

    /**
     * @param span from the anchor to the fairlead
     * @param height of the fairlead above the anchor
     * @throws NoSolutionException if an end is below the seabed, or a figure is not finite
     */
    public abstract void solve(double span, double height);

    /** At the fairlead. */
    public double horizontal() {
        return horizontal;
    }

    public double vertical() {
        return vertical;
    }

    public double anchorHorizontal() {
        return anchorHorizontal;
    }

    /** Positive if it lifts the anchor. */
    public double anchorVertical() {
        return anchorVertical;
    }

    /** The unstretched length on the seabed. */
    public double grounded() {
        return grounded;
    }

    /** dH/dx at a fixed height, N/m. */
    public double stiffness() {
        return stiffness;
    }

    /** The greatest anywhere along the line. */
    public double tension() {
        double steepest = Math.max(Math.abs(vertical), Math.abs(anchorVertical));
        return Math.sqrt(horizontal * horizontal + steepest * steepest);
    }

    static void requireValid(double span, double height, double friction, double clearance) {
        if (!(span >= 0 && friction >= 0 && Double.isFinite(span + height + friction))) {
            throw new NoSolutionException(
                    "A line's span, height and friction must be finite, and only the height may be negative.");
        }
        if (height < -clearance) {
            throw new NoSolutionException(
                    "Its upper end is " + Numbers.display(-height - clearance, "m") + " below the seabed.");
        }
    }
}
