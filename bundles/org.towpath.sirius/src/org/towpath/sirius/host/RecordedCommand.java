package org.towpath.sirius.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.towpath.model.BadInputException;

/** A transaction does not record what a trigger's command changes, so this one undoes itself. */
public final class RecordedCommand extends AbstractCommand {
    private final List<EObject> roots;
    private final List<Runnable> steps;
    private final List<ChangeDescription> changes = new ArrayList<>();

    /** @param steps one that is refused is taken back, and the rest still run */
    public RecordedCommand(String label, List<EObject> roots, List<Runnable> steps) {
        super(label);
        this.roots = roots;
        this.steps = steps;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        for (Runnable step : steps) {
            ChangeRecorder recorder = new ChangeRecorder(roots);
            try {
                step.run();
                changes.add(recorder.endRecording());
            } catch (BadInputException refusal) {
                recorder.endRecording().apply();
                Transactions.abandon(roots.get(0));
                Refusals.tell(refusal.getMessage());
            } finally {
                recorder.dispose();
            }
        }
    }

    @Override
    public void undo() {
        Collections.reverse(changes);
        changes.forEach(ChangeDescription::applyAndReverse);
    }

    @Override
    public void redo() {
        undo();
    }
}
