package org.towpath.drawing;

import java.util.List;

/** Contributes pictures to the workbench, the report and the exports. */
@FunctionalInterface
public interface SheetProvider {
    /** An element opens on the first sheet that fits its type. */
    List<Sheet<?>> sheets();
}
