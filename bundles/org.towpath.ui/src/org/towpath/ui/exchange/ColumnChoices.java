package org.towpath.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Units;
import org.towpath.ui.widgets.Widgets;

/** Lets the user say what each column of a table holds, and in what unit. */
final class ColumnChoices {
    /** What a column may hold. Its unit is the model's; empty if it has none. */
    record Target(String id, String label, String unit) {}

    private static final Target LEFT_OUT = new Target("", "Leave out", "");
    private static final int LONGEST_TITLE = 40;
    private static final int TALLEST = 200;

    private final ScrolledComposite scroller;
    private final Runnable changed;
    private final Map<Integer, Combo> holds = new TreeMap<>();
    private final Map<Integer, Combo> units = new TreeMap<>();
    private final Set<Integer> chosen = new TreeSet<>();
    private final List<Target> targets = new ArrayList<>();

    ColumnChoices(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        height(TALLEST);
    }

    void fill(RawTable table, List<Target> offered) {
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        holds.clear();
        units.clear();
        chosen.clear();
        targets.clear();
        targets.add(LEFT_OUT);
        targets.addAll(offered);
        Composite body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 0)
                .spacing(10, 5)
                .applyTo(body);
        for (int column : table.filled()) {
            String title = table.title(column);
            new Label(body, SWT.NONE)
                    .setText(Widgets.literal(
                            (table.headings().get(column).isEmpty() ? "Column " : RawTable.letters(column) + ": ")
                                    + title.substring(0, Math.min(title.length(), LONGEST_TITLE))));
            holds.put(column, combo(body, column, title));
            Widgets.setItems(
                    holds.get(column), targets.stream().map(Target::label).toList(), 0);
            units.put(column, combo(body, column, "Unit of " + title));
            offerUnits(column);
        }
        scroller.setContent(body);
        scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        height(Math.min(TALLEST, scroller.getMinHeight()));
        scroller.getParent().layout();
    }

    /** No more than the columns need, to leave room for the notes below. */
    private void height(int pixels) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, pixels)
                .applyTo(scroller);
    }

    /** Only what the user has chosen, so that the other columns are read as on the command line, with the same doubts. */
    Mapping mapping() {
        Map<Integer, Heading> columns = new TreeMap<>();
        for (int column : chosen) {
            Combo unit = units.get(column);
            columns.put(column, new Heading(target(column).id, unit.getSelectionIndex() > 0 ? unit.getText() : ""));
        }
        return new Mapping(columns, "");
    }

    /** Shows what the columns that the user has not chosen for are taken to hold, by the targets' ids. */
    void show(Map<Integer, String> found) {
        List<String> ids = targets.stream().map(Target::id).toList();
        holds.forEach((column, combo) -> {
            if (!chosen.contains(column)) {
                Widgets.setItems(combo, List.of(combo.getItems()), ids.indexOf(found.getOrDefault(column, "")));
                offerUnits(column);
            }
        });
    }

    private Combo combo(Composite body, int column, String name) {
        Combo combo = new Combo(body, SWT.READ_ONLY);
        combo.setData(name);
        GridDataFactory.fillDefaults().grab(true, false).hint(220, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            chosen.add(column);
            offerUnits(column);
            changed.run();
        });
        return combo;
    }

    private Target target(int column) {
        return targets.get(Math.max(0, holds.get(column).getSelectionIndex()));
    }

    private void offerUnits(int column) {
        String unit = target(column).unit;
        Combo combo = units.get(column);
        List<String> items = unit.isEmpty()
                ? List.of("")
                : Stream.concat(Stream.of("As the file says, or else " + unit), Units.like(unit).stream())
                        .toList();
        Widgets.setItems(combo, items, Math.max(0, items.indexOf(combo.getText())));
        combo.setVisible(!unit.isEmpty());
    }
}
