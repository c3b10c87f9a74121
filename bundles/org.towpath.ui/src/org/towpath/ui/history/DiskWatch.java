package org.towpath.ui.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Overwrite;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Dialogs;

/** Notices when someone else changes the open file. */
public final class DiskWatch {
    private final Session session = Session.current();
    private List<Object> lastSeen = List.of();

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

    /** Whether a save may go ahead. If the file has changed on disk, the user first merges or chooses to overwrite. */
    public static boolean maySave(Path file) {
        Optional<byte[]> content = Session.current().file().filter(file::equals).flatMap(DiskWatch::changed);
        if (content.isEmpty()) {
            return true;
        }
        int answer = Dialogs.ask(
                "The file has changed on disk",
                "Someone has changed " + file.getFileName() + " since you opened it. Merge their changes with yours?",
                "&Merge and Save",
                "&Overwrite Theirs",
                "Cancel");
        return answer == 1 || answer == 0 && merge(file, content.get());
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
        } else if (!History.resolve(file)) {
            read(content, file).ifPresent(reloaded -> {
                session.history().edit("Reload", () -> Overwrite.apply(session.project(), reloaded));
                session.markSaved(file, content);
            });
        }
    }

    private static boolean merge(Path file, byte[] content) {
        Session session = Session.current();
        Optional<Project> merged = read(session.onDisk(), file)
                .flatMap(base ->
                        read(content, file).flatMap(theirs -> ConflictsDialog.merge(base, session.project(), theirs)));
        merged.ifPresent(project -> {
            session.history().edit("Merge", () -> Overwrite.apply(session.project(), project));
            session.takeIn(content);
        });
        return merged.isPresent();
    }

    private static Optional<Project> read(byte[] content, Path file) {
        return LongWork.run("Reading " + file.getFileName(), progress -> ProjectFile.read(content, file.toString()));
    }

    private static Optional<byte[]> changed(Path file) {
        return Optional.of(file)
                .filter(Files::isRegularFile)
                .map(ProjectFile::content)
                .filter(content -> !Arrays.equals(content, Session.current().onDisk()));
    }
}
