package org.towpath.mooring.formulas.catenary;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of any parts, with sinkers and floats, whose lower end may be off the seabed. Friction acts on what lies on
 * the seabed next to the anchor; a stretch that lies between two hanging ones has none. The water has no surface.
 */
public final class SegmentedLine extends LineSolver {
    /** A horizontal force below this share of the line's weight counts as none. */
    private static final double SLACK = 1e-9;

    private static final int SAMPLES = 24;

    /**
     * A point of the line.
     *
     * @param along unstretched length from the anchor
     */
    public record Station(double along, double x, double z, double tension) {}

    private final LinePart[] parts;
    private final double friction;
    private final double clearance;
    private final SeabedContact contact;
    private final Hanging hanging = new Hanging();
    /** For each part, the length on the seabed and the horizontal force at the upper end of that length. */
    private final double[] lying;

    private final double[] lyingPull;
    private final double leastPull;
    private double pull;
    private double reach;
    private double flexibility;
    private double heldSpan;

    /** @see LineSolver#of */
    public SegmentedLine(List<LinePart> parts, double friction, double clearance) {
        this.parts = parts.toArray(LinePart[]::new);
        this.friction = friction;
        this.clearance = clearance;
        contact = new SeabedContact(this.parts, clearance);
        lying = new double[parts.size()];
        lyingPull = new double[parts.size()];
        leastPull =
                contact.load > 0 ? SLACK * contact.load : 1e-18 * parts.get(0).stiffness();
    }

    @Override
    public void solve(double span, double height) {
        requireValid(span, height, friction, clearance);
        heldSpan = span;
        double trial = horizontal > 0 ? horizontal : contact.load + leastPull;
        boolean slack = false;
        root.start(0, Double.POSITIVE_INFINITY);
        while (!root.isSettled() && !slack) {
            evaluate(Math.max(trial, leastPull), height);
            slack = pull == leastPull && reach >= span;
            trial = root.next(pull, reach - span, flexibility, 4 * NOISE * span);
        }
        if (!slack && trial != pull) {
            evaluate(trial, height);
        }
        horizontal = slack ? 0 : pull;
        anchorHorizontal = slack ? 0 : anchorHorizontal;
        stiffness = slack ? 0 : 1 / flexibility;
        vertical = contact.upper[parts.length - 1] + parts[parts.length - 1].sinker();
        anchorVertical = contact.lower[0];
    }

    @Override
    public double tension() {
        double steepest = 0;
        for (int i = 0; i < parts.length; i++) {
            steepest = Math.max(steepest, Math.max(Math.abs(contact.lower[i]), Math.abs(contact.upper[i])));
        }
        return Math.sqrt(horizontal * horizontal + steepest * steepest);
    }

    /** The last solution from the anchor to the fairlead. Chain that lies in a heap is shown gathered evenly. */
    public List<Station> profile() {
        List<Station> stations = new ArrayList<>();
        stations.add(new Station(0, 0, 0, Math.hypot(anchorHorizontal, anchorVertical)));
        double gathered = horizontal == 0 && grounded > 0 ? Math.max(0, 1 - (reach - heldSpan) / grounded) : 1;
        for (int i = 0; i < parts.length; i++) {
            LinePart part = parts[i];
            if (lying[i] == 0) {
                sample(stations, contact.lower[i], contact.upper[i], part.length(), part);
                continue;
            }
            double falling = fallingLength(i);
            sample(stations, contact.lower[i], 0, falling, part);
            Station last = stations.get(stations.size() - 1);
            double drag = lyingPull[i] < pull || i <= restingParts() ? friction * part.weight() : 0;
            double tensioned = tensioned(lying[i], lyingPull[i], drag);
            double stretched = lying[i] + (lyingPull[i] - drag * tensioned / 2) * tensioned / part.stiffness();
            if (tensioned < lying[i]) {
                double loose = lying[i] - tensioned;
                stations.add(new Station(last.along() + loose, last.x() + gathered * loose, last.z(), 0));
            }
            stations.add(new Station(last.along() + lying[i], last.x() + gathered * stretched, last.z(), lyingPull[i]));
            sample(stations, 0, contact.upper[i], part.length() - lying[i] - falling, part);
        }
        return stations;
    }

    private void sample(List<Station> stations, double lower, double upper, double length, LinePart part) {
        Station start = stations.get(stations.size() - 1);
        for (int step = 1; length > 1e-12 * part.length() && step <= SAMPLES; step++) {
            double along = length * step / SAMPLES;
            double up = lower + (upper - lower) * step / SAMPLES;
            hanging.clear();
            hanging.add(pull, lower, up, along, part.stiffness());
            stations.add(new Station(
                    start.along() + along,
                    start.x() + hanging.reach,
                    start.z() + Hanging.rise(pull, lower, up, along, part.stiffness()),
                    Math.hypot(horizontal, up)));
        }
    }

    /** Walks down from the fairlead, closing a hanging stretch wherever the seabed takes over. */
    private void evaluate(double trial, double height) {
        pull = trial;
        contact.solve(pull, height);
        reach = 0;
        flexibility = 0;
        grounded = 0;
        hanging.clear();
        int resting = restingParts();
        double lift = 0;
        double left = pull;
        for (int i = parts.length - 1; i >= 0; i--) {
            LinePart part = parts[i];
            double onSinker =
                    i == parts.length - 1 ? 0 : carried(contact.upper[i] + part.sinker() - contact.lower[i + 1]);
            double onPart = carried(contact.lower[i] + part.weight() * part.length() - contact.upper[i]);
            if (onSinker > 0) {
                lift = close(lift);
                left = i < resting ? Math.max(0, left - friction * onSinker) : left;
            }
            lying[i] = i < resting ? part.length() : lengthWeighing(onPart, part);
            lyingPull[i] = left;
            if (lying[i] == 0) {
                hanging.add(pull, contact.lower[i], contact.upper[i], part.length(), part.stiffness());
            } else {
                double grip = i <= resting ? friction : 0;
                lift = lay(i, grip, lift);
                left = Math.max(0, left - grip * onPart);
            }
        }
        close(lift);
        anchorHorizontal = left;
    }

    /** Adds a part that lies on the seabed, wholly or in its middle. Returns dV/dH of the last stretch that hung. */
    private double lay(int i, double grip, double liftSoFar) {
        LinePart part = parts[i];
        double falling = fallingLength(i);
        if (contact.upper[i] != 0) {
            hanging.add(pull, 0, contact.upper[i], part.length() - lying[i] - falling, part.stiffness());
        }
        double lift = close(liftSoFar);
        double drag = grip * part.weight();
        double tensioned = tensioned(lying[i], lyingPull[i], drag);
        reach += lying[i] + (lyingPull[i] - drag * tensioned / 2) * tensioned / part.stiffness();
        flexibility += tensioned * (1 + grip * lift) / part.stiffness();
        grounded += lying[i];
        hanging.add(pull, contact.lower[i], 0, falling, part.stiffness());
        return lift;
    }

    private double close(double liftSoFar) {
        double lift = hanging.reach > 0 ? hanging.lift() : liftSoFar;
        reach += hanging.reach;
        flexibility += hanging.flexibility();
        hanging.clear();
        return lift;
    }

    /** How many parts lie wholly flat next to the anchor; -1 if the line does not start flat on the seabed. */
    private int restingParts() {
        if (clearance > 0 || contact.lower[0] != 0) {
            return -1;
        }
        int count = 0;
        while (count < parts.length && contact.lower[count] == 0 && contact.upper[count] == 0) {
            count++;
        }
        return count < parts.length && contact.lower[count] < 0 ? count - 1 : count;
    }

    private double fallingLength(int i) {
        return contact.lower[i] < 0 ? -contact.lower[i] / parts[i].weight() : 0;
    }

    /** A reaction of the seabed, unless it is only rounding. */
    private double carried(double reaction) {
        return reaction > 16 * NOISE * (contact.load + Math.abs(contact.lower[0])) ? reaction : 0;
    }

    private static double tensioned(double length, double force, double drag) {
        return drag * length > force ? force / drag : length;
    }

    private static double lengthWeighing(double weight, LinePart part) {
        return part.weight() > 0 ? Math.min(part.length(), weight / part.weight()) : 0;
    }
}
