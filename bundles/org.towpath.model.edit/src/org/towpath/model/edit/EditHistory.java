package org.towpath.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Overwrite;

/**
 * The undo stack of one open project. Every change of the project must go through it, on one thread. An edit made
 * from inside another becomes part of that one.
 */
public final class EditHistory {
    /** Applying {@code reversal} takes the step back, or forward again once it is undone. */
    private record Step(String label, long serial, ChangeDescription reversal) {}

    private final Project project;
    private final ProjectRecorder recorder;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private ChangeDescription previewed;
    private long lastSerial;
    private long savedSerial;
    private String lockedBecause = "";

    public EditHistory(Project project) {
        this.project = project;
        this.recorder = new ProjectRecorder(project);
    }

    public Project project() {
        return project;
    }

    /** Makes one undo step of a change and the {@link EditRule}s, unless nothing changes. If it throws, it is rolled back. */
    public void edit(String label, Runnable change) {
        step(label, recorder.isRecording() ? change : Domains.withRules(project, change));
    }

    /** Makes the project equal to another version of it, in one undo step. No rule applies, since that version is complete. */
    public void adopt(String label, Project version) {
        step(label, () -> Overwrite.apply(project, version));
    }

    private void step(String label, Runnable change) {
        if (recorder.isRecording()) {
            change.run();
            return;
        }
        boolean changed = dropPreview();
        try {
            ChangeDescription reversal = record(change);
            if (!reversal.getObjectChanges().isEmpty()) {
                lastSerial++;
                done.push(new Step(label, lastSerial, reversal));
                undone.clear();
                changed = true;
            }
        } finally {
            if (changed) {
                tellListeners();
            }
        }
    }

    /** Shows a change in place of the previous preview, with no undo step. If it throws, no preview is left. */
    public void preview(Runnable change) {
        requireIdle();
        boolean changed = dropPreview();
        try {
            previewed = record(Domains.withRules(project, change));
            changed = true;
        } finally {
            if (changed) {
                tellListeners();
            }
        }
    }

    public void cancelPreview() {
        requireIdle();
        if (dropPreview()) {
            tellListeners();
        }
    }

    /** Refuses every edit with this reason; an empty one allows them again. */
    public void lock(String reason) {
        lockedBecause = reason;
    }

    public boolean isLocked() {
        return !lockedBecause.isEmpty();
    }

    public boolean isPreviewing() {
        return previewed != null;
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Empty when there is nothing to undo. */
    public String undoLabel() {
        return canUndo() ? done.peek().label() : "";
    }

    /** Empty when there is nothing to redo. */
    public String redoLabel() {
        return canRedo() ? undone.peek().label() : "";
    }

    public void undo() {
        reverse(done, undone);
    }

    public void redo() {
        reverse(undone, done);
    }

    /** Whether the project, leaving aside any preview, is at another step than when it was saved. */
    public boolean isDirty() {
        return serial() != savedSerial;
    }

    /** Call after saving; cancel any preview before. Listeners are not told, since the project has not changed. */
    public void markSaved() {
        savedSerial = serial();
    }

    /** Call when the file no longer holds the project. Listeners are not told. */
    public void markUnsaved() {
        savedSerial = -1;
    }

    /** The listener is called once after each edit, undo, redo, preview and cancelled preview. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private long serial() {
        return canUndo() ? done.peek().serial() : 0;
    }

    private void reverse(Deque<Step> from, Deque<Step> to) {
        if (from.isEmpty()) {
            cancelPreview();
            return;
        }
        requireIdle();
        dropPreview();
        Step step = from.pop();
        // Recording the reversal also catches what an edit put into a new container before attaching that.
        to.push(new Step(step.label(), step.serial(), record(step.reversal()::apply)));
        tellListeners();
    }

    private ChangeDescription record(Runnable change) {
        if (isLocked()) {
            throw new BadInputException(lockedBecause);
        }
        boolean completed = false;
        ChangeDescription reversal;
        recorder.begin();
        try {
            change.run();
            completed = true;
        } finally {
            reversal = recorder.endRecording();
            if (!completed) {
                reversal.apply();
            }
        }
        return reversal;
    }

    private boolean dropPreview() {
        if (previewed == null) {
            return false;
        }
        previewed.apply();
        previewed = null;
        return true;
    }

    private void requireIdle() {
        if (recorder.isRecording()) {
            throw new IllegalStateException("An edit is still under way");
        }
    }

    private void tellListeners() {
        listeners.forEach(Runnable::run);
    }
}
