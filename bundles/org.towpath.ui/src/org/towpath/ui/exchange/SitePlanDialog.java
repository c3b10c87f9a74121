package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.towpath.exchange.Destination;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.exchange.table.Units;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Bounds;
import org.towpath.site.dxf.SitePlan;
import org.towpath.site.linework.Stroke;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;

/** Asks for a DXF drawing's unit and layers. */
final class SitePlanDialog extends FormDialog {
    private static final List<String> UNITS = List.of("m", "cm", "mm", "ft", "usft", "in");
    private final Session session;
    /** In pixels. */
    private static final int ROOM_FOR_A_NOTE = 28;

    private static final int MOST_FOR_NOTES = 230;
    private final Path file;
    private final SitePlan drawing;
    private Supplier<String> plan;
    private Combo unit;
    private Table layers;

    SitePlanDialog(Session session, Path file, SitePlan drawing) {
        super(
                "Import a site plan",
                "Tools snap to it, and \"From underlay\" in the palette makes a line a shore or a quay.");
        this.session = session;
        this.file = file;
        this.drawing = drawing;
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        plan = new Imports(session).planChoice(form);
        Bounds extent = drawing.strokes().stream().map(Stroke::box).reduce(Bounds.EMPTY, Bounds::union);
        DoubleFunction<String> size = metres -> extent.isEmpty()
                ? ""
                : ": " + Numbers.display(metres * extent.width(), "m") + " by "
                        + Numbers.display(metres * extent.height(), "m");
        List<String> units = UNITS.stream()
                .map(name -> ("usft".equals(name) ? "US survey ft" : name)
                        + size.apply(Units.conversion(name, "m").applyAsDouble(1)))
                .collect(Collectors.toList());
        drawing.unit().ifPresent(metres -> units.add("As the file states" + size.apply(metres)));
        unit = form.choice(
                "Drawing unit", units, drawing.unit().isPresent() ? UNITS.size() : -1, () -> setErrorMessage(null));
        layers = new Table(form.group("Layers", 1), SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 150).applyTo(layers);
        for (String layer : drawing.layers()) {
            TableItem item = new TableItem(layers, SWT.NONE);
            item.setText(layer);
            item.setChecked(!drawing.layersOff().contains(layer));
        }
        List<String> notes = UnderlayImport.notes(drawing);
        if (!notes.isEmpty()) {
            ImportNotes.box(
                            form.group("In this file", 1),
                            480,
                            Math.min(MOST_FOR_NOTES, ROOM_FOR_A_NOTE * (notes.size() + 1)))
                    .setText(String.join("\n", ImportNotes.numbered(notes)));
        }
    }

    @Override
    protected boolean perform() {
        int chosen = unit.getSelectionIndex();
        if (chosen < 0) {
            throw new BadInputException(
                    "The drawing does not state its unit; choose the one that gives the site its true size.");
        }
        String into = plan.get();
        String hidden = Stream.of(layers.getItems())
                .filter(item -> !item.getChecked())
                .map(TableItem::getText)
                .collect(Collectors.joining(", "));
        return new ImportStep(session).run("Import a site plan", (copy, progress) -> {
            Underlay underlay = UnderlayImport.addDrawing(
                    Destination.plan(copy, into), file, chosen < UNITS.size() ? UNITS.get(chosen) : "");
            underlay.setHiddenLayers(hidden);
            return new ImportStep.Done(underlay, "");
        });
    }
}
