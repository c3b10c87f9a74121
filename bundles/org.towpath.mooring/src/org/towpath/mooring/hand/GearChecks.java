package org.towpath.mooring.hand;

import java.util.List;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Sources;

/** The checks of lines and anchors that pontoons and boats have in common. */
final class GearChecks {
    private GearChecks() {}

    /** Sets a tension against the weakest of a line's parts, with the layout's safety factor. */
    static void checkStrength(
            CheckKey check, Element element, Step tension, List<LineType> parts, ResultBuilder result) {
        double weakest = Double.POSITIVE_INFINITY;
        for (LineType part : parts) {
            if (part.getBreakingLoad() == null) {
                result.error(element, "Its strength is not checked: " + Names.of(part) + " has no breaking load.");
                return;
            }
            weakest = Math.min(weakest, part.getBreakingLoad());
        }
        double factor = MooringGeometry.layout(element).getLineSafetyFactor();
        Step needed = result.aside()
                .step("Breaking load needed for " + Names.of(element), "T_b = γ · T")
                .with("γ", factor)
                .with("T", tension)
                .source(Sources.OURS + "; the report states no safety factor")
                .gives(factor * tension.outcome(), "kN");
        result.check(check, element, needed, weakest);
    }

    static void checkAnchor(Anchor anchor, Step holding, ResultBuilder result) {
        result.check(GearKeys.ANCHOR_HOLDING, anchor, holding, anchor.getSpecifiedHolding());
        checkRating(anchor, holding.outcome(), result);
    }

    /** Sets the specified holding, or a greater one that is needed, against what the anchor's type allows. */
    static void checkRating(Anchor anchor, double needed, ResultBuilder result) {
        AnchorType type = anchor.getAnchorType();
        double specified = anchor.getSpecifiedHolding();
        result.check(GearKeys.ANCHOR_CAPACITY, anchor, Math.max(specified, needed), type.getDesignCapacity(), "kN");
        // Most anchors are specified at the minimum exactly, and would all read 100 % if this were listed when it
        // passes.
        if (specified < type.getMinimumHolding()) {
            result.check(GearKeys.MINIMUM_HOLDING, anchor, type.getMinimumHolding(), specified, "kN");
        }
    }
}
