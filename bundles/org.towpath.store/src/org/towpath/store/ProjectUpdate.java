package org.towpath.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;

/**
 * Reads, changes and writes a project so that nobody's work is lost.
 *
 * <pre>{@code
 * try (ProjectUpdate update = ProjectUpdate.of(output)) {
 *     Project project = into == null ? Elements.newProject(name) : update.read(into);
 *     change(project);
 *     update.write(project).ifPresent(this::warn);
 * }
 * }</pre>
 *
 * <ul>
 *   <li>Updates of one file take turns, across processes, so each starts from what the last one wrote.
 *   <li>If a program that takes no turn changes the file meanwhile, the write is refused.
 *   <li>If the file holds something that was not {@linkplain #read read}, it is kept beside the new one, as
 *       {@code port.kept-1.towpath}, {@code port.kept-2.towpath} and so on. No such copy is ever overwritten. None is
 *       made of what the new file or an earlier copy already holds, ids aside.
 * </ul>
 *
 * Closing without a write leaves everything as it was. A pipe or a device is simply written to.
 */
public final class ProjectUpdate implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path file;
    private final Optional<WriterLock> turn;
    private byte[] found = new byte[0];
    private boolean taken;

    private ProjectUpdate(Path file, Optional<WriterLock> turn) {
        this.file = file;
        this.turn = turn;
    }

    /**
     * Waits for this writer's turn, for two minutes at most. Call it before reading anything that goes into the file.
     *
     * @param file the one to write, which need not exist
     * @throws BadInputException if the turn does not come, or the file or its folder is out of reach
     */
    public static ProjectUpdate of(Path file) {
        return of(file, PATIENCE);
    }

    /** As {@link #of(Path)}, waiting no longer than this. */
    public static ProjectUpdate of(Path file, Duration patience) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return new ProjectUpdate(file, Optional.empty());
        }
        ProjectUpdate update;
        try {
            update = new ProjectUpdate(file, Optional.of(new WriterLock(AtomicFile.target(file), patience)));
        } catch (IOException e) {
            throw FileFaults.unwritable(file, e);
        }
        try {
            update.found = update.present();
        } catch (BadInputException e) {
            update.close();
            throw e;
        }
        return update;
    }

    /**
     * Loads a project that the new one is made from: the file to write, or any other.
     *
     * @throws BadInputException as {@link ProjectFile#load}
     */
    public Project read(Path source) {
        byte[] content = ProjectFile.content(source);
        buildsOn(content);
        return ProjectFile.read(content, source.toString());
    }

    /**
     * Says that the new project is made from content that was read earlier, as in an editor.
     *
     * @return whether the file still holds that, or nothing; if not, a write keeps a copy
     */
    public boolean buildsOn(byte[] content) {
        boolean current = found.length == 0 || Arrays.equals(found, content);
        taken |= current;
        return current;
    }

    /**
     * Saves the project in the file.
     *
     * @return a sentence for the user that names the kept file, if the old one is kept
     * @throws BadInputException if it cannot be written, or has changed since the turn began; it is then as it was
     */
    public Optional<String> write(Project project) {
        byte[] content = ProjectFile.checkedBytes(project, file);
        Optional<String> kept = makeWayFor(content);
        AtomicFile.write(file, content);
        found = content;
        taken = true;
        return kept;
    }

    /** Does all that {@link #write} does before it replaces the file, for a caller that then saves this content itself. */
    public Optional<String> makeWayFor(byte[] content) {
        if (!Arrays.equals(found, present())) {
            throw new BadInputException(
                    file + ": another program has changed it meanwhile, so nothing is written; try again");
        }
        if (taken || found.length == 0 || KeptCopies.areAlike(found, content)) {
            return Optional.empty();
        }
        try {
            AtomicFile.requireWritable(file);
            return Optional.of(file + " is replaced; what it held is kept as " + KeptCopies.keep(file, found) + ".");
        } catch (IOException e) {
            throw FileFaults.unwritable(file, e);
        }
    }

    private byte[] present() {
        return turn.isPresent() && Files.exists(file) ? ProjectFile.content(file) : new byte[0];
    }

    /** Ends the turn. */
    @Override
    public void close() {
        turn.ifPresent(WriterLock::close);
    }
}
