package org.towpath.ui.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.Inputs;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Sweep;
import org.towpath.analysis.run.Task;
import org.towpath.analysis.sweep.GoalSeek;
import org.towpath.analysis.sweep.Output;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PageInput;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** Plots one output against one or two inputs, and finds the input at which a check just passes. */
public final class WhatIfPage extends Page implements SessionListener {
    private static final String ID = "org.towpath.ui.whatIf";
    private static final int CURVE_POINTS = 81;
    private static final int MAP_SIDE = 31;

    private Session session;
    private Combo resultList;
    private Combo outputList;
    private InputChoice first;
    private InputChoice second;
    private Button apply;
    private Label message;
    private Canvas canvas;
    private List<Result> results = List.of();
    private List<Output> outputs = List.of();
    private SweepPlot plot;
    private Assignment goal;

    public static void open() {
        Diagrams.open(new PageInput("What if", ID), ID);
    }

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        Composite form = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(8).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        new Label(form, SWT.NONE).setText("Show");
        resultList = list(form, "Result");
        ((GridData) resultList.getLayoutData()).horizontalSpan = 2;
        resultList.addListener(SWT.Selection, event -> showChoices());
        outputList = list(form, "Output");
        GridDataFactory.fillDefaults().span(5, 1).hint(100, SWT.DEFAULT).applyTo(outputList);
        first = new InputChoice(form, "Vary", false);
        second = new InputChoice(form, "and", true);

        Composite buttons = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
        button(buttons, "Plot", this::plot);
        button(buttons, "Find where it just passes", this::seek).setToolTipText("Varies the first input alone.");
        apply = button(
                buttons,
                "Apply",
                () -> session.edit("Change " + Metamodel.noun(goal.field().feature()), goal::apply));
        apply.setEnabled(false);
        button(
                buttons,
                "Copy the figures",
                () -> Optional.ofNullable(plot).ifPresent(shown -> Widgets.copyText(page, shown.figures())));
        message = new Label(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        canvas = new Canvas(page, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> {
            if (plot != null) {
                GraphicsSurface.paint(event.gc, surface -> plot.paint(surface, canvas.getSize().x, canvas.getSize().y));
            }
        });
        session.listen(page, this);
        resultsChanged();
        message.setText("Choose an output and an input, then press Plot. The design is not changed.");
    }

    @Override
    public void setFocus() {
        resultList.setFocus();
    }

    @Override
    public void modelChanged() {
        apply.setEnabled(false);
        if (plot != null) {
            message.setText("The design has changed since this was plotted.");
        }
    }

    /** At first the choices are those nearest to the selection. */
    @Override
    public void resultsChanged() {
        if (session.history().isPreviewing()) {
            return;
        }
        String before = resultList.getText();
        results = Stream.concat(
                        session.results().all().stream(),
                        session.calculations().state().waiting().stream().flatMap(slow -> slow.stale().stream()))
                .toList();
        List<String> titles = results.stream()
                .map(result -> result.subject().name() + ": " + result.analysisName())
                .toList();
        int nearest = IntStream.range(0, results.size())
                .filter(i -> !results.get(i).checks().isEmpty()
                        && session.find(results.get(i).subject())
                                .filter(subject -> session.selection().stream()
                                        .anyMatch(selected -> EcoreUtil.isAncestor(subject, selected)))
                                .isPresent())
                .findFirst()
                .orElse(results.isEmpty() ? -1 : 0);
        Widgets.setItems(resultList, titles, titles.contains(before) ? titles.indexOf(before) : nearest);
        showChoices();
    }

    static Combo list(Composite form, String purpose) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setData(purpose);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private Optional<Result> result() {
        return Optional.of(resultList.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(results::get);
    }

    private void showChoices() {
        outputs = result().map(Output::of).orElse(List.of());
        List<String> labels = outputs.stream().map(Output::label).toList();
        Widgets.setItems(outputList, labels, labels.isEmpty() ? -1 : Math.max(0, labels.indexOf(outputList.getText())));
        List<Element> inputs = result().flatMap(result -> session.find(result.subject())).stream()
                .flatMap(subject ->
                        Stream.concat(Inputs.of(subject).stream(), Inputs.of(Inputs.scope(subject)).stream()))
                .distinct()
                .filter(element -> Field.of(element.eClass()).stream().anyMatch(Field::isNumeric))
                .toList();
        first.offer(
                inputs, session.selection().stream().filter(inputs::contains).findFirst());
        second.offer(inputs, Optional.empty());
    }

    private void plot() {
        List<InputChoice> chosen = Stream.of(first, second)
                .filter(choice -> choice.target().isPresent())
                .toList();
        List<Cases.Axis> axes = chosen.stream()
                .map(choice -> Cases.Axis.spread(
                        choice.target().orElseThrow(),
                        choice.from(),
                        choice.to(),
                        chosen.size() == 1 ? CURVE_POINTS : MAP_SIDE))
                .toList();
        Sweep sweep = sweep();
        Output output = outputs.get(outputList.getSelectionIndex());
        Cases cases = Cases.grid(axes);
        LongWork.run("Sweeping", progress -> SweepPlot.of(sweep, cases, axes, output, progress))
                .ifPresent(found -> {
                    plot = found;
                    message.setText(found.summary());
                    canvas.redraw();
                });
    }

    private void seek() {
        Sweep sweep = sweep();
        Assignment.Target input = first.target().orElseThrow();
        Output output = outputs.get(outputList.getSelectionIndex());
        double from = first.from();
        double to = first.to();
        if (plot != null && !plot.shows(input, output)) {
            plot = null;
            canvas.redraw();
        }
        LongWork.run("Seeking", progress -> GoalSeek.find(sweep, input, from, to, output, progress))
                .ifPresent(found -> {
                    goal = new Assignment(
                            input.element(), input.field(), input.field().parse(input.element(), Numbers.exact(found)));
                    apply.setEnabled(true);
                    message.setText(Widgets.literal("It just passes with "
                            + Metamodel.noun(input.field().feature()) + " of " + Names.of(input.element()) + " at "
                            + Numbers.withUnit(
                                    Numbers.exact(found), input.field().unit()) + "."));
                });
    }

    private Sweep sweep() {
        if (first.target().isEmpty() || outputs.isEmpty()) {
            throw new BadInputException("Choose a result that has an output, and an input");
        }
        Result result = result().orElseThrow();
        return new Sweep(
                Snapshot.of(session.project()),
                List.of(new Task(
                        session.calculations().installed().byId(result.analysisId()),
                        session.find(result.subject()).orElseThrow())));
    }

    private Button button(Composite row, String text, Runnable work) {
        return Widgets.button(row, text, () -> {
            try {
                work.run();
            } catch (BadInputException refusal) {
                message.setText(Widgets.literal(refusal.getMessage()));
            }
        });
    }
}
