package org.towpath.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.towpath.model.Assignment;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;

/** The projects in the checkout, and their elements by name. */
public final class Examples {
    private Examples() {}

    /** The checkout, which the build names in the property {@code towpath.root}. */
    public static Path root() {
        return Path.of(Objects.requireNonNull(System.getProperty("towpath.root"), "towpath.root is not set"));
    }

    /** The file of an example such as "verudela". */
    public static Path file(String example) {
        return root().resolve("examples").resolve(example + "." + ProjectFile.EXTENSION);
    }

    /** A fresh copy, which the test may change. */
    public static Project load(String example) {
        return ProjectFile.load(file(example));
    }

    public static List<Path> files() {
        return projectsIn("examples");
    }

    public static List<Path> catalogues() {
        return projectsIn("bundles").stream()
                .filter(file -> file.getParent().endsWith("catalogue"))
                .toList();
    }

    /** The one element of a type with this name or "Parent/Child" path. */
    public static <T extends Element> T find(Element root, Class<T> type, String name) {
        return type.cast(Names.find(root, name, type::isInstance, type.getSimpleName()));
    }

    /** Changes an input as {@code --set NAME.ATTRIBUTE=VALUE} does. */
    public static void set(Element root, String name, String attribute, Object value) {
        Assignment.parse(root, name + "." + attribute + "=" + value).apply();
    }

    private static List<Path> projectsIn(String folder) {
        try (Stream<Path> files = Files.walk(root().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith("." + ProjectFile.EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
