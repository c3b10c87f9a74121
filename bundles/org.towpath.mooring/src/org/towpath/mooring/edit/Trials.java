package org.towpath.mooring.edit;

import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.fleet.Chain;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Shackle;
import org.towpath.model.mooring.ShownCase;
import org.towpath.model.mooring.StockItem;

/** Sets up what a layout is tried with: the case in which it is drawn, and the stock for sizing. */
public final class Trials {
    private Trials() {}

    /** The layout's shown case, which starts with its first design wind. */
    public static ShownCase shown(MooringLayout layout) {
        if (layout.getShown() == null) {
            ShownCase shown = Elements.create(ShownCase.class, "Shown case");
            layout.getSite().getWinds().stream().findFirst().ifPresent(wind -> shown.setWindFrom(wind.getDirection()));
            layout.setShown(shown);
        }
        return layout.getShown();
    }

    /** Lets sizing choose any chain, shackle or anchor of the project's catalogue and the built-in one. */
    public static void stockCatalogue(MooringLayout layout) {
        Project project = Elements.project(layout);
        for (CatalogueEntry entry : Catalogues.available(project, CatalogueEntry.class)) {
            boolean gear = entry instanceof Chain || entry instanceof Shackle || entry instanceof AnchorType;
            if (gear && layout.getStock().stream().noneMatch(item -> item.getEntry() == entry)) {
                StockItem item = Elements.create(StockItem.class, "Stock of " + Names.of(entry));
                item.setEntry(Catalogues.use(project, entry));
                layout.getStock().add(item);
            }
        }
    }
}
