package org.towpath.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;

/** Keeps the underlays of two copies of a project found, when the copies and their merge lie in different folders. */
public final class MergedUnderlays {
    private final Path ourFile;
    private final Path theirFile;
    private final Map<String, String> ourNames = new HashMap<>();

    /** Make it before the merge. It gives their underlays our spelling where both name one file. */
    public MergedUnderlays(Project ours, Path ourFile, Project theirs, Path theirFile) {
        this.ourFile = ourFile;
        this.theirFile = theirFile;
        Elements.all(ours, Underlay.class).forEach(underlay -> ourNames.put(underlay.getId(), underlay.getFile()));
        for (Underlay underlay : Elements.all(theirs, Underlay.class)) {
            String ourName = ourNames.getOrDefault(underlay.getId(), "");
            Optional<Path> found = beside(theirFile, underlay.getFile());
            if (found.isPresent() && found.equals(beside(ourFile, ourName))) {
                underlay.setFile(ourName);
            }
        }
    }

    /** Rewrites the paths for the file that the merge goes into. One that neither side finds stays as it is. */
    public void follow(Project merged, Path output) {
        Path folder = output.toAbsolutePath().normalize().getParent();
        for (Underlay underlay : Elements.all(merged, Underlay.class)) {
            String name = underlay.getFile();
            (name.equals(ourNames.get(underlay.getId()))
                            ? Stream.of(ourFile, theirFile)
                            : Stream.of(theirFile, ourFile))
                    .flatMap(side -> beside(side, name).stream())
                    .findFirst()
                    .filter(found -> beside(output, name)
                            .filter(there -> isCopy(there, found))
                            .isEmpty())
                    .map(found -> folder.getRoot().equals(found.getRoot()) ? folder.relativize(found) : found)
                    .ifPresent(path -> underlay.setFile(path.toString().replace('\\', '/')));
        }
    }

    private static Optional<Path> beside(Path project, String name) {
        try {
            return Optional.of(project.toAbsolutePath()
                            .resolveSibling(name.replace('\\', '/'))
                            .normalize())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    private static boolean isCopy(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
