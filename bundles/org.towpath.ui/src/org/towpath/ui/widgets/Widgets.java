package org.towpath.ui.widgets;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.towpath.drawing.Colour;

/** Small helpers for building views. */
public final class Widgets {
    private Widgets() {}

    /** Keeps an ampersand in a user's text from being taken as a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Color color(Colour colour) {
        return new Color(colour.rgb() >> 16 & 0xff, colour.rgb() >> 8 & 0xff, colour.rgb() & 0xff);
    }

    /** A colour for text that stays legible on a control, in a light or a dark theme. */
    public static Color legible(Colour colour, Control on) {
        Color background = on.getBackground();
        boolean dark = background.getRed() + background.getGreen() + background.getBlue() < 384;
        return color(dark ? colour.tinted(0.55) : colour);
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    public static Action action(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static Action action(String text, boolean enabled, Runnable work) {
        Action action = action(text, work);
        action.setEnabled(enabled);
        return action;
    }

    /** Its work starts once the click is over, since it may dispose of the button. */
    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> event.display.asyncExec(work));
        return button;
    }

    /** Sets a list's items only if they differ, since doing so closes it and is slow. */
    public static void setItems(Combo combo, List<String> items, int selected) {
        if (!items.equals(List.of(combo.getItems()))) {
            boolean focused = combo.isFocusControl();
            combo.setItems(items.toArray(String[]::new));
            // GTK takes the focus from a list while it is empty, and then no key works anywhere.
            if (focused) {
                combo.setFocus();
            }
        }
        if (selected < 0) {
            combo.deselectAll();
        } else if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }

    /** Shows a control in a grid, or takes it out. */
    public static void setShown(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.getParent().layout();
        }
    }

    public static void packColumns(Table table) {
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(300, column.getWidth() + 12));
        }
    }

    public static void copyText(Control from, String text) {
        Clipboard clipboard = new Clipboard(from.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
