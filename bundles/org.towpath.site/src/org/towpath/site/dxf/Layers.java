package org.towpath.site.dxf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A drawing's layers. Their names ignore case, so each has one spelling here. */
final class Layers {
    private final Map<String, String> asWritten = new HashMap<>();
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new HashSet<>();
    private final Set<String> unseen = new TreeSet<>();

    void define(Entity layer) {
        String name = named(layer.text(2));
        if (layer.hasFlag(1)) {
            frozen.add(name);
        }
        if (layer.hasFlag(1) || layer.whole(62) < 0) {
            unseen.add(name);
        }
    }

    String of(Entity entity) {
        return named(entity.text(8));
    }

    /** Those that are frozen or switched off. */
    Set<String> unseen() {
        return unseen;
    }

    /**
     * The layer of something in a block that is inserted on another. What is on layer 0 takes that one. Freezing hides a
     * whole block, so then all of it does; switching off hides only the former.
     */
    String within(String outer, String own) {
        return "0".equals(own) || frozen.contains(outer) ? outer : own;
    }

    /** A comma, which DXF forbids, would part the name in an underlay's list of hidden layers. */
    private String named(String written) {
        return asWritten.computeIfAbsent(
                written,
                text -> spellings.computeIfAbsent(
                        text.isBlank() ? "0" : Texts.unescaped(text.strip()).replace(',', ';'), name -> name));
    }
}
