package org.towpath.ui.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.towpath.drawing.Raster;
import org.towpath.exchange.Destination;
import org.towpath.exchange.formats.Formats;
import org.towpath.exchange.formats.Importer;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.site.Depths;
import org.towpath.site.Underlays;
import org.towpath.site.dxf.SitePlan;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;
import org.towpath.ui.widgets.Widgets;

/** The commands that bring other people's files in. Each import is one undo step. */
public final class Imports {
    private static final String REFUSED = "Nothing is imported";

    private final Session session;
    private final Edits edits;

    public Imports(Session session) {
        this.session = session;
        edits = new Edits(session);
    }

    public void fill(IMenuManager menu) {
        menu.add(fromFile("&Table or Soundings…", "Import a table", this::table, "csv", "xlsx", "txt", "tsv", "xyz"));
        menu.add(edits.command("Table from the &Clipboard…", REFUSED, this::clipboard));
        menu.add(fromFile("&Site Plan or Image…", "Import an underlay", this::underlay, "dxf", "png", "jpg", "jpeg"));
        Formats.importers()
                .forEach(format -> menu.add(fromFile(
                        Widgets.literal(format.name()) + "…",
                        "Import: " + format.name(),
                        file -> contributed(format, file),
                        format.extensions().toArray(String[]::new))));
        menu.add(new Separator());
        menu.add(edits.command("Take All &Depths from the Soundings", "No depth is changed", this::takeDepths));
    }

    public void table(Path file) {
        wizard(String.valueOf(file.getFileName()), () -> SourceFiles.read(file));
    }

    public void clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        if (text.isBlank()) {
            throw new BadInputException("Copy a table with its headings first.");
        }
        wizard("Clipboard", () -> text.getBytes(StandardCharsets.UTF_8));
    }

    public void underlay(Path file) {
        LongWork.<Supplier<FormDialog>>run("Reading " + file.getFileName(), progress -> {
                    if (Underlays.isDrawing(file)) {
                        SitePlan drawing = Underlays.drawing(file, progress);
                        return () -> new SitePlanDialog(session, file, drawing);
                    }
                    Raster image = Underlays.image(file);
                    Raster shown = ImageDialog.reduced(image);
                    return () -> new ImageDialog(session, file, image, shown);
                })
                .ifPresent(dialog -> dialog.get().open());
    }

    /** Lets the user choose a plan, with the one in front first. It gives a name for {@link Destination#plan}. */
    Supplier<String> planChoice(Form form) {
        return planChoice(form, () -> {});
    }

    Supplier<String> planChoice(Form form, Runnable changed) {
        Project project = session.project();
        List<Plan> plans = Elements.all(project, Plan.class);
        int front = Exports.inFront()
                .flatMap(diagram -> Elements.ancestor(diagram.subject(), Plan.class))
                .map(plans::indexOf)
                .orElse(0);
        Combo combo = form.choice(
                "Plan",
                plans.isEmpty()
                        ? List.of("A new mooring layout")
                        : plans.stream().map(Names::of).toList(),
                front,
                changed);
        return () -> plans.isEmpty()
                ? ""
                : "#" + plans.get(combo.getSelectionIndex()).getId();
    }

    private Action fromFile(String text, String title, Consumer<Path> work, String... extensions) {
        return edits.command(
                text,
                REFUSED,
                () -> new FileChoice(session).toRead(title, List.of(extensions)).ifPresent(work));
    }

    private void wizard(String name, Supplier<byte[]> content) {
        LongWork.run("Reading " + name, progress -> SourcePage.Source.of(name, content.get()))
                .ifPresent(source -> {
                    WizardDialog dialog = new WizardDialog(Dialogs.shell(), new TableWizard(session, source));
                    dialog.setHelpAvailable(false);
                    dialog.open();
                });
    }

    private void contributed(Importer format, Path file) {
        new ImportStep(session).run("Import: " + format.name(), (copy, progress) -> {
            List<String> notes = format.read(file, copy);
            return new ImportStep.Done(
                    copy.getDesigns().stream().map(Element.class::cast).reduce((earlier, later) -> later), "", notes);
        });
    }

    private void takeDepths() {
        new ImportStep(session)
                .run(
                        "Take depths",
                        (copy, progress) -> new ImportStep.Done(
                                Optional.empty(),
                                "Depths changed: "
                                        + Elements.all(copy, Plan.class).stream()
                                                .mapToLong(Depths::takeAll)
                                                .sum() + ".",
                                List.of()));
    }
}
