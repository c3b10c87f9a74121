package org.towpath.ship;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.Value;
import org.towpath.model.Names;
import org.towpath.model.core.Element;

/** A hand calculation that remembers its symbols, so that each step is given the numbers that its formula names. */
public final class HandCalculation {
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}[\\p{L}0-9_′]*");

    /** The words on the right of each formula. Formulas are fixed texts, so there are few. */
    private static final Map<String, List<String>> WORDS = new ConcurrentHashMap<>();

    private final ResultBuilder result;
    private final String prefix;
    private final String source;
    private final Map<String, Step.Input> known;

    public HandCalculation(ResultBuilder result, String source) {
        this(result, "", source, new HashMap<>());
    }

    private HandCalculation(ResultBuilder result, String prefix, String source, Map<String, Step.Input> known) {
        this.result = result;
        this.prefix = prefix;
        this.source = source;
        this.known = known;
    }

    /** A working for one element. It starts with the symbols known so far and keeps its own to itself. */
    public HandCalculation about(Element element) {
        return new HandCalculation(result, Names.of(element) + ": ", source, new HashMap<>(known));
    }

    /** The same working, citing another source. */
    public HandCalculation citing(String other) {
        return new HandCalculation(result, prefix, other, known);
    }

    public HandCalculation let(String symbol, double number, String unit) {
        known.put(symbol, new Step.Input(symbol, number, unit));
        return this;
    }

    public Step step(String label, String formula, double outcome, String unit) {
        return step(label, formula, outcome, unit, "");
    }

    /** Adds a step, and remembers its outcome under the symbol before the equals sign. */
    public Step step(String label, String formula, double outcome, String unit, String validity) {
        StepBuilder builder =
                result.step(prefix + label, formula).source(source).validFor(validity);
        for (String word : WORDS.computeIfAbsent(formula, HandCalculation::words)) {
            Step.Input input = known.get(word);
            if (input != null) {
                builder.with(input.symbol(), input.number(), input.unit());
            }
        }
        Step step = builder.gives(outcome, unit);
        let(step.symbol(), outcome, unit);
        return step;
    }

    /** Adds a step whose outcome is also a value of the result, and returns that outcome. */
    public double value(String key, String label, String formula, double outcome, String unit) {
        result.value(key, step(label, formula, outcome, unit));
        return outcome;
    }

    public double value(ResultKey<Value> key, String label, String formula, double outcome, String unit) {
        return value(key.name(), label, formula, outcome, unit);
    }

    private static List<String> words(String formula) {
        return SYMBOL.matcher(formula.substring(formula.indexOf('=') + 1))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }
}
