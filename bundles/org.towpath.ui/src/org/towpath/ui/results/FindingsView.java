package org.towpath.ui.results;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.run.ResultTables;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Images;

/** Every failed check and finding of the project. A double click goes to the element. */
public final class FindingsView extends ViewPart implements SessionListener {
    public static final String ID = "org.towpath.ui.findings";

    private Session session;
    private DataTable table;
    private Debounce refresh;

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        table = new DataTable(parent, PartSelection.publish(getSite(), parent));

        refresh = new Debounce(parent, this::show);
        session.listen(parent, this);
        show();
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    @Override
    public void resultsChanged() {
        refresh.request();
    }

    private void show() {
        List<Finding> findings = session.results().all().stream()
                .sorted(Comparator.comparingDouble(
                        result -> -result.governingCheck().map(Check::severity).orElse(0.0)))
                .flatMap(result -> result.findingsWithFailures().stream())
                // As the table lists them, so that a row's index finds its icon.
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        String instead = session.calculations().isBehind()
                ? "Calculating…"
                : "No findings. Failed checks and warnings appear here as you draw; F9 runs the slow analyses.";
        setContentDescription(findings.isEmpty() ? instead : "");
        table.show(
                ResultTables.toldApart(ResultTables.findings(findings), session.project()),
                row -> Images.of(icon(findings.get(row).severity())));
    }

    private static String icon(Finding.Severity severity) {
        return switch (severity) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case NOTE -> "note";
        };
    }
}
