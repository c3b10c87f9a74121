package org.towpath.convoy.formulas;

import java.util.function.DoubleUnaryOperator;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.helpers.Water;

/**
 * Skin friction, form and joint drag and shallow water against an actuator disc. For a wide river, below the critical
 * speed. Speeds are in km/h, forces in kN and power in kW.
 *
 * <p>Raven's factor on viscous resistance holds down to a depth of 2.5 draughts. Below that, the further loss of speed
 * is Lackenby's. A smooth maximum hands over from one to the other, so that no curve has a kink.
 */
public final class PhysicalModel implements Predictor {
    /** Of fresh water, kg/m³. */
    public static final double DENSITY = 1000;

    /** Kinematic, of fresh water at 15 °C, m²/s. */
    public static final double VISCOSITY = 1.14e-6;

    /** Assumed: the share of an ideal disc's efficiency that is left after blade, swirl and hull losses. */
    public static final double MERIT = 0.75;

    /** Assumed: added to the friction coefficient for a hull in service. */
    public static final double ROUGHNESS = 0.0004;

    /** Assumed: the drag coefficient of a raked bow. The trials cannot tell it from the drag of the seams. */
    public static final double BOW = 0.01;

    /** Assumed: the extra drag coefficient of a square end that leads. No trial had one. */
    public static final double BLUNT = 0.4;

    public static final double LEAST_DEPTH_RATIO = 2.5;

    /** Keeps the friction line away from its pole when a hull hardly moves. */
    public static final double LEAST_REYNOLDS = 1e5;

    private static final int MOST_STEPS = 100;

    /** As a share of the power. */
    private static final double ACCEPTED_MISS = 1e-8;

    private final Body body;
    private final double depth;
    private final double calibration;
    private final double dragArea;
    private final double ravenDepth;
    private final double ravenFactor;

    /** @param calibration multiplies the resistance */
    public PhysicalModel(Body body, DragCoefficients drag, double depth, double calibration) {
        this.body = body;
        this.depth = depth;
        this.calibration = calibration;
        dragArea = BOW * body.section()
                + drag.joints() * body.joints()
                + drag.seams() * body.seams()
                + drag.stern() * body.drive().sternArea()
                + BLUNT * body.blunt();
        ravenDepth = Math.pow(Math.pow(depth, 8) + Math.pow(LEAST_DEPTH_RATIO * body.draught(), 8), 1 / 8.0);
        ravenFactor = 1 + 0.57 * Math.pow(body.draught() / ravenDepth, 1.79);
    }

    /** Each area times its drag coefficient, in m². */
    public double dragArea() {
        return dragArea;
    }

    /** The depth in m, kept within the range of Raven's factor. */
    public double ravenDepth() {
        return ravenDepth;
    }

    public double ravenFactor() {
        return ravenFactor;
    }

    /** The speed in m/s at which deep water would resist as much, by Lackenby's back flow and wave terms. */
    public double flowSpeed(double speed) {
        double u = speed / Water.KMH;
        double backFlow = 0.1242 * body.section() * (1 / (depth * depth) - 1 / (ravenDepth * ravenDepth));
        return u * (2 + backFlow - Math.sqrt(Math.tanh(Water.GRAVITY * depth / (u * u))));
    }

    /** The ITTC 1957 line with the roughness allowance, at a flow speed in m/s. */
    public double friction(double flow) {
        double log = Math.log10(Math.max(LEAST_REYNOLDS, flow * body.length() / VISCOSITY)) - 2;
        return 0.075 / (log * log) + ROUGHNESS;
    }

    @Override
    public double resistance(double speed) {
        double flow = flowSpeed(speed);
        return calibration
                * ravenFactor
                * DENSITY
                / 2
                * flow
                * flow
                * (friction(flow) * body.wetted() + dragArea)
                / 1000;
    }

    /** Of an actuator disc that gives this thrust: the most that any open propeller can reach. */
    public double idealEfficiency(double speed, double thrust) {
        return speed / Water.KMH / discSpeed(speed, thrust);
    }

    @Override
    public double power(double speed) {
        return powerFor(speed, resistance(speed));
    }

    @Override
    public double thrust(double speed, double power) {
        double bollard = Math.cbrt(2 * DENSITY * body.drive().discArea() * Math.pow(1000 * MERIT * power, 2)) / 1000;
        return solve(thrust -> powerFor(speed, thrust), power, bollard, 1.5);
    }

    @Override
    public double speed(double power) {
        return solve(this::power, power, 12, 3);
    }

    private double powerFor(double speed, double thrust) {
        return thrust * discSpeed(speed, thrust) / MERIT;
    }

    /** Of the water through the disc, in m/s. */
    private double discSpeed(double speed, double thrust) {
        double u = speed / Water.KMH;
        return (u + Math.sqrt(u * u + 2000 * thrust / (DENSITY * body.drive().discArea()))) / 2;
    }

    /** The secant method on logarithms, in which these curves are nearly straight lines of about this slope. */
    private static double solve(DoubleUnaryOperator curve, double wanted, double start, double exponent) {
        if (wanted <= 0) {
            return 0;
        }
        double x = start;
        double miss = Math.log(curve.applyAsDouble(x) / wanted);
        double slope = exponent;
        for (int i = 0; i < MOST_STEPS && Math.abs(miss) > 1e-11; i++) {
            double step = -miss / slope;
            x *= Math.exp(step);
            double next = Math.log(curve.applyAsDouble(x) / wanted);
            slope = Math.max(exponent / 2, (next - miss) / step);
            miss = next;
        }
        if (Double.isNaN(miss) || Math.abs(miss) > ACCEPTED_MISS) {
            throw new NoSolutionException(
                    "The prediction does not converge: no steady speed balances thrust and resistance. Check the power, the depth and the hulls.");
        }
        return x;
    }
}
