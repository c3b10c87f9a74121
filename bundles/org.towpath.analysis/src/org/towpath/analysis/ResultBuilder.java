package org.towpath.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.towpath.analysis.Finding.Severity;
import org.towpath.model.core.Element;

/** Collects a result. A number that is not finite is left out, and an error finding says so. Not thread-safe. */
public final class ResultBuilder {
    private final String analysisId;
    private final String analysisName;
    private final Element subject;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<TableBuilder> tables = new ArrayList<>();
    private final List<ChartBuilder> charts = new ArrayList<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final Set<String> notChecked = new LinkedHashSet<>();
    private String section = "";
    private BiFunction<String, Element, Result> others = (id, element) -> {
        throw new NoSolutionException("The result of " + id + " is not available here.");
    };
    private boolean brief;

    public ResultBuilder(String analysisId, String analysisName, Element subject) {
        this.analysisId = analysisId;
        this.analysisName = analysisName;
        this.subject = subject;
    }

    /**
     * For Towpath's runner, not for calculators.
     *
     * @param otherResults answers {@link #resultOf}
     * @param valuesAndChecksOnly drops tables, charts and steps, which a sweep has no use for
     */
    public ResultBuilder runningWith(BiFunction<String, Element, Result> otherResults, boolean valuesAndChecksOnly) {
        others = otherResults;
        brief = valuesAndChecksOnly;
        return this;
    }

    /** Whether only values, checks and findings are wanted, so that work for tables and charts may be skipped. */
    public boolean isBrief() {
        return brief;
    }

    /**
     * Runs another analysis, on the subject or on an element that its design holds or refers to.
     *
     * @throws NoSolutionException if it is not installed, does not apply there, or needs this one's result
     */
    public Result resultOf(String otherAnalysisId, Element element) {
        return others.apply(otherAnalysisId, element);
    }

    /** Puts the steps that follow under a heading. */
    public void section(String heading) {
        section = heading;
    }

    /** Starts a step; {@link StepBuilder#gives} ends it. See {@link Step} for how to write the formula. */
    public StepBuilder step(String label, String formula) {
        return new StepBuilder(this, section, label, formula);
    }

    /** A builder for working that is not listed. Its steps can still be given to this one's values and checks. */
    public ResultBuilder aside() {
        return new ResultBuilder(analysisId, analysisName, subject).runningWith(others, brief);
    }

    /** Adds the outcome of a step as a value, under the step's label. */
    public void value(String key, Step step) {
        value(key, step.label(), step);
    }

    public void value(String key, String label, Step step) {
        add(new Value(key, label, step.outcome(), step.unit(), Optional.of(step)));
    }

    /** Adds a value that needs no working, such as a count. */
    public void value(String key, String label, double number, String unit) {
        add(new Value(key, label, number, unit, Optional.empty()));
    }

    public void value(ResultKey<Value> key, Step step) {
        value(key.name(), step);
    }

    public void value(ResultKey<Value> key, String label, Step step) {
        value(key.name(), label, step);
    }

    public void value(ResultKey<Value> key, String label, double number, String unit) {
        value(key.name(), label, number, unit);
    }

    /** Checks the outcome of a step against a capacity in the same unit. */
    public void check(CheckKey key, Element element, Step demand, double capacity) {
        add(new Check(key, ElementRef.of(element), demand.outcome(), capacity, demand.unit(), Optional.of(demand)));
    }

    /** @param remark what a reader should know beside the two figures, as a phrase */
    public void check(CheckKey key, Element element, Step demand, double capacity, String remark) {
        add(new Check(
                key.id(),
                key.name(),
                ElementRef.of(element),
                demand.outcome(),
                capacity,
                demand.unit(),
                Optional.of(demand),
                Check.Kind.RATIO,
                remark));
    }

    public void check(CheckKey key, Element element, double demand, double capacity, String unit) {
        add(new Check(key, ElementRef.of(element), demand, capacity, unit, Optional.empty()));
    }

    /**
     * Checks a clearance, such as the water under a keel or a deck's height over a level. Unlike the ratio of two
     * levels, it is the same under any datum.
     *
     * @param gap negative for an overlap
     * @param least the gap that is needed; at 0 the check has no utilisation
     */
    public void checkGap(CheckKey key, Element element, Step gap, double least) {
        if (accepts(key.name(), gap.outcome()) && accepts(key.name(), least)) {
            add(Check.ofGap(key, ElementRef.of(element), gap.outcome(), least, gap.unit(), Optional.of(gap)));
        }
    }

    public void checkGap(CheckKey key, Element element, double gap, double least, String unit) {
        if (accepts(key.name(), gap) && accepts(key.name(), least)) {
            add(Check.ofGap(key, ElementRef.of(element), gap, least, unit, Optional.empty()));
        }
    }

    /**
     * Checks something that has no size, such as that an anchor lies in the water.
     *
     * @param otherwise what is wrong if it does not hold, as a phrase: "it lies on land"
     */
    public void checkThat(CheckKey key, Element element, boolean holds, String otherwise) {
        add(Check.ofCondition(key, ElementRef.of(element), holds, otherwise));
    }

    /** The check's id is made from its name, and changes with it. A {@link CheckKey} gives it one that lasts. */
    public void check(String name, Element element, Step demand, double capacity) {
        check(CheckKey.fromName(name), element, demand, capacity);
    }

    /** The check's id is made from its name, and changes with it. A {@link CheckKey} gives it one that lasts. */
    public void check(String name, Element element, double demand, double capacity, String unit) {
        check(CheckKey.fromName(name), element, demand, capacity, unit);
    }

    /**
     * Says what this result leaves unchecked for its subject, as a phrase: "Headroom, since no air draught is given".
     * What the analysis never checks is declared in its plugin.xml.
     */
    public void notChecked(String what) {
        notChecked.add(what);
    }

    public TableBuilder table(ResultKey<Table> key, String title) {
        return table(key.name(), title);
    }

    public ChartBuilder chart(ResultKey<Chart> key, String title, Chart.Axis x, Chart.Axis y) {
        return chart(key.name(), title, x, y);
    }

    public TableBuilder table(String key, String title) {
        TableBuilder table = new TableBuilder(this, key, title);
        if (!brief) {
            tables.add(table);
        }
        return table;
    }

    public ChartBuilder chart(String key, String title, Chart.Axis x, Chart.Axis y) {
        ChartBuilder chart = new ChartBuilder(this, key, title, x, y);
        if (!brief) {
            charts.add(chart);
        }
        return chart;
    }

    /** Says that something could not be worked out. The verdict cannot then be a pass. */
    public void error(Element element, String message) {
        findings.add(new Finding(Severity.ERROR, ElementRef.of(element), message));
    }

    public void warning(Element element, String message) {
        findings.add(new Finding(Severity.WARNING, ElementRef.of(element), message));
    }

    public void note(Element element, String message) {
        findings.add(new Finding(Severity.NOTE, ElementRef.of(element), message));
    }

    /** Offers a change to the design; see {@link Proposal}. */
    public void propose(String label, Consumer<Element> change) {
        proposals.add(new Proposal(label, change));
    }

    /** Runs one part of the work. If it has no solution, the element gets an error finding and the rest goes on. */
    public void attempt(Element element, Runnable part) {
        try {
            part.run();
        } catch (NoSolutionException e) {
            error(element, e.getMessage());
        }
    }

    public Result build() {
        return new Result(
                analysisId,
                analysisName,
                ElementRef.of(subject),
                List.copyOf(values.values()),
                List.copyOf(checks),
                List.copyOf(steps),
                tables.stream().map(TableBuilder::build).toList(),
                charts.stream()
                        .map(ChartBuilder::build)
                        .filter(chart -> !chart.series().isEmpty())
                        .toList(),
                findings.stream()
                        .sorted((one, other) -> one.severity().compareTo(other.severity()))
                        .toList(),
                List.copyOf(proposals),
                List.copyOf(notChecked),
                List.of());
    }

    void add(Step step) {
        if (accepts(step.label(), step.outcome())
                && step.inputs().stream().allMatch(input -> accepts(step.label(), input.number()))
                && !brief) {
            steps.add(step);
        }
    }

    boolean accepts(String what, double number) {
        if (!Double.isFinite(number)) {
            error(subject, "\"" + what + "\" has no finite value for this input and is left out.");
        }
        return Double.isFinite(number);
    }

    private void add(Value value) {
        if (accepts(value.label(), value.number()) && values.put(value.key(), value) != null) {
            throw new IllegalArgumentException("Two values have the key " + value.key());
        }
    }

    private void add(Check check) {
        String what = check.name() + " of " + check.element().name();
        if (accepts(what, check.demand()) && accepts(what, check.capacity())) {
            checks.add(check);
        }
    }
}
