package org.towpath.convoy.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Point;

/** The relations behind the dispatcher's and the graphical method (Škiljaica 2018, chapters 9 and 10); km/h and kN. */
public final class TransportTasks {
    private static final double SLOWEST = 0.1;
    private static final double FASTEST = 60;
    private static final double DRAUGHT_EXPONENT = 0.6;

    private TransportTasks() {}

    /** A force over the square of the speed, in N·s²/m² (eqs. 7.5 and 10.1). */
    public static double reduced(double force, double speed) {
        return 1000 * force / Math.pow(speed / Water.KMH, 2);
    }

    /** It takes thrust times speed as constant, so it holds only near the speed at which the forces were read. */
    public static double expectedSpeed(double speed, double thrust, double resistance) {
        return speed * Math.cbrt(thrust / resistance);
    }

    /** Below its first point a thrust curve is level, and above its last the thrust power is constant. */
    public static double thrust(PointCurve curve, double speed) {
        return curve.held(speed) * Math.min(1, curve.last().x() / speed);
    }

    /**
     * One barge's resistance. It is linear in draught (eq. 9.4), and its reduced resistance is linear in speed between
     * the given speeds and constant beyond them. A speed with one draught only is scaled by draught to the power 0.6.
     *
     * @param bySpeed resistance against draught, for each speed
     */
    public static DoubleUnaryOperator resistance(Map<Double, PointCurve> bySpeed, double draught) {
        List<Point> reduced = new ArrayList<>();
        bySpeed.forEach((speed, line) -> {
            double force = line.points().size() > 1
                    ? line.extended(draught)
                    : line.first().y() * Math.pow(draught / line.first().x(), DRAUGHT_EXPONENT);
            reduced.add(new Point(speed, force / (speed * speed)));
        });
        PointCurve curve = new PointCurve(reduced);
        return speed -> curve.held(speed) * speed * speed;
    }

    /** The speed at which resistance overtakes thrust, if it does so below 60 km/h. */
    public static OptionalDouble crossing(DoubleUnaryOperator thrust, DoubleUnaryOperator resistance) {
        DoublePredicate gaining = speed -> thrust.applyAsDouble(speed) > resistance.applyAsDouble(speed);
        return gaining.test(SLOWEST) && !gaining.test(FASTEST)
                ? OptionalDouble.of(Bisection.lastHolding(gaining, SLOWEST, FASTEST))
                : OptionalDouble.empty();
    }
}
