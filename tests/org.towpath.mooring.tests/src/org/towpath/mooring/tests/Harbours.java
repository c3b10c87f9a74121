package org.towpath.mooring.tests;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.towpath.model.Elements;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Site;
import org.towpath.model.core.Survey;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Markups;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Piles;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.mooring.edit.Quays;

/** Draws piers and quays from a seed, with the editor's own operations. */
final class Harbours {
    static final double FROM_SHORE = 20;

    private Harbours() {}

    /** An empty layout south of which lies a quay along the x axis, with a level bed. */
    static MooringLayout water(double depth) {
        MooringLayout layout = Layouts.add(Elements.newProject("Generated"));
        Markups.addOutline(layout, OutlineKind.QUAY, List.of(new Point(300, 0), new Point(-300, 0)));
        Survey survey = Elements.create(Survey.class, "Bed");
        layout.getSurveys().add(survey);
        sound(survey, new Frame(Point.ORIGIN, 0), depth);
        return layout;
    }

    static void sound(Survey survey, Frame frame, double depth) {
        survey.setSoundings(frame.rectangle(600, 600).stream()
                .map(corner -> corner.x() + " " + corner.y() + " " + depth)
                .collect(Collectors.joining(";")));
    }

    /** A straight pier out from the quay, with a gangway and nothing to hold it. */
    static FloatingStructure walkway(MooringLayout layout, double x, int pontoons) {
        Pontoon first = Pontoons.addPier(layout, new Point(x, FROM_SHORE), new Point(x, FROM_SHORE + 12 * pontoons), 0)
                .get(0);
        Gangways.add(layout, new Point(x, 0), new Point(x, FROM_SHORE));
        return (FloatingStructure) first.eContainer();
    }

    /** @param side 1 for the east, -1 for the west */
    static BerthRow row(FloatingStructure pier, int side, double length, BoatClass boat) {
        double x = pier.getPontoons().get(0).getX() + 3 * side;
        return (BerthRow) Berths.fill(
                        MooringGeometry.layout(pier), new Point(x, FROM_SHORE), new Point(x, FROM_SHORE + length), boat)
                .get(0)
                .eContainer();
    }

    static void pile(FloatingStructure pier) {
        pier.getPontoons()
                .forEach(pontoon -> Piles.add(
                        MooringGeometry.layout(pier), Point.of(pontoon).plus(1, 2)));
    }

    static BoatClass boat(MooringLayout layout, int metres) {
        return Catalogues.preferred(Elements.project(layout), BoatClass.class, "Motor boat " + metres + " m");
    }

    static FloatingStructure pier(int seed) {
        Random random = random(seed);
        double depth = random.nextDouble(3, 6);
        MooringLayout layout = water(depth);
        weather(layout, random);
        int pontoons = random.nextInt(2, 4);
        FloatingStructure pier = walkway(layout, 0, pontoons);
        pier.setJoints(random.nextBoolean() ? JointKind.RIGID : JointKind.HINGED);
        for (int side : new int[] {1, -1}) {
            BerthRow row =
                    row(pier, side, random.nextDouble(12, 12 * pontoons), boat(layout, random.nextBoolean() ? 8 : 10));
            row.setSternGap(random.nextDouble(1, 4));
            if (random.nextInt(4) > 0) {
                GroundChains.addFor(row);
            }
        }
        if (seed % 3 == 0) {
            pile(pier);
            pier.setJoints(JointKind.RIGID);
            double capacity = random.nextDouble(10, 80);
            pier.getPiles().forEach(pile -> pile.setCapacity(capacity));
        } else {
            Lines.addCrossed(pier);
        }
        double holding = random.nextDouble(50, 150);
        for (Anchor anchor : Elements.all(layout, Anchor.class)) {
            anchor.setDepth(depth);
            anchor.setSpecifiedHolding(holding);
        }
        double rise = depth + layout.getSite().getHighWater();
        pier.getLines()
                .forEach(line -> line.setLength(
                        Math.hypot(MooringGeometry.plan(line).length(), rise) + random.nextDouble(0.2, 0.4)));
        return pier;
    }

    static MooredVessel ship(int seed) {
        Random random = random(seed);
        MooringLayout layout = water(random.nextDouble(3.5, 6));
        weather(layout, random);
        MooredVessel moored = Quays.addVessel(layout, Point.ORIGIN, 0);
        Vessel vessel = (Vessel) moored.getVessel();
        vessel.setLength(random.nextDouble(85, 120));
        vessel.setDraught(random.nextDouble(2.5, 3.5));
        moored.setY(vessel.getBeam() / 2 + 1);
        moored.setDeckSideArea(random.nextDouble(10, 150));
        Quays.moor(moored);
        return moored;
    }

    static SingleLine line(int seed) {
        Random random = random(seed);
        SingleLine line = Creation.create(Elements.newProject("Generated"), SingleLine.class);
        line.setSpan(random.nextDouble(5, 40));
        line.setHeight(random.nextDouble(2, 15));
        line.setTide(random.nextDouble(0, 1));
        line.setLength(Math.hypot(line.getSpan(), line.getHeight()) + random.nextDouble(-0.02, 0.4));
        line.setBreakingLoad(random.nextDouble(50, 400));
        return line;
    }

    /** Neighbouring seeds would start with nearly the same number. */
    static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static void weather(MooringLayout layout, Random random) {
        Site site = layout.getSite();
        layout.setLeastTide(0);
        site.setHighWater(random.nextDouble(0.3, 1));
        site.setLowWater(-random.nextDouble(0.3, 1));
        site.setCurrentSpeed(random.nextBoolean() ? 0 : random.nextDouble(0.1, 0.5));
        site.setCurrentDirection(random.nextDouble(360));
        double gust = random.nextDouble(15, 40);
        site.getWinds().forEach(wind -> wind.setAdoptedGust(gust * random.nextDouble(0.8, 1)));
    }
}
