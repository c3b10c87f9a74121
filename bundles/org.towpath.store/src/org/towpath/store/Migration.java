package org.towpath.store;

import java.util.List;
import org.w3c.dom.Document;

/** Turns the XML of one format into that of the next, before the model sees it. */
@FunctionalInterface
public interface Migration {
    /** The step to a format that only adds types and attributes. The text is read as it stands. */
    Migration ADDITIONS = document -> {};

    /** The step from format 1 comes first. A change of format adds one here, and raises {@link ProjectFile#FORMAT}. */
    List<Migration> ALL = List.of(ADDITIONS);

    void apply(Document document);
}
