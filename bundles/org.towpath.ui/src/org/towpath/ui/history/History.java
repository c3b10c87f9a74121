package org.towpath.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Snapshot;
import org.towpath.history.Revision;
import org.towpath.history.Revisions;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Overwrite;
import org.towpath.ui.session.Baseline;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.ProjectFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Widgets;

/** The commands of the History menu. */
public final class History {
    private static final int MOST_LISTED = 500;
    private static final Pattern LETTERED = Pattern.compile("(.* )([A-Y])");

    private History() {}

    public static void fill(IMenuManager menu) {
        menu.add(command("&Save Revision…", History::saveRevision));
        menu.add(command("&Revisions…", History::showRevisions));
        menu.add(new Separator());
        menu.add(command(
                "&Compare with a File…",
                () -> chooseFile("Compare with")
                        .ifPresent(file -> compare(file.getFileName().toString(), ProjectFile.load(file)))));
        menu.add(command(
                "&Merge Another Copy…",
                () -> chooseFile("The other person's copy").ifPresent(History::merge)));
        menu.add(command(
                "Resolve Con&flicts…",
                () -> Session.current()
                        .file()
                        .or(() -> chooseFile("The file with conflicts"))
                        .filter(file -> !resolve(file))
                        .ifPresent(file -> tell("Git has no unresolved merge of " + file.getFileName() + "."))));
    }

    public static void saveRevision() {
        Session session = Session.current();
        if (session.file().isEmpty() && !ProjectFiles.saveAs()) {
            return;
        }
        Path file = session.file().orElseThrow();
        Optional<Revisions> known = Revisions.of(file);
        if (known.isEmpty()
                && ProjectFiles.ask(
                                "Start a history",
                                "Revisions are kept in a git repository. Make one in " + file.getParent() + "?",
                                "&Make It",
                                "Cancel")
                        != 0) {
            return;
        }
        Revisions revisions = known.orElseGet(() -> Revisions.create(file));
        SaveRevisionDialog dialog = new SaveRevisionDialog(nextLabel(revisions.list(MOST_LISTED)));
        if (dialog.open() == Window.OK
                && session.edit("Name the revision", () -> session.project().setRevision(dialog.label()))
                && ProjectFiles.save()) {
            LongWork.run("Saving the revision", progress -> revisions.save(dialog.label(), dialog.message()))
                    .ifPresent(saved -> StatusLine.inform(saved.name() + " is saved."));
        }
    }

    public static void showRevisions() {
        Session session = Session.current();
        Optional<Revisions> revisions = session.file().flatMap(Revisions::of);
        List<Revision> list = listed(revisions);
        if (list.isEmpty()) {
            tell("This project has no revisions yet. Use History > Save Revision.");
            return;
        }
        Revisions history = revisions.orElseThrow();
        RevisionsDialog.ask(
                "Restoring a revision is one undo step, and loses no later one.",
                list,
                list.get(0),
                new RevisionsDialog.Choice("&Compare", chosen -> compare(chosen.name(), history.load(chosen))),
                new RevisionsDialog.Choice("&Open Read-Only", chosen -> lookAt(chosen.name(), history.load(chosen))),
                new RevisionsDialog.Choice("&Restore", chosen -> {
                    Project old = history.load(chosen);
                    session.edit("Restore " + chosen.name(), () -> Overwrite.apply(session.project(), old));
                }));
    }

    /** Takes in a colleague's copy, and shows what that changed. The base is a revision or a file, as the user says. */
    public static void merge(Path copy) {
        Project theirs = ProjectFile.load(copy);
        Optional<Revisions> revisions = Session.current().file().flatMap(Revisions::of);
        List<Revision> list = listed(revisions);
        Runnable fromFile = () -> chooseFile("The version that both copies started from")
                .ifPresent(base -> merge(ProjectFile.load(base), theirs, copy));
        if (list.isEmpty()) {
            fromFile.run();
            return;
        }
        Revisions history = revisions.orElseThrow();
        LongWork.run("Reading the history", progress -> history.nearest(theirs, list))
                .ifPresent(nearest -> RevisionsDialog.ask(
                        "Which revision did " + copy.getFileName() + " start from? It is most like " + nearest.name()
                                + ".",
                        list,
                        nearest,
                        new RevisionsDialog.Choice("&Merge", chosen -> merge(history.load(chosen), theirs, copy)),
                        new RevisionsDialog.Choice("It Started from a &File…", chosen -> fromFile.run())));
    }

    /** Lists the changes since another version, and ghosts it in the diagrams. */
    public static void compare(String name, Project earlier) {
        Session session = Session.current();
        LiveResults results = new LiveResults(session.calculations().installed().types());
        LongWork.run(
                        "Calculating the earlier version",
                        progress -> new Baseline(
                                name,
                                earlier,
                                results.update(Snapshot.of(earlier), task -> false, progress)
                                        .current()))
                .ifPresent(baseline -> {
                    session.compareWith(Optional.of(baseline));
                    Diagrams.openView(ChangesView.ID);
                });
    }

    /** If git has an unresolved merge of the file, asks about its conflicts and opens the outcome. Returns whether it had. */
    public static boolean resolve(Path file) {
        Optional<Revisions> revisions = Revisions.of(file);
        Optional<Revisions.Unmerged> unmerged = revisions.flatMap(Revisions::unmerged);
        unmerged.filter(found -> ProjectFiles.mayClose())
                .flatMap(found -> ConflictsDialog.merge(found.base(), found.ours(), found.theirs()))
                .ifPresent(merged -> {
                    byte[] saved = ProjectFile.save(merged, file);
                    revisions.orElseThrow().markResolved();
                    ProjectFiles.show(merged, Optional.of(file), saved);
                });
        return unmerged.isPresent();
    }

    private static void merge(Project base, Project theirs, Path copy) {
        Session session = Session.current();
        Project before = EcoreUtil.copy(session.project());
        ConflictsDialog.merge(base, before, theirs)
                .filter(merged ->
                        session.edit("Merge " + copy.getFileName(), () -> Overwrite.apply(session.project(), merged)))
                .ifPresent(merged -> compare("before the merge", before));
    }

    private static void lookAt(String name, Project revision) {
        if (ProjectFiles.mayClose()) {
            ProjectFiles.show(revision, Optional.empty(), new byte[0]);
            Session.current().lock(name + " is open read-only. Save it under another name to edit it");
        }
    }

    private static List<Revision> listed(Optional<Revisions> revisions) {
        return revisions
                .flatMap(found -> LongWork.run("Reading the history", progress -> found.list(MOST_LISTED)))
                .orElse(List.of());
    }

    private static String nextLabel(List<Revision> revisions) {
        Matcher last = LETTERED.matcher(revisions.stream()
                .map(Revision::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(""));
        return last.matches() ? last.group(1) + (char) (last.group(2).charAt(0) + 1) : "Rev A";
    }

    private static Optional<Path> chooseFile(String title) {
        return Optional.ofNullable(ProjectFiles.dialog(SWT.OPEN, title, List.of(ProjectFile.EXTENSION))
                        .open())
                .map(Path::of);
    }

    private static void tell(String message) {
        MessageDialog.openInformation(ProjectFiles.shell(), "History", Widgets.literal(message));
    }

    private static Action command(String text, Runnable work) {
        return Widgets.action(text, () -> {
            Session.current().finishTyping();
            ProjectFiles.explaining("It cannot be done", work);
        });
    }
}
