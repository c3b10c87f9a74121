package org.towpath.drawing;

import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.run.Results;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;

/** How hard an element is worked, as one colour scale for every diagram and table. */
public enum Grade {
    UNCHECKED("not checked", 0x7b8994),
    LOW("to 70 %", 0x1c7c54),
    MIDDLE("to 90 %", 0xb08a00),
    HIGH("to 100 %", 0xe06c10),
    FAILED("fails", 0xc8202f);

    private final String label;
    private final Colour colour;

    Grade(String label, int rgb) {
        this.label = label;
        this.colour = Colour.of(rgb);
    }

    public static Grade of(Check check) {
        if (!check.passed()) {
            return FAILED;
        }
        return check.severity() <= 0.7 ? LOW : check.severity() <= 0.9 ? MIDDLE : HIGH;
    }

    public static Grade of(Optional<Check> check) {
        return check.map(Grade::of).orElse(UNCHECKED);
    }

    /** The worst check on any of some elements that are drawn as one. */
    public static Optional<Check> worst(Results results, Element... elements) {
        Optional<Check> worst = Optional.empty();
        for (Element element : elements) {
            Optional<Check> own = results.worstCheck(element);
            if (own.isPresent()
                    && (worst.isEmpty() || own.get().severity() > worst.get().severity())) {
                worst = own;
            }
        }
        return worst;
    }

    /** Whether a check on an element fails, or something about it could not be worked out. */
    public static boolean fails(Results results, Element element) {
        return of(results.worstCheck(element)) == FAILED || results.hasError(element);
    }

    /** Marks an item if its check fails, or if something about its element could not be worked out. */
    public static void flag(Item item, Point at, Optional<Check> check, Results results) {
        Element element = item.element().orElseThrow();
        if (of(check) == FAILED) {
            item.alarm(at, Names.of(element), check.orElseThrow().shortfall());
        } else if (results.hasError(element)) {
            item.alarm(at, Names.of(element), "see Findings");
        }
    }

    public static void explain(Drawing drawing) {
        for (Grade grade : List.of(LOW, MIDDLE, HIGH, FAILED, UNCHECKED)) {
            drawing.explain(grade == LOW ? "Utilisation " + grade.label : grade.label, grade.line());
        }
    }

    public Colour colour() {
        return colour;
    }

    public Style line() {
        Style style = Style.line(colour, this == FAILED ? 3 : 2);
        return this == UNCHECKED ? style.dashed(Style.Dash.DASHED) : style;
    }
}
