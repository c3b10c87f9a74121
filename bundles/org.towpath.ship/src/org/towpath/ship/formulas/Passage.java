package org.towpath.ship.formulas;

/**
 * A round trip at one time and in one sea state (Benić and Lovrić 1995, with the formulas restored from their
 * definitions). Speeds are in knots and money is in any one currency.
 *
 * @param knotDays the distance in nautical miles over 24
 * @param income the net freight less the port costs
 * @param fuelPrice per tonne
 * @param powerFactor the power in kW over the cube of the speed
 */
public record Passage(double knotDays, double portDays, double income, double fuelPrice, double powerFactor) {
    /** Tonnes a day, from kW times g/kWh. */
    public static final double TONNES_A_DAY = 24e-6;

    /** A Newton step this short leaves an error of about its square over the speed. */
    private static final double LAST_STEP = 1e-3;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double SPEED_TOLERANCE = 1e-3;
    private static final int MOST_STEPS = 60;
    private static final int SCAN = 32;

    public double power(double speed) {
        return powerFactor * speed * speed * speed;
    }

    /** A day's revenue less its fuel and port costs, over the whole round trip. */
    public double dailyProfit(FuelCurve curve, double speed) {
        double power = power(speed);
        return (income * speed - knotDays * fuelPrice * TONNES_A_DAY * power * curve.at(power))
                / (knotDays + portDays * speed);
    }

    /**
     * The most profitable speed between two bounds, by Newton's method on the profit's slope. The curve must be
     * {@linkplain FuelCurve#isConvex convex} there. From a neighbouring design's answer, one step is enough.
     */
    public double bestSpeed(FuelCurve curve, double low, double high, double guess) {
        double cost = knotDays * fuelPrice * TONNES_A_DAY;
        double speed = guess;
        for (int i = 0; i < MOST_STEPS; i++) {
            double power = power(speed);
            double first = cost * curve.a() * power;
            double second = cost * curve.b() * power * power;
            double third = cost * curve.c() * power * power * power;
            double days = knotDays + portDays * speed;
            // The slope's numerator times the speed, and its derivative times minus the speed squared.
            double slope = speed * (income * knotDays + portDays * (first + second + third))
                    - days * (3 * first + 6 * second + 9 * third);
            if (slope > 0 ? speed == high : speed == low) {
                return speed;
            }
            double bend = days * (6 * first + 30 * second + 72 * third);
            double next = speed + speed * slope / bend;
            // Free fuel leaves no bend, and so no finite step: the answer is then a bound.
            next = next > high ? high : next > low ? next : low;
            if (Math.abs(next - speed) < LAST_STEP * speed) {
                return next;
            }
            speed = next;
        }
        return scannedSpeed(curve, low, high);
    }

    /** For any curve: the best of a scan, refined. */
    public double scannedSpeed(FuelCurve curve, double low, double high) {
        double step = (high - low) / SCAN;
        double best = low;
        for (int i = 1; i <= SCAN; i++) {
            if (dailyProfit(curve, low + i * step) > dailyProfit(curve, best)) {
                best = low + i * step;
            }
        }
        double refined = goldenSpeed(curve, Math.max(low, best - step), Math.min(high, best + step));
        return dailyProfit(curve, refined) > dailyProfit(curve, best) ? refined : best;
    }

    /** A golden-section search to a thousandth of a knot, for a profit with one peak. */
    public double goldenSpeed(FuelCurve curve, double from, double to) {
        double low = from;
        double high = to;
        double left = high - GOLDEN * (high - low);
        double right = low + GOLDEN * (high - low);
        double atLeft = dailyProfit(curve, left);
        double atRight = dailyProfit(curve, right);
        for (int i = 0; i < MOST_STEPS && high - low > SPEED_TOLERANCE; i++) {
            if (atLeft < atRight) {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = dailyProfit(curve, right);
            } else {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = dailyProfit(curve, left);
            }
        }
        return (low + high) / 2;
    }
}
