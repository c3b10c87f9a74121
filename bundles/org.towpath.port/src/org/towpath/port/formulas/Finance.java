package org.towpath.port.formulas;

/** Compound interest, with no inflation. Rates are fractions a year. */
public final class Finance {
    private Finance() {}

    /** The yearly payment that repays 1 with interest; 1/N at no interest. */
    public static double annuity(double rate, int years) {
        return rate < Double.MIN_NORMAL ? 1.0 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }

    /**
     * The present cost of keeping an asset of price 1 until a horizon: bought now, renewed at the end of each life, and
     * credited at the horizon with the share of its life that is left.
     */
    public static double ownership(double rate, int life, int horizon) {
        double cost = 0;
        int year = 0;
        while (year < horizon) {
            cost += Math.pow(1 + rate, -year);
            year += life;
        }
        return cost - (double) (year - horizon) / life * Math.pow(1 + rate, -horizon);
    }
}
