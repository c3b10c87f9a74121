package org.towpath.waterway.sheets;

import java.util.List;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;

/** The pictures of this domain. */
public final class WaterwaySheets implements SheetProvider {
    @Override
    public List<Sheet<?>> sheets() {
        return List.of(RouteSheet.SHEET, CanalSheet.SHEET, LockSheet.SHEET);
    }
}
