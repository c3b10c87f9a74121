package org.towpath.waterway.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.towpath.analysis.helpers.Water;

/**
 * Integrates a levelling with error control. The unknown is the square root of the head, which falls smoothly to 0 where the head itself does not. Steps end at each kink of the discharge, and the force comes from its exact derivative on either side, so no peak falls between samples.
 */
public final class ConvergedLevelling {
    /** No valve is taken to open more slowly than this, s. */
    public static final double LONGEST_VALVE_TIME = 36_000;

    private static final int SAMPLES = 240;
    private static final double TOLERANCE = 1e-9;
    private static final double END_ROOT = Math.sqrt(Levelling.END_GAP);
    private static final double ROOT_2G = Math.sqrt(2 * Water.GRAVITY);

    private final Levelling levelling;
    private final FillingOpening opening;
    private final List<ODEStateInterpolator> steps = new ArrayList<>();
    private boolean finished;
    /** Changed only between steps. A step across that kink can miss it, and still estimate no error. */
    private boolean jetIsFree;

    private ConvergedLevelling(Levelling levelling) {
        this.levelling = levelling;
        this.opening = levelling.opening();
    }

    /** The lift must exceed {@link Levelling#END_GAP}. */
    public static LevellingRun run(Levelling levelling) {
        ConvergedLevelling integration = new ConvergedLevelling(levelling);
        integration.integrate();
        return integration.sample();
    }

    /** The shortest valve time that keeps the force within a limit in ‰, if any up to {@link #LONGEST_VALVE_TIME} does. */
    public static OptionalDouble shortestValveTime(Levelling levelling, double limit) {
        // Nearly linear in the time, which the solver likes. A valve that opens at once has no finite force.
        UnivariateFunction excess = seconds -> seconds == 0
                ? 1
                : 1
                        - limit
                                * (1 + TOLERANCE)
                                / run(levelling.withValveTime(seconds))
                                        .worstForce()
                                        .perMille();
        // The force at the first instant is inversely proportional to the valve time, and usually governs.
        double tooShort =
                levelling.valveTime() * run(levelling).moments().get(0).perMille() / limit;
        if (tooShort <= LONGEST_VALVE_TIME && excess.value(tooShort) <= 0) {
            return OptionalDouble.of(tooShort);
        }
        while (tooShort < LONGEST_VALVE_TIME) {
            double longer = Math.min(LONGEST_VALVE_TIME, 1.5 * tooShort + 1);
            if (excess.value(longer) <= 0) {
                return OptionalDouble.of(new BracketingNthOrderBrentSolver(1e-7, 1e-7, 0, 5)
                        .solve(1000, excess, tooShort, longer, AllowedSolution.BELOW_SIDE));
            }
            tooShort = longer;
        }
        return OptionalDouble.empty();
    }

    private void integrate() {
        double fullFlow = opening.coefficient(1)
                * opening.area()
                * ROOT_2G
                * Math.sqrt(Math.min(levelling.lift(), opening.freeHead(1)));
        double longestRest = 4 * levelling.surface() * levelling.lift() / fullFlow;
        ODEState state = new ODEState(0, new double[] {Math.sqrt(levelling.lift())});
        double[] strokes = opening.strokes();
        for (int piece = 1; piece <= strokes.length && !finished; piece++) {
            double end = piece < strokes.length
                    ? strokes[piece] * levelling.valveTime()
                    : levelling.valveTime() + longestRest;
            double span = end - state.getTime();
            if (span > TOLERANCE * end) {
                jetIsFree = state.getPrimaryState()[0] >= freeRoot(state.getTime());
                state = integrator(span).integrate(new Equation(), state, end);
            }
        }
    }

    private ODEIntegrator integrator(double span) {
        DormandPrince54Integrator integrator = new DormandPrince54Integrator(span * 1e-15, span, TOLERANCE, TOLERANCE);
        integrator.setInitialStepSize(span / 2);
        integrator.addStepHandler(steps::add);
        integrator.addEventDetector(
                new Crossing(span, state -> state.getPrimaryState()[0] - END_ROOT, (state, detector, rising) -> {
                    finished = true;
                    return Action.STOP;
                }));
        if (Double.isFinite(opening.sillDepth())) {
            integrator.addEventDetector(new Crossing(
                    span,
                    state -> state.getPrimaryState()[0] - freeRoot(state.getTime()),
                    (state, detector, rising) -> {
                        jetIsFree = rising;
                        return Action.RESET_DERIVATIVES;
                    }));
        }
        return integrator;
    }

    private LevellingRun sample() {
        double duration = steps.get(steps.size() - 1).getCurrentState().getTime();
        List<Levelling.Moment> moments = new ArrayList<>();
        for (ODEStateInterpolator step : steps) {
            double start = step.getPreviousState().getTime();
            double span = step.getCurrentState().getTime() - start;
            double middle = start + span / 2;
            boolean free = root(step, middle) > freeRoot(middle);
            int parts = (int) Math.ceil(SAMPLES * span / duration);
            for (int part = 0; parts > 0 && part <= parts; part++) {
                double time = start + span * part / parts;
                moments.add(moment(time, root(step, time), middle / levelling.valveTime(), free));
            }
        }
        return new LevellingRun(moments);
    }

    /** @param strokeWithin a stroke inside the step, which says on which side of a kink the moment lies */
    private Levelling.Moment moment(double time, double root, double strokeWithin, boolean free) {
        double drive = free ? freeRoot(time) : root;
        double gapRate = strokeWithin < 1 ? opening.gap() / levelling.valveTime() : 0;
        double driveRate = free ? -gapRate / (4 * drive) : submergedRootRate(time);
        double coefficient = opening.coefficient(time / levelling.valveTime());
        double scale = opening.area() * ROOT_2G;
        return levelling.moment(
                time,
                root * root,
                scale * coefficient * drive,
                scale * (opening.slope(strokeWithin) / levelling.valveTime() * drive + coefficient * driveRate));
    }

    private double submergedRootRate(double time) {
        return -opening.coefficient(time / levelling.valveTime())
                * opening.area()
                * ROOT_2G
                / (2 * levelling.surface());
    }

    private double freeRoot(double time) {
        return Math.sqrt(opening.freeHead(time / levelling.valveTime()));
    }

    private static double root(ODEStateInterpolator step, double time) {
        return step.getInterpolatedState(time).getPrimaryState()[0];
    }

    private final class Equation implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public double[] computeDerivatives(double time, double[] root) {
            return new double[] {
                submergedRootRate(time) * (jetIsFree ? freeRoot(time) / Math.max(root[0], END_ROOT / 2) : 1)
            };
        }
    }

    private record Crossing(double span, ToDoubleFunction<ODEStateAndDerivative> distance, ODEEventHandler handler)
            implements ODEEventDetector {
        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forward) -> span / 4;
        }

        @Override
        public int getMaxIterationCount() {
            return 200;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(1e-13, TOLERANCE, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            return handler;
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            return distance.applyAsDouble(state);
        }
    }
}
