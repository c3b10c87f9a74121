package org.towpath.convoy.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.Service;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.geometry.Loading;

/** The analysis {@code convoy.search}: ranks the formations that a fleet can make for a reach. */
public final class BestFormation implements Analysis<FormationSearch> {

    private static final int MOST_FORMATIONS = 1_000_000;

    @Override
    public void analyse(FormationSearch search, ResultBuilder result, Progress progress) {
        Service service = Service.of(search);
        service.checkPower(search, result);
        if (service.powerRatio() > 100) {
            return;
        }
        Fleet fleet;
        try {
            fleet = new Fleet(search, type -> floats(service, type, result), MOST_FORMATIONS);
        } catch (Fleet.UnusableException e) {
            result.checkThat(ConvoyKeys.FORMATION_FOUND, search, false, "the fleet makes none");
            throw e;
        }
        if (service.limit() == null) {
            result.notChecked("Length and beam, since no size limit is given");
        }
        List<Candidate> found = new ArrayList<>();
        Map<FormationScreening.Reason, Integer> dropped = new EnumMap<>(FormationScreening.Reason.class);
        Map<PoweredType, FormationScreening> triers = new HashMap<>();
        fleet.forEachChoice(
                progress,
                (pusher, mix) -> triers.computeIfAbsent(pusher, key -> new FormationScreening(search, pusher, dropped))
                        .tryAll(mix, fleet.shapes(mix), found::add));
        String causes = dropped.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().words)
                .collect(Collectors.joining(", "));
        result.checkThat(ConvoyKeys.FORMATION_FOUND, search, !found.isEmpty(), "of those tried, " + causes);
        fleet.noteAssumptions(search, result);
        if (found.isEmpty()) {
            return;
        }
        if (!dropped.isEmpty()) {
            result.note(search, "Of the formations tried, " + causes + ".");
        }
        Ranking<Candidate> ranking = new Ranking<>(found, candidate -> candidate.merit(search.getGoal()));
        ranking.count(
                found.size()
                        + dropped.values().stream().mapToInt(Integer::intValue).sum(),
                result);
        describe(search, ranking.best(), result);
        tabulate(search, ranking, result);
    }

    private static boolean floats(Service service, HullType type, ResultBuilder result) {

        boolean floats = Loading.of(type).draught(0) <= service.greatestDraught();
        if (!floats) {
            result.warning(type, Names.of(type) + " draws too much for this depth and clearance, even with no cargo.");
        }
        return floats;
    }

    private static void describe(FormationSearch search, Candidate best, ResultBuilder result) {
        String name = best.formation().name();
        result.value("cargo", "Cargo of the best, " + name, best.trip().cargo(), "t");
        result.value("speed", "Its speed through the water", best.point().speed(), "km/h");
        result.value(
                "speedError", "Error band of that speed", best.powering().band().speed90(), "%");
        result.value(
                "productivity", "Its productivity over the ground, on shaft power", best.productivity(), "tkm/kWh");
        result.value(
                "costPerTkm",
                "Its cost price, " + Numbers.display(search.getDistance(), "km") + " each way in "
                        + Numbers.display(search.getDepth(), "m") + " of water",
                best.trip().costPerTonneKilometre(),
                "EUR/tkm");
        best.powering().cautions(best.point()).forEach(caution -> result.warning(search, name + ": " + caution));
    }

    private static void tabulate(FormationSearch search, Ranking<Candidate> ranking, ResultBuilder result) {
        TableBuilder table = Ranking.table(search.getGoal(), result)
                .number("speed", "Speed", "km/h", 2)
                .number("productivity", "Productivity over the ground", "tkm/kWh", 1)
                .number("costPerTkm", "Cost price", "EUR/tkm", 5)
                .yesNo("tested", "Within the trials' range");
        ranking.list((candidate, rank) -> table.row(
                rank,
                candidate.proposal(search),
                candidate.formation().notation(),
                candidate.formation().pusher(),
                candidate.formation().barges(),
                candidate.trip().cargo(),
                candidate.point().speed(),
                candidate.productivity(),
                candidate.trip().costPerTonneKilometre(),
                candidate.powering().cautions(candidate.point()).isEmpty()));
    }
}
