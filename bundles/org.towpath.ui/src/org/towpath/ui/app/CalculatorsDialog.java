package org.towpath.ui.app;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.towpath.analysis.run.CalculatorFolder;
import org.towpath.analysis.run.CalculatorJar;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.TableDialog;
import org.towpath.ui.widgets.Widgets;

/** Lists, installs and removes the user's calculators. */
final class CalculatorsDialog extends TableDialog {
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = INSTALL + 1;

    private final Session session;
    private List<CalculatorFolder.Entry> entries = List.of();

    CalculatorsDialog(Session session) {
        super(
                "Calculators",
                CalculatorFolder.RIGHTS + " Changes take effect when Towpath next starts.\n\nThey are kept in "
                        + CalculatorFolder.path() + ". To write one, run: towpath calculator new FOLDER --id ID",
                SWT.SINGLE,
                "Calculator",
                "Version",
                "Analyses");
        this.session = session;
    }

    @Override
    protected void fill(Composite area) {
        table().addListener(SWT.Selection, event -> getButton(REMOVE).setEnabled(table().getSelectionIndex() >= 0));
        list();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, INSTALL, "&Install…", false);
        createButton(parent, REMOVE, "&Remove", false).setEnabled(false);
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == INSTALL) {
            new FileChoice(session)
                    .toRead("Install a calculator", List.of("jar"))
                    .ifPresent(file -> Dialogs.explaining("It is not installed", () -> CalculatorFolder.install(file)));
        } else if (button == REMOVE) {
            Dialogs.explaining(
                    "It is not removed", () -> CalculatorFolder.remove(entries.get(table().getSelectionIndex())));
        } else {
            super.buttonPressed(button);
            return;
        }
        list();
        Widgets.packColumns(table());
        getButton(REMOVE).setEnabled(false);
    }

    private void list() {
        entries = CalculatorFolder.entries();
        List<String> rejections = session.calculations().installed().rejections();
        table().removeAll();
        for (CalculatorFolder.Entry entry : entries) {
            String fault = entry.jar().isEmpty()
                    ? entry.fault()
                    : rejections.stream()
                            .filter(message ->
                                    message.startsWith(entry.id() + ":") || message.startsWith(entry.file() + ":"))
                            .collect(Collectors.joining(" "));
            TableItem item = addRow(
                    entry.id(),
                    entry.jar().map(CalculatorJar::version).orElse(""),
                    fault.isEmpty()
                            ? String.join(", ", entry.jar().orElseThrow().analyses())
                            : fault);
            item.setImage(Images.of(fault.isEmpty() ? "passed" : "error"));
        }
    }
}
