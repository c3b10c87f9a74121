package org.towpath.ui.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.towpath.drawing.paint.Raster;
import org.towpath.drawing.plan.Depths;
import org.towpath.drawing.plan.Underlays;
import org.towpath.drawing.plan.dxf.SitePlan;
import org.towpath.exchange.Destination;
import org.towpath.exchange.MoorDynImport;
import org.towpath.exchange.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.ProjectFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Widgets;

/** The commands that bring other people's files in. Each import is one undo step. */
public final class Imports {
    private static final String REFUSED = "Nothing is imported";

    private Imports() {}

    public static void fill(IMenuManager menu) {
        menu.add(Widgets.action(
                "&Table or Soundings…",
                () -> askFor("Import a table", List.of("csv", "xlsx", "txt", "tsv", "xyz"))
                        .ifPresent(Imports::table)));
        menu.add(Widgets.action("Table from the &Clipboard…", Imports::clipboard));
        menu.add(Widgets.action(
                "&Site Plan or Image…",
                () -> askFor("Import an underlay", List.of("dxf", "png", "jpg", "jpeg"))
                        .ifPresent(Imports::underlay)));
        menu.add(Widgets.action(
                "&MoorDyn File…",
                () -> askFor("Import a MoorDyn file", List.of("dat", "txt")).ifPresent(Imports::moorDyn)));
        menu.add(new Separator());
        menu.add(Widgets.action("Take All &Depths from the Soundings", Imports::takeDepths));
    }

    public static void table(Path file) {
        ProjectFiles.explaining(REFUSED, () -> wizard(String.valueOf(file.getFileName()), SourceFiles.read(file)));
    }

    public static void clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        ProjectFiles.explaining(REFUSED, () -> {
            if (text.isBlank()) {
                throw new BadInputException("Copy a table with its headings first.");
            }
            wizard("Clipboard", text.getBytes(StandardCharsets.UTF_8));
        });
    }

    public static void underlay(Path file) {
        Session.current().finishTyping();
        ProjectFiles.explaining(
                REFUSED,
                () -> LongWork.<Supplier<FormDialog>>run("Reading " + file.getFileName(), progress -> {
                            if (Underlays.isDrawing(file)) {
                                SitePlan drawing = Underlays.drawing(file, progress);
                                return () -> new SitePlanDialog(file, drawing);
                            }
                            Raster image = Underlays.image(file);
                            return () -> new ImageDialog(file, image);
                        })
                        .ifPresent(dialog -> dialog.get().open()));
    }

    static Optional<Path> askFor(String title, List<String> extensions) {
        FileDialog dialog = ProjectFiles.dialog(SWT.OPEN, title, extensions);
        dialog.setFilterExtensions(new String[] {
            extensions.stream()
                    .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(";")),
            "*"
        });
        dialog.setFilterNames(new String[] {String.join(", ", extensions), "All files"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
    /** Lets the user choose a plan, with the one in front first. It gives a name for {@link Destination#plan}. */
    static Supplier<String> planChoice(Form form) {
        Project project = Session.current().project();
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
                () -> {});
        return () -> plans.isEmpty()
                ? ""
                : "#" + plans.get(combo.getSelectionIndex()).getId();
    }

    private static void wizard(String source, byte[] content) {
        Session.current().finishTyping();
        WizardDialog dialog = new WizardDialog(ProjectFiles.shell(), new TableWizard(source, content));
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    private static void moorDyn(Path file) {
        Session.current().finishTyping();
        ProjectFiles.explaining(REFUSED, () -> {
            List<String> notes = new ArrayList<>();
            if (ImportJob.run("Import a MoorDyn file", (copy, progress) -> {
                notes.addAll(MoorDynImport.read(file, copy));
                return new ImportJob.Done(
                        copy.getDesigns().get(copy.getDesigns().size() - 1), "");
            })) {
                tell("Notes on the import", notes);
            }
        });
    }

    static void tell(String title, List<String> notes) {
        if (!notes.isEmpty()) {
            MessageDialog.openInformation(ProjectFiles.shell(), title, Widgets.literal(String.join("\n", notes)));
        }
    }

    private static void takeDepths() {
        Session.current().finishTyping();
        ProjectFiles.explaining(
                "No depth is changed",
                () -> ImportJob.run(
                        "Take depths",
                        (copy, progress) -> new ImportJob.Done(
                                Optional.empty(),
                                "Depths changed: "
                                        + Elements.all(copy, Plan.class).stream()
                                                .mapToLong(Depths::takeAll)
                                                .sum() + ".")));
    }
}
