package org.towpath.analysis;

import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Names a value, a table or a chart of one analysis. Declare it once as a constant, for the analysis that writes it and
 * for whatever reads it. No other analysis can then stand in for it, whatever its keys.
 *
 * @param <T> {@link Value}, {@link Table} or {@link Chart}
 */
public final class ResultKey<T> {
    private final String analysisId;
    private final String name;
    private final BiFunction<Result, String, Optional<T>> finder;

    private ResultKey(String analysisId, String name, BiFunction<Result, String, Optional<T>> finder) {
        this.analysisId = analysisId;
        this.name = name;
        this.finder = finder;
    }

    public static ResultKey<Value> value(String analysisId, String name) {
        return new ResultKey<>(analysisId, name, Result::value);
    }

    public static ResultKey<Table> table(String analysisId, String name) {
        return new ResultKey<>(analysisId, name, Result::table);
    }

    public static ResultKey<Chart> chart(String analysisId, String name) {
        return new ResultKey<>(analysisId, name, Result::chart);
    }

    /** The same part of another analysis, where shared code writes it for both. */
    public ResultKey<T> of(String otherAnalysisId) {
        return new ResultKey<>(otherAnalysisId, name, finder);
    }

    public String analysisId() {
        return analysisId;
    }

    /** Its lasting name in scripts. */
    public String name() {
        return name;
    }

    /** None if the result is of another analysis, or lacks it. */
    public Optional<T> in(Result result) {
        return analysisId.equals(result.analysisId()) ? finder.apply(result, name) : Optional.empty();
    }
}
