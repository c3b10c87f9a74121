package org.towpath.site;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;

/** Finds the files that a project refers to. A project is known by its id, so that its copies find them too. */
public final class Attachments {
    private static final Map<String, Path> FOLDERS = new ConcurrentHashMap<>();

    private Attachments() {}
    /** Notes the file that a project was loaded from, or that it has none. */
    public static void locate(Project project, Optional<Path> file) {
        FOLDERS.compute(
                project.getId(), (id, old) -> file.map(Attachments::folderOf).orElse(null));
    }
    /** Rewrites the paths for a project that is about to be saved as this file. */
    public static void relocate(Project project, Path file) {
        Path folder = folderOf(file);
        if (!folder.equals(FOLDERS.get(project.getId()))) {
            Elements.all(project, Underlay.class).stream()
                    .filter(underlay -> !underlay.getFile().isBlank())
                    .forEach(underlay -> underlay.setFile(relative(folder, resolve(underlay))));
            FOLDERS.put(project.getId(), folder);
        }
    }
    /** Rewrites the paths in an element that is copied from this project now, and pasted into any later. */
    public static Consumer<Element> carriedFrom(Project source) {
        Path folder = folder(source);
        return pasted -> Elements.all(pasted, Underlay.class).stream()
                .filter(underlay -> !underlay.getFile().isBlank() && !folder.equals(folder(Elements.root(pasted))))
                .forEach(underlay -> underlay.setFile(reference(Elements.project(pasted), resolve(folder, underlay))));
    }
    /** How a project names a file: relative to its folder, or in full until it has one. */
    public static String reference(Project project, Path file) {
        return relative(FOLDERS.get(project.getId()), file.toAbsolutePath().normalize());
    }
    /** @throws BadInputException if it names no file */
    public static Path resolve(Underlay underlay) {
        return resolve(folder(Elements.root(underlay)), underlay);
    }

    /** The working folder, for a project that has no file yet. */
    public static Path folder(Element project) {
        return FOLDERS.getOrDefault(project.getId(), Path.of(""));
    }

    private static Path resolve(Path folder, Underlay underlay) {
        if (underlay.getFile().isBlank()) {
            throw new BadInputException("no file is named");
        }
        try {
            return folder.resolve(underlay.getFile().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + underlay.getFile() + "\" is no file name", e);
        }
    }

    private static String relative(Path folder, Path file) {
        return (folder != null && folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    private static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }
}
