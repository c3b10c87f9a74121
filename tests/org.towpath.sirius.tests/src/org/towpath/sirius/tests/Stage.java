package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.sirius.Aim;
import org.towpath.sirius.PositionSync;
import org.towpath.sirius.Registration;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.look.Pictures;
import org.towpath.sirius.results.Calculations;
import org.towpath.testing.Analyses;

/** Stands in for a Sirius session with one diagram open, and for the UI thread's queue. */
final class Stage {
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    private final List<Notification> changes = new ArrayList<>();
    private final Map<List<Object>, EObject> nodes = new HashMap<>();
    private final EObject notation = Mock.of("Diagram", Map.of("children", List.of(), "edges", List.of()));
    private final EObject diagram;
    private final Calculations calculations;

    Stage(Element subject) {
        Analyses.installed();
        EObject description = Mock.of("DiagramDescription", Map.of());
        new ResourceImpl(URI.createURI("platform:/plugin/" + Registration.VIEWPOINT))
                .getContents()
                .add(description);
        diagram = Mock.of(
                "DSemanticDiagram",
                Map.of(
                        "target", subject,
                        "description", description,
                        "activatedLayers", List.of(),
                        "ownedDiagramElements", List.of(),
                        "ownedAnnotationEntries", List.of(Mock.of("AnnotationEntry", Map.of("data", notation)))));
        calculations = Calculations.of(Elements.project(subject), queue::add);
        for (EObject root : List.of(diagram, Elements.project(subject))) {
            if (root.eResource() == null) {
                new ResourceImpl().getContents().add(root);
            }
            root.eAdapters().add(new EContentAdapter() {
                @Override
                public void notifyChanged(Notification change) {
                    super.notifyChanged(change);
                    changes.add(change);
                }
            });
        }
    }

    Calculations calculations() {
        return calculations;
    }

    /** Runs the UI thread's queue until the results are of the project as it is. */
    void awaitResults() throws InterruptedException {
        while (calculations.isBehind()) {
            Objects.requireNonNull(queue.poll(2, TimeUnit.MINUTES), "no results came")
                    .run();
        }
    }

    /** Adds a shape or an edge, as a refresh does. */
    void show(String mapping, Element target) {
        Map<String, Object> style = new HashMap<>(Map.of("customFeatures", new String[0]));
        Stream.of("workspacePath", "color", "strokeColor", "size", "lineStyle", "borderColor", "borderSize")
                .forEach(name -> style.put(name, ""));
        EObject view = Mock.of(
                "DNode",
                Map.of(
                        "target",
                        target,
                        "name",
                        "",
                        "tooltipText",
                        "",
                        "actualMapping",
                        Mock.of("Mapping", Map.of("name", mapping)),
                        "ownedStyle",
                        Mock.of("Style", style),
                        "arrangeConstraints",
                        new String[0]));
        boolean edge = "Line".equals(mapping);
        EObject node = edge
                ? Mock.of(
                        "Edge",
                        Map.of("element", view, "bendpoints", Mock.of("Bendpoints", Map.of("points", new String[] {
                            "from", "to"
                        }))))
                : Mock.of(
                        "Node",
                        Map.of(
                                "element",
                                view,
                                "layoutConstraint",
                                Mock.of("Bounds", Map.of("x", 5, "y", 5, "width", -1, "height", -1))));
        append(diagram, "ownedDiagramElements", view);
        append(notation, edge ? "edges" : "children", node);
        nodes.put(List.of(mapping, target), node);
    }

    void switchOn(String layer) {
        append(diagram, "activatedLayers", Mock.of("Layer", Map.of("name", layer)));
    }

    /** What would be run before the changes so far are committed, after running it. */
    Optional<Command> commit(boolean byHand) {
        Optional<Command> command = PositionSync.beforeCommit(List.of(diagram), List.copyOf(changes), byHand);
        changes.clear();
        command.ifPresent(Command::execute);
        // Sirius calls again with what the command changed, and would go on until there is no command.
        assertEquals(Optional.empty(), PositionSync.beforeCommit(List.of(diagram), List.copyOf(changes), byHand));
        changes.clear();
        return command;
    }

    /** In pixels, y downwards. */
    void push(String mapping, Element target, int right, int down) {
        EObject bounds = part(mapping, target, "layoutConstraint");
        Mock.set(bounds, "x", (Integer) Mock.get(bounds, "x") + right);
        Mock.set(bounds, "y", (Integer) Mock.get(bounds, "y") + down);
    }

    Bounds box(String mapping, Element target) {
        EObject bounds = part(mapping, target, "layoutConstraint");
        int[] at = Stream.of("x", "y", "width", "height")
                .mapToInt(name -> (Integer) Mock.get(bounds, name))
                .toArray();
        return new Bounds(at[0], at[1], at[0] + at[2], at[1] + at[3]);
    }

    String label(String mapping, Element target) {
        return (String) Mock.get(part(mapping, target, "element"), "name");
    }

    String style(String mapping, Element target, String feature) {
        return (String) Mock.get((EObject) Mock.get(part(mapping, target, "element"), "ownedStyle"), feature);
    }

    String svg(String mapping, Element target) {
        return Pictures.svg(style(mapping, target, "workspacePath")).orElseThrow();
    }

    /** The element that a press at a pixel is meant for. */
    Optional<Element> aimedAt(Point pixel) {
        return Aim.at(diagram, pixel).stream().findFirst().flatMap(Foreign::element);
    }

    /** From the back. */
    int depth(String mapping, Element target) {
        return Foreign.list(notation, "children").indexOf(nodes.get(List.of(mapping, target)));
    }

    EObject part(String mapping, Element target, String feature) {
        return (EObject) Mock.get(nodes.get(List.of(mapping, target)), feature);
    }

    private static void append(EObject owner, String list, EObject item) {
        Mock.set(
                owner,
                list,
                Stream.concat(Foreign.list(owner, list).stream(), Stream.of(item))
                        .toList());
    }
}
