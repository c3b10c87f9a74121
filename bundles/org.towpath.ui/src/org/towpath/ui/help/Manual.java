package org.towpath.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.towpath.ui.results.ResultsView;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Installation;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PageInput;

/** The manual's pages. F1 opens the one about the result in view. */
public final class Manual extends Page {
    private static final String ID = "org.towpath.ui.manual";
    private static final String FIRST_PAGE = "workbench.md";
    private static final String OWN_ANALYSES = "calculators.md";

    private final List<Path> pages = Installation.manual();
    private Combo choice;
    private StyledText text;

    public static void openForSelection() {
        Optional<String> analysis = ((ResultsView) Diagrams.page().findView(ResultsView.ID)).analysisId();
        ((Manual) Diagrams.open(new PageInput("Manual", ID), ID)).showPageOn(analysis);
    }

    /** The page that has an analysis's id in a heading or, failing that, the first about a domain that mentions it. */
    public static Optional<Path> pageOn(String analysisId) {
        String quoted = "`" + analysisId + "`";
        return Installation.manual().stream()
                .filter(page -> read(page).contains(quoted))
                .min(Comparator.comparing((Path page) ->
                                page.getFileName().toString().matches("(analyses|validation|performance)\\.md"))
                        .thenComparing(page ->
                                read(page).lines().noneMatch(line -> line.startsWith("#") && line.contains(quoted))));
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(page);
        choice = new Combo(page, SWT.READ_ONLY);
        choice.setItems(pages.stream()
                .map(file -> read(file).lines().findFirst().orElse("").replace("# ", ""))
                .toArray(String[]::new));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> show(pages.get(choice.getSelectionIndex())));
        text = new StyledText(page, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(20, 10, 20, 10);
        text.setLineSpacing(3);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new org.eclipse.swt.graphics.Point(event.x, event.y));
            StyleRange range = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (range != null && range.data instanceof String link) {
                named(link.replaceFirst("#.*", "")).ifPresent(this::show);
            }
        });
        text.setText("The manual is not installed beside this program.");
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    private void showPageOn(Optional<String> analysis) {
        analysis.flatMap(Manual::pageOn)
                .or(() -> named(analysis.isPresent() ? OWN_ANALYSES : FIRST_PAGE))
                .ifPresent(this::show);
        analysis.map(id -> text.getText().indexOf(id))
                .filter(offset -> offset > 0)
                .ifPresent(offset -> text.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed()) {
                        int line = text.getLineAtOffset(offset);
                        text.setTopIndex(line);
                        // That leaves the line under the margin.
                        text.setTopPixel(text.getTopPixel() + text.getLinePixel(line) - text.getTopMargin());
                    }
                }));
    }

    private Optional<Path> named(String name) {
        return pages.stream().filter(page -> page.endsWith(name)).findFirst();
    }

    private void show(Path page) {
        choice.select(pages.indexOf(page));
        new Markdown(text).show(read(page));
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            return "# " + page.getFileName() + " cannot be read";
        }
    }
}
