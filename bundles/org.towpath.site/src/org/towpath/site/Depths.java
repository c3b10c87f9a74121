package org.towpath.site;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Numbers;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Domains;
import org.towpath.model.edit.EditRule;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** Gives what lies on a plan its depth from the soundings: any element with a place or an outline, and an input named depth. */
public final class Depths {
    private static final int DECIMALS = 2;
    /** An element that has a depth, and where it lies. */
    public record Bottom(Plan plan, Element element, Field field, List<Point> outline) {
        public double depth() {
            return (Double) field.get(element);
        }
        /** To the centimetre, from the last survey that covers it. Within an outline it is the least. */
        public OptionalDouble sounded() {
            return plan.getSurveys().stream()
                    .filter(survey -> Seabed.fault(survey).isEmpty())
                    .flatMapToDouble(survey -> Seabed.of(survey).leastDepth(outline).stream())
                    .map(depth -> Numbers.round(depth, DECIMALS))
                    .reduce((earlier, later) -> later);
        }
        /** Returns whether it changed. A depth that the input cannot have, as on dry land, is not taken. */
        boolean take() {
            OptionalDouble sounded = sounded();
            if (sounded.isEmpty() || !field.range().contains(sounded.getAsDouble())) {
                return false;
            }
            boolean changed = sounded.getAsDouble() != depth();
            if (changed || StartingValues.isUnconfirmed(element, field)) {
                field.set(element, sounded.getAsDouble());
            }
            return changed;
        }
    }

    private Depths() {}
    /** None if the plan has no survey. */
    public static List<Bottom> of(Plan plan) {
        return plan.getSurveys().isEmpty()
                ? List.of()
                : Elements.all(plan, Element.class).stream()
                        .filter(element -> element != plan)
                        .flatMap(element -> Field.named(element.eClass(), "depth")
                                .filter(field -> field.get(element) instanceof Double)
                                .map(field -> new Bottom(plan, element, field, outline(element)))
                                .stream())
                        .filter(bottom -> !bottom.outline.isEmpty())
                        .toList();
    }
    /** Returns how many depths have changed. */
    public static long takeAll(Plan plan) {
        return of(plan).stream().filter(Bottom::take).count();
    }
    /** Whatever an edit moves or makes takes its depth. */
    public static final class Rule implements EditRule {
        @Override
        public Runnable watch(Project project) {
            Set<Bottom> before = new HashSet<>(of(project));
            return () -> of(project).stream()
                    .filter(bottom -> !before.contains(bottom))
                    .forEach(Bottom::take);
        }
    }

    private static List<Bottom> of(Project project) {
        return project.getDesigns().stream()
                .filter(Plan.class::isInstance)
                .flatMap(plan -> of((Plan) plan).stream())
                .toList();
    }

    private static List<Point> outline(Element element) {
        return Domains.all().stream()
                .flatMap(domain -> domain.outline(element).stream())
                .findFirst()
                .orElseGet(() -> plainOutline(element));
    }

    private static List<Point> plainOutline(Element element) {
        if (!(element instanceof Positioned place)) {
            return List.of();
        }
        double length = number(element, "length");
        double width = number(element, "width");
        return length > 0 && width > 0
                ? new Frame(Point.of(place), number(element, "heading")).rectangle(length, width)
                : List.of(Point.of(place));
    }

    private static double number(Element element, String name) {
        return Field.named(element.eClass(), name)
                                .map(field -> field.get(element))
                                .orElse(null)
                        instanceof Double value
                ? value
                : 0;
    }
}
