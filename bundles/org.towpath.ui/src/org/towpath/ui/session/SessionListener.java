package org.towpath.ui.session;

import org.towpath.model.core.Element;

/** Hears of what happens to the open project, on the UI thread. */
public interface SessionListener {
    /** After an edit, an undo, a preview, or the opening of another project. */
    default void modelChanged() {}

    default void resultsChanged() {}

    /** Slow analyses in the background have started, got further or ended. */
    default void progressChanged() {}

    default void selectionChanged() {}

    /** The user wants to see an element. */
    default void revealed(Element element) {}

    /** The project is about to be saved or closed; what is typed but not yet entered must be entered now. */
    default void finishTyping() {}

    /** The project has been saved, or belongs to another file. */
    default void fileChanged() {}
}
