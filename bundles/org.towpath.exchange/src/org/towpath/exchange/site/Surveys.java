package org.towpath.exchange.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Destination;
import org.towpath.exchange.Listing;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Survey;
import org.towpath.site.Depths;
import org.towpath.site.Seabed;

/** Puts soundings into a project. No survey is lost unless it is named, or is sounded again under its own name. */
public final class Surveys {
    /** Soundings that cover this share of a survey are of the same place. */
    private static final double SAME_PLACE = 0.8;

    /** What became of the soundings. */
    public record Outcome(Survey survey, String summary, List<String> notes) {}

    private Surveys() {}

    /**
     * Adds or replaces a survey, and sets the depths that it covers.
     *
     * @param on a plan, or the survey to replace; empty for the only plan
     * @param name for a new survey, such as its file's
     */
    public static Outcome add(Project project, String on, String name, Soundings soundings) {
        Optional<Survey> named = named(project, on);
        Plan plan = named.map(survey -> (Plan) survey.eContainer()).orElseGet(() -> Destination.plan(project, on));
        Seabed seabed = Seabed.of(soundings.text(), Double.POSITIVE_INFINITY, Progress.NONE);
        Optional<Survey> old = named.or(() -> predecessor(plan, name, seabed));
        String fate = old.map(survey -> " replaces "
                        + (Seabed.fault(survey).isEmpty()
                                ? "its " + Seabed.of(survey).count() + " earlier soundings"
                                : "the one of that name"))
                .orElse(" is new");
        Survey survey = old.orElseGet(() -> Elements.create(Survey.class, freeName(plan, name)));
        survey.setSoundings(soundings.text());
        // The last survey governs where several overlap.
        plan.getSurveys().remove(survey);
        List<String> notes = new ArrayList<>(soundings.notes());
        List<Survey> overlapped = plan.getSurveys().stream()
                .filter(other -> share(seabed, other) > 0)
                .toList();
        if (!overlapped.isEmpty()) {
            notes.add("where it overlaps " + Listing.of(overlapped, other -> Listing.quoted(Names.of(other)))
                    + ", its own depths count; to replace a survey, name it with --on");
        }
        plan.getSurveys().add(survey);
        long changed = Depths.takeAll(plan);
        List<Depths.Bottom> untaken = Depths.of(plan).stream()
                .filter(bottom -> bottom.sounded().stream().noneMatch(depth -> depth == bottom.depth()))
                .toList();
        if (!untaken.isEmpty()) {
            notes.add("these keep their depth, since they lie outside the soundings or out of its range: "
                    + Listing.of(untaken, bottom -> Names.of(bottom.element())));
        }
        return new Outcome(
                survey,
                soundings.count() + " soundings in " + Names.of(plan) + "; depths changed: " + changed + ". The survey "
                        + Listing.quoted(Names.of(survey)) + fate + ": " + soundings.size() + ".",
                notes);
    }

    /** A plan wins over a survey of the same name. */
    private static Optional<Survey> named(Project project, String on) {
        boolean ofPlan = on.isEmpty()
                || !Names.matching(List.<Element>copyOf(Elements.all(project, Plan.class)), on)
                        .isEmpty();
        return ofPlan
                ? Optional.empty()
                : Optional.of((Survey) Names.find(project, on, Survey.class::isInstance, "plan or survey"));
    }

    private static Optional<Survey> predecessor(Plan plan, String name, Seabed seabed) {
        return plan.getSurveys().stream()
                .filter(survey -> survey.getName().matches(Pattern.quote(name) + "( \\(\\d+\\))?"))
                .filter(survey -> share(seabed, survey) >= SAME_PLACE)
                .max(Comparator.comparingDouble(survey -> Seabed.of(survey).shareOf(seabed)));
    }

    private static double share(Seabed seabed, Survey survey) {
        return Seabed.fault(survey).isEmpty() ? seabed.shareOf(Seabed.of(survey)) : 0;
    }

    private static String freeName(Plan plan, String name) {
        List<String> taken = plan.getSurveys().stream().map(Survey::getName).toList();
        String free = name;
        for (int copy = 2; taken.contains(free); copy++) {
            free = name + " (" + copy + ")";
        }
        return free;
    }
}
