package org.towpath.mooring.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scale;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Operation;
import org.towpath.diagram.plan.PlanTools;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Sheet;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.ShownCase;
import org.towpath.mooring.edit.Trials;
import org.towpath.mooring.sheets.LineElevation;
import org.towpath.mooring.sheets.WindRoses;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;

/** Controls and commands that choose the case in which a plan is drawn, and open its other pictures. */
final class TrialTools {

    private final Session session;
    private final MooringLayout layout;
    private boolean held;
    private Runnable pending;

    TrialTools(Session session, MooringLayout layout) {
        this.session = session;
        this.layout = layout;
    }

    /** From low to high water. A drag is one undo step. */
    void addTideSlider(Composite bar) {
        Scale scale = Controls.slider(bar, "Tide", 0.5, share -> {
            double low = MooringGeometry.lowestLevel(layout);
            double level = Numbers.round(low + share * (MooringGeometry.highestLevel(layout) - low), 2);
            pending = () -> Trials.shown(layout).setWaterLevel(level);
            if (held) {
                session.preview(pending);
            } else {
                finish();
            }
        });
        scale.setLayoutData(new RowData(110, SWT.DEFAULT));
        scale.setToolTipText("The water level at which the plan is drawn");
        scale.addListener(SWT.MouseDown, event -> held = true);
        scale.addListener(SWT.MouseUp, event -> finish());
        Controls.following(session, scale, () -> {
            double low = MooringGeometry.lowestLevel(layout);
            double range = MooringGeometry.highestLevel(layout) - low;
            double level = layout.getShown() == null ? 0 : layout.getShown().getWaterLevel();
            int place = range == 0 ? 0 : (int) Math.round(scale.getMaximum() * (level - low) / range);
            // Snapping back to a rounded level would stop the arrow keys from getting anywhere.
            if (!held && Math.abs(place - scale.getSelection()) * range > 0.006 * scale.getMaximum()) {
                scale.setSelection(place);
            }
        });
    }

    /** The shown case follows its own arrow, and any design wind that is dragged. */
    void move(List<Element> selection, Gesture gesture) {
        if (selection.size() == 1 && selection.get(0) instanceof ShownCase shown) {
            shown.setWindFrom(PlanTools.windBearing(layout, gesture));
        } else if (selection.size() == 1 && selection.get(0) instanceof DesignWind wind) {
            Trials.shown(layout).setWindFrom(wind.getDirection());
        }
    }

    List<Operation> operations(List<Element> selection) {
        List<Operation> operations = new ArrayList<>();
        ShownCase shown = layout.getShown();
        if (selection.size() == 1 && selection.get(0) instanceof MooringLine line) {
            operations.add(Operation.of("Side view", () -> {
                        Trials.shown(layout).setSideView(line);
                        open(LineElevation.OF_LAYOUT);
                    })
                    .inToolBar());
        }
        if (selection.size() == 1 && selection.get(0) instanceof HoldingLine line) {
            boolean broken = shown != null && shown.getBrokenLine() == line;
            operations.add(Operation.of(
                            broken ? "Show it whole" : "Show it broken",
                            () -> Trials.shown(layout).setBrokenLine(broken ? null : line))
                    .inToolBar());
        }
        List<MooringLine> cut = selection.stream()
                .flatMap(element -> Elements.all(element, MooringLine.class).stream())
                .filter(line -> line.getLength() != null)
                .toList();
        if (!cut.isEmpty()) {
            operations.add(
                    Operation.of("Let the length follow the anchor", () -> cut.forEach(line -> line.setLength(null))));
        }
        boolean general = selection.stream().allMatch(element -> element == layout || element instanceof ShownCase);
        if (general
                && !(Elements.all(layout, HoldingLine.class).isEmpty()
                        && Elements.all(layout, GuidePile.class).isEmpty())) {
            operations.add((shown == null
                            ? Operation.of("Show under load", () -> Trials.shown(layout))
                            : Operation.of("Show at rest", () -> layout.setShown(null)))
                    .inToolBar());
            operations.add(
                    Operation.of("Wind roses", () -> open(WindRoses.SHEET)).inToolBar());
            operations.add(Operation.of("Offer the whole catalogue for sizing", () -> Trials.stockCatalogue(layout)));
        }
        return operations;
    }

    private void finish() {
        Runnable change = pending;
        held = false;
        pending = null;
        if (change != null) {
            session.edit("Tide", change);
        }
    }

    /** After the edit that asks for it has ended. */
    private void open(Sheet<MooringLayout> sheet) {
        Display.getCurrent().asyncExec(() -> Diagrams.open(new Diagram<>(sheet, layout)));
    }
}
