package org.towpath.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.drawing.Diagram;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.site.Attachments;
import org.towpath.site.PlanParts;
import org.towpath.store.ProjectFile;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.RecentFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Dialogs;

/** New, Open, Save and Report, with the questions that keep work from being lost. */
public final class ProjectFiles {
    private static final String UNTITLED = "Untitled";

    private final Session session;

    public ProjectFiles(Session session) {
        this.session = session;
    }

    /** Starts a project with one design of a type. */
    public void create(Optional<EClass> design) {
        create(project -> design.ifPresent(type -> Creation.create(project, type)));
    }

    public void create(Consumer<Project> template) {
        if (mayClose()) {
            Project project = Elements.newProject(UNTITLED);
            template.accept(project);
            show(project, Optional.empty(), new byte[0]);
        }
    }

    public void open() {
        new FileChoice(session).project("Open a project").ifPresent(this::open);
    }

    public void open(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Dialogs.explaining("The project cannot be opened", () -> {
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
    private Optional<Opened> read(Path file) {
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
            Attachments.locate(session.project(), session.file());
        }
    }

    /** A repository that cannot be read must not keep the file from opening. */
    private boolean hasBeenResolved(Path file) {
        try {
            return new History(session).resolve(file);
        } catch (BadInputException e) {
            session.say(e.getMessage());
            return false;
        }
    }

    /** Opens a copy that belongs to no file, so that saving never overwrites the example. */
    public void openExample(Path file) {
        if (mayClose()) {
            Dialogs.explaining(
                    "The example cannot be opened",
                    () -> read(file).ifPresent(opened -> show(opened.project, Optional.empty(), new byte[0])));
        }
    }

    /** Returns whether the project is saved. */
    public boolean save() {
        return session.file().map(this::save).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return new FileChoice(session)
                .toWrite("Save the project", List.of(ProjectFile.EXTENSION))
                .map(this::save)
                .orElse(false);
    }

    public boolean report(Path file) {
        return report(file, ReportOptions.EVERYTHING);
    }

    /** Runs what has not been run, and writes the report. Returns false if the user cancelled. */
    public boolean report(Path file, ReportOptions options) {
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
    public boolean mayClose() {
        session.finishTyping();
        if (!session.history().isDirty()) {
            return true;
        }
        int answer = Dialogs.ask(
                "Unsaved changes", "Save the changes to " + session.title() + "?", "&Save", "&Don't Save", "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    /** Returns whether the project is saved. */
    public boolean save(Path file) {
        AtomicBoolean saved = new AtomicBoolean();
        Dialogs.explaining("The project is not saved", () -> {
            session.finishTyping();
            nameAfter(file);
            if (new DiskWatch(session).save(file)) {
                RecentFiles.add(file);
                saved.set(true);
            }
        });
        return saved.get();
    }

    /** Or the report and the drawings would go out as "Untitled". */
    private void nameAfter(Path file) {
        if (session.file().isEmpty()
                && !session.history().isLocked()
                && UNTITLED.equals(session.project().getName())) {
            session.edit("Name the project", () -> session.project().setName(SourceFiles.stem(file)));
        }
    }

    /** Replaces the open project without asking, and opens its first diagram. */
    public void show(Project project, Optional<Path> file, byte[] content) {
        Diagrams.page().closeAllEditors(false);
        session.open(project, file, content);
        Optional<Diagram<?>> first = Diagram.under(project).stream().findFirst();
        first.ifPresentOrElse(
                Diagrams::open, project.getDesigns().isEmpty() ? Diagrams::openStartPage : Diagrams::openOverview);
        session.select(List.of(first.<Element>map(Diagram::subject)
                .or(() -> project.getDesigns().stream().findFirst())
                .orElse(project)));
    }
}
