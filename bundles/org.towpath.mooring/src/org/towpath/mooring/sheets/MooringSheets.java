package org.towpath.mooring.sheets;

import java.util.List;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;

/** The pictures of moorings. */
public final class MooringSheets implements SheetProvider {
    @Override
    public List<Sheet<?>> sheets() {
        return List.of(MooringPlan.SHEET, LineElevation.OF_LAYOUT, WindRoses.SHEET, LineElevation.OF_LINE);
    }
}
