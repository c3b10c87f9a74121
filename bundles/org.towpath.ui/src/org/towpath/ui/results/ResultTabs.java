package org.towpath.ui.results;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.EchoGuard;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** The parts that a result has, each on a tab. A tab is filled only while it is in front. */
final class ResultTabs {
    private enum Part {
        CHECKS("Checks", Result::checks),
        VALUES("Values", Result::values),
        TABLES("Tables", Result::tables),
        CHARTS("Charts", Result::charts),
        STEPS("Steps", Result::steps);

        private final String title;
        private final Function<Result, List<?>> content;

        Part(String title, Function<Result, List<?>> content) {
            this.title = title;
            this.content = content;
        }

        static List<Part> of(Result result) {
            return Stream.of(values())
                    .filter(part -> !part.content.apply(result).isEmpty())
                    .toList();
        }
    }

    private record Tab(Composite page, Runnable filler) {}

    private final Session session;
    private final CTabFolder folder;
    private final EchoGuard rebuilding = new EchoGuard();
    private final Map<Part, Tab> tabs = new EnumMap<>(Part.class);
    private final Worked checks;
    private final Worked values;
    private final DataTable table;
    private final Combo tableChoice;
    private final Combo chartChoice;
    private final Canvas chart;
    private final StepText steps;
    private Result result;
    private List<Part> parts = List.of();
    private Part preferred = Part.CHECKS;
    private Set<String> followed = Set.of();
    private List<Check> worstFirst = List.of();

    ResultTabs(Composite parent, PartSelection selection, Consumer<Proposal> proposals) {
        session = selection.session();
        folder = new CTabFolder(parent, SWT.FLAT);
        checks = new Worked(
                tab(Part.CHECKS, this::fillChecks),
                selection,
                row -> worstFirst.get(row).step());
        values = new Worked(
                tab(Part.VALUES, this::fillValues),
                selection,
                row -> result.values().get(row).step());
        Composite tables = tab(Part.TABLES, this::fillTable);
        tableChoice = choice(tables);
        table = new DataTable(tables, selection);
        table.onProposal(proposals);
        fillCell(table.control());
        Composite charts = tab(Part.CHARTS, this::fillChart);
        chartChoice = choice(charts);
        chart = new Canvas(charts, SWT.DOUBLE_BUFFERED);
        chart.addListener(SWT.Paint, this::paintChart);
        fillCell(chart);
        steps = new StepText(tab(Part.STEPS, this::fillSteps));
        fillCell(steps.control());

        folder.addListener(SWT.Selection, event -> {
            if (!rebuilding.isOn()) {
                preferred = front().orElse(preferred);
                fill();
            }
        });
    }

    static boolean hasParts(Result result) {
        return !Part.of(result).isEmpty();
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
        // Where a table offers something to choose, it is the answer.
        boolean offers = shown.tables().stream()
                .limit(1)
                .flatMap(first -> first.columns().stream())
                .anyMatch(column -> column.type() == Table.Type.PROPOSAL);
        // A lone condition says no more than the verdict above it.
        boolean bare = shown.checks().size() == 1 && shown.checks().get(0).kind() == Check.Kind.CONDITION;
        Part wanted =
                front().filter(part -> !another).orElse(bare && preferred == Part.CHECKS ? Part.TABLES : preferred);
        makeTabs(Part.of(shown));
        Stream.concat(Stream.of(wanted, offers ? Part.TABLES : Part.CHECKS), parts.stream())
                .filter(parts::contains)
                .findFirst()
                .ifPresent(part -> folder.setSelection(parts.indexOf(part)));
        fill();
    }

    private void makeTabs(List<Part> wanted) {
        if (!wanted.equals(parts)) {
            parts = wanted;
            // A tab that goes would otherwise select its neighbour, as if the user had.
            rebuilding.during(() -> Stream.of(folder.getItems()).forEach(CTabItem::dispose));
            for (Part part : parts) {
                CTabItem item = new CTabItem(folder, SWT.NONE);
                item.setText(part.title);
                item.setControl(tabs.get(part).page);
            }
        }
    }

    private Optional<Part> front() {
        return Optional.of(folder.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(parts::get);
    }

    private void fill() {
        front().ifPresent(part -> tabs.get(part).filler.run());
    }

    /** Shows the working of the selected element's worst check. */
    private void fillChecks() {
        // The utilisation moves ahead of the check's long name.
        checks.table.show(DataTable.columns(
                ResultTables.checks(worstFirst),
                "element",
                "utilisation",
                "name",
                "demand",
                "capacity",
                "unit",
                "verdict"));
        Set<String> ids = session.selection().stream()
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
        table.show(result.tables().get(index));
    }

    private void fillChart() {
        choose(chartChoice, result.charts().stream().map(Chart::title).toList());
        chart.redraw();
    }

    private void fillSteps() {
        steps.show(result.steps(), true, "");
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
        int index = Math.max(0, titles.indexOf(combo.getText()));
        Widgets.setItems(combo, titles, index);
        return index;
    }

    private Composite tab(Part part, Runnable filler) {
        Composite page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        page.setVisible(false);
        tabs.put(part, new Tab(page, filler));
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

        Worked(Composite page, PartSelection selection, IntFunction<Optional<Step>> stepOfRow) {
            this.stepOfRow = stepOfRow;
            SashForm sash = new SashForm(page, SWT.VERTICAL);
            fillCell(sash);
            table = new DataTable(sash, selection);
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
