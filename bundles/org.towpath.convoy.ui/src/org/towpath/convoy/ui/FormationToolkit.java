package org.towpath.convoy.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.convoy.edit.BargeLoads;
import org.towpath.convoy.edit.Formations;
import org.towpath.diagram.Controls;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Operation;
import org.towpath.diagram.Toolkit;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Sizes;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.Point;
import org.towpath.ui.session.Session;

/** The tools and commands of a convoy's formation. */
public final class FormationToolkit implements Toolkit {
    private final Session session;
    private final Convoy convoy;

    public FormationToolkit(Session session, Convoy convoy) {
        this.session = session;
        this.convoy = convoy;
    }

    @Override
    public Map<String, List<Maker>> palette() {
        return Map.of(
                "Barges",
                Catalogues.available(Elements.project(convoy), BargeType.class).stream()
                        .sorted(Comparator.comparing(Names::of))
                        .map(this::maker)
                        .toList());
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        Controls.choice(
                        session,
                        bar,
                        "The pusher or motor ship",
                        () -> Catalogues.available(Elements.project(convoy), PoweredType.class),
                        convoy::getPusher,
                        type -> session.edit("Change the pusher", () -> Formations.setPusher(convoy, type)))
                .setLayoutData(new RowData(130, SWT.DEFAULT));
        Text formation = entry(
                bar,
                "Formation",
                "Type a formation such as P+3+2 or P+2+(2+2), and press Enter",
                115,
                typed -> Formations.build(convoy, Notation.parse(typed)));
        Controls.following(
                session, formation, () -> formation.setText(Notation.of(convoy).toString()));
        Text load = entry(
                bar,
                "Load",
                "Type 1200 t, 2.2 m or 80 %, and press Enter. It loads the selected barges, or all if none is selected.",
                100,
                typed -> chosen(session.selection()).forEach(barge -> BargeLoads.set(barge, typed)));
        load.setMessage("Load: t, m or %");
    }

    /** Barges snap into a row. With snapping off, or by an arrow key, they slide sideways. */
    @Override
    public void move(List<Element> selection, Gesture gesture) {
        List<Barge> barges = selected(selection);
        if (barges.isEmpty()) {
            return;
        }
        if (gesture.snaps()) {
            Formations.move(barges, gesture.pointer());
        } else {
            barges.forEach(barge -> Sizes.set(
                    barge,
                    FleetPackage.Literals.BARGE__SHIFT,
                    barge.getShift() + gesture.offset().y()));
        }
    }

    @Override
    public Element whole(Element element) {
        return element instanceof Barge ? (Element) element.eContainer() : element;
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Barge> barges = selected(selection);
        List<Operation> operations = new ArrayList<>();
        operations.add(new Operation("Add row", true, () -> List.of(Formations.repeatRow(convoy))));
        if (!barges.isEmpty()) {
            operations.add(Operation.of("Reverse", () -> barges.forEach(Formations::reverse))
                    .inToolBar());
            operations.add(
                    Operation.of("Load fully", () -> barges.forEach(barge -> BargeLoads.setPercent(barge, 100))));
            operations.add(Operation.of("Unload", () -> barges.forEach(barge -> BargeLoads.setPercent(barge, 0))));
            for (RowAlignment alignment : RowAlignment.VALUES) {
                List<BargeRow> rows = barges.stream()
                        .map(barge -> (BargeRow) barge.eContainer())
                        .filter(row -> row.getAlignment() != alignment)
                        .toList();
                if (!rows.isEmpty()) {
                    operations.add(Operation.of(
                            alignment == RowAlignment.CENTRED
                                    ? "Centre the row"
                                    : "Offset the row to " + alignment.getLiteral(),
                            () -> rows.forEach(row -> row.setAlignment(alignment))));
                }
            }
            Catalogues.inProject(Elements.project(convoy), BargeType.class).stream()
                    .filter(type -> barges.stream().anyMatch(barge -> !type.equals(barge.getType())))
                    .forEach(type -> operations.add(Operation.of(
                            "Change to " + Names.of(type),
                            () -> barges.forEach(barge -> Formations.replace(barge, type)))));
        }
        return operations;
    }

    private Maker maker(BargeType type) {
        String help = Numbers.fixed(type.getCapacity(), 0) + " t, " + Numbers.display(type.getLength()) + " × "
                + Numbers.display(type.getBeam(), "m") + ", " + type.getHull().getLiteral()
                + ". Put it beside a barge, or ahead for a new row. With Shift it replaces a barge.";
        return new Maker(Names.of(type), FleetPackage.Literals.BARGE, Maker.Kind.CLICK, help, gesture -> {
            Optional<Barge> under = ConvoyGeometry.rows(convoy).stream()
                    .flatMap(List::stream)
                    .filter(unit -> gesture.shift() && unit.bounds().contains(gesture.pointer()))
                    .map(unit -> (Barge) unit.element())
                    .findFirst();
            under.ifPresent(barge -> Formations.replace(barge, type));
            return List.of(under.orElseGet(() -> Formations.addAt(convoy, type, gesture.pointer())));
        });
    }

    private List<Barge> selected(List<Element> selection) {
        return Formations.barges(convoy).stream()
                .filter(barge -> selection.contains(barge) || selection.contains(barge.eContainer()))
                .toList();
    }

    private List<Barge> chosen(List<Element> selection) {
        return selected(selection).isEmpty() ? Formations.barges(convoy) : selected(selection);
    }

    private Text entry(Composite bar, String name, String tip, int width, Consumer<String> change) {
        Text text = new Text(bar, SWT.BORDER | SWT.SINGLE);
        text.setData(name);
        text.setToolTipText(tip);
        text.setLayoutData(new RowData(width, SWT.DEFAULT));
        text.addListener(
                SWT.DefaultSelection,
                event -> session.edit("Set the " + name.toLowerCase(Locale.ROOT), () -> change.accept(text.getText())));
        return text;
    }
}
