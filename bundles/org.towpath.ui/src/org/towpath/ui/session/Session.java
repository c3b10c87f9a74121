package org.towpath.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Task;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.model.edit.EditHistory;
import org.towpath.site.Attachments;
import org.towpath.store.ProjectFile;

/**
 * The open project. It is a workbench service: a part gets it by {@code getSite().getService(Session.class)}, and a
 * handler from its window. Use it on the UI thread only.
 */
public final class Session {
    private static final int REST_MILLIS = 80;

    private final List<SessionListener> listeners = new CopyOnWriteArrayList<>();
    private final Calculations calculations = new Calculations(
            this::resultsArrived,
            () -> tell(SessionListener::progressChanged),
            () -> history().isPreviewing());
    private final Runnable announceResults = () -> tell(SessionListener::resultsChanged);
    private EditHistory history;
    private Path file;
    private byte[] onDisk;
    private Baseline baseline;
    private List<Element> selection = List.of();
    private Consumer<String> messages = message -> {};

    Session() {
        open(Elements.newProject("Untitled"), Optional.empty(), new byte[0]);
    }

    /**
     * Replaces the project without asking.
     *
     * @param content of its file, if it has one
     */
    public void open(Project project, Optional<Path> from, byte[] content) {
        onDisk = content.clone();
        baseline = null;
        history = new EditHistory(project);
        history.addListener(this::modelChanged);
        file = from.orElse(null);
        Attachments.locate(project, from);
        calculations.forget();
        modelChanged();
        tell(SessionListener::resultsChanged);
        tell(SessionListener::fileChanged);
    }

    public Project project() {
        return history.project();
    }

    public EditHistory history() {
        return history;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The file's name, or the project's if it has none. */
    public String title() {
        return file == null ? Names.of(project()) : file.getFileName().toString();
    }

    /** @throws BadInputException if the file cannot be written; the project then stays unsaved */
    public void save(Path to) {
        finishTyping();
        if (!to.equals(file) && !Elements.all(project(), Underlay.class).isEmpty()) {
            history.lock("");
            history.edit("Follow the underlays' files", () -> Attachments.relocate(project(), to));
        }
        Attachments.locate(project(), Optional.of(to));
        markSaved(to, ProjectFile.save(project(), to));
    }

    /** The project is now what this file holds. */
    public void markSaved(Path in, byte[] content) {
        history.markSaved();
        history.lock("");
        file = in;
        takeIn(content);
    }

    /** The file is gone or cannot be read, so the open project may be the only copy. */
    public void markUnsaved() {
        history.markUnsaved();
        tell(SessionListener::fileChanged);
    }

    /** The project now includes every change that this content of its file has. */
    public void takeIn(byte[] content) {
        onDisk = content.clone();
        tell(SessionListener::fileChanged);
    }

    /** What the file held when it was last read, merged or written. */
    public byte[] onDisk() {
        return onDisk.clone();
    }

    /** Makes the project read-only. */
    public void lock(String reason) {
        history.lock(reason);
        tell(SessionListener::fileChanged);
    }

    public Optional<Baseline> baseline() {
        return Optional.ofNullable(baseline);
    }

    public void compareWith(Optional<Baseline> earlier) {
        baseline = earlier.orElse(null);
        tell(SessionListener::resultsChanged);
    }

    public void finishTyping() {
        history.cancelPreview();
        tell(SessionListener::finishTyping);
    }

    public Calculations calculations() {
        return calculations;
    }

    /** Starts slow analyses in the background, on the project as typed so far. */
    public void runSlow(Predicate<Task> wanted) {
        finishTyping();
        calculations.runInBackground(wanted);
    }

    public Results results() {
        return calculations.state().current();
    }

    /** Makes one undo step. If the change is refused, the user is told why and nothing changes. */
    public boolean edit(String label, Runnable change) {
        try {
            history.edit(label, change);
            say("");
            return true;
        } catch (BadInputException refusal) {
            say(refusal.getMessage());
            return false;
        }
    }

    /** As {@link #edit}, and selects what the change has made. */
    public boolean make(String label, Supplier<? extends Collection<? extends Element>> change) {
        List<Element> made = new ArrayList<>();
        boolean done = edit(label, () -> made.addAll(change.get()));
        if (!made.isEmpty()) {
            select(made);
        }
        return done;
    }

    /** Shows a change that may yet be taken back, as during a drag. */
    public void preview(Runnable change) {
        try {
            history.preview(change);
            say("");
        } catch (BadInputException refusal) {
            say(refusal.getMessage());
        }
    }

    public List<Element> selection() {
        return selection;
    }

    public void select(Collection<? extends Element> elements) {
        List<Element> chosen = elements.stream()
                .filter(this::holds)
                .distinct()
                .map(Element.class::cast)
                .toList();
        if (!chosen.equals(selection)) {
            tell(SessionListener::finishTyping);
            selection = chosen;
            tell(SessionListener::selectionChanged);
        }
    }

    /** Selects an element and brings it into view, in its diagram if it has one. */
    public void reveal(Element element) {
        Diagrams.show(element);
        select(List.of(element));
        tell(listener -> listener.revealed(element));
    }

    public Optional<Element> find(ElementRef reference) {
        return Elements.byId(project(), reference.id());
    }

    public boolean holds(Element element) {
        return Elements.root(element) == project();
    }

    /** Tells the user why something was not done; an empty message clears the last. */
    public void say(String message) {
        messages.accept(message);
    }

    public void showMessagesWith(Consumer<String> display) {
        messages = display;
    }

    /** Listens for as long as a widget lives. */
    public void listen(Widget owner, SessionListener listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    private void modelChanged() {
        calculations.follow(project());
        boolean lost = !history.isPreviewing() && !selection.stream().allMatch(this::holds);
        if (lost) {
            selection = selection.stream().filter(this::holds).toList();
        }
        tell(SessionListener::modelChanged);
        if (lost) {
            tell(SessionListener::selectionChanged);
        }
        // Newer results are on their way.
        Optional.ofNullable(Display.getCurrent()).ifPresent(display -> display.timerExec(-1, announceResults));
    }

    /** Filling the views takes longer than a frame, so in a drag they wait for a rest. Each frame draws the latest results anyway. */
    private void resultsArrived() {
        if (history.isPreviewing()) {
            Display.getDefault().timerExec(REST_MILLIS, announceResults);
        } else {
            announceResults.run();
        }
    }

    private void tell(Consumer<SessionListener> news) {
        for (SessionListener listener : listeners) {
            // An earlier listener may have closed this one's editor.
            if (listeners.contains(listener)) {
                SafeRunner.run(() -> news.accept(listener));
            }
        }
    }
}
