package org.towpath.mooring.edit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Domain;
import org.towpath.model.edit.Template;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.mooring.Pontoon;

/** What the editors need to know of moorings. */
public final class MooringDomain implements Domain {
    private static final double ROOM_FOR_BOATS = 30;

    private final Map<EClass, Creation.Starter> starters = MooringStarters.all();

    @Override
    public Optional<String> catalogue() {
        return Optional.of("/catalogue/mooring.towpath");
    }

    @Override
    public Optional<Creation.Starter> starter(Element parent, EClass type) {
        return Optional.ofNullable(starters.get(type));
    }

    @Override
    public List<Template> templates() {
        return List.of(
                new Template(
                        "New marina",
                        MooringPackage.Literals.BERTH_ROW,
                        "A mooring layout with a quay and two moored piers to start from.",
                        MarinaTemplate::add),
                Template.of(MooringPackage.Literals.MOORING_LAYOUT));
    }

    @Override
    public void delete(Set<Element> doomed, Runnable deletion) {
        Structures.splittingAfterLoss(doomed, deletion);
    }

    /** A row of berths brings its ground chain. */
    @Override
    public List<Element> companions(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> Elements.all(element, BerthRow.class).stream())
                .<Element>map(BerthRow::getGroundChain)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void shifted(Collection<? extends Element> pasted, Point offset) {
        Layouts.settlePasted(pasted, offset);
    }

    @Override
    public double roomAround(List<Element> pasted) {
        return pasted.stream()
                        .allMatch(
                                element -> Elements.all(element, Pontoon.class).isEmpty())
                ? 0
                : ROOM_FOR_BOATS;
    }

    @Override
    public List<Point> snapPoints(Plan plan) {
        return Stream.concat(
                        Elements.all(plan, Pontoon.class).stream()
                                .flatMap(pontoon -> MooringGeometry.corners(pontoon).stream()),
                        Elements.all(plan, Anchor.class).stream().map(Point::of))
                .toList();
    }
}
