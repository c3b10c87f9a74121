package org.towpath.analysis.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** What a change of the design did to one check, or to one result's verdict. */
public record Effect(
        String analysisId,
        ElementRef subject,
        ElementRef element,
        String name,
        String before,
        String after,
        Optional<Check> checkBefore,
        Optional<Check> checkAfter) {
    /** Of utilisation: half of the last digit that is shown. */
    private static final double LEAST_MOVE = 0.0005;

    /** Changes of verdict first, then by how far the utilisation moved. A check that came or went is listed if it fails. */
    public static List<Effect> between(Results before, Results after) {
        List<Effect> effects = new ArrayList<>();
        pair(
                before.all(),
                after.all(),
                result -> List.of(result.analysisId(), result.subject().id()),
                (old, now) -> {
                    Result result = now.or(() -> old).orElseThrow();
                    String was = old.map(found -> found.verdict().label()).orElse("absent");
                    String is = now.map(found -> found.verdict().label()).orElse("absent");
                    if (!was.equals(is)) {
                        effects.add(new Effect(
                                result.analysisId(),
                                result.subject(),
                                result.subject(),
                                result.analysisName(),
                                was,
                                is,
                                Optional.empty(),
                                Optional.empty()));
                    }
                    pair(
                            old.map(Result::checks).orElse(List.of()),
                            now.map(Result::checks).orElse(List.of()),
                            check -> List.of(check.name(), check.element().id()),
                            (earlier, later) -> {
                                Check check = later.or(() -> earlier).orElseThrow();
                                Effect effect = new Effect(
                                        result.analysisId(),
                                        result.subject(),
                                        check.element(),
                                        check.name(),
                                        text(earlier),
                                        text(later),
                                        earlier,
                                        later);
                                if (effect.flips() || effect.move() >= LEAST_MOVE) {
                                    effects.add(effect);
                                }
                            });
                });
        effects.sort(
                Comparator.comparing((Effect effect) -> effect.checkBefore.isPresent() || effect.checkAfter.isPresent())
                        .thenComparing(effect -> !effect.flips())
                        .thenComparingDouble(effect -> -effect.move()));
        return effects;
    }

    /** Runs every analysis on both versions, but only for the designs whose inputs differ. */
    public static List<Effect> between(Project before, Project after, List<AnalysisType> types, Progress progress) {
        Runner runner = new Runner();
        return between(
                runner.run(Snapshot.of(before), changed(before, after, types), fraction -> progress.done(fraction / 2)),
                runner.run(
                        Snapshot.of(after),
                        changed(after, before, types),
                        fraction -> progress.done((1 + fraction) / 2)));
    }

    /** Such as "Anchor holding 81.0 % -> 104.2 % (fails)". */
    public String what() {
        return name + " " + before + " -> " + after;
    }

    private boolean flips() {
        return checkBefore.map(Check::passed).orElse(true)
                != checkAfter.map(Check::passed).orElse(true).booleanValue();
    }

    private double move() {
        return checkBefore.isPresent() && checkAfter.isPresent()
                ? Math.abs(checkAfter.get().severity() - checkBefore.get().severity())
                : 0;
    }

    private static String text(Optional<Check> check) {
        return check.map(found -> (found.utilisation().isPresent()
                                ? Numbers.fixed(100 * found.utilisation().getAsDouble(), 1) + " %"
                                : found.standing())
                        + (found.passed() ? "" : " (fails)"))
                .orElse("not checked");
    }

    private static List<Task> changed(Project own, Project other, List<AnalysisType> types) {
        Map<Element, Boolean> differs = new HashMap<>();
        return Task.all(types, own).stream()
                .filter(task -> differs.computeIfAbsent(
                        Inputs.scope(task.subject()),
                        scope -> Elements.byId(other, scope.getId())
                                .filter(same -> Inputs.values(same).equals(Inputs.values(scope)))
                                .isEmpty()))
                .toList();
    }

    /** Matches by key, and equal keys in their order. */
    private static <T> void pair(
            List<T> before, List<T> after, Function<T, Object> key, BiConsumer<Optional<T>, Optional<T>> matched) {
        Map<Object, Deque<T>> waiting = new LinkedHashMap<>();
        before.forEach(item -> waiting.computeIfAbsent(key.apply(item), empty -> new ArrayDeque<>())
                .add(item));
        after.forEach(item ->
                matched.accept(Optional.ofNullable(waiting.get(key.apply(item))).map(Deque::poll), Optional.of(item)));
        waiting.values().forEach(left -> left.forEach(item -> matched.accept(Optional.of(item), Optional.empty())));
    }
}
