package org.towpath.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.plan.Attachments;
import org.towpath.drawing.plan.PlanParts;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.store.ProjectFile;
import org.towpath.ui.history.DiskWatch;
import org.towpath.ui.history.History;
import org.towpath.ui.results.OverviewPage;
import org.towpath.ui.start.StartPage;
import org.towpath.ui.widgets.Widgets;

/** New, Open, Save and Report, with the questions that keep work from being lost. */
public final class ProjectFiles {
    private ProjectFiles() {}

    /** Starts a project with one design of a type. */
    public static void create(Optional<EClass> design) {
        create(project -> design.ifPresent(type -> Creation.create(project, type)));
    }

    public static void create(Consumer<Project> template) {
        if (mayClose()) {
            Project project = Elements.newProject("Untitled");
            template.accept(project);
            show(project, Optional.empty(), new byte[0]);
        }
    }

    public static void open() {
        FileDialog dialog = dialog(SWT.OPEN, "Open a project", List.of(ProjectFile.EXTENSION));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(ProjectFiles::open);
    }

    public static void open(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        explaining("The project cannot be opened", () -> {
            if (!hasBeenResolved(absolute) && mayClose()) {
                read(absolute).ifPresent(opened -> {
                    show(opened.project, Optional.of(absolute), opened.content);
                    RecentFiles.add(absolute);
                });
            }
        });
    }

    private record Opened(Project project, byte[] content) {}

    /** Off the UI thread, with the underlays and surveys that the first drawing needs. */
    private static Optional<Opened> read(Path file) {
        try {
            return LongWork.run("Opening " + file.getFileName(), progress -> {
                byte[] content = ProjectFile.content(file);
                Project project = ProjectFile.read(content, file.toString());
                Attachments.locate(project, Optional.of(file));
                PlanParts.prepare(project, progress);
                return new Opened(project, content);
            });
        } finally {
            // A copy of the open project has its id, and must not leave it looking in another folder.
            Attachments.locate(Session.current().project(), Session.current().file());
        }
    }

    /** A repository that cannot be read must not keep the file from opening. */
    private static boolean hasBeenResolved(Path file) {
        try {
            return History.resolve(file);
        } catch (BadInputException e) {
            Session.current().say(e.getMessage());
            return false;
        }
    }

    /** Opens a copy that belongs to no file, so that saving never overwrites the example. */
    public static void openExample(Path file) {
        if (mayClose()) {
            explaining(
                    "The example cannot be opened",
                    () -> read(file).ifPresent(opened -> show(opened.project, Optional.empty(), new byte[0])));
        }
    }

    /** Returns whether the project is saved. */
    public static boolean save() {
        return Session.current().file().map(ProjectFiles::save).orElseGet(ProjectFiles::saveAs);
    }

    public static boolean saveAs() {
        return askWhere("Save the project", List.of(ProjectFile.EXTENSION))
                .map(ProjectFiles::save)
                .orElse(false);
    }

    public static boolean report(Path file) {
        return report(file, ReportOptions.EVERYTHING);
    }

    /** Runs what has not been run, and writes the report. Returns false if the user cancelled. */
    public static boolean report(Path file, ReportOptions options) {
        Session session = Session.current();
        Project copy = EcoreUtil.copy(session.project());
        Optional<Path> saved = session.file();
        return session.calculations()
                .run(session.project(), task -> true)
                .flatMap(results -> LongWork.run("Writing the report", progress -> {
                    saved.ifPresent(path -> Revisions.stamp(copy, path));
                    Reports.write(copy, results, options, file, progress);
                    return file;
                }))
                .isPresent();
    }

    /** Asks about unsaved work. Returns false if the project must stay open. */
    public static boolean mayClose() {
        Session session = Session.current();
        session.finishTyping();
        if (!session.history().isDirty()) {
            return true;
        }
        int answer = ask("Unsaved changes", "Save the changes to " + title() + "?", "&Save", "&Don't Save", "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    /** The index of the button that the user presses; -1 if the question is closed. */
    public static int ask(String title, String question, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, Widgets.literal(question), SWT.NONE, buttons);
    }

    /** The file's name, or the project's if it has none. */
    public static String title() {
        Session session = Session.current();
        return session.file().map(file -> file.getFileName().toString()).orElseGet(() -> Names.of(session.project()));
    }

    /** Asks for a file to write, adding the first extension to a name that has none of them. */
    public static Optional<Path> askWhere(String title, List<String> extensions) {
        return askWhere(title, "", extensions);
    }

    /** @param content follows the project's name in the suggested one, so that a drawing does not replace the report */
    public static Optional<Path> askWhere(String title, String content, List<String> extensions) {
        String name =
                title().replaceFirst("\\.towpath$", "") + (content.isEmpty() ? "" : " - " + content.replace(":", ""));
        FileDialog dialog = dialog(SWT.SAVE, title, extensions);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-") + "." + extensions.get(0));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null
                || extensions.stream()
                        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog has only asked about the name as it was typed.
        return Optional.of(Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex()))))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openQuestion(shell(), title, Widgets.literal("Replace " + file + "?")));
    }

    /** Does something that may be refused, and shows the reason if it is. */
    public static boolean explaining(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInputException refusal) {
            MessageDialog.openError(shell(), title, Widgets.literal(refusal.getMessage()));
            return false;
        }
    }

    public static FileDialog dialog(int style, String title, List<String> extensions) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        Session.current()
                .file()
                .or(() -> RecentFiles.all().stream().findFirst())
                .ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        return dialog;
    }

    public static Shell shell() {
        return Diagrams.page().getWorkbenchWindow().getShell();
    }

    private static boolean save(Path file) {
        AtomicBoolean saved = new AtomicBoolean();
        explaining("The project is not saved", () -> {
            Session.current().finishTyping();
            if (DiskWatch.maySave(file)) {
                Session.current().save(file);
                RecentFiles.add(file);
                saved.set(true);
            }
        });
        return saved.get();
    }

    /** Replaces the open project without asking, and opens its first diagram. */
    public static void show(Project project, Optional<Path> file, byte[] content) {
        Diagrams.page().closeAllEditors(false);
        Session session = Session.current();
        session.open(project, file, content);
        Optional<Diagram<?>> first = Diagram.under(project).stream().findFirst();
        first.ifPresentOrElse(Diagrams::open, project.getDesigns().isEmpty() ? StartPage::open : OverviewPage::open);
        session.select(List.of(first.<Element>map(Diagram::subject)
                .or(() -> project.getDesigns().stream().findFirst())
                .orElse(project)));
    }
}
