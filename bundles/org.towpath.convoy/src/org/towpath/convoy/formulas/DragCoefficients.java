package org.towpath.convoy.formulas;

/** The drag coefficients on a {@link Body}'s joints, its seams and its drive's stern: all that is fitted to trials. */
public record DragCoefficients(double joints, double seams, double stern) {
    /** As ConvoyFitBenchmark finds them from the Danube trials. */
    public static final DragCoefficients FITTED = new DragCoefficients(0.0329, 0.01415, 0.2252);
}
