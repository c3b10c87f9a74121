package org.towpath.convoy.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.Elements;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeHull;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.ConvoyComparison;
import org.towpath.model.fleet.ConvoyService;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.fleet.SizeLimit;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;

/** Makes sound hulls of made-up sizes, and designs of them in water that may or may not suit. */
final class RandomFleet {
    private final Random random;
    private final Project project = Elements.newProject("Generated");
    private final List<PoweredType> pushers = new ArrayList<>();
    private final List<BargeType> barges = new ArrayList<>();

    RandomFleet(int seed) {
        random = new Random(7919L * seed + 13);
        for (int i = 0; i < 3; i++) {
            pushers.add(pusher(i));
            barges.add(barge(i));
        }
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    Convoy convoy() {
        Convoy convoy = Creation.create(project, Convoy.class);
        convoy.getRows().clear();
        convoy.setPusher(any(pushers));
        for (int rows = random.nextInt(1, 4); rows > 0; rows--) {
            BargeType type = any(barges);
            BargeRow row = Formations.addRow(convoy, type);
            for (int more = random.nextInt(3); more > 0; more--) {
                Formations.addBarge(row, random.nextInt(4) == 0 ? any(barges) : type);
            }
            row.setAlignment(any(RowAlignment.VALUES));
        }
        for (Barge barge : Formations.barges(convoy)) {
            barge.setCargo(between(0.3, 1) * barge.getType().getCapacity());
            barge.setShift(random.nextInt(30) == 0 ? between(-3, 3) : 0);
        }
        for (PoweredType type : pushers) {
            FleetPusher other = Elements.create(FleetPusher.class, "Use " + type.getName());
            other.setType(type);
            convoy.getOtherPushers().add(other);
        }
        convoy.setWantedSpeed(between(5, 13));
        convoy.setLoadedUpstream(random.nextBoolean());
        water(convoy);
        return convoy;
    }

    FormationSearch search() {
        FormationSearch search = Creation.create(project, FormationSearch.class);
        for (int i = 0; i < 2; i++) {
            search.getPushers().get(i).setType(pushers.get(i));
            search.getBarges().get(i).setType(barges.get(i));
            search.getBarges().get(i).setCount(random.nextInt(1, 4));
        }
        search.setCargo(between(500, 4000));
        search.setMinimumSpeed(between(0, 6));
        search.setKeelClearance(between(0.05, 0.6));
        search.setLoadedUpstream(random.nextBoolean());
        water(search);
        return search;
    }

    ConvoyComparison comparison() {
        convoy();
        ConvoyComparison comparison = Creation.create(project, ConvoyComparison.class);
        comparison.setDepth(between(2, 9));
        return comparison;
    }

    Trial trial() {
        Trial trial = Creation.create(project, Trial.class);
        trial.setPusher(any(pushers));
        for (int count = 1; count <= 3; count++) {
            TrialRun run = Creation.create(trial, TrialRun.class);
            run.setFormation("P+" + count);
            run.getBarges().clear();
            BargeLot lot = Creation.create(run, BargeLot.class);
            lot.setType(barges.get(0));
            lot.setCount(count);
            run.setCargo(between(0.6, 1.05) * count * barges.get(0).getCapacity());
            run.setDepth(between(2.5, 10));
            run.setSpeed(between(12, 13) - 1.5 * count);
            run.setShaftPower(between(0.7, 0.9) * trial.getPusher().getRatedPower());
        }
        return trial;
    }

    private void water(ConvoyService service) {
        service.setDepth(between(2, 8));
        service.setCurrent(between(0, 10));
        service.setPowerRatio(between(50, 100));
        SizeLimit limit = listed(SizeLimit.class, "Limit " + random.nextInt());
        limit.setMaxLength(between(150, 400));
        limit.setMaxBeam(between(20, 45));
        service.setSizeLimit(limit);
    }

    private PoweredType pusher(int number) {
        PusherType type = listed(PusherType.class, "Pusher " + number);
        shape(type, between(20, 40), between(7, 12), between(1.3, 2), 0.7);
        type.setLightDraught(0.85 * type.getMaxDraught());
        type.setRatedPower(between(300, 2000));
        return type;
    }

    private BargeType barge(int number) {
        BargeType type = listed(BargeType.class, "Type " + number);
        shape(type, between(50, 85), between(7, 12), between(1.8, 3.2), 0.92);
        type.setLightDraught(0.2 * type.getMaxDraught());
        type.setCapacity(0.82 * type.getDisplacement());
        type.setHull(any(BargeHull.VALUES));
        return type;
    }

    private void shape(HullType type, double length, double beam, double draught, double block) {
        type.setLength(length);
        type.setBeam(beam);
        type.setMaxDraught(draught);
        type.setSideHeight(draught + between(0.2, 0.8));
        type.setDisplacement(block * length * beam * draught);
    }

    private <T extends CatalogueEntry> T listed(Class<T> kind, String name) {
        T entry = Elements.create(kind, name);
        project.getCatalogue().getEntries().add(entry);
        return entry;
    }

    private <T> T any(List<T> some) {
        return some.get(random.nextInt(some.size()));
    }
}
