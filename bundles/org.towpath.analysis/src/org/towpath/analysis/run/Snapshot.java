package org.towpath.analysis.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Elements;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** A read-only copy of a project, which analyses can read on any thread while the user goes on editing. */
public final class Snapshot {
    private static final AtomicLong TAKEN = new AtomicLong();

    private final Project original;
    private final long serial;
    private final Map<Element, List<Validation.Problem>> problemsByDesign = new ConcurrentHashMap<>();
    private final Map<Element, List<Element>> links = new ConcurrentHashMap<>();
    private Project shared;
    private Map<String, Element> byId = Map.of();

    private Snapshot(Project copy, long serial) {
        original = copy;
        this.serial = serial;
    }

    /** Copies the project; call it on the thread that edits it. */
    public static Snapshot of(Project project) {
        return new Snapshot(EcoreUtil.copy(project), TAKEN.incrementAndGet());
    }

    /** The copy that analyses read. EMF reports a change only after making it, so a changed copy is replaced. */
    public synchronized Project project() {
        if (shared == null) {
            shared = editableCopy();
            Adapter guard = new AdapterImpl() {
                @Override
                public void notifyChanged(Notification change) {
                    discard();
                    throw new UnsupportedOperationException("it tried to change the model");
                }
            };
            byId = new HashMap<>();
            for (EObject object : Elements.all(shared, EObject.class)) {
                object.eAdapters().add(guard);
                if (object instanceof Element element) {
                    byId.put(element.getId(), element);
                }
            }
        }
        return shared;
    }

    /** The same state of the project, with another copy for analyses to read. */
    Snapshot twin() {
        return new Snapshot(original, serial);
    }

    /** Higher for one that was taken later. */
    long serial() {
        return serial;
    }

    /** A copy that the caller may change. */
    Project editableCopy() {
        // Twins share the original, and EMF creates an object's lists when they are first read.
        synchronized (original) {
            return EcoreUtil.copy(original);
        }
    }

    /** An element of any copy of the project, in the present one. */
    synchronized Element current(Element element) {
        return Elements.root(element) == project() ? element : Objects.requireNonNull(byId.get(element.getId()));
    }

    /** As {@link Inputs#links}, worked out once for each element. */
    List<Element> links(Element element) {
        return links.computeIfAbsent(element, Inputs::links);
    }

    /** What is invalid in the subject's design or in anything that the design refers to. */
    List<Validation.Problem> problems(Element subject) {
        return problemsByDesign.computeIfAbsent(
                Inputs.scope(subject), design -> Inputs.problems(Inputs.of(design, this::links)));
    }

    private synchronized void discard() {
        shared = null;
    }
}
