package org.towpath.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.exchange.Destination;
import org.towpath.exchange.site.ImageNotes;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;
import org.towpath.ui.widgets.GraphicsSurface;

/** Scales an image by two points that the user clicks. */
final class ImageDialog extends FormDialog {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final int LARGEST_SHOWN = 4000;
    private final Session session;
    private final Path file;
    private final Raster image;
    private final Raster shown;
    private final List<Point> pixels = new ArrayList<>();
    private final List<Text> places = new ArrayList<>();

    private Supplier<String> plan;
    private Text distance;
    private Point corner = Point.ORIGIN;
    private double zoom;

    ImageDialog(Session session, Path file, Raster image, Raster shown) {
        super(
                "Import an image",
                "Click two known points; the wheel zooms.\nThen give the distance between them, or the site coordinates of both.");
        this.session = session;
        this.file = file;
        this.image = image;
        this.shown = shown;
    }

    /** Small enough to paint quickly. */
    static Raster reduced(Raster image) {
        return Math.max(image.width(), image.height()) > LARGEST_SHOWN ? reduced(image.halved()) : image;
    }

    @Override
    protected void fill(Composite area) {
        Canvas canvas = new Canvas(area, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 360).applyTo(canvas);
        canvas.addListener(SWT.Resize, event -> {
            zoom = Math.min((double) canvas.getSize().x / image.width(), (double) canvas.getSize().y / image.height());
            corner = Point.ORIGIN;
        });
        canvas.addPaintListener(event -> GraphicsSurface.paint(event.gc, this::paint));
        canvas.addListener(SWT.MouseDown, event -> {
            if (pixels.size() == 2) {
                pixels.clear();
            }
            pixels.add(new Point(event.x, event.y).minus(corner).times(1 / zoom));
            canvas.redraw();
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            double factor = event.count > 0 && zoom < 8 ? ZOOM_PER_NOTCH : 1 / ZOOM_PER_NOTCH;
            corner = new Segment(new Point(event.x, event.y), corner).at(factor);
            zoom *= factor;
            canvas.redraw();
        });
        Form form = new Form(area);
        plan = new Imports(session).planChoice(form);
        distance = form.text(
                "Distance (m)",
                "",
                () -> places.subList(2, 4)
                        .forEach(text -> text.setEnabled(distance.getText().isBlank())));
        for (String label : List.of("Point 1, x (m)", "Point 1, y (m)", "Point 2, x (m)", "Point 2, y (m)")) {
            places.add(form.text(label, places.size() < 2 ? "0" : "", () -> {}));
        }
    }

    @Override
    protected boolean perform() {
        if (pixels.size() < 2
                || distance.getText().isBlank() && places.get(2).getText().isBlank()) {
            throw new BadInputException("Click two points in the image, and give their distance or their coordinates.");
        }
        Point first = place(0);
        Point along = pixels.get(1).minus(pixels.get(0)).unit();
        Point second = distance.getText().isBlank()
                ? place(2)
                : first.plus(new Point(along.x(), -along.y()).times(Math.abs(Numbers.parse(distance.getText()))));
        String into = plan.get();
        return new ImportStep(session)
                .run(
                        "Import an image",
                        (copy, progress) -> new ImportStep.Done(
                                Optional.of(UnderlayImport.addImage(
                                        Destination.plan(copy, into),
                                        file,
                                        new UnderlayImport.Mark(pixels.get(0), first),
                                        new UnderlayImport.Mark(pixels.get(1), second))),
                                "",
                                ImageNotes.of(file)));
    }

    private Point place(int index) {
        return new Point(
                Numbers.parse(places.get(index).getText()),
                Numbers.parse(places.get(index + 1).getText()));
    }

    private void paint(Surface surface) {
        surface.image(
                new Bounds(
                        corner.x(), corner.y(), corner.x() + zoom * image.width(), corner.y() + zoom * image.height()),
                shown);
        for (int i = 0; i < pixels.size(); i++) {
            Point at = corner.plus(pixels.get(i).times(zoom));
            surface.line(Style.line(Colour.FAILED, 1), at.plus(-12, 0), at.plus(12, 0));
            surface.line(Style.line(Colour.FAILED, 1), at.plus(0, -12), at.plus(0, 12));
            surface.text(at.plus(10, -11), Integer.toString(i + 1), Lettering.TITLE.in(Colour.FAILED), 0);
        }
    }
}
