package org.towpath.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.BadInputException;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Clipping;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.Placing;
import org.towpath.site.Attachments;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** Cut, copy, paste and delete. In a text field they work on its text. */
public final class Edits {
    private record Copied(Clipping clipping, Consumer<Element> followFiles) {}

    private static final AtomicReference<Copied> CLIPPING = new AtomicReference<>();
    private static final EditTarget PLAIN = new EditTarget() {};

    private final Session session;

    public Edits(Session session) {
        this.session = session;
    }

    public void undo() {
        session.finishTyping();
        session.history().undo();
    }

    public void redo() {
        session.finishTyping();
        session.history().redo();
    }

    public void cut() {
        if (focus() instanceof Text text) {
            text.cut();
        } else if (!target().copy() && copyElements()) {
            delete();
        }
    }

    public void copy() {
        if (focus() instanceof Text text) {
            text.copy();
        } else if (focus() instanceof StyledText text) {
            text.copy();
        } else if (!target().copy()) {
            copyElements();
        }
    }

    public void paste() {
        if (focus() instanceof Text text) {
            text.paste();
        } else if (CLIPPING.get() == null) {
            session.say("Copy something first");
        } else {
            EditTarget target = target();
            Element into =
                    session.selection().stream().findFirst().or(target::subject).orElse(session.project());
            session.make("Paste", () -> {
                List<Element> pasted = CLIPPING.get().clipping().paste(into);
                pasted.forEach(CLIPPING.get().followFiles());
                if (!target.place(pasted)) {
                    Placing.beside(pasted);
                }
                return pasted;
            });
        }
    }

    public void delete() {
        List<Element> selection = session.selection();
        if (!selection.isEmpty()) {
            List<String> remarks = new ArrayList<>();
            session.edit(
                    "Delete " + describe(selection),
                    () -> Deletion.delete(selection).ifPresent(remarks::add));
            remarks.forEach(StatusLine::inform);
        }
    }

    public void selectAll() {
        if (focus() instanceof Text text) {
            text.selectAll();
        } else if (focus() instanceof StyledText text) {
            text.selectAll();
        } else {
            target().selectAll();
        }
    }

    /** Adds an element with no place pointed at, and shows it. */
    public void add(Element parent, EClass type) {
        if (session.make("Add " + Metamodel.noun(type), () -> List.of(Creation.create(parent, type)))) {
            session.selection().stream().findFirst().ifPresent(session::reveal);
        }
    }

    /** Adds the commands that any context menu on elements ends with. */
    public void fill(IMenuManager menu, boolean any) {
        menu.add(new Separator());
        menu.add(Widgets.action("Cu&t", any, this::cut));
        menu.add(Widgets.action("&Copy", any, this::copy));
        menu.add(Widgets.action("&Paste", CLIPPING.get() != null, this::paste));
        menu.add(Widgets.action("&Delete", any, this::delete));
    }

    /** Offers each type that can be added under an element. */
    public void fillAdditions(IMenuManager menu, Element parent) {
        for (EClass type : Creation.types(parent)) {
            menu.add(addition(() -> parent, type));
        }
    }

    public Action addition(Supplier<Element> parent, EClass type) {
        Action action = Widgets.action("Add " + Metamodel.noun(type), () -> add(parent.get(), type));
        action.setImageDescriptor(Images.descriptor(type));
        return action;
    }

    /** A menu item that works on the project as typed so far, and says under a title why it is refused. */
    public Action command(String text, String refused, Runnable work) {
        return Widgets.action(text, () -> {
            session.finishTyping();
            Dialogs.explaining(refused, work);
        });
    }

    public static String describe(List<Element> elements) {
        return elements.size() == 1 ? Names.of(elements.get(0)) : elements.size() + " elements";
    }

    private boolean copyElements() {
        try {
            CLIPPING.set(new Copied(Clipping.copy(session.selection()), Attachments.carriedFrom(session.project())));
            return true;
        } catch (BadInputException refusal) {
            session.say(refusal.getMessage());
            return false;
        }
    }

    private static Control focus() {
        return Display.getCurrent().getFocusControl();
    }

    private static EditTarget target() {
        return focus() != null && focus().getData(EditTarget.KEY) instanceof EditTarget target ? target : PLAIN;
    }
}
