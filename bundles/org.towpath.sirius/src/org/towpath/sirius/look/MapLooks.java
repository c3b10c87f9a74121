package org.towpath.sirius.look;

import java.util.Map;
import java.util.Optional;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.drawing.Colour;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.sirius.results.Standing;

/** The project map: each design with its verdict. The user places the boxes. */
public record MapLooks(LiveResults.State state) implements Looks {
    @Override
    public Optional<Look> of(String mapping, Element design) {
        if (!"Design".equals(mapping)) {
            return Optional.empty();
        }
        Standing standing = Standing.of(design, state);
        Verdict verdict = standing.results().verdict();
        String label = Names.of(design) + "\n" + Metamodel.label(design.eClass())
                + (verdict == Verdict.NO_CHECKS ? "" : ": " + verdict.label())
                + (standing.waiting().isEmpty() ? "" : "\n" + standing.notRun());
        return Optional.of(new Look(
                label,
                (standing.results().summary() + "\n" + standing.reservations()).strip(),
                Map.of(
                        "borderColor",
                        Look.rgb(verdict.isAcceptable() ? Colour.INK : Colour.FAILED),
                        "borderSize",
                        verdict.isAcceptable() ? "1" : "3"),
                Optional.empty()));
    }
}
