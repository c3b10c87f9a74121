package org.towpath.exchange.formats;

import java.nio.file.Path;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;

/** Reads one kind of file into a project. */
public interface Importer {
    /** Its lasting name for {@code import --as}, in lower case. */
    String id();

    /** Such as "MoorDyn file". */
    String name();

    /** What the file dialog shows, in lower case and without the dot. */
    List<String> extensions();

    /** Whether to read this file when the user has not named its kind. */
    boolean recognises(Path file);

    /**
     * @return sentences on what it added, assumed and left out
     * @throws BadInputException naming the file and the cause; the project is then discarded
     */
    List<String> read(Path file, Project into);
}
