package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.analysis.Progress;
import org.towpath.exchange.site.SoundingColumns;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.site.Surveys;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.core.Survey;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;

/** Asks which columns hold the soundings, whether they are depths or levels, and which survey they replace. */
final class SoundingsPage extends WizardPage {
    private static final int TYPING_MILLIS = 500;
    private static final List<ColumnChoices.Target> TARGETS = List.of(
            new ColumnChoices.Target("x", "X, the easting", "m"),
            new ColumnChoices.Target("y", "Y, the northing", "m"),
            new ColumnChoices.Target("depth", "A depth, positive downwards", "m"),
            new ColumnChoices.Target("level", "A level, positive upwards", "m"));

    private final Session session;
    private final SourcePage source;
    private final List<Survey> surveys;
    private final Runnable afterTyping = this::checkTyped;
    private Supplier<String> plan;
    private Combo replaced;
    private Text datum;
    private Text voidValue;
    private ColumnChoices choices;
    private ImportRehearsal rehearsal;
    private TablePreview preview;
    private RawTable table;

    SoundingsPage(Session session, SourcePage source) {
        super("soundings", "Soundings", null);
        this.session = session;
        surveys = Elements.all(session.project(), Survey.class);
        this.source = source;
        setDescription("Check the columns, and read below them what the import will do."
                + " Anchors and basins within the survey take their depth from it.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Form form = new Form(page);
        plan = new Imports(session).planChoice(form, this::check);
        List<String> fates = new ArrayList<>(List.of("Only a survey of the same name and place"));
        surveys.forEach(survey -> fates.add(Names.path(survey)));
        replaced = form.choice("Replace", fates, 0, this::check);
        replaced.setEnabled(!surveys.isEmpty());
        datum = form.text("Level of zero depth (m)", "0", this::typed);
        voidValue = form.text("Another void value", "", this::typed);
        voidValue.setMessage("The usual ones, such as -9999, are found");
        choices = new ColumnChoices(page, this::check);
        rehearsal = new ImportRehearsal(session, this, page);
        preview = new TablePreview(page);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible && table != source.table()) {
            table = source.table();
            choices.fill(table, TARGETS);
            preview.show(table);
            check();
        }
        super.setVisible(visible);
    }

    boolean finish() {
        return new ImportStep(session).run("Import soundings", prepared(), false);
    }

    private void typed() {
        setPageComplete(false);
        datum.getDisplay().timerExec(TYPING_MILLIS, afterTyping);
    }

    private void checkTyped() {
        if (datum.isDisposed()) {
            return;
        }
        if (LongWork.isRunning()) {
            typed();
        } else {
            check();
        }
    }

    private void check() {
        rehearsal.run(this::prepared);
    }

    /** The import as the page now has it, for a copy of the project and for any thread. */
    private BiFunction<Project, Progress, ImportStep.Done> prepared() {
        Mapping mapping = choices.mapping();
        SoundingColumns columns = new SoundingColumns(table, mapping);
        Optional<Soundings.Third> third = columns.stated();
        choices.show(Map.of(
                columns.index(0), "x",
                columns.index(1), "y",
                columns.index(2),
                        third.map(kind -> kind.name().toLowerCase(Locale.ROOT)).orElse("undecided")));
        datum.setEnabled(third.equals(Optional.of(Soundings.Third.LEVEL)));
        Soundings.Options options = new Soundings.Options(
                mapping,
                third,
                datum.getEnabled() ? Numbers.parse(datum.getText()) : 0,
                voidValue.getText().isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Numbers.parse(voidValue.getText())));
        int fate = replaced.getSelectionIndex();
        String on = fate > 0 ? "#" + surveys.get(fate - 1).getId() : plan.get();
        String name = SourceFiles.stem(Path.of(source.getTitle()));
        RawTable rows = table;
        return (copy, progress) -> {
            Surveys.Outcome outcome = Surveys.add(copy, on, name, Soundings.read(rows, options, progress));
            return new ImportStep.Done(
                    Optional.of(outcome.survey()), outcome.summary(), rows.notesAnd(outcome.notes()));
        };
    }
}
