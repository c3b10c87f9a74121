package org.towpath.ship.sheets;

import java.util.List;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;

/** The pictures of this domain. */
public final class ShipSheets implements SheetProvider {
    @Override
    public List<Sheet<?>> sheets() {
        return List.of(SectionDrawing.SHEET, EngineField.SHEET);
    }
}
