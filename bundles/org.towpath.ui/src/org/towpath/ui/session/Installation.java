package org.towpath.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.towpath.store.ProjectFile;

/** The examples and the manual, which are installed beside the program. */
public final class Installation {
    private Installation() {}

    public static List<Path> examples() {
        return files(exampleFolder(), ProjectFile.EXTENSION);
    }

    public static List<Path> manual() {
        return files(exampleFolder().resolveSibling("docs"), "md");
    }

    private static Path exampleFolder() {
        return Path.of(System.getProperty("towpath.examples", "examples"));
    }

    private static List<Path> files(Path folder, String extension) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith("." + extension))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
