package org.towpath.ui.exchange;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows an import's notes so that those which have to be scrolled to are not overlooked. */
final class ImportNotes {
    private ImportNotes() {}

    /** Its scroll bar stays in sight, where the desktop would show one only under the pointer. */
    static Text box(Composite parent, int width, int height) {
        Text text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(text);
        return text;
    }

    /** Such as "Note 2 of 7: …". */
    static List<String> numbered(List<String> notes) {
        return IntStream.range(0, notes.size())
                .mapToObj(i -> (notes.size() == 1 ? "Note" : "Note " + (i + 1) + " of " + notes.size()) + ": "
                        + TablePreview.worded(notes.get(i)) + (notes.get(i).endsWith(".") ? "" : "."))
                .toList();
    }
}
