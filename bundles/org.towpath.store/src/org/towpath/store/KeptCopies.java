package org.towpath.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** The replaced states of a project: {@code port.kept-1.towpath} and so on, beside it so that their underlays are found. */
final class KeptCopies {
    private KeptCopies() {}

    /** The copy that has this content of the file: an earlier one, or else a new one under the first free number. */
    static Path keep(Path file, byte[] content) throws IOException {
        String suffix = "." + ProjectFile.EXTENSION;
        String name = file.getFileName().toString();
        String stem = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(stem + ".kept-" + number + suffix);
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                AtomicFile.replace(copy, content, file);
                return copy;
            }
            if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                    && Files.isReadable(copy)
                    && Files.size(copy) == content.length
                    && areAlike(Files.readAllBytes(copy), content)) {
                return copy;
            }
        }
    }

    /** Whether two files differ in their ids at most, as those do that one import makes when it is run twice. */
    static boolean areAlike(byte[] one, byte[] other) {
        try {
            return Arrays.equals(one, other)
                    || one.length == other.length && Arrays.equals(renumbered(one), renumbered(other));
        } catch (BadInputException noProject) {
            return false;
        }
    }

    private static byte[] renumbered(byte[] content) {
        Project project = ProjectFile.read(content, "");
        int number = 0;
        for (Element element : Elements.all(project, Element.class)) {
            element.setId(Integer.toString(number));
            number++;
        }
        return ProjectFile.bytes(project);
    }
}
