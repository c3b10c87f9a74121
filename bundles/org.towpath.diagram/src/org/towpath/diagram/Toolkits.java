package org.towpath.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.towpath.analysis.run.Contributions;
import org.towpath.drawing.Diagram;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.ui.session.Session;

/** All the toolkits of one diagram, working as one. With none, a sheet can be looked at and selected from. */
public final class Toolkits implements Toolkit {
    private final List<Toolkit> members;

    public Toolkits(Diagram<?> diagram, Session session) {
        members = Contributions.instances("org.towpath.diagram.toolkits", "toolkits", ToolkitProvider.class).stream()
                .flatMap(provider -> provider.toolkit(diagram, session).stream())
                .toList();
    }

    /** Drawers of the same title are joined. */
    @Override
    public Map<String, List<Maker>> palette() {
        Map<String, List<Maker>> drawers = new LinkedHashMap<>();
        members.forEach(member -> member.palette()
                .forEach((title, makers) ->
                        drawers.computeIfAbsent(title, key -> new ArrayList<>()).addAll(makers)));
        return drawers;
    }

    @Override
    public void move(List<Element> selection, Gesture gesture) {
        members.forEach(member -> member.move(selection, gesture));
    }

    @Override
    public void moveScenery(Element owner, Gesture gesture) {
        members.forEach(member -> member.moveScenery(owner, gesture));
    }

    @Override
    public Optional<String> adviceOnMoving(List<Element> selection, boolean scenery) {
        return members.stream()
                .flatMap(member -> member.adviceOnMoving(selection, scenery).stream())
                .findFirst();
    }

    @Override
    public List<Grip> grips(Element element) {
        return all(member -> member.grips(element));
    }

    @Override
    public List<Operation> operations(List<Element> selection, Optional<Point> at) {
        return all(member -> member.operations(selection, at));
    }

    @Override
    public List<Operation> arrangements(List<Element> selection) {
        return all(member -> member.arrangements(selection));
    }

    @Override
    public Element whole(Element element) {
        return members.stream()
                .map(member -> member.whole(element))
                .filter(whole -> whole != element)
                .findFirst()
                .orElse(element);
    }

    @Override
    public void addControls(Composite bar, BiConsumer<String, Double> settings) {
        members.forEach(member -> member.addControls(bar, settings));
    }

    private <T> List<T> all(Function<Toolkit, List<T>> offer) {
        return members.stream().flatMap(member -> offer.apply(member).stream()).toList();
    }
}
