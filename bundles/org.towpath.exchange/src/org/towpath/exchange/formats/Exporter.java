package org.towpath.exchange.formats;

import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Element;

/** Writes an element as one kind of file. */
public interface Exporter {
    /** @param losses what the file cannot hold, a sentence each */
    record Exported(byte[] content, List<String> losses) {}

    /** Such as "MoorDyn file". */
    String name();

    /** The ending that chooses it, in lower case and without the dot. */
    String extension();

    /** Whether the workbench exports this element alone, not its whole design, when it or a part of it is selected. */
    default boolean takesAlone(Element element) {
        return false;
    }

    /**
     * @param subject any element, or the project
     * @throws BadInputException if it has nothing that the format can hold
     */
    Exported write(Element subject);
}
