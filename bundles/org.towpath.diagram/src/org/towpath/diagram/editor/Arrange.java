package org.towpath.diagram.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.towpath.diagram.Gesture;
import org.towpath.drawing.Item;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Placing;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.ui.widgets.NumbersDialog;
import org.towpath.ui.widgets.Widgets;

/** Aligns, distributes, mirrors and repeats the selection of a plan. */
public final class Arrange {
    private final DiagramStage stage;
    private final List<Element> selection;

    private Arrange(DiagramStage stage) {
        this.stage = stage;
        this.selection = Parts.outermost(stage.selection()).stream()
                .filter(element -> !extent(element).isEmpty())
                .toList();
    }

    /** The commands that fit the selection, by label. */
    public static Map<String, Runnable> commands(DiagramStage stage) {
        Map<String, Runnable> commands = new LinkedHashMap<>();
        Arrange arrange = new Arrange(stage);
        int count = stage.subject() instanceof Plan ? arrange.selection.size() : 0;
        if (count > 1) {
            commands.put("Align left", () -> arrange.align(true, Bounds::minX));
            commands.put(
                    "Align centres",
                    () -> arrange.align(true, box -> box.centre().x()));
            commands.put("Align right", () -> arrange.align(true, Bounds::maxX));
            commands.put("Align top", () -> arrange.align(false, Bounds::maxY));
            commands.put(
                    "Align middles",
                    () -> arrange.align(false, box -> box.centre().y()));
            commands.put("Align bottom", () -> arrange.align(false, Bounds::minY));
        }
        if (count > 2) {
            commands.put("Distribute from left to right", () -> arrange.distribute(true));
            commands.put("Distribute from top to bottom", () -> arrange.distribute(false));
        }
        if (count > 0) {
            stage.toolkit()
                    .arrangements(arrange.selection)
                    .forEach(operation -> commands.put(
                            operation.label(), () -> stage.session().make(operation.label(), operation.work())));
            commands.put("Array…", arrange::array);
        }
        return commands;
    }

    static void fill(IMenuManager menu, DiagramStage stage) {
        MenuManager submenu = new MenuManager("&Arrange");
        commands(stage).forEach((label, work) -> submenu.add(Widgets.action(label, work)));
        menu.add(submenu);
    }

    private void align(boolean sideways, ToDoubleFunction<Bounds> edge) {
        double line = edge.applyAsDouble(selection.stream().map(this::extent).reduce(Bounds.EMPTY, Bounds::union));
        shift("Align", selection, sideways, index -> line - edge.applyAsDouble(extent(selection.get(index))));
    }

    /** The outermost two stay, and the middles of the rest are spaced evenly. */
    private void distribute(boolean sideways) {
        ToDoubleFunction<Element> middle = element -> sideways
                ? extent(element).centre().x()
                : extent(element).centre().y();
        List<Element> inOrder =
                selection.stream().sorted(Comparator.comparingDouble(middle)).toList();
        double first = middle.applyAsDouble(inOrder.get(0));
        double step = (middle.applyAsDouble(inOrder.get(inOrder.size() - 1)) - first) / (inOrder.size() - 1);
        shift(
                "Distribute",
                inOrder,
                sideways,
                index -> first + index * step - middle.applyAsDouble(inOrder.get(index)));
    }

    /** As a drag with Shift would, so that anchors come along. */
    private void shift(String label, List<Element> elements, boolean sideways, IntToDoubleFunction distance) {
        double[] distances =
                IntStream.range(0, elements.size()).mapToDouble(distance).toArray();
        stage.session().edit(label, () -> {
            for (int i = 0; i < distances.length; i++) {
                Point from = extent(elements.get(i)).centre();
                Point to = sideways ? from.plus(distances[i], 0) : from.plus(0, distances[i]);
                stage.toolkit()
                        .move(
                                List.of(elements.get(i)),
                                new Gesture(List.of(from, to), to, stage.view().centre(), 0, true));
            }
        });
    }

    private void array() {
        Bounds extent = selection.stream().map(this::extent).reduce(Bounds.EMPTY, Bounds::union);
        NumbersDialog.ask(
                        "Array",
                        List.of("Copies", "Step along x (m)", "Step along y (m)"),
                        2,
                        0,
                        Math.ceil(extent.height()) + 30)
                .ifPresent(given -> stage.session()
                        .make(
                                "Array",
                                () -> Placing.array(
                                        selection, (int) Math.round(given[0]), new Point(given[1], given[2]))));
        stage.keepAllInView();
    }

    private Bounds extent(Element element) {
        return stage.standIns(element).stream()
                .flatMap(drawn -> stage.item(drawn).stream())
                .map(Item::extent)
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
