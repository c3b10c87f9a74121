package org.towpath.diagram.editor;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.dnd.TemplateTransferDragSourceListener;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.diagram.Maker;
import org.towpath.ui.widgets.Images;

/** The toolkit's tools in a GEF palette. */
final class Palette {
    private static final int WIDTH = 138;

    private final DiagramStage stage;
    private final EditDomain domain;
    private final PaletteViewer viewer = new PaletteViewer();
    private List<String> labels = List.of();

    Palette(Composite parent, DiagramStage stage, EditDomain domain) {
        this.stage = stage;
        this.domain = domain;

        Control control = viewer.createControl(parent);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 100).applyTo(control);
        domain.setPaletteViewer(viewer);
        viewer.addDragSourceListener(
                (org.eclipse.jface.util.TransferDragSourceListener) new TemplateTransferDragSourceListener(viewer));
        refresh();
    }

    /** Tools can come from the catalogue, so an edit may change them. */
    void refresh() {
        Map<String, List<Maker>> drawers = stage.toolkit().palette();
        List<String> now = drawers.values().stream()
                .flatMap(List::stream)
                .map(Maker::label)
                .toList();
        if (now.equals(labels) && viewer.getPaletteRoot() != null) {
            return;
        }
        labels = now;
        // With nothing to make, the room is better given to the drawing. The middle button still pans.
        GridData place = (GridData) viewer.getControl().getLayoutData();
        place.exclude = now.isEmpty();
        viewer.getControl().setVisible(!now.isEmpty());
        viewer.getControl().requestLayout();
        PaletteRoot root = new PaletteRoot();
        PaletteGroup general = new PaletteGroup("");
        ToolEntry select = new Entry(
                "Select",
                "Click, or drag a box. Shift adds; a double click takes the whole.",
                Images.descriptor("select"),
                null,
                SelectionTool::new);
        general.add(select);
        general.add(new Entry(
                "Pan",
                "Drag the paper. The middle button does the same with any tool.",
                Images.descriptor("pan"),
                null,
                () -> new PanTool(stage)));
        root.add(general);
        root.setDefaultEntry(select);
        drawers.forEach((title, makers) -> {
            PaletteDrawer group = new PaletteDrawer(title);
            group.setInitialState(PaletteDrawer.INITIAL_STATE_PINNED_OPEN);
            makers.forEach(maker -> group.add(new Entry(
                    maker.label(),
                    maker.help(),
                    Images.descriptor(maker.icon()),
                    maker,
                    () -> new MakerTool(stage, maker))));
            root.add(group);
        });
        domain.setPaletteRoot(root);
    }

    /** Its template, which a drag from the palette carries, is the maker. */
    private static final class Entry extends CombinedTemplateCreationEntry {
        private final Supplier<Tool> tools;

        Entry(String label, String help, ImageDescriptor icon, Maker maker, Supplier<Tool> tools) {
            super(label, help, maker, null, icon, icon);
            this.tools = tools;
        }

        @Override
        public Tool createTool() {
            return tools.get();
        }
    }
}
