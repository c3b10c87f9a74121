package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.report.Part;
import org.towpath.report.ReportFormat;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.ui.history.ProjectFiles;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;

/** Asks for a report's format, parts, logo and introduction, and writes it. */
final class ReportDialog extends FormDialog {
    private final Session session;
    private final Map<Part, Button> parts = new EnumMap<>(Part.class);
    private final String prefaceKey;
    private Combo format;
    private LogoField logo;
    private Text preface;

    ReportDialog(Session session) {
        super("Write the report", "The title block is in the project's properties.");
        this.session = session;
        prefaceKey = "preface." + session.project().getId();
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        format = form.choice(
                "Format", Reports.formats().stream().map(ReportFormat::name).toList(), 0, () -> {});
        Composite boxes = form.group("Parts", 2);
        for (Part part : Part.values()) {
            Button box = new Button(boxes, SWT.CHECK);
            box.setText(part.label());
            box.setSelection(!DialogMemory.settings().getBoolean("without." + part));
            parts.put(part, box);
        }
        logo = LogoField.in(form, session);
        preface = new Text(form.group("Introduction", 1), SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        preface.setText(DialogMemory.text(prefaceKey));
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 110).applyTo(preface);
    }

    @Override
    protected boolean perform() {
        ReportOptions options = new ReportOptions(
                parts.keySet().stream()
                        .filter(part -> parts.get(part).getSelection())
                        .collect(Collectors.toSet()),
                preface.getText(),
                logo.read());
        parts.forEach((part, box) -> DialogMemory.settings().put("without." + part, !box.getSelection()));

        DialogMemory.settings().put(prefaceKey, preface.getText());
        Optional<Path> file = new FileChoice(session)
                .toWrite(
                        "Write the report",
                        Reports.formats()
                                .get(format.getSelectionIndex())
                                .extensions()
                                .subList(0, 1))
                .filter(chosen -> new ProjectFiles(session).report(chosen, options));
        file.ifPresent(written -> Program.launch(written.toString()));
        return Exports.written(file);
    }
}
