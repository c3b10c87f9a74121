package org.towpath.ui.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.ElementTable;
import org.towpath.exchange.moordyn.MoorDynWriter;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.report.export.DiagramFiles;
import org.towpath.report.export.SheetOptions;
import org.towpath.store.AtomicFile;
import org.towpath.ui.session.DiagramInput;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.ProjectFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Widgets;

/** The commands that write files for other people. */
public final class Exports {
    private Exports() {}

    public static void report() {
        Session.current().finishTyping();
        new ReportDialog().open();
    }

    public static void fill(IMenuManager menu) {
        menu.add(Widgets.action("&Diagram…", () -> ProjectFiles.explaining("Nothing is exported", Exports::diagram)));
        menu.add(Widgets.action("&Table of Elements…", Exports::table));
        menu.add(Widgets.action(
                "&MoorDyn File…", () -> ProjectFiles.explaining("Nothing is exported", Exports::moorDyn)));
    }
    /** Works on a copy, so that the drawing can be written off the UI thread. Returns false if the user cancelled. */
    public static boolean diagram(Diagram<?> chosen, SheetOptions options, Path file) {
        Session session = Session.current();
        Project copy = EcoreUtil.copy(session.project());
        Diagram<?> diagram = Diagram.of(
                        Elements.byId(copy, chosen.subject().getId()).orElseThrow())
                .get(Diagram.of(chosen.subject()).indexOf(chosen));
        Optional<Path> saved = session.file();
        Optional<String> design = designOf(chosen.subject());
        return session.calculations()
                .run(session.project(), task -> designOf(task.subject()).equals(design))
                .flatMap(results -> LongWork.run("Exporting the diagram", progress -> {
                    saved.ifPresent(path -> Revisions.stamp(copy, path));
                    Drawing drawing = DiagramFiles.draw(diagram, results, file);
                    progress.done(0.5);
                    DiagramFiles.write(diagram, drawing, options, file);
                    return file;
                }))
                .isPresent();
    }

    /** Says where a file has gone, and returns whether there is one. */
    static boolean written(Optional<Path> file) {
        file.ifPresent(path -> StatusLine.inform("Wrote " + path + "."));
        return file.isPresent();
    }

    static Optional<Diagram<?>> inFront() {
        IEditorPart front = Diagrams.page().getActiveEditor();
        return front != null && front.getEditorInput() instanceof DiagramInput input
                ? Optional.of(input.diagram())
                : Optional.empty();
    }

    private static Optional<String> designOf(Element element) {
        return Elements.ancestor(element, Design.class).map(Design::getId);
    }

    private static void diagram() {
        Session.current().finishTyping();
        if (Diagram.under(Session.current().project()).isEmpty()) {
            throw new BadInputException("The project has no diagram yet.");
        }
        new DiagramDialog().open();
    }

    /** The selected structure, or else the design in front. */
    private static void moorDyn() {
        Session session = Session.current();
        session.finishTyping();
        MoorDynWriter.Written written = MoorDynWriter.write(session.selection().stream()
                .<Element>flatMap(element -> Elements.ancestor(element, FloatingStructure.class).stream())
                .findFirst()
                .or(() -> inFront().flatMap(diagram -> Elements.ancestor(diagram.subject(), Design.class)))
                .orElse(session.project()));
        ProjectFiles.askWhere("Export a MoorDyn file", List.of("dat")).ifPresent(file -> {
            AtomicFile.write(file, written.text().getBytes(StandardCharsets.UTF_8));
            Imports.tell("What the file leaves out", written.losses());
        });
    }

    private static void table() {
        Session session = Session.current();
        session.finishTyping();
        Set<EClass> present = Elements.all(session.project(), Element.class).stream()
                .map(Element::eClass)
                .collect(Collectors.toSet());
        List<EClass> types = Columns.types().stream().filter(present::contains).toList();
        new FormDialog(
                "Export a table", "Every input of one type of element. The table can be edited and imported again.") {
            private Combo type;

            @Override
            void fill(Composite area) {
                int selected = session.selection().stream()
                        .map(element -> types.indexOf(element.eClass()))
                        .findFirst()
                        .orElse(0);
                type = new Form(area)
                        .choice("Type", types.stream().map(Metamodel::label).toList(), Math.max(0, selected), () -> {});
            }

            @Override
            boolean perform() {
                if (types.isEmpty()) {
                    throw new BadInputException("The project has no elements yet.");
                }
                EClass chosen = types.get(type.getSelectionIndex());
                Optional<Path> file =
                        ProjectFiles.askWhere("Export a table", Metamodel.label(chosen), ElementTable.FORMATS);
                file.ifPresent(path -> ElementTable.write(session.project(), chosen, path));
                return written(file);
            }
        }.open();
    }
}
