package org.towpath.ui.results;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.towpath.analysis.run.Reservations;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Widgets;

/** Under a verdict: how much was not checked or rests on starting values. A click lists it. */
final class ReservationsLink {
    private final Link link;
    private Reservations shown = new Reservations(List.of());

    ReservationsLink(Composite grid) {
        link = new Link(grid, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(3, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> new Listing(shown).open());
    }

    void show(Reservations reservations) {
        shown = reservations;
        String counts = reservations.counts();
        String text = "<a>" + counts + "</a>";
        if (!text.equals(link.getText())) {
            link.setText(text);
            link.getParent().layout(new Control[] {link});
        }
        Widgets.setShown(link, !counts.isEmpty());
    }

    private static final class Listing extends Dialog {
        private final Reservations reservations;

        Listing(Reservations reservations) {
            super(Dialogs.shell());
            this.reservations = reservations;
        }

        @Override
        protected boolean isResizable() {
            return true;
        }

        @Override
        protected void createButtonsForButtonBar(Composite parent) {
            createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
        }

        @Override
        protected Control createDialogArea(Composite parent) {
            getShell().setText("What the verdict does not cover");
            Composite area = (Composite) super.createDialogArea(parent);
            StyledText text = new StyledText(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
            text.setMargins(8, 8, 8, 8);
            text.setLineSpacing(3);
            text.setWrapIndent(16);
            GridDataFactory.fillDefaults().grab(true, true).hint(680, 360).applyTo(text);
            append(text, "Not checked", reservations.notCheckedLines());
            append(
                    text,
                    "Still starting values: type your own in Properties, or press Enter there to confirm one",
                    reservations.startingValueLines());
            return area;
        }

        private static void append(StyledText text, String heading, List<String> lines) {
            if (!lines.isEmpty()) {
                int start = text.getCharCount();
                text.append(heading + "\n" + String.join("\n", lines) + "\n\n");
                text.setStyleRange(new StyleRange(start, heading.length(), null, null, SWT.BOLD));
            }
        }
    }
}
