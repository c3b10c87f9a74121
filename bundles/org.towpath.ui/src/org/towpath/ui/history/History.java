package org.towpath.ui.history;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.window.Window;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Snapshot;
import org.towpath.history.Outlook;
import org.towpath.history.Revision;
import org.towpath.history.Revisions;
import org.towpath.model.core.Project;
import org.towpath.site.Attachments;
import org.towpath.site.MergedUnderlays;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;
import org.towpath.store.compare.Merge;
import org.towpath.store.compare.Overwrite;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.Baseline;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Dialogs;

/** The commands of the History menu. */
public final class History {
    private static final int MOST_LISTED = 500;
    private static final String SAVE = "Save a revision";
    private static final String NOT_MERGED = "Nothing is merged";
    private static final Pattern LETTERED = Pattern.compile("(.* )([A-Y])");

    private final Session session;
    private final FileChoice choice;
    private final Edits edits;
    private final ProjectFiles files;

    public History(Session session) {
        this.session = session;
        choice = new FileChoice(session);
        edits = new Edits(session);
        files = new ProjectFiles(session);
    }

    public void fill(IMenuManager menu) {
        menu.add(edits.command("&Save Revision…", "No revision is saved", this::saveRevision));
        menu.add(edits.command("&Revisions…", "The history cannot be read", this::showRevisions));
        menu.add(new Separator());
        menu.add(edits.command(
                "&Compare with a File…",
                "Nothing is compared",
                () -> choice.project("Compare with")
                        .ifPresent(file -> load(file)
                                .ifPresent(other -> compare(file.getFileName().toString(), other)))));
        menu.add(edits.command(
                "&Merge Another Copy…",
                NOT_MERGED,
                () -> choice.project("The other person's copy").ifPresent(this::merge)));
        menu.add(edits.command(
                "Resolve Con&flicts…",
                NOT_MERGED,
                () -> session.file()
                        .or(() -> choice.project("The file with conflicts"))
                        .filter(file -> !resolve(file))
                        .ifPresent(file -> tell("Git has no unresolved merge of " + file.getFileName() + "."))));
    }

    public void saveRevision() {
        if (session.file().isEmpty() && !files.saveAs()) {
            return;
        }
        Path file = session.file().orElseThrow();
        Optional<Revisions> known = Revisions.of(file);
        if (known.isEmpty()
                && Dialogs.ask(
                                "Start a history",
                                "Revisions are kept in a git repository. Make one in " + file.getParent() + "?",
                                "&Make It",
                                "Cancel")
                        != 0) {
            return;
        }
        Revisions revisions = known.orElseGet(() -> Revisions.create(file));
        LongWork.run("Reading the history", progress -> revisions.outlook())
                .ifPresent(outlook -> saveRevision(revisions, outlook));
    }

    private void saveRevision(Revisions revisions, Outlook outlook) {
        if (!outlook.cautions().isEmpty()
                && Dialogs.ask(SAVE, String.join("\n\n", outlook.cautions()), "&Save Anyway", "Cancel") != 0) {
            return;
        }
        int branch = outlook.isDetached()
                ? Dialogs.ask(
                        SAVE,
                        "Git is on no branch here (a detached head). A revision that is saved on none drops out of the"
                                + " history as soon as a branch is checked out.",
                        "Start a &Branch",
                        "Save on &None",
                        "Cancel")
                : 1;
        if (branch != 0 && branch != 1) {
            return;
        }
        SaveRevisionDialog dialog = new SaveRevisionDialog(nextLabel(listed(Optional.of(revisions))), outlook.author());
        if (dialog.open() == Window.OK
                && session.edit("Name the revision", () -> session.project().setRevision(dialog.label()))
                && files.save()) {
            LongWork.run("Saving the revision", progress -> {
                        if (outlook.author().isGuess()) {
                            revisions.remember(
                                    dialog.author().name(), dialog.author().email());
                        }
                        String where = branch == 0 ? " on the new branch " + revisions.startBranch() : "";
                        return revisions.save(dialog.label(), dialog.message()).name() + " is saved" + where + ".";
                    })
                    .ifPresent(StatusLine::inform);
        }
    }

    public void showRevisions() {
        Optional<Revisions> revisions = session.file().flatMap(Revisions::of);
        List<Revision> list = listed(revisions);
        if (list.isEmpty()) {
            tell("This project has no revisions yet. Use History > Save Revision.");
            return;
        }
        Revisions history = revisions.orElseThrow();
        RevisionsDialog.ask(
                session,
                "Restoring a revision is one undo step, and loses no later one.",
                list,
                list.get(0),
                loading("&Compare", history, this::compare),
                loading("&Open Read-Only", history, this::lookAt),
                loading(
                        "&Restore",
                        history,
                        (name, old) -> session.edit("Restore " + name, () -> Overwrite.apply(session.project(), old))));
    }

    /** Takes in a colleague's copy, and shows what that changed. The base is a revision or a file, as the user says. */
    public void merge(Path copy) {
        load(copy).ifPresent(theirs -> askForBase(theirs, copy));
    }

    private void askForBase(Project theirs, Path copy) {
        Optional<Revisions> revisions = session.file().flatMap(Revisions::of);
        List<Revision> list = listed(revisions);
        Runnable fromFile = () -> choice.project("The version that both copies started from")
                .flatMap(History::load)
                .ifPresent(base -> merge(base, theirs, copy));
        if (list.isEmpty()) {
            fromFile.run();
            return;
        }
        Revisions history = revisions.orElseThrow();
        LongWork.run("Reading the history", progress -> history.nearest(theirs, list))
                .ifPresent(nearest -> RevisionsDialog.ask(
                        session,
                        "Which revision did " + copy.getFileName() + " start from? It is most like " + nearest.name()
                                + ".",
                        list,
                        nearest,
                        loading("&Merge", history, (name, base) -> merge(base, theirs, copy)),
                        new RevisionsDialog.Choice("It Started from a &File…", chosen -> fromFile.run())));
    }

    /** Lists the changes since another version, and ghosts it in the diagrams. */
    public void compare(String name, Project earlier) {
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
                    ChangesView.open();
                });
    }

    /** If git has an unresolved merge of the file, asks about its conflicts and opens the outcome. Returns whether it had. */
    public boolean resolve(Path file) {
        Optional<Revisions> revisions = Revisions.of(file);
        Optional<Revisions.Unmerged> unmerged = revisions.flatMap(found ->
                LongWork.run("Reading the history", progress -> found.unmerged().orElse(null)));
        unmerged.filter(found -> files.mayClose())
                .ifPresent(found -> ConflictsDialog.merge(found.base(), found.ours(), found.theirs(), found.parties())
                        .ifPresent(merged -> {
                            Optional<String> kept = saveResolved(merged, found, file);
                            revisions.orElseThrow().markResolved();
                            files.show(merged, Optional.of(file), ProjectFile.bytes(merged));
                            StatusLine.inform(
                                    kept.map(sentence -> sentence + " ").orElse("The conflicts are settled. ")
                                            + found.parties().nextStep());
                        }));
        return unmerged.isPresent();
    }

    /** What git or its merge driver left in the file can be made again. Anything else is someone's work, and is kept. */
    private static Optional<String> saveResolved(Project merged, Revisions.Unmerged sides, Path file) {
        try (ProjectUpdate update = ProjectUpdate.of(file, DiskWatch.PATIENCE)) {
            update.buildsOn(ProjectFile.bytes(
                    Merge.of(sides.base(), sides.ours(), sides.theirs()).project()));
            byte[] left = Files.exists(file) ? ProjectFile.content(file) : new byte[0];
            if (new String(left, StandardCharsets.ISO_8859_1).contains("\n<<<<<<< ")) {
                update.buildsOn(left);
            }
            return update.write(merged);
        }
    }

    private void merge(Project base, Project theirs, Path copy) {
        Project before = EcoreUtil.copy(session.project());
        Path own = session.file().orElse(copy);
        MergedUnderlays underlays = new MergedUnderlays(before, own, theirs, copy);
        ConflictsDialog.merge(base, before, theirs, ConflictsDialog.against(copy))
                .filter(merged -> session.edit("Merge " + copy.getFileName(), () -> {
                    underlays.follow(merged, own);
                    Overwrite.apply(session.project(), merged);
                }))
                .ifPresent(merged -> compare("before the merge", before));
    }

    private void lookAt(String name, Project revision) {
        if (files.mayClose()) {
            Optional<Path> file = session.file();
            files.show(revision, Optional.empty(), new byte[0]);
            Attachments.locate(revision, file);
            session.lock(name + " is open read-only. Save it under another name to edit it");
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

    private static Optional<Project> load(Path file) {
        return LongWork.run("Reading " + file.getFileName(), progress -> ProjectFile.load(file));
    }

    private static RevisionsDialog.Choice loading(String label, Revisions history, BiConsumer<String, Project> work) {
        return new RevisionsDialog.Choice(
                label,
                chosen -> LongWork.run("Reading " + chosen.name(), progress -> history.load(chosen))
                        .ifPresent(project -> work.accept(chosen.name(), project)));
    }

    private static void tell(String message) {
        Dialogs.tell("History", List.of(message));
    }
}
