package org.towpath.mooring.formulas.catenary;

/** A uniform elastic line, either from an anchor on a flat seabed or hanging free. Each regime reduces to one rising equation in one unknown. */
public final class Catenary extends LineSolver {
    private final double length;
    private final double axial;
    private final double weight;
    private final double friction;
    private final boolean seabed;
    private final Hanging hanging = new Hanging();
    private double lastSpan;
    private double lastHeight;
    /** Q over H in the last solution if that hung free, else 0. */
    private double lastRatio;
    /** H foreseen from the last solution, or 0 if that is too far off. */
    private double foreseen;

    public Catenary(LinePart line, double friction, boolean seabed) {
        this.length = line.length();
        this.axial = line.stiffness();
        this.weight = line.weight();
        this.friction = friction;
        this.seabed = seabed;
    }

    @Override
    public void solve(double span, double height) {
        requireValid(span, height, friction, seabed ? 0 : Double.POSITIVE_INFINITY);
        double change = stiffness * (span - lastSpan);
        foreseen = height == lastHeight && Math.abs(change) < 0.3 * horizontal ? horizontal + change : 0;
        lastSpan = span;
        lastHeight = height;
        if (!seabed || weight <= 0) {
            suspend(span, height);
            return;
        }
        double hangingDown = 2 * height / (1 + Math.sqrt(1 + 2 * weight * height / axial));
        if (length >= span + hangingDown) {
            set(0, weight * hangingDown, 0, 0);
            grounded = length - hangingDown;
            return;
        }
        // The force, and then the span, at which the last link leaves the seabed.
        double rigidRise = height - weight * length * length / (2 * axial);
        if (rigidRise <= 0) {
            ground(span, height, hangingDown, Double.POSITIVE_INFINITY);
            return;
        }
        double lifting = weight * (length - rigidRise) * (length + rigidRise) / (2 * rigidRise);
        if (lifting > 0 && span < length * (Hanging.asinhRatio(weight * length / lifting) + lifting / axial)) {
            ground(span, height, hangingDown, lifting);
        } else {
            suspend(span, height);
        }
    }

    private void ground(double span, double height, double hangingDown, double lifting) {
        double pull = Math.min(lifting, foreseen > 0 ? foreseen : groundedGuess(span, hangingDown));
        double flexibility;
        root.start(0, lifting);
        do {
            double excess = excess(pull, height);
            double up = Math.sqrt(excess * (excess + 2 * pull));
            double lifted = up / weight;
            double tension = pull + excess;
            double ratio = Hanging.asinhRatio(up / pull);
            double tensioned = Math.max(0, length - lifted);
            if (friction * weight * tensioned > pull) {
                tensioned = pull / (friction * weight);
            }
            double reach = length
                    - lifted * (1 - ratio)
                    + (pull * (lifted + tensioned) - friction * weight * tensioned * tensioned / 2) / axial;
            double lift = up / ((tension + pull) * (1 + tension / axial));
            flexibility = lifted * (ratio / pull - (1 + lift * up / (tension + pull)) / tension);
            flexibility = Math.max(0, flexibility) + (lifted + tensioned * (1 + friction * lift)) / axial;
            pull = root.next(pull, reach - span, flexibility, NOISE * length);
        } while (!root.isSettled());
        double excess = excess(pull, height);
        double up = Math.sqrt(excess * (excess + 2 * pull));
        set(pull, up, 0, 1 / flexibility);
        grounded = Math.max(0, length - up / weight);
        anchorHorizontal = Math.max(0, pull - friction * weight * grounded);
    }

    /** T − H at the fairlead of a line that touches down. */
    private double excess(double pull, double height) {
        double stretched = 1 + pull / axial;
        return 2 * weight * height / (stretched + Math.sqrt(stretched * stretched + 2 * weight * height / axial));
    }

    /** From the parabola, or from the stretch where little slack is left. */
    private double groundedGuess(double span, double drop) {
        double slack = (length - span) / drop;
        double sagging =
                slack > 0 ? weight * drop * 2 * (1 - slack * slack) / (9 * slack * slack) : Double.POSITIVE_INFINITY;
        if (slack > 0.05) {
            return Math.max(sagging, 1e-15 * weight * drop);
        }
        double spring = axial / length;
        return Math.min(
                sagging, Math.max(0, span - length) * spring + drop * Math.cbrt(2 * weight * spring * spring / 9));
    }

    /**
     * With P the sum of the end tensions and Q² = P² − (wL)², the two catenary equations become (x / a)² + (z / b)² = 1,
     * where a = L · (asinh(wL / Q) · Q / wL + Q / 2EA) and b = L · (1 + P / 2EA). Both rise with Q.
     */
    private void suspend(double span, double height) {
        double total = weight * length;
        if (span == 0 || total == 0) {
            straight(span, height);
            return;
        }
        double give = 0.5 / axial;
        double q = foreseen * lastRatio > 0 ? foreseen * lastRatio : suspendedGuess(span, height);
        root.start(0, Double.POSITIVE_INFINITY);
        do {
            double sum = Math.sqrt(q * q + total * total);
            double ratio = Hanging.asinhRatio(total / q);
            double a = ratio + q * give;
            double b = 1 + sum * give;
            double across = span / (length * a);
            double up = height / (length * b);
            double size = Math.sqrt(across * across + up * up);
            double slope =
                    across * across / a * (Math.max(0, ratio / q - 1 / sum) + give) + up * up / b * give * q / sum;
            q = root.next(q, 1 / size - 1, slope / (size * size * size), NOISE);
        } while (!root.isSettled());
        double sum = Math.sqrt(q * q + total * total);
        double pull = span * q / (2 * length * (Hanging.asinhRatio(total / q) + q * give));
        double mean = sum * height / (2 * length * (1 + sum * give));
        hanging.clear();
        hanging.add(pull, mean - total / 2, mean + total / 2, length, axial);
        set(pull, mean + total / 2, mean - total / 2, 1 / hanging.flexibility());
        lastRatio = q / pull;
    }

    /** From the strain of the chord, which is about Q / 2EA − sag / Q². */
    private double suspendedGuess(double span, double height) {
        double chord = Math.sqrt(span * span + height * height);
        double strain = chord / length - 1;
        double sag = weight * weight * length * length * span * span / (6 * chord * chord);
        double elastic = 2 * axial * strain;
        if (Math.abs(elastic * elastic * strain) > 8 * sag) {
            return strain > 0 ? elastic + 2 * axial * sag / (elastic * elastic) : Math.sqrt(-sag / strain);
        }
        double balanced = Math.cbrt(2 * axial * sag);
        return strain > 0 ? Math.max(elastic, balanced + elastic / 2) : balanced / Math.sqrt(1 - elastic / balanced);
    }

    /** A weightless line is a spring, and one with no span hangs straight or folded. */
    private void straight(double span, double height) {
        double chord = Math.sqrt(span * span + height * height);
        double half = weight * length / 2;
        double tension = axial * (chord / length - 1);
        if (tension <= Math.abs(half)) {
            double mean = Math.abs(half) * height / (length * (1 + Math.abs(half) / axial));
            set(0, mean + half, mean - half, 0);
            return;
        }
        double cos = span / chord;
        double sin = height / chord;
        set(
                tension * cos,
                tension * sin + half,
                tension * sin - half,
                axial / length * cos * cos + tension / chord * sin * sin);
    }

    private void set(double pull, double up, double upAtAnchor, double spring) {
        horizontal = pull;
        anchorHorizontal = pull;
        vertical = up;
        anchorVertical = upAtAnchor;
        stiffness = spring;
        grounded = 0;
        lastRatio = 0;
    }
}
