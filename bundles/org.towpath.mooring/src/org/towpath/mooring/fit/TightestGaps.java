package org.towpath.mooring.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.core.Element;

/** One kind of gap over many elements. Each element that fails is listed once; if none does, the tightest gap is listed for their body. */
final class TightestGaps {
    private final CheckKey check;
    private final Element body;
    private final double least;
    private final Map<Element, Step> gaps = new LinkedHashMap<>();

    /** @param least the gap that is needed, in the steps' unit */
    TightestGaps(CheckKey check, Element body, double least) {
        this.check = check;
        this.body = body;
        this.least = least;
    }

    void add(Element element, Step gap) {
        gaps.merge(element, gap, (one, other) -> other.outcome() < one.outcome() ? other : one);
    }

    void writeTo(ResultBuilder result) {
        Map<Element, Step> failed = new LinkedHashMap<>(gaps);
        failed.values().removeIf(gap -> gap.outcome() >= least - 1e-8);
        failed.forEach((element, gap) -> result.checkGap(check, element, gap, least));
        if (failed.isEmpty()) {
            gaps.values().stream()
                    .min(Comparator.comparingDouble(Step::outcome))
                    .ifPresent(gap -> result.checkGap(check, body, gap, least));
        }
    }
}
