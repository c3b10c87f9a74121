package org.towpath.convoy.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.fleet.SearchGoal;

/** What a search has found, the best first. Figures within 5 % of the best of their group cannot be told apart, and share a rank. */
public final class Ranking<T> {
    private static final int LISTED = 30;
    private static final double TIE = 0.05;

    private final List<T> sorted;
    private final ToDoubleFunction<T> merit;

    /** @param found at least one */
    public Ranking(List<T> found, ToDoubleFunction<T> merit) {
        this.merit = merit;
        sorted = found.stream()
                .sorted(Comparator.comparingDouble(merit).reversed())
                .toList();
    }

    public T best() {
        return sorted.get(0);
    }

    public void count(int tried, ResultBuilder result) {
        result.value("tried", "Formations tried", tried, "");
        result.value("feasible", "Formations that will do", sorted.size(), "");
        result.value(
                "ties",
                "Formations that tie for first place",
                sorted.stream().filter(other -> ties(best(), other)).count(),
                "");
    }

    /** Starts the table, with the columns for rank, proposal, formation, pusher, barges and cargo. */
    public static TableBuilder table(SearchGoal goal, ResultBuilder result) {
        return result.table("ranking", "The best by " + goal.getLiteral() + "; figures within 5 % share a rank")
                .number("rank", "Rank", "", 0)
                .proposal("draw", "")
                .text("formation", "Formation")
                .element("pusher", "Pusher")
                .text("barges", "Barges")
                .number("cargo", "Cargo", "t", 0);
    }

    /** Hands on the 30 best, each with its rank. */
    public void list(ObjIntConsumer<T> row) {
        int leader = 0;
        for (int i = 0; i < Math.min(LISTED, sorted.size()); i++) {
            leader = ties(sorted.get(leader), sorted.get(i)) ? leader : i;
            row.accept(sorted.get(i), leader + 1);
        }
    }

    private boolean ties(T leader, T other) {
        return merit.applyAsDouble(other) >= (1 - TIE) * merit.applyAsDouble(leader);
    }
}
