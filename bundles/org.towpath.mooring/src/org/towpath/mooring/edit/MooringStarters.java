package org.towpath.mooring.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.PontoonJoint;
import org.towpath.model.mooring.Side;

/** Finds a sensible place for each part of a layout that is added without pointing at one. */
public final class MooringStarters {
    /** Room for two rows of boats and a fairway, in metres. */
    private static final double PIER_SPACING = 50;

    private static final double STARTING_SPAN = 10;

    private MooringStarters() {}

    public static Map<EClass, Creation.Starter> all() {
        Map<EClass, Creation.Starter> starters = new HashMap<>(Map.of(
                MooringPackage.Literals.MOORING_LAYOUT,
                parent -> Layouts.add((Project) parent),
                MooringPackage.Literals.FLOATING_STRUCTURE,
                parent -> Decks.structure(pier((MooringLayout) parent)),
                MooringPackage.Literals.PONTOON,
                parent -> Pontoons.extend((FloatingStructure) parent),
                MooringPackage.Literals.MOORING_LINE,
                parent -> line(anyPontoon((FloatingStructure) parent)),
                MooringPackage.Literals.BERTH_ROW,
                parent -> row((FloatingStructure) parent),
                MooringPackage.Literals.BERTH,
                parent -> berth((BerthRow) parent),
                MooringPackage.Literals.GROUND_CHAIN,
                parent -> groundChain((MooringLayout) parent),
                MooringPackage.Literals.ANCHOR,
                MooringStarters::anchor,
                MooringPackage.Literals.GANGWAY,
                parent -> gangway((MooringLayout) parent)));
        starters.put(
                MooringPackage.Literals.MOORED_VESSEL,
                parent -> Quays.addVessel((MooringLayout) parent, clearPlace((MooringLayout) parent), 0));
        starters.put(
                MooringPackage.Literals.QUAY_LINE,
                parent -> Quays.addLine(
                        (MooredVessel) parent,
                        Point.of((MooredVessel) parent),
                        MooringGeometry.frame((MooredVessel) parent).toSite(0, -STARTING_SPAN)));
        starters.put(MooringPackage.Literals.GUIDE_PILE, parent -> {
            Pontoon pontoon = anyPontoon((FloatingStructure) parent);
            return Piles.add(pontoon, Point.of(pontoon));
        });
        starters.put(MooringPackage.Literals.PONTOON_JOINT, parent -> joint((FloatingStructure) parent));
        return starters;
    }

    /** A pontoon that starts a new pier, clear of the others. */
    public static Pontoon pier(MooringLayout layout) {
        return Pontoons.add(layout, clearPlace(layout), 0);
    }

    /** A boat on the side of a pontoon that has fewer. */
    public static Berth boat(Pontoon pontoon) {
        int leftLead = Elements.all(Decks.structure(pontoon), Berth.class).stream()
                .filter(berth -> berth.getPontoon() == pontoon)
                .mapToInt(berth -> MooringGeometry.sign(berth.getSide()))
                .sum();
        MooringLayout layout = Layouts.of(pontoon);
        Point edge = MooringGeometry.frame(pontoon)
                .toSite(-pontoon.getLength() / 2.01, (leftLead > 0 ? -1 : 1) * pontoon.getWidth() / 2);
        return Berths.add(layout, edge, Berths.usualClass(layout));
    }

    /** A line at 45° from the corner of a pontoon that is next in turn. */
    public static MooringLine line(Pontoon pontoon) {
        long count = Decks.structure(pontoon).getLines().stream()
                .filter(line -> line.getPontoon() == pontoon)
                .count();
        int corner = (int) (count % 4);
        Point from = MooringGeometry.corners(pontoon).get(corner);
        return Lines.add(
                pontoon, from, from.plus(Point.polar(STARTING_SPAN, pontoon.getHeading() + 225 + 90 * corner)));
    }

    private static PontoonJoint joint(FloatingStructure structure) {
        PontoonJoints.Place place = PontoonJoints.of(structure).stream()
                .filter(one -> one.make() == structure)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Names.of(structure) + " has no two pontoons that meet without a special joint"));
        PontoonJoint joint = Elements.create(PontoonJoint.class, new FreshNames(structure).numbered("Joint "));
        joint.setFirst(place.first());
        joint.setSecond(place.second());
        joint.setJoints(JointKind.HINGED);
        structure.getSpecialJoints().add(joint);
        return joint;
    }

    private static Point clearPlace(MooringLayout layout) {
        Bounds piers = Bounds.of(Decks.all(layout).stream()
                .flatMap(pontoon -> MooringGeometry.corners(pontoon).stream())
                .toList());
        return piers.isEmpty() ? Point.ORIGIN : new Point(piers.centre().x(), piers.maxY() + PIER_SPACING);
    }

    private static Pontoon anyPontoon(FloatingStructure structure) {
        return structure.getPontoons().stream()
                .min(Comparator.comparingLong(pontoon -> structure.getLines().stream()
                        .filter(line -> line.getPontoon() == pontoon)
                        .count()))
                .orElseThrow(() -> new BadInputException(Names.of(structure) + " has no pontoon"));
    }

    private static BerthRow row(FloatingStructure structure) {
        List<Berth> berths = Elements.all(structure, Berth.class);
        MooringLayout layout = Layouts.of(structure);
        for (Pontoon pontoon : structure.getPontoons()) {
            for (Side side : Side.VALUES) {
                if (berths.stream().noneMatch(new PierEdge(pontoon, side)::holds)) {
                    Point edge = MooringGeometry.frame(pontoon)
                            .toSite(0, MooringGeometry.sign(side) * pontoon.getWidth() / 2);
                    return Rows.of(Berths.add(layout, edge, Berths.usualClass(layout)));
                }
            }
        }
        throw new BadInputException("Every edge of " + Names.of(structure) + " already has a row: add berths to those");
    }

    private static Element berth(BerthRow row) {
        if (row.getBerths().isEmpty()) {
            return Creation.withDefaults(row, MooringPackage.Literals.BERTH);
        }
        Berth last = row.getBerths().get(row.getBerths().size() - 1);
        Berth berth = Berths.add(Layouts.of(row), Berths.stern(last), last.getBoatClass());
        if (Decks.structure(berth.getPontoon()) == row.eContainer()) {
            Rows.put(berth, row);
        }
        return berth;
    }

    private static GroundChain groundChain(MooringLayout layout) {
        Point start = clearPlace(layout);
        return Elements.all(layout, BerthRow.class).stream()
                .filter(row -> row.getGroundChain() == null)
                .findFirst()
                .map(GroundChains::addFor)
                .orElseGet(() -> GroundChains.add(layout, List.of(start, start.plus(STARTING_SPAN, 0))));
    }

    private static Element anchor(Element parent) {
        return parent instanceof GroundChain chain
                ? GroundChains.extend(chain)
                : Creation.withDefaults(parent, MooringPackage.Literals.ANCHOR);
    }

    private static Gangway gangway(MooringLayout layout) {
        Frame end = Decks.ends(Decks.nearest(layout, Point.ORIGIN)).get(1);
        return Gangways.add(layout, end.toSite(STARTING_SPAN / 2, 0), end.origin());
    }
}
