package org.towpath.analysis.mooring.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Check;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.mooring.forces.Clearances;
import org.towpath.analysis.mooring.forces.EnvelopeAnalysis;
import org.towpath.analysis.mooring.forces.Moored;
import org.towpath.analysis.mooring.forces.Outcome;
import org.towpath.analysis.mooring.forces.StructureMooring;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLayout;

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

    /** One run, which sizes the structures in turn, each beside the others as they are by then. */
    private static final class Sizing {
        private final MooringLayout layout;
        private final ResultBuilder result;
        private final Stock stock;
        private final TableBuilder summary;
        private final Map<MooredBody, Optional<Moored>> moorings = new HashMap<>();
        private final Map<Moored, List<Outcome>> settled = new LinkedHashMap<>();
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
                result.attempt(
                        structure,
                        () -> size(
                                structure,
                                share -> progress.done((structures.indexOf(structure) + share) / structures.size())));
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
                    choice.sinker(),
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
            Map<String, Double> handHolding = result.resultOf("mooring.hand", structure).checks().stream()
                    .filter(check -> "Anchor holding".equals(check.name()))
                    .collect(Collectors.toMap(check -> check.element().id(), Check::demand, Math::max));
            GearSearch search =
                    new GearSearch((StructureMooring) Moored.of(structure, result.aside()), stock, handHolding);
            Optional<Candidate> best = search.run(
                    this::crowding, (mooring, outcomes) -> Clearances.of(mooring, outcomes, this::mooring), progress);
            double asDrawn =
                    cost(structure.getLines().stream().map(LineChoice::asDrawn).toList());
            if (best.isPresent()) {
                Candidate found = best.get();
                Moored mooring = search.mooring(found);
                moorings.put(structure, Optional.of(mooring));
                settled.put(mooring, found.outcomes);
                chosen.addAll(found.lines);
                summary.row(
                        structure,
                        true,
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
            Candidate nearest = search.candidates.stream()
                    .min(Comparator.comparingDouble(candidate -> candidate.overload))
                    .orElseThrow();
            summary.row(structure, false, "Nothing in stock", null, null, asDrawn, search.candidates.size(), null);
            result.error(
                    structure,
                    "Nothing in stock makes it pass the envelope. " + nearest.description + " comes near, but "
                            + nearest.objection
                            + ". Add stronger gear to the layout's stock, add lines, move anchors or hinge its joints.");
        }

        /** A candidate must also leave room for the structures that are already sized, when a line of theirs breaks. */
        private List<Clearances.Approach> crowding(Moored candidate) {
            List<Clearances.Approach> approaches = new ArrayList<>();
            settled.forEach((mooring, outcomes) -> approaches.addAll(Clearances.of(
                    mooring, outcomes, body -> body == candidate.subject() ? Optional.of(candidate) : mooring(body))));
            return approaches;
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
