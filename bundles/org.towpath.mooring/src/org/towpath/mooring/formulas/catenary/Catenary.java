package org.towpath.mooring.formulas.catenary;

/**
 * A uniform elastic line, either from an anchor on a flat seabed or hanging free. Each regime reduces to one rising
 * equation in one unknown. Lengths are in m and forces in N.
 *
 * <p>The line has the unstretched length L, the weight w per unstretched metre, and the stiffness EA. Its fairlead lies
 * x from the anchor and z above it. Where it hangs, the horizontal force H is constant, the vertical force v grows by w
 * per metre, and the tension is t = √(H² + v²). A piece ds stretches to (1 + t / EA) ds and points along (H, v) / t.
 * Integrating over a hanging length l, from (V_a, T_a) at its foot to (V, T) at its head, with ds = dv / w:
 *
 * <pre>
 * (1)  x = (H / w) · (asinh(V / H) − asinh(V_a / H)) + H · l / EA
 * (2)  z = (T − T_a) / w + (V² − V_a²) / (2 · w · EA)
 * </pre>
 *
 * The methods derive their forms from these two. A root of a quadratic is written 2c / (b + √(b² + 4ac)), which keeps
 * its digits in a stiff line.
 */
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
        // With H = 0 and V_a = 0, (2) is z = l + w · l² / 2EA. If the rest covers the span, it lies slack.
        double hangingDown = 2 * height / (1 + Math.sqrt(1 + 2 * weight * height / axial));
        if (length >= span + hangingDown) {
            set(0, weight * hangingDown, 0, 0);
            grounded = length - hangingDown;
            return;
        }
        // The last link leaves the seabed at V_a = 0 and V = wL. Then (2) is T − H = w · r, where r = z − wL² / 2EA.
        // With T² = H² + (wL)² that gives H = w · (L² − r²) / 2r, and (1) gives the span. If r ≤ 0, it never leaves.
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

    /**
     * Finds H for a line that touches down, so that V_a = 0 and T_a = H. For a trial H, {@link #excess} gives e = T − H,
     * then V = √(e · (e + 2H)), and l = V / w hangs. On the seabed, friction f takes f · w per metre off the tension, so
     * only s = min(L − l, H / fw) is stretched, by (H · s − f · w · s² / 2) / EA. With (1):
     *
     * <pre>
     * x = L − l + l · asinh(V / H) / (V / H) + (H · (l + s) − f · w · s² / 2) / EA
     * </pre>
     *
     * Newton's method needs dx/dH at a fixed z. Differentiating (2) gives V' = V / ((T + H) · (1 + T / EA)), and then
     *
     * <pre>
     * dx/dH = asinh(V / H) / w − (l / T) · (1 + V' · V / (T + H)) + (l + s · (1 + f · V')) / EA
     * </pre>
     *
     * The stretch on the seabed adds (H − f · w · s) · s' / EA. Where s = L − l, s' = −V' / w, which with the hanging
     * part's H · V' / (w · EA) leaves f · s · V' / EA. Where s = H / fw, it adds nothing, and H / w is f · s.
     */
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

    /**
     * e = T − H at the fairlead of a line that touches down. As V² = e · (e + 2H), (2) is the quadratic
     * e² / 2EA + (1 + H / EA) · e = w · z.
     */
    private double excess(double pull, double height) {
        double stretched = 1 + pull / axial;
        return 2 * weight * height / (stretched + Math.sqrt(stretched * stretched + 2 * weight * height / axial));
    }

    /**
     * Only a start for the search. A shallow parabola that drops by d is longer than its span by (d / 3) · √(2wd / H),
     * so a slack of k · d needs H = 2wd / 9k²; the factor 1 − k² takes H to 0 where the line hangs straight down. With
     * little slack, the stretch H · L / EA must supply that length instead, which gives the cube root.
     */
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
     * Finds the forces in a line that hangs whole, so that V − V_a = wL. Let P = T + T_a, Q² = P² − (wL)², and let
     * m = (V + V_a) / 2 be the vertical force at mid-length.
     *
     * <p>As T² − T_a² = V² − V_a² = 2m · wL, (2) becomes z = (2m / P) · b, where b = L · (1 + P / 2EA).
     *
     * <p>Write V = H · sinh(c + u) and V_a = H · sinh(c − u). Then wL = 2H · cosh c · sinh u, P = 2H · cosh c · cosh u
     * and 2m = 2H · sinh c · cosh u. So Q = 2H · cosh c, u = asinh(wL / Q) and 2m / P = tanh c. The bracket of (1) is
     * 2u, so (1) becomes x = (2H / Q) · a, where a = L · (asinh(wL / Q) / (wL / Q) + Q / 2EA).
     *
     * <p>Now x / a = 1 / cosh c and z / b = tanh c, so (x / a)² + (z / b)² = 1. Both a and b rise with Q, so this has one
     * root, and then H = x · Q / 2a and m = z · P / 2b. The search uses da/dQ = L · (u / wL − 1 / P + 1 / 2EA) and
     * db/dQ = L · Q / (2EA · P). In the code, a and b are per metre of L.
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

    /**
     * Only a start for the search. A nearly straight line has the tension Q / 2, and sags as a parabola under the part
     * w · x / chord of its weight. The chord's strain is then Q / 2EA − sag / Q², where sag = (wL · x / chord)² / 6.
     */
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

    /**
     * A weightless line is a spring, and one with no span hangs straight or folded. Folded, T = |V| and T_a = |V_a|, so
     * P = |wL|, and z = (2m / P) · b gives m. Taut, the stiffness is EA / L along the chord and T / chord across it.
     */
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
