package org.towpath.mooring.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;

/** Keeps each structure to the pontoons that hang together, since the checks share its loads among all its lines. */
public final class Structures {
    private Structures() {}

    /** Runs a deletion, and splits the structures that the loss of their pontoons has cut in two. */
    public static void splittingAfterLoss(Collection<Element> lost, Runnable deletion) {
        splitting(
                lost.stream()
                        .filter(element -> element instanceof Pontoon && element.eContainer() != null)
                        .map(Pontoon.class::cast)
                        .toList(),
                deletion);
    }

    /** A structure that was already in pieces is left as its designer made it. */
    static void splitting(Collection<Pontoon> changed, Runnable change) {
        List<FloatingStructure> whole = changed.stream()
                .map(Decks::structure)
                .distinct()
                .filter(structure -> Decks.pieces(structure.getPontoons()).size() == 1)
                .toList();
        change.run();
        whole.stream()
                .filter(structure -> structure.eContainer() != null && Elements.root(structure) instanceof Project)
                .forEach(structure -> split(structure, new HashSet<>(changed)));
    }

    /** Brings a pontoon, and those of its structure that hang together with it, into another structure. */
    static void join(Pontoon pontoon, FloatingStructure into) {
        FloatingStructure from = Decks.structure(pontoon);
        if (from == into) {
            return;
        }
        Decks.pieces(from.getPontoons()).stream()
                .filter(piece -> piece.contains(pontoon))
                .forEach(piece -> transfer(piece, from, into));
        if (from.getPontoons().isEmpty()) {
            Deletion.delete(List.of(from));
        }
    }

    /** Gives a part that has come from another structure a name in its new one's series, if it had one in the old. */
    static void retag(Element part, FloatingStructure from, FloatingStructure into, FreshNames names) {
        String name = FreshNames.retagged(part.getName(), FreshNames.tag(from), FreshNames.tag(into));
        if (!name.equals(part.getName())) {
            String stem = name.replaceFirst("\\d+$", "");
            part.setName(stem.equals(name) ? names.like(name) : names.numbered(stem));
        }
    }

    private static void split(FloatingStructure structure, Set<Pontoon> moved) {
        // The piece with the most pontoons left in place keeps the name.
        List<List<Pontoon>> pieces = Decks.pieces(structure.getPontoons()).stream()
                .sorted(Comparator.comparingLong(piece -> -piece.stream()
                        .filter(pontoon -> !moved.contains(pontoon))
                        .count()))
                .toList();
        for (List<Pontoon> piece : pieces.stream().skip(1).toList()) {
            FloatingStructure other = Parts.shell(structure, FloatingStructure.class);
            other.setName(new FreshNames(structure).like(Names.of(structure)));
            Layouts.of(structure).getStructures().add(other);
            transfer(piece, structure, other);
        }
    }

    private static void transfer(List<Pontoon> pontoons, FloatingStructure from, FloatingStructure into) {
        List<MooringLine> lines = from.getLines().stream()
                .filter(line -> pontoons.contains(line.getPontoon()))
                .toList();
        List<Berth> berths = Elements.all(from, Berth.class).stream()
                .filter(berth -> pontoons.contains(berth.getPontoon()))
                .toList();
        into.getPontoons().addAll(pontoons);
        into.getLines().addAll(lines);
        into.getPiles()
                .addAll(from.getPiles().stream()
                        .filter(pile -> pontoons.contains(pile.getPontoon()))
                        .toList());
        from.getSpecialJoints()
                .removeIf(joint -> pontoons.contains(joint.getFirst()) != pontoons.contains(joint.getSecond()));
        into.getSpecialJoints()
                .addAll(from.getSpecialJoints().stream()
                        .filter(joint -> pontoons.contains(joint.getFirst()))
                        .toList());
        FreshNames names = new FreshNames(into);
        Stream.<List<? extends Element>>of(pontoons, lines, berths)
                .flatMap(List::stream)
                .forEach(part -> retag(part, from, into, names));
        berths.forEach(berth -> Rows.carryOver(berth, names));
    }
}
