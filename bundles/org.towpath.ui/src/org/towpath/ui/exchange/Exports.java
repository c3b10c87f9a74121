package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IEditorPart;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.formats.Exporter;
import org.towpath.exchange.formats.Formats;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.report.export.DiagramFiles;
import org.towpath.report.export.SheetOptions;
import org.towpath.store.AtomicFile;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.DiagramInput;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Widgets;

/** The commands that write files for other people. */
public final class Exports {
    private static final String REFUSED = "Nothing is exported";

    private final Session session;
    private final Edits edits;

    public Exports(Session session) {
        this.session = session;
        edits = new Edits(session);
    }

    public void report() {
        session.finishTyping();
        new ReportDialog(session).open();
    }

    public void fill(IMenuManager menu) {
        menu.add(edits.command("&Diagram…", REFUSED, this::diagram));
        menu.add(edits.command("&Table of Elements…", REFUSED, this::table));
        Formats.exporters()
                .forEach(format -> menu.add(
                        edits.command(Widgets.literal(format.name()) + "…", REFUSED, () -> contributed(format))));
    }

    /** Works on a copy, so that the drawing can be written off the UI thread. Returns false if the user cancelled. */
    public boolean diagram(Diagram<?> chosen, SheetOptions options, Path file) {
        Project copy = EcoreUtil.copy(session.project());
        Diagram<?> diagram = Diagram.of(
                        Elements.byId(copy, chosen.subject().getId()).orElseThrow())
                .get(Diagram.of(chosen.subject()).indexOf(chosen));
        Optional<Path> saved = session.file();
        Optional<String> design = designOf(chosen.subject());
        return session.calculations()
                .run(
                        session.project(),
                        task -> task.type().drawn() && designOf(task.subject()).equals(design))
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

    private void diagram() {
        if (Diagram.under(session.project()).isEmpty()) {
            throw new BadInputException("The project has no diagram yet.");
        }
        new DiagramDialog(session).open();
    }

    /** Exports what the format takes alone around the selection, or else the design in front. */
    private void contributed(Exporter format) {
        String subject = session.selection().stream()
                .flatMap(element -> Stream.iterate(element, Objects::nonNull, part -> (Element) part.eContainer()))
                .filter(format::takesAlone)
                .findFirst()
                .or(() -> inFront().flatMap(diagram -> Elements.ancestor(diagram.subject(), Design.class)))
                .orElse(session.project())
                .getId();
        Project copy = EcoreUtil.copy(session.project());
        LongWork.run(
                        "Exporting",
                        progress -> format.write(Elements.byId(copy, subject).orElseThrow()))
                .ifPresent(exported -> {
                    boolean done = written(new FileChoice(session)
                            .toWrite("Export: " + format.name(), List.of(format.extension()))
                            .flatMap(file -> LongWork.run("Exporting", progress -> {
                                AtomicFile.write(file, exported.content());
                                return file;
                            })));
                    if (done && !exported.losses().isEmpty()) {
                        Dialogs.tell("What the file leaves out", exported.losses());
                    }
                });
    }

    private void table() {
        Set<EClass> present = Elements.all(session.project(), Element.class).stream()
                .map(Element::eClass)
                .collect(Collectors.toSet());
        List<EClass> types = Columns.types().stream().filter(present::contains).toList();
        if (types.isEmpty()) {
            throw new BadInputException("The project has no elements yet.");
        }
        new ElementsDialog(session, types).open();
    }
}
