package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.exchange.Destination;
import org.towpath.exchange.SourceFiles;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;
import org.towpath.model.core.Plan;
import org.towpath.ui.widgets.Form;

/** Asks whether soundings are depths or levels. */
final class SoundingsPage extends WizardPage {
    private final SourcePage source;
    private Supplier<String> plan;
    private Combo third;
    private Text datum;
    private Preview preview;

    SoundingsPage(SourcePage source) {
        super("soundings", "Soundings", null);
        this.source = source;
        setDescription("Say what the third column is. Anchors and basins within the survey take their depth from it.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Form form = new Form(page);
        plan = Imports.planChoice(form);
        third = form.choice(
                "The third column is",
                List.of("A depth, positive downwards", "A level, positive upwards"),
                -1,
                this::chosen);
        datum = form.text("Level of zero depth (m)", "0", () -> {});
        preview = new Preview(page);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            preview.show(source.table());
            try {
                Soundings.stated(source.table()).ifPresent(stated -> third.select(stated.ordinal()));
                setErrorMessage(null);
            } catch (BadInputException refusal) {
                setErrorMessage(Preview.worded(refusal));
            }
            chosen();
        }
        super.setVisible(visible);
    }

    boolean finish() {
        RawTable table = source.table();
        Soundings.Third meaning = Soundings.Third.values()[third.getSelectionIndex()];
        double level = Numbers.parse(datum.getText());
        String into = plan.get();
        String name = SourceFiles.stem(Path.of(source.getTitle()));
        return ImportJob.run("Import soundings", (copy, progress) -> {
            Soundings soundings = Soundings.read(table, Optional.of(meaning), level, progress);
            Plan chosen = Destination.plan(copy, into);
            String summary = soundings.addTo(chosen, name);
            return new ImportJob.Done(
                    chosen.getSurveys().get(chosen.getSurveys().size() - 1),
                    summary
                            + soundings.notes().stream()
                                    .map(note -> " Note: " + note + ".")
                                    .collect(Collectors.joining()));
        });
    }

    private void chosen() {
        datum.setEnabled(third.getSelectionIndex() == Soundings.Third.LEVEL.ordinal());
        setPageComplete(third.getSelectionIndex() >= 0 && getErrorMessage() == null);
    }
}
