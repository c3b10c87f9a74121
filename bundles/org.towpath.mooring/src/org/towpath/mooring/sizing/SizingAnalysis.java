package org.towpath.mooring.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Check;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.forces.Clearance;
import org.towpath.mooring.forces.Clearances;
import org.towpath.mooring.forces.EnvelopeAnalysis;
import org.towpath.mooring.forces.Moored;
import org.towpath.mooring.forces.SolvedCase;
import org.towpath.mooring.forces.StructureMooring;
import org.towpath.mooring.keys.GearKeys;

/** Proposes the gear of every structure that lies to lines, as one change. */
public final class SizingAnalysis implements Analysis<MooringLayout> {
    @Override
    public boolean appliesTo(MooringLayout layout) {
        return layout.getStructures().stream()
                .anyMatch(structure -> !structure.getLines().isEmpty());
    }

    @Override
    public void analyse(MooringLayout layout, ResultBuilder result, Progress progress) {
        new Sizing(layout, result).run(progress);
    }

    /** A structure that is sized, with its envelope. */
    private record Settled(Moored mooring, List<SolvedCase> outcomes) {}

    /** One run, which sizes the structures in turn, each beside the others as they are by then. */
    private static final class Sizing {
        private final MooringLayout layout;
        private final ResultBuilder result;
        private final Stock stock;
        private final TableBuilder summary;
        private final Map<MooredBody, Optional<Moored>> moorings = new HashMap<>();
        private final Map<MooredBody, List<Settled>> settledNear = new HashMap<>();
        private final Set<MooredBody> sized = new HashSet<>();
        private final List<LineChoice> chosen = new ArrayList<>();

        Sizing(MooringLayout layout, ResultBuilder result) {
            this.layout = layout;
            this.result = result;
            stock = new Stock(layout);
            summary = result.table("structures", "What it takes")
                    .element("name", "Structure")
                    .yesNo("passes", "Passes")
                    .text("gear", "Gear")
                    .number("holding", "Greatest anchor rating", "kN", 0)
                    .number("cost", "Cost", "EUR", 0)
                    .number("costAsDrawn", "Cost as drawn", "EUR", 0)
                    .number("candidates", "Candidates", "", 0)
                    .proposal("apply", "Change");
        }

        void run(Progress progress) {
            List<FloatingStructure> structures = layout.getStructures().stream()
                    .filter(structure -> !structure.getLines().isEmpty())
                    .toList();
            for (FloatingStructure structure : structures) {
                int before = sized.size();
                sized.add(structure);
                result.attempt(
                        structure, () -> size(structure, share -> progress.done((before + share) / structures.size())));
                settledNear.remove(structure);
            }
            if (chosen.isEmpty()) {
                return;
            }
            result.value("cost", "Cost of the proposed gear", cost(chosen), "EUR");
            result.value(
                    "costAsDrawn",
                    "Cost of the same lines as drawn",
                    cost(chosen.stream()
                            .map(choice -> LineChoice.asDrawn(choice.line()))
                            .toList()),
                    "EUR");
            result.value(
                    "sinkers",
                    "Sinkers on the proposed lines",
                    chosen.stream().mapToLong(LineChoice::sinkers).sum(),
                    "");
            if (!chosen.stream().allMatch(choice -> choice.equals(LineChoice.asDrawn(choice.line())))) {
                result.note(
                        layout,
                        "The proposed gear differs from what is drawn. The bill of materials and the other checks keep the drawn gear until it is applied.");
            }
            result.propose("Apply the proposed gear", change(chosen));
            TableBuilder table = result.table("lines", "Proposed lines")
                    .element("name", "Line")
                    .text("type", "Type")
                    .number("length", "Length", "m", 2)
                    .number("sinker", "Sinker", "kN", 1)
                    .text("shackle", "Shackle")
                    .text("anchor", "Anchor")
                    .number("holding", "Holding to prove", "kN", 0)
                    .number("cost", "Cost", "EUR", 0);
            chosen.forEach(choice -> table.row(
                    choice.line(),
                    Names.of(choice.type()),
                    choice.length(),
                    choice.weights().sum(),
                    Names.of(choice.shackle()),
                    Names.of(choice.anchor()),
                    choice.holding(),
                    choice.cost(stock)));
            result.warning(
                    layout,
                    "Chains share a load only as well as their lengths are set. A few centimetres change the forces, so set them on site and run the envelope with the lengths as built.");
            result.note(
                    layout,
                    "What has no price in the catalogue is costed at the layout's rates under Sizing, which start as guesses. Anchors stay where they are.");
        }

        private void size(FloatingStructure structure, Progress progress) {
            Map<String, Double> handHolding = result.resultOf(GearKeys.HAND_METHOD, structure).checks().stream()
                    .filter(check -> check.is(GearKeys.ANCHOR_HOLDING))
                    .collect(Collectors.toMap(check -> check.element().id(), Check::demand, Math::max));
            StructureMooring drawn = (StructureMooring) Moored.of(structure, result.aside());
            GearSearch search = new GearSearch(drawn, stock, handHolding, true);
            Optional<GearCandidate> best =
                    search.run(this::crowding, this::contacts, share -> progress.done(share / 2));
            boolean hasRoom = best.isPresent();
            if (!hasRoom) {
                // Room is made by redrawing, so gear that only holds is still worth knowing.
                search = new GearSearch(drawn, stock, handHolding, false);
                best = search.run(this::crowding, this::contacts, share -> progress.done((1 + share) / 2));
            }
            double asDrawn =
                    cost(structure.getLines().stream().map(LineChoice::asDrawn).toList());
            if (best.isPresent()) {
                GearCandidate found = best.get();
                Moored mooring = search.mooring(found);
                moorings.put(structure, Optional.of(mooring));
                if (!hasRoom) {
                    Stream.concat(contacts(mooring, found.outcomes).stream(), crowding(mooring).stream())
                            .filter(Clearance::fails)
                            .map(clearance -> clearance.proposedFor(structure))
                            .collect(Collectors.toMap(
                                    Clearance::check, clearance -> clearance, Clearance::tighter, LinkedHashMap::new))
                            .values()
                            .forEach(clearance -> clearance.checkIn(result));
                    result.warning(
                            structure,
                            "No gear in stock keeps every clearance. The gear proposed holds it, but the plan must give it more room.");
                }
                Settled settled = new Settled(mooring, found.outcomes);
                Clearances.neighbours(mooring, found.outcomes).stream()
                        .filter(body -> !sized.contains(body))
                        .forEach(body -> settledNear
                                .computeIfAbsent(body, key -> new ArrayList<>())
                                .add(settled));
                chosen.addAll(found.lines);
                summary.row(
                        structure,
                        hasRoom,
                        found.description,
                        found.lines.stream()
                                .mapToDouble(LineChoice::holding)
                                .max()
                                .orElseThrow(),
                        found.cost,
                        asDrawn,
                        search.candidates.size(),
                        new Proposal("Apply to " + Names.of(structure), change(found.lines)));
                return;
            }
            GearCandidate nearest = search.candidates.stream()
                    .min(Comparator.comparingDouble(candidate -> candidate.overload))
                    .orElseThrow();
            summary.row(structure, false, "Nothing in stock", null, null, asDrawn, search.candidates.size(), null);
            result.checkThat(GearKeys.GEAR_IN_STOCK, structure, false, "none holds it");
            result.error(
                    layout,
                    Names.of(structure) + ": Nothing in stock makes it pass the envelope. " + nearest.description
                            + " comes near, but "
                            + nearest.objection
                            + ". Add stronger gear to the layout's stock, add lines, move anchors or hinge its joints.");
        }

        /** A candidate must also leave room for the structures that are already sized, when a line of theirs breaks. */
        private List<Clearance> crowding(Moored candidate) {
            List<Clearance> clearances = new ArrayList<>();
            for (Settled other : settledNear.getOrDefault(candidate.subject(), List.of())) {
                clearances.addAll(Clearances.between(other.mooring(), other.outcomes(), candidate));
            }
            return clearances;
        }

        private List<Clearance> contacts(Moored candidate, List<SolvedCase> outcomes) {
            return Clearances.of(candidate, outcomes, this::mooring);
        }

        private Optional<Moored> mooring(MooredBody body) {
            return moorings.computeIfAbsent(body, other -> EnvelopeAnalysis.neighbour(other, result));
        }

        private double cost(List<LineChoice> choices) {
            return choices.stream().mapToDouble(choice -> choice.cost(stock)).sum();
        }

        private static Consumer<Element> change(List<LineChoice> choices) {
            return subject -> {
                Map<String, Element> live = Elements.all(Elements.root(subject), Element.class).stream()
                        .collect(Collectors.toMap(Element::getId, element -> element));
                choices.forEach(choice -> choice.applyTo(live));
            };
        }
    }
}
