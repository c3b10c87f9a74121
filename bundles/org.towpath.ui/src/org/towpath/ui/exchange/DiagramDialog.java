package org.towpath.ui.exchange;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.drawing.Diagram;
import org.towpath.report.export.DiagramFiles;
import org.towpath.report.export.Paper;
import org.towpath.report.export.SheetOptions;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;

/** Asks which diagram to export and how, and writes it. */
final class DiagramDialog extends FormDialog {
    private final Session session;
    private final List<Diagram<?>> diagrams;
    private Combo diagram;
    private Combo format;
    private Combo paper;
    private Text scale;
    private LogoField logo;

    DiagramDialog(Session session) {
        super("Export a diagram", "Leave the scale empty for the largest that fits.");
        this.session = session;
        diagrams = Diagram.under(session.project());
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        int front = Exports.inFront().map(diagrams::indexOf).orElse(0);
        diagram = form.choice("Diagram", diagrams.stream().map(Diagram::title).toList(), Math.max(0, front), () -> {});
        format = form.choice(
                "Format",
                List.of("PDF drawing sheet", "SVG", "PNG", "DXF, in metres"),
                0,
                () -> Stream.of(paper, scale, logo.text()).forEach(control -> control.setEnabled(isSheet())));
        paper = form.choice(
                "Paper",
                Stream.concat(Stream.of("Automatic"), Stream.of(Paper.values()).map(Paper::name))
                        .toList(),
                0,
                () -> {});
        scale = form.text("Scale", "", () -> {});
        scale.setMessage("1:500");
        logo = LogoField.in(form, session);
    }

    @Override
    protected boolean perform() {
        SheetOptions options = isSheet()
                ? new SheetOptions(
                        Stream.of(Paper.values())
                                .filter(size -> size.name().equals(paper.getText()))
                                .findFirst(),
                        SheetOptions.scale(scale.getText()),
                        logo.read())
                : SheetOptions.FITTING;

        Diagram<?> chosen = diagrams.get(diagram.getSelectionIndex());
        return Exports.written(new FileChoice(session)
                .toWrite(
                        "Export a diagram",
                        chosen.title(),
                        List.of(DiagramFiles.FORMATS.get(format.getSelectionIndex())))
                .filter(file -> new Exports(session).diagram(chosen, options, file)));
    }

    private boolean isSheet() {
        return format.getSelectionIndex() == 0;
    }
}
