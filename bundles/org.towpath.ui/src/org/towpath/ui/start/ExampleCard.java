package org.towpath.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.model.Names;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.store.ProjectFile;
import org.towpath.ui.widgets.GraphicsSurface;
import org.towpath.ui.widgets.Widgets;

/** An example's first drawing and its name. A click or Enter opens it. */
final class ExampleCard {
    private static final Pattern LINE = Pattern.compile(".{1,34}(\\s|$)");
    private static final int WIDTH = 240;
    private static final int PICTURE_HEIGHT = 130;
    private static final int HEIGHT = PICTURE_HEIGHT + 30;

    private final Canvas canvas;
    private String name;
    private String description = "";
    private Drawing drawing = new Drawing();

    private ExampleCard(Composite parent, Path file, Runnable chosen) {
        name = file.getFileName().toString();
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setLayoutData(new RowData(WIDTH, HEIGHT));
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.setData(file);
        canvas.addListener(SWT.Paint, event -> GraphicsSurface.paint(event.gc, this::paint));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        Listener open = event -> {
            if (event.button == 1 || event.character == SWT.CR || event.character == ' ') {
                event.display.asyncExec(chosen);
            }
        };
        canvas.addListener(SWT.MouseUp, open);
        canvas.addListener(SWT.KeyDown, open);
    }

    static void add(Composite parent, Path file, Executor loader, Runnable chosen) {
        ExampleCard card = new ExampleCard(parent, file, chosen);
        Display display = parent.getDisplay();
        CompletableFuture.runAsync(
                () -> {
                    Project project = ProjectFile.load(file);
                    Drawing first = Diagram.under(project).stream()
                            .findFirst()
                            .map(diagram -> diagram.draw(Results.NONE, Settings.NONE))
                            .orElseGet(Drawing::new);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> card.show(project, first));
                    }
                },
                loader);
    }

    private void show(Project project, Drawing first) {
        if (!canvas.isDisposed()) {
            name = Names.of(project);
            description = project.getDescription();
            drawing = first;
            drawing.setMargin(0);
            drawing.setCaption("");
            canvas.setToolTipText(Widgets.literal(project.getDescription()));
            canvas.redraw();
        }
    }

    /** Only what is drawn to scale: symbols and labels would swamp so small a picture. */
    private void paint(Surface surface) {
        surface.path(new Bounds(0, 0, WIDTH, HEIGHT).corners(), true, Style.area(drawing.paper()));
        if (drawing.items().isEmpty()) {
            List<String> lines = LINE.matcher(description)
                    .results()
                    .map(line -> line.group().strip())
                    .limit(7)
                    .toList();
            IntStream.range(0, lines.size())
                    .forEach(i -> surface.textFrom(
                            new Point(10, 18 + 17 * i), lines.get(i), Lettering.NORMAL.in(Colour.MUTED)));
        }
        View view = View.fitting(drawing, WIDTH - 16, PICTURE_HEIGHT + 12).resized(WIDTH, PICTURE_HEIGHT + 26);
        drawing.items().stream()
                .flatMap(item -> item.shapes().stream())
                .filter(Shape.Trace.class::isInstance)
                .forEach(shape -> Painter.paint(
                        shape,
                        new Style(
                                shape.style().stroke(),
                                1,
                                Style.Dash.SOLID,
                                shape.style().fill()),
                        view,
                        surface));
        surface.path(
                new Bounds(0, PICTURE_HEIGHT, WIDTH, HEIGHT).corners(), true, Style.area(Colour.WHITE, Colour.RULE));
        surface.textFrom(new Point(10, (PICTURE_HEIGHT + HEIGHT) / 2.0), name, Lettering.NORMAL.strong());
        surface.path(
                new Bounds(0.5, 0.5, WIDTH - 0.5, HEIGHT - 0.5).corners(),
                true,
                canvas.isFocusControl() ? Style.line(Colour.ACCENT, 3) : Style.line(Colour.STEEL, 1));
    }
}
