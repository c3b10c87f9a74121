package org.towpath.waterway.tests;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.edit.RouteEdits;

/**
 * One way of making a generated design worse, by a factor above 1.
 *
 * @param analyses a pattern for the ids of those for which it is worse
 */
record Worsening(String name, String analyses, ObjDoubleConsumer<Generated> change) {
    private static final String ROUTES = "route.*";
    /** A shorter or narrower chamber levels faster, and a deeper vessel carries more, so neither is worse for a queue. */
    private static final String FITS = "lock.(size|filling)|route.passage";

    static final List<Worsening> ALL = List.of(
            of("a longer ship", "route.(passage|voyage)|lock.*|canal.section", Vessel.class, "length", 1),
            of("a wider ship", "route.(passage|voyage)|lock.*|canal.(section|resistance)", Vessel.class, "beam", 1),
            of("a deeper ship", "route.(passage|voyage)|lock.*|canal.*", Vessel.class, "draught", 1),
            of("a higher ship", ROUTES, Vessel.class, "airDraught", 1),
            of("a weaker ship", "route.*|canal.*", Vessel.class, "power", -3),
            of("more cargo", "route.(passage|voyage)|lock.(size|filling)|canal.*", Barge.class, "cargo", 1),
            new Worsening(
                    "longer barges",
                    "route.(passage|voyage)|lock.(size|filling)|canal.section",
                    (design, factor) -> Elements.all(design.project, BargeType.class)
                            .forEach(type -> {
                                type.setLength(factor * type.getLength());
                                type.setDisplacement(factor * type.getDisplacement());
                            })),
            of("a higher pusher", ROUTES, PusherType.class, "height", 1),
            of("a weaker pusher", "route.*|canal.*", PusherType.class, "ratedPower", -3),
            of("a narrower river", ROUTES, Reach.class, "bottomWidth", -1),
            of("steeper banks", ROUTES, Reach.class, "bankSlope", -1),
            of("a faster current", ROUTES, Reach.class, "current", 2),
            new Worsening(
                    "a higher bed",
                    ROUTES,
                    (design, factor) -> design.waterway.getReaches().stream()
                            .filter(reach -> reach.getCanal() == null)
                            .forEach(reach -> RouteEdits.deepen(reach, 1 - factor))),
            of("a lower bridge", ROUTES, Bridge.class, "clearance", -1),
            of("a narrower bridge", ROUTES, Bridge.class, "spanWidth", -1),
            of("a sharper bend", ROUTES, Bend.class, "radius", -3),
            of("a faster passage", ROUTES, Waterway.class, "passageSpeed", 1),
            of("wider lanes", ROUTES, Waterway.class, "laneFactor", 1),
            of("more keel margin", ROUTES, Waterway.class, "keelMargin", 3),
            of("a shorter chamber", FITS, Chamber.class, "length", -1),
            of("a narrower chamber", "lock.size|route.passage", Chamber.class, "width", -1),
            of("a shallower chamber", FITS + "|route.(voyage|search)", Chamber.class, "depth", -1),
            of("more lift", "lock.*|route.*", Lock.class, "lift", 2),
            of("faster valves", "lock.filling", Lock.class, "valveOpeningTime", -2),
            of("more traffic", "lock.*|route.*", LockTraffic.class, "monthlyCargo", 3),
            of("slower entries", "lock.*", LockTraffic.class, "entryTime", 3),
            of("a narrower canal", "canal.*|route.*", Canal.class, "bottomWidth", -1),
            of("a shallower canal", "canal.*|route.*", Canal.class, "depth", -0.5),
            of("a sharper canal bend", "canal.*|route.*", Canal.class, "bendRadius", -2),
            of("a faster design speed", "canal.*", Canal.class, "designSpeed", 1),
            of("more current in the canal", "canal.*", Canal.class, "current", 2));

    /** Multiplies an attribute of every element of a type by a power of the factor. */
    private static Worsening of(
            String name, String analyses, Class<? extends Element> type, String attribute, double power) {
        return new Worsening(
                name,
                analyses,
                (design, factor) -> Elements.all(design.project, type).forEach(element -> {
                    EStructuralFeature feature = element.eClass().getEStructuralFeature(attribute);
                    if (element.eGet(feature) instanceof Double number) {
                        element.eSet(feature, number * Math.pow(factor, power));
                    }
                }));
    }
}
