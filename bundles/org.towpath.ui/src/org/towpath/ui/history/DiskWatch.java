package org.towpath.ui.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Dialogs;

/** Notices when someone else changes the open file. */
public final class DiskWatch {
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Session session;
    private List<Object> lastSeen = List.of();

    public DiskWatch(Session session) {
        this.session = session;
    }

    /** Reloads a clean project, and offers a merge for one with unsaved work. Each change on disk is raised once. */
    public void poll() {
        session.file().map(Path::toFile).ifPresent(file -> {
            List<Object> stamp = List.of(file, file.lastModified(), file.length());
            if (!stamp.equals(lastSeen)) {
                lastSeen = stamp;
                if (file.isFile()) {
                    Dialogs.explaining("The file has changed on disk", () -> follow(file.toPath()));
                } else {
                    session.markUnsaved();
                    session.say(file.getName() + " is no longer on the disk. Save to write it again");
                }
            }
        });
    }

    /**
     * Saves the open project, unless the user gives up. If its file has changed on disk, the user first merges or
     * chooses to overwrite. What is overwritten unread is kept beside the file.
     *
     * @return whether it is saved
     */
    public boolean save(Path file) {
        boolean own = session.file().filter(open -> isSame(open, file)).isPresent();
        boolean overwrite = !own;
        Optional<String> kept;
        while (true) {
            // No turn is held while a question is open, so the file may have changed again by the time of the answer.
            try (ProjectUpdate update = ProjectUpdate.of(file, PATIENCE)) {
                if (own && update.buildsOn(session.onDisk()) || overwrite) {
                    kept = update.makeWayFor(ProjectFile.bytes(session.project()));
                    session.save(file);
                    break;
                }
            }
            int answer = Dialogs.ask(
                    "The file has changed on disk",
                    "Someone has changed " + file.getFileName()
                            + " since you opened it. Merge their changes with yours?"
                            + " If you overwrite them, their version is kept beside the file.",
                    "&Merge and Save",
                    "&Overwrite Theirs",
                    "Cancel");
            overwrite = answer == 1;
            if (!overwrite
                    && (answer != 0
                            || !changed(file)
                                    .map(content -> merge(file, content))
                                    .orElse(true))) {
                return false;
            }
        }
        kept.ifPresent(StatusLine::inform);
        return true;
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private void follow(Path file) {
        try {
            changed(file).ifPresent(content -> follow(file, content));
        } catch (BadInputException unreadable) {
            session.markUnsaved();
            throw unreadable;
        }
    }

    private void follow(Path file, byte[] content) {
        session.finishTyping();
        if (session.history().isDirty()) {
            if (Dialogs.ask(
                            "The file has changed on disk",
                            "Someone has changed " + file.getFileName()
                                    + ", and you have unsaved work. Merge their changes into yours?",
                            "&Merge",
                            "&Later")
                    == 0) {
                merge(file, content);
            }
        } else if (!new History(session).resolve(file)) {
            read(content, file).ifPresent(reloaded -> {
                session.history().adopt("Reload", reloaded);
                session.markSaved(file, content);
            });
        }
    }

    private boolean merge(Path file, byte[] content) {
        Optional<Project> merged = read(session.onDisk(), file)
                .flatMap(base -> read(content, file)
                        .flatMap(theirs ->
                                ConflictsDialog.merge(base, session.project(), theirs, ConflictsDialog.against(file))));
        merged.ifPresent(project -> {
            session.history().adopt("Merge", project);
            session.takeIn(content);
        });
        return merged.isPresent();
    }

    private static Optional<Project> read(byte[] content, Path file) {
        return LongWork.run("Reading " + file.getFileName(), progress -> ProjectFile.read(content, file.toString()));
    }

    private Optional<byte[]> changed(Path file) {
        return Optional.of(file)
                .filter(Files::isRegularFile)
                .map(ProjectFile::content)
                .filter(content -> !Arrays.equals(content, session.onDisk()));
    }
}
