package org.towpath.store.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CoreFactory;
import org.towpath.model.core.Element;
import org.towpath.model.core.Parameter;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Conflict.Side;

/** Builds the merged project from the survivors. Without conflicts, it does not matter which side is which. */
final class Assembly {
    private final Sides sides;
    private final Survivors survivors;
    private final Map<String, Element> built = new HashMap<>();

    Assembly(Sides sides) {
        this.sides = sides;
        this.survivors = new Survivors(sides);
    }

    Merge build(Project ours) {
        Map<Version.Place, Set<String>> members = new LinkedHashMap<>();
        for (String key : survivors.keys()) {
            Element element = (Element) EcoreUtil.create(sides.any(key).eClass());
            element.setId(sides.any(key).getId());
            built.put(key, element);
            Optional.ofNullable(survivors.place(key))
                    .ifPresent(place -> members.computeIfAbsent(place, empty -> new LinkedHashSet<>())
                            .add(key));
        }
        survivors.keys().forEach(this::fill);
        members.forEach((place, keys) -> {
            List<Element> parts = order(place, keys).stream().map(built::get).toList();
            built.get(place.owner()).eSet(place.role(), place.role().isMany() ? parts : parts.get(0));
            noteNamesakes(parts);
        });
        return sides.outcome((Project) built.get(Version.key(ours)));
    }

    private void fill(String key) {
        Element element = built.get(key);
        for (EStructuralFeature feature : Version.inputs(element.eClass())) {
            if (feature instanceof EReference reference) {
                Version.Target target = survivors.target(key, reference);
                element.eSet(feature, target == null ? null : built.get(target.key()));
            } else {
                Side side = sides.choose(
                        key,
                        version -> version.eGet(feature),
                        () -> Wording.label(sides.any(key), feature),
                        version -> Wording.withUnit(version, feature));
                element.eSet(feature, sides.of(side).get(key).eGet(feature));
            }
        }
        element.setConfirmed(Confirmations.of(element, sides, key));
        List<String> ours = parameterKeys(sides.of(Side.OURS).get(key));
        List<String> theirs = parameterKeys(sides.of(Side.THEIRS).get(key));
        if (!ours.isEmpty() || !theirs.isEmpty()) {
            interleave(Version.common(ours, theirs), ours, theirs).forEach(name -> fillParameter(key, name));
        }
    }

    private void fillParameter(String key, String name) {
        Side side = sides.choose(
                key,
                version -> Version.parameters(version).get(name),
                () -> name,
                version -> Version.parameters(version).getOrDefault(name, "default"));
        String value = Version.parameters(sides.of(side).get(key)).get(name);
        if (value != null) {
            Parameter parameter = CoreFactory.eINSTANCE.createParameter();
            parameter.setKey(name);
            parameter.setValue(value);
            built.get(key).getParameters().add(parameter);
        }
    }

    private static List<String> parameterKeys(Element element) {
        return element == null
                ? List.of()
                : List.copyOf(Version.parameters(element).keySet());
    }

    /** The parts that both sides have stand as the side that reordered them has them. The others keep their neighbours. */
    private List<String> order(Version.Place place, Set<String> keys) {
        Function<Version, List<String>> listed =
                version -> Version.parts(version.get(place.owner()), place.role()).stream()
                        .filter(keys::contains)
                        .toList();
        List<String> ours = listed.apply(sides.of(Side.OURS));
        List<String> theirs = listed.apply(sides.of(Side.THEIRS));
        List<String> mine = Version.common(ours, theirs);
        List<String> yours = Version.common(theirs, ours);
        List<String> before = Version.common(listed.apply(sides.base()), mine);
        boolean weReordered = !Version.common(mine, before).equals(before);
        boolean theyReordered = !Version.common(yours, before).equals(before);
        boolean takeOurs = weReordered == theyReordered
                ? String.join(" ", mine).compareTo(String.join(" ", yours)) <= 0
                : weReordered;
        if (weReordered && theyReordered && !mine.equals(yours) && Metamodel.flag(place.role(), "ordered")) {
            takeOurs = sides.choose(
                            place.owner(),
                            owner -> Version.parts(owner, place.role()),
                            () -> "order of " + Metamodel.noun(place.role()),
                            owner -> Wording.order(owner, place.role()))
                    == Side.OURS;
        }
        return interleave(takeOurs ? mine : yours, ours, theirs);
    }

    private static List<String> interleave(List<String> shared, List<String> ours, List<String> theirs) {
        Set<String> known = new HashSet<>(shared);
        Map<String, List<List<String>>> runsAfter = new HashMap<>();
        for (List<String> side : List.of(ours, theirs)) {
            Map<String, List<String>> runs = new HashMap<>();
            String previous = "";
            for (String key : side) {
                if (known.contains(key)) {
                    previous = key;
                } else {
                    runs.computeIfAbsent(previous, anchor -> new ArrayList<>()).add(key);
                }
            }
            runs.forEach((anchor, run) -> runsAfter
                    .computeIfAbsent(anchor, empty -> new ArrayList<>())
                    .add(run));
        }
        List<String> merged = new ArrayList<>();
        Stream.concat(Stream.of(""), shared.stream()).forEach(anchor -> {
            if (known.contains(anchor)) {
                merged.add(anchor);
            }
            runsAfter.getOrDefault(anchor, List.of()).stream()
                    .sorted(Comparator.comparing(run -> run.get(0)))
                    .forEach(merged::addAll);
        });
        return merged;
    }

    private void noteNamesakes(List<Element> parts) {
        Map<String, Side> addedBy = new HashMap<>();
        for (Element part : parts) {
            String key = Version.key(part);
            Side side = sides.of(Side.OURS).has(key) ? Side.OURS : Side.THEIRS;
            if (!sides.base().has(key) && Names.hasOwnName(part) && addedBy.put(part.getName(), side) == side.other()) {
                sides.note("Each side added a " + Metamodel.noun(part.eClass()) + " named " + part.getName()
                        + "; both are kept.");
            }
        }
    }
}
