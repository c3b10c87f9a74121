package org.towpath.site;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;

/** Keeps the last few results of slow work, since a plan is drawn again after every edit. */
final class RecentlyRead<K, V> {
    private static final int SPARE = 8;
    private static final AtomicInteger MOST = new AtomicInteger(SPARE);

    private final Map<K, V> values = new LinkedHashMap<>(SPARE, 0.75f, true);

    /** With less room than a project has underlays and surveys, each frame would read them all again. */
    static void makeRoomFor(Element part) {
        if (Elements.root(part) instanceof Project project) {
            MOST.set(SPARE
                    + project.getDesigns().stream()
                            .mapToInt(design -> design instanceof Plan plan
                                    ? plan.getUnderlays().size()
                                            + plan.getSurveys().size()
                                    : 0)
                            .sum());
        }
    }

    synchronized V get(K key, Supplier<V> work) {
        V value = values.get(key);
        if (value == null) {
            value = work.get();
            values.put(key, value);
            while (values.size() > MOST.get()) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value;
    }
}
