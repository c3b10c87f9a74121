package org.towpath.convoy.sheets;

import java.util.List;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;

/** The pictures of this domain. */
public final class ConvoySheets implements SheetProvider {
    @Override
    public List<Sheet<?>> sheets() {
        return List.of(FormationPlan.SHEET);
    }
}
