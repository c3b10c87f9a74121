package org.towpath.waterway.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;

/** Lays out a waterway along its kilometres. Reaches that join stay joined. */
public final class RouteEdits {
    /** In km. */
    private static final double SHORTEST = 0.01;

    private static final double FARTHEST = 10_000;

    private RouteEdits() {}

    public static double start(Waterway waterway) {
        return waterway.getReaches().stream()
                .mapToDouble(WaterwayGeometry::low)
                .min()
                .orElse(0);
    }

    public static double end(Waterway waterway) {
        return waterway.getReaches().stream()
                .mapToDouble(WaterwayGeometry::high)
                .max()
                .orElse(0);
    }

    /** Splits the reach at a kilometre or, where there is none, fills from there to the nearest reach. */
    public static Reach addAt(Waterway waterway, double kilometre) {
        if (waterway.getReaches().isEmpty()) {
            return add(waterway, 0, Math.abs(kilometre) < SHORTEST ? 10 : kilometre);
        }
        Reach nearest = nearest(waterway, kilometre);
        double low = WaterwayGeometry.low(nearest);
        return add(waterway, kilometre, kilometre < low ? low : WaterwayGeometry.high(nearest));
    }

    /**
     * A reach like the nearest, between two marks. It takes the place of what was there, and grows to meet the waterway if it lies beyond an end.
     *
     * @throws BadInputException if it has no length
     */
    public static Reach add(Waterway waterway, double one, double other) {
        boolean first = waterway.getReaches().isEmpty();
        double low = Math.min(mark(Math.min(one, other)), first ? FARTHEST : end(waterway));
        double high = Math.max(mark(Math.max(one, other)), first ? -FARTHEST : start(waterway));
        if (high - low < SHORTEST) {
            throw new BadInputException("A reach needs some length: drag along the kilometres");
        }
        FreshNames names = new FreshNames(waterway);
        Reach reach = first ? Elements.create(Reach.class, "") : Parts.copy(nearest(waterway, (low + high) / 2));
        reach.setName(names.numbered("Reach "));
        for (Reach old : List.copyOf(waterway.getReaches())) {
            makeRoom(waterway, old, low, high, names);
        }
        insert(waterway, reach, low, high);
        return reach;
    }

    /** Moves one end of a reach, and the end of the reach that joins it there. */
    public static void moveJoint(Reach reach, boolean highEnd, double kilometre) {
        Optional<Reach> next = neighbour(reach, highEnd);
        Optional<Reach> below = highEnd ? Optional.of(reach) : next;
        Optional<Reach> above = highEnd ? next : Optional.of(reach);
        double least =
                below.map(found -> WaterwayGeometry.low(found) + SHORTEST).orElse(-FARTHEST);
        double most =
                above.map(found -> WaterwayGeometry.high(found) - SHORTEST).orElse(FARTHEST);
        double joint = mark(Math.max(least, Math.min(most, kilometre)));
        below.ifPresent(found -> span(found, WaterwayGeometry.low(found), joint));
        above.ifPresent(found -> span(found, joint, WaterwayGeometry.high(found)));
    }

    /** Slides reaches and landmarks along. The reaches beside them stretch and shrink, and landmarks stay on the water. */
    public static void move(Waterway waterway, List<Element> selection, double distance) {
        List<Reach> reaches = new ArrayList<>(WaterwayGeometry.reaches(waterway));
        reaches.retainAll(selection);
        boolean forward = distance > 0;
        if (forward) {
            Collections.reverse(reaches);
        }
        Map<Reach, Double> lengths =
                reaches.stream().collect(Collectors.toMap(reach -> reach, WaterwayGeometry::length));
        for (Reach reach : reaches) {
            if (neighbour(reach, forward).filter(reaches::contains).isEmpty()) {
                moveJoint(reach, forward, at(reach, forward) + distance);
            }
            moveJoint(reach, !forward, at(reach, forward) + (forward ? -1 : 1) * lengths.get(reach));
        }
        selection.stream()
                .filter(Landmark.class::isInstance)
                .map(Landmark.class::cast)
                .forEach(landmark -> landmark.setKilometre(onWater(waterway, landmark.getKilometre() + distance)));
    }

    /** Changes all three depths by some metres, or the depth of the reach's canal section. */
    public static void deepen(Reach reach, double metres) {
        if (reach.getCanal() != null) {
            Sizes.set(
                    reach.getCanal(),
                    WaterwayPackage.Literals.CANAL__DEPTH,
                    reach.getCanal().getDepth() + metres);
            return;
        }
        double before = reach.getLowDepth();
        Sizes.set(reach, WaterwayPackage.Literals.REACH__LOW_DEPTH, before + metres);
        Sizes.set(
                reach, WaterwayPackage.Literals.REACH__MEAN_DEPTH, reach.getMeanDepth() + reach.getLowDepth() - before);
        Sizes.set(
                reach, WaterwayPackage.Literals.REACH__HIGH_DEPTH, reach.getHighDepth() + reach.getLowDepth() - before);
    }

    public static void setBottomWidth(Reach reach, double metres) {
        if (reach.getCanal() == null) {
            Sizes.set(reach, WaterwayPackage.Literals.REACH__BOTTOM_WIDTH, metres);
        } else {
            Sizes.set(reach.getCanal(), WaterwayPackage.Literals.CANAL__BOTTOM_WIDTH, metres);
        }
    }

    /** A lock comes with a design of its own, sized for the waterway's vessel. */
    public static Landmark addLandmark(Waterway waterway, EClass type, double kilometre) {
        if (type == WaterwayPackage.Literals.LOCK_SITE) {
            Project project = Elements.project(waterway);
            return place(
                    waterway,
                    LockEdits.add(
                            project,
                            waterway.getDesignVessel() == null
                                    ? WaterwayStarters.vessel(project)
                                    : waterway.getDesignVessel()),
                    kilometre);
        }
        String stem = type == WaterwayPackage.Literals.PORT_SITE ? "Port" : Metamodel.label(type);
        return put(
                waterway, (Landmark) Elements.create(type, new FreshNames(waterway).numbered(stem + " ")), kilometre);
    }

    /** Puts a lock that is already designed on the waterway. */
    public static LockSite place(Waterway waterway, Lock lock, double kilometre) {
        LockSite site = Elements.create(LockSite.class, lock.getName());
        site.setLock(lock);
        return put(waterway, site, kilometre);
    }

    private static <T extends Landmark> T put(Waterway waterway, T landmark, double kilometre) {
        landmark.setKilometre(onWater(waterway, kilometre));
        waterway.getLandmarks().add(landmark);
        return landmark;
    }

    private static void makeRoom(Waterway waterway, Reach old, double low, double high, FreshNames names) {
        double from = WaterwayGeometry.low(old);
        double to = WaterwayGeometry.high(old);
        if (to <= low || from >= high) {
            return;
        }
        if (from < low && to > high) {
            Reach rest = Parts.copy(old);
            rest.setName(names.like(old.getName()));
            insert(waterway, rest, high, to);
        }
        if (from < low) {
            span(old, from, low);
        } else if (to > high) {
            span(old, high, to);
        } else {
            waterway.getReaches().remove(old);
        }
    }

    private static void insert(Waterway waterway, Reach reach, double low, double high) {
        span(reach, low, high);
        waterway.getReaches()
                .add(
                        (int) waterway.getReaches().stream()
                                .filter(other -> WaterwayGeometry.low(other) < low)
                                .count(),
                        reach);
    }

    /** Keeps the order in which the reach's marks were given. */
    private static void span(Reach reach, double low, double high) {
        boolean rising = reach.getStartKm() <= reach.getEndKm();
        reach.setStartKm(rising ? low : high);
        reach.setEndKm(rising ? high : low);
    }

    private static double at(Reach reach, boolean highEnd) {
        return highEnd ? WaterwayGeometry.high(reach) : WaterwayGeometry.low(reach);
    }

    private static Optional<Reach> neighbour(Reach reach, boolean highEnd) {
        return ((Waterway) reach.eContainer())
                .getReaches().stream()
                        .filter(other -> other != reach && Math.abs(at(other, !highEnd) - at(reach, highEnd)) < 1e-9)
                        .findFirst();
    }

    private static Reach nearest(Waterway waterway, double kilometre) {
        return Collections.min(
                waterway.getReaches(),
                Comparator.comparingDouble(reach ->
                        Math.max(WaterwayGeometry.low(reach) - kilometre, kilometre - WaterwayGeometry.high(reach))));
    }

    private static double onWater(Waterway waterway, double kilometre) {
        return waterway.getReaches().isEmpty()
                ? mark(kilometre)
                : Math.max(start(waterway), Math.min(end(waterway), mark(kilometre)));
    }

    private static double mark(double kilometre) {
        return Numbers.round(Math.max(-FARTHEST, Math.min(FARTHEST, kilometre)), 3);
    }
}
