package org.towpath.waterway.formulas;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Trapezoid;

/**
 * The Belgrade textbook's balance of momentum between undisturbed water and the water beside a hull. It holds for one ship on the axis of a prismatic canal in steady subcritical flow. Speeds are through the water, in m/s. The density is 1 t/m³, so it appears in no formula and forces come out in kN.
 *
 * @param manning of the bed and banks, s/m^⅓
 * @param viscosity kinematic, m²/s
 * @param wettedArea of the hull, m²
 */
public record MomentumBalance(Trapezoid section, BoxHull hull, double manning, double viscosity, double wettedArea) {
    private static final double HULL_ROUGHNESS = 0.0007;

    /** The water beside the hull at one speed and drawdown; forces in kN. */
    public record Flow(
            double speed,
            double drawdown,
            double area,
            double perimeter,
            double returnCurrent,
            double reynolds,
            double bedCoefficient,
            double hullCoefficient,
            double momentumFlux,
            double pressure,
            double bedFriction,
            double hullFriction) {
        public double besideHull() {
            return speed + returnCurrent;
        }

        /** What is left over to act on the hull. */
        public double surplus() {
            return momentumFlux + pressure - bedFriction;
        }
    }

    public Flow flow(double speed, double drawdown) {
        Trapezoid lowered = section.filledTo(section.depth() - drawdown);
        double area = lowered.area() - hull.midshipArea();
        double beside = speed * section.area() / area;
        double back = beside - speed;
        double reynolds = beside * hull.length() / viscosity;
        double bed = 2 * Water.GRAVITY * manning * manning / Math.cbrt(area / lowered.perimeter());
        double skin = 0.075 / Math.pow(Math.log10(reynolds) - 2, 2) + HULL_ROUGHNESS;
        double h1 = section.depth();
        double h2 = lowered.depth();
        double pressure = Water.GRAVITY
                * drawdown
                * (section.bottomWidth() * (h1 + h2) / 2 + section.bankSlope() * (h1 * h1 + h1 * h2 + h2 * h2) / 3);
        return new Flow(
                speed,
                drawdown,
                area,
                lowered.perimeter(),
                back,
                reynolds,
                bed,
                skin,
                -speed * section.area() * back,
                pressure,
                bed * lowered.perimeter() * hull.length() * back * back / 2,
                skin * wettedArea * beside * beside / 2);
    }

    /** Where the textbook's iteration on the form coefficient ends. None above the limit speed, or aground. */
    public Optional<Flow> solve(double speed) {
        return solve(speed, this::resistance);
    }

    /** With the form coefficient given, not iterated. */
    public Optional<Flow> solve(double speed, double formCoefficient) {
        return solve(speed, flow -> resistance(flow, formCoefficient));
    }

    /** The textbook's total resistance in kN. It tends to 0 in wide water, which is wrong. */
    public double resistance(Flow flow) {
        return Water.GRAVITY * hull.midshipArea() * flow.drawdown();
    }

    public double resistance(Flow flow, double formCoefficient) {
        return flow.hullFriction() + formCoefficient * hull.midshipArea() * flow.speed() * flow.speed() / 2;
    }

    /** The highest speed at which the balance has a root. */
    public double limitSpeed() {
        return Bisection.lastHolding(
                speed -> room() > 0
                        && Humps.positivePoint(imbalance(speed, this::resistance), room())
                                .isPresent(),
                0,
                Math.sqrt(Water.GRAVITY * section.depth()));
    }

    /** How far the ship can sink before it touches the bed or a bank. */
    public double room() {
        return section.roomUnder(hull.beam(), hull.draught());
    }

    private Optional<Flow> solve(double speed, ToDoubleFunction<Flow> resistance) {
        OptionalDouble drawdown =
                room() > 0 ? Humps.beforeHump(imbalance(speed, resistance), room()) : OptionalDouble.empty();
        return drawdown.isPresent() ? Optional.of(flow(speed, drawdown.getAsDouble())) : Optional.empty();
    }

    private UnivariateFunction imbalance(double speed, ToDoubleFunction<Flow> resistance) {
        return drawdown -> {
            Flow flow = flow(speed, drawdown);
            return flow.surplus() - resistance.applyAsDouble(flow);
        };
    }
}
