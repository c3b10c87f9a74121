package org.towpath.ui.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Check;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Step;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.ResultTables;
import org.towpath.drawing.paint.ChartPainter;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** The parts of one result, each on a tab. A tab is filled only while it is in front. */
final class ResultTabs {
    private static final int TABLES = 2;

    private final CTabFolder folder;
    private final Map<CTabItem, Runnable> fillers = new HashMap<>();
    private final Worked checks;
    private final Worked values;
    private final DataTable table;
    private final Combo tableChoice;
    private final Combo chartChoice;
    private final Canvas chart;
    private final StepText steps;
    private Result result;
    private int preferredTab;
    private Set<String> followed = Set.of();
    private List<Check> worstFirst = List.of();

    ResultTabs(Composite parent, Consumer<Proposal> proposals) {
        folder = new CTabFolder(parent, SWT.FLAT);
        checks = new Worked(
                tab("Checks", this::fillChecks), row -> worstFirst.get(row).step());
        values = new Worked(
                tab("Values", this::fillValues), row -> result.values().get(row).step());
        Composite tables = tab("Tables", this::fillTable);
        tableChoice = choice(tables);
        table = new DataTable(tables);
        table.onProposal(proposals);
        fillCell(table.control());
        Composite charts = tab("Charts", this::fillChart);
        chartChoice = choice(charts);
        chart = new Canvas(charts, SWT.DOUBLE_BUFFERED);
        chart.addListener(SWT.Paint, this::paintChart);
        fillCell(chart);
        steps = new StepText(tab("Steps", this::fillSteps));
        fillCell(steps.control());
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> {
            preferredTab = folder.getSelectionIndex();
            fill();
        });
    }

    Control control() {
        return folder;
    }

    void show(Result shown) {
        boolean another = result == null || !result.analysisId().equals(shown.analysisId());
        result = shown;
        worstFirst = shown.checks().stream()
                .sorted(Comparator.comparingDouble(check -> -check.severity()))
                .toList();
        int[] sizes = {
            shown.checks().size(),
            shown.values().size(),
            shown.tables().size(),
            shown.charts().size(),
            shown.steps().size()
        };
        if (another) {
            // Where a table offers something to choose, it is the answer.
            boolean offers = shown.tables().stream()
                    .limit(1)
                    .flatMap(first -> first.columns().stream())
                    .anyMatch(column -> column.type() == Table.Type.PROPOSAL);
            IntStream.concat(IntStream.of(preferredTab, offers ? TABLES : 0), IntStream.range(0, sizes.length))
                    .filter(tab -> sizes[tab] > 0)
                    .findFirst()
                    .ifPresent(folder::setSelection);
        }
        fill();
    }

    private void fill() {
        if (result != null) {
            fillers.get(folder.getSelection()).run();
        }
    }

    /** Shows the working of the selected element's worst check. */
    private void fillChecks() {
        // The utilisation moves ahead of the check's long name.
        checks.table.show(ResultTables.checks(worstFirst).only(0, 2, 1, 3, 4, 5, 6));
        Set<String> ids = Session.current().selection().stream()
                .flatMap(element -> Elements.all(element, Element.class).stream())
                .map(Element::getId)
                .collect(Collectors.toSet());
        // A row that the user has picked stays selected until another element is.
        if (!ids.equals(followed) || !checks.table.control().isFocusControl()) {
            followed = ids;
            checks.table.select(IntStream.range(0, worstFirst.size())
                    .filter(row -> ids.contains(worstFirst.get(row).element().id()))
                    .findFirst()
                    .orElse(-1));
        }
        checks.showWorking();
    }

    private void fillValues() {
        values.table.show(ResultTables.values(result));
        values.showWorking();
    }

    private void fillTable() {
        int index =
                choose(tableChoice, result.tables().stream().map(Table::title).toList());
        table.show(
                index < 0
                        ? new Table("", "", List.of(), List.of())
                        : result.tables().get(index));
    }

    private void fillChart() {
        choose(chartChoice, result.charts().stream().map(Chart::title).toList());
        chart.redraw();
    }

    private void fillSteps() {
        steps.show(result.steps(), true, "This result has no steps.");
    }

    private void paintChart(Event event) {
        int index = chartChoice.getSelectionIndex();
        if (result != null && index >= 0 && index < result.charts().size()) {
            GraphicsSurface.paint(
                    event.gc,
                    surface -> ChartPainter.paint(
                            result.charts().get(index), surface, chart.getSize().x, chart.getSize().y));
        }
    }

    private static int choose(Combo combo, List<String> titles) {
        int index = titles.isEmpty() ? -1 : Math.max(0, titles.indexOf(combo.getText()));
        Widgets.setItems(combo, titles, index);
        combo.setEnabled(index >= 0);
        return index;
    }

    private Composite tab(String title, Runnable filler) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(title);
        Composite page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        item.setControl(page);
        fillers.put(item, filler);
        return page;
    }

    private Combo choice(Composite page) {
        Combo combo = new Combo(page, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> fill());
        return combo;
    }

    private static void fillCell(Control control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(control);
    }

    /** A table, and under it the working of its selected row. */
    private static final class Worked {
        private final DataTable table;
        private final StepText working;
        private final IntFunction<Optional<Step>> stepOfRow;

        Worked(Composite page, IntFunction<Optional<Step>> stepOfRow) {
            this.stepOfRow = stepOfRow;
            SashForm sash = new SashForm(page, SWT.VERTICAL);
            fillCell(sash);
            table = new DataTable(sash);
            working = new StepText(sash);
            sash.setWeights(62, 38);
            table.onSelect(row -> showWorking());
        }

        void showWorking() {
            OptionalInt row = table.selectedRow();
            working.show(
                    row.isPresent() ? stepOfRow.apply(row.getAsInt()).stream().toList() : List.of(),
                    false,
                    row.isPresent()
                            ? "This figure is read from the design, or counted; it has no formula."
                            : "Select a row to see its formula with the numbers put in.");
        }
    }
}
