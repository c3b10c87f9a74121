package org.towpath.mooring.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.model.Numbers;

/** Adds up forces, each with a factor, as one step. */
final class LoadSum {
    private record Term(double factor, String symbol, Step force) {
        String text() {
            return factor == 1 ? symbol : Numbers.significant(factor, 6) + " · " + symbol;
        }
    }

    private final List<Term> terms = new ArrayList<>();

    void add(String symbol, Step force) {
        add(1, symbol, force);
    }

    void add(double factor, String symbol, Step force) {
        terms.add(new Term(factor, symbol, force));
    }

    int size() {
        return terms.size();
    }

    Step first() {
        return terms.get(0).force();
    }

    Step total(ResultBuilder working, String label, String symbol, String source) {
        StepBuilder step = working.step(
                label, symbol + " = " + terms.stream().map(Term::text).collect(Collectors.joining(" + ")));
        terms.forEach(term -> step.with(term.symbol(), term.force()));
        return step.source(source)
                .gives(
                        terms.stream()
                                .mapToDouble(
                                        term -> term.factor() * term.force().outcome())
                                .sum(),
                        "kN");
    }
}
