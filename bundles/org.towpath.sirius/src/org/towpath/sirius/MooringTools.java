package org.towpath.sirius;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Positioned;
import org.towpath.model.edit.Markups;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Bollard;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.MooringStarters;
import org.towpath.mooring.edit.Piles;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.mooring.edit.Quays;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.host.Transactions;
import org.towpath.sirius.look.MooringLooks;

/** The mooring diagram's tools. Each is the workbench's operation, at the place where the mouse is. */
public class MooringTools {
    /** In metres. */
    private static final double ANCHOR_SPACING = 3;
    /** How far a dragged pontoon's end jumps to meet another, in metres. */
    private static final double SNAP = 1;

    private final Function<EObject, Optional<Gesture>> gestures;

    public MooringTools() {
        this(Gesture::on);
    }

    /** @param gestures says where a tool is being used, given the diagram or the shape that it is used on */
    public MooringTools(Function<EObject, Optional<Gesture>> gestures) {
        this.gestures = gestures;
    }

    /** A click adds one pontoon, and a drag lays a pier. */
    public Element addPontoon(EObject view) {
        return use(
                view,
                (layout, at) -> at.isClick()
                        ? Pontoons.add(layout, at.start(), at.reach())
                        : Pontoons.addPier(layout, at.start(), at.end(), at.reach())
                                .get(0),
                clicked -> MooringStarters.pier(MooringGeometry.layout(clicked)));
    }

    /** A click adds one boat, and a drag fills an edge. */
    public Element addBoat(EObject view) {
        return use(
                view,
                (layout, at) -> Berths.fill(layout, at.start(), at.end(), Berths.usualClass(layout))
                        .get(0),
                clicked -> MooringStarters.boat(pontoon(clicked)));
    }

    /** An anchor cannot exist without its line, which a click leads from the nearest pontoon. */
    public Element addAnchor(EObject view) {
        return use(
                view,
                (layout, at) -> {
                    if (!at.isClick()) {
                        return Lines.add(layout, at.start(), at.end());
                    }
                    MooringLine line = Lines.add(layout, at.end().plus(at.reach(), 0), at.end());
                    Lines.reattach(line, at.end());
                    return line;
                },
                clicked -> MooringStarters.line(pontoon(clicked)));
    }

    public Element addPile(EObject view) {
        return use(view, (layout, at) -> Piles.add(layout, at.end()));
    }

    public Element addGangway(EObject view) {
        return drawn(view, (layout, at) -> Gangways.add(layout, at.start(), at.end()));
    }

    public Element addGroundChain(EObject view) {
        return drawn(view, (layout, at) -> GroundChains.add(layout, List.of(at.start(), at.end())));
    }

    /** From its middle towards its bow. */
    public Element addShip(EObject view) {
        return use(
                view,
                (layout, at) -> Quays.addVessel(
                        layout,
                        at.start(),
                        at.isClick() ? 0 : at.end().minus(at.start()).angle()));
    }

    public Element addBollard(EObject view) {
        return use(view, (layout, at) -> Quays.addBollard(layout, at.end()));
    }

    public Element addFender(EObject view) {
        return use(view, (layout, at) -> Quays.addFender(layout, at.end()));
    }

    /** With the water on the side of the first pontoon or ship. */
    public Element addShore(EObject view) {
        return drawn(view, (layout, at) -> {
            Outline shore = Markups.addOutline(layout, OutlineKind.SHORE, List.of(at.start(), at.end()));
            Stream.<Positioned>concat(Elements.all(layout, Pontoon.class).stream(), layout.getVessels().stream())
                    .findFirst()
                    .ifPresent(afloat -> Markups.putWaterAt(shore, Point.of(afloat)));
            return shore;
        });
    }

    /** On the outline that is nearest. */
    public Element addCorner(EObject view) {
        return use(
                view,
                (layout, at) -> Markups.addVertex(
                        Elements.all(layout, Outline.class).stream()
                                .min(Comparator.comparingDouble(
                                        outline -> MooringLooks.nearestStretch(outline, at.end())
                                                .map(stretch -> stretch.distanceTo(at.end()))
                                                .orElse(Double.MAX_VALUE)))
                                .orElseThrow(() -> new BadInputException("Draw a shore first")),
                        at.end()));
    }

    public Element addDimension(EObject view) {
        return drawn(view, (layout, at) -> Markups.addDimension(layout, at.start(), at.end()));
    }

    /** An anchor holds one line, so the new line gets its own, just short of the one pointed at. */
    public Element addLine(EObject fromView, Element to) {
        Element from = Foreign.element(fromView).orElseThrow();
        return Transactions.tool(from, () -> {
            Point end = Point.of((Positioned) to);
            Point start = gestures.apply(fromView).map(Gesture::before).orElse(end);
            if (from instanceof MooredVessel ship && to instanceof Bollard) {
                return Quays.addLine(ship, start, end);
            }
            if (from instanceof Pontoon pontoon && to instanceof Anchor) {
                return Lines.add(
                        pontoon,
                        start,
                        end.plus(Point.of(pontoon).minus(end).unit().times(ANCHOR_SPACING)));
            }
            throw new BadInputException("Draw from a pontoon to an anchor, or from a ship to a bollard");
        });
    }

    /** Leads a ship's line to another bollard. */
    public Element reconnect(Element line, Element to) {
        return Transactions.tool(line, () -> {
            if (line instanceof QuayLine quay && to instanceof Bollard bollard) {
                quay.setBollard(bollard);
                return line;
            }
            throw new BadInputException(
                    "Only a ship's line can be led to another bollard. Drag an anchor itself to move it.");
        });
    }

    /** The edges of a ground chain or an outline stand for the point at which they start. */
    public EObject deleteWhole(Element point) {
        return point.eContainer() instanceof Element whole ? new CommonServices().deleteWithDependants(whole) : point;
    }

    /** Fairleads move only when nothing else does; otherwise they go with their decks. */
    static void drag(List<Element> dragged, Point offset) {
        List<Element> bodies =
                dragged.stream().filter(one -> !(one instanceof HoldingLine)).toList();
        if (!bodies.isEmpty()) {
            Layouts.move(bodies, offset, SNAP);
            return;
        }
        for (Element line : dragged) {
            if (line instanceof QuayLine quay) {
                Quays.reattach(quay, MooringGeometry.plan(quay).start().plus(offset));
            } else if (line instanceof MooringLine moored) {
                Lines.reattach(moored, MooringGeometry.plan(moored).start().plus(offset));
            }
        }
    }

    private Element drawn(EObject view, BiFunction<MooringLayout, Gesture, Element> tool) {
        return use(view, (layout, at) -> {
            if (at.isClick()) {
                throw new BadInputException("Drag from one end of it to the other");
            }
            return tool.apply(layout, at);
        });
    }

    private Element use(EObject view, BiFunction<MooringLayout, Gesture, Element> tool) {
        return use(view, tool, clicked -> {
            throw new BadInputException("Point at its place with the mouse");
        });
    }

    private Element use(
            EObject view, BiFunction<MooringLayout, Gesture, Element> tool, Function<Element, Element> byKeys) {
        Element clicked = Foreign.element(view).orElseThrow();
        return Transactions.tool(
                clicked,
                () -> gestures.apply(view)
                        .map(at -> tool.apply(MooringGeometry.layout(clicked), at))
                        .orElseGet(() -> byKeys.apply(clicked)));
    }

    private static Pontoon pontoon(Element clicked) {
        return clicked instanceof Pontoon pontoon
                ? pontoon
                : Elements.all(MooringGeometry.layout(clicked), Pontoon.class).stream()
                        .reduce((first, last) -> last)
                        .orElseThrow(() -> new BadInputException("Draw a pontoon first"));
    }
}
