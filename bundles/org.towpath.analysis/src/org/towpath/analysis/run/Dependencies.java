package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Element;

/** For one state of a project, what each task's result depends on, as a value that is equal if the inputs are. */
final class Dependencies {
    private final Snapshot snapshot;
    private final Map<Element, List<Object>> ownValues = new HashMap<>();
    private final Map<Element, Set<Element>> reached = new HashMap<>();
    private final Map<List<Object>, Object> ofDesigns = new HashMap<>();
    private final Map<List<Object>, Peers> ofPeers = new HashMap<>();

    Dependencies(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** A slow analysis does not read the elements that only say what is shown. */
    Object of(Task task) {
        Element design = Inputs.scope(task.subject());
        boolean slow = !task.type().quick();
        if (!task.type().independent() || !snapshot.problems(design).isEmpty()) {
            return ofDesigns.computeIfAbsent(List.of(design, slow), key -> values(inputs(design).stream(), slow));
        }
        return ofPeers.computeIfAbsent(
                        List.of(design, task.type().appliesTo(), slow),
                        key -> new Peers(design, task.type().appliesTo(), slow))
                .of(task.subject());
    }

    private Set<Element> inputs(Element design) {
        return reached.computeIfAbsent(design, key -> Inputs.of(design, snapshot::links));
    }

    private List<List<Object>> values(Stream<Element> elements, boolean designOnly) {
        return elements.filter(element -> !designOnly
                        || Metamodel.annotation(element.eClass(), "shown").isEmpty())
                .map(element -> ownValues.computeIfAbsent(element, Inputs::ownValues))
                .toList();
    }

    /** The elements of one type in a design. Each depends on what is its own, on what is nobody's, and on those it shares a part with. */
    private final class Peers {
        private final Map<Element, Set<Element>> parts = new HashMap<>();
        private final Map<Element, Object> valuesOfParts = new HashMap<>();
        private final Map<Element, List<Element>> users = new HashMap<>();
        private final Object common;

        Peers(Element design, EClass type, boolean slow) {
            for (Element peer : inputs(design)) {
                if (type.isInstance(peer) && EcoreUtil.isAncestor(design, peer)) {
                    Set<Element> own = Inputs.reachedFrom(List.of(peer), snapshot::links);
                    parts.put(peer, own);
                    valuesOfParts.put(peer, values(own.stream(), slow));
                    own.stream()
                            .filter(part -> EcoreUtil.isAncestor(design, part))
                            .forEach(part -> users.computeIfAbsent(part, key -> new ArrayList<>())
                                    .add(peer));
                }
            }
            common = values(inputs(design).stream().filter(input -> !users.containsKey(input)), slow);
        }

        Object of(Element peer) {
            Set<Element> sharing = new LinkedHashSet<>();
            parts.get(peer).forEach(part -> sharing.addAll(users.getOrDefault(part, List.of())));
            return List.of(common, sharing.stream().map(valuesOfParts::get).toList());
        }
    }
}
