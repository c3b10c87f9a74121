package org.towpath.report.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** Paints on one page of a PDF, as vectors and real text. */
public final class PdfSurface implements Surface {
    private interface Writing {
        void run() throws IOException;
    }

    private final Pdf pdf;
    private final PDPageContentStream out;
    private final Map<Point, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfSurface(Pdf pdf, PDPageContentStream out) {
        this.pdf = pdf;
        this.out = out;
    }
    /** Paints with the origin at a box's top left corner, magnified, and with nothing outside the box. */
    public void within(Bounds box, double zoom, Runnable painter) {
        apart(() -> {
            out.addRect((float) box.minX(), (float) box.minY(), (float) box.width(), (float) box.height());
            out.clip();
            out.transform(new Matrix((float) zoom, 0, 0, (float) zoom, (float) box.minX(), (float) box.minY()));
            painter.run();
        });
    }

    @Override
    public void path(List<Point> points, boolean closed, Style style) {
        boolean filled = closed && style.fill().isVisible();
        boolean stroked = style.stroke().isVisible();
        if (points.size() < 2 || !filled && !stroked) {
            return;
        }
        apart(() -> {
            opacity(
                    filled ? style.fill().opacity() : 1,
                    stroked ? style.stroke().opacity() : 1);
            if (filled) {
                fill(style.fill());
            }
            if (stroked) {
                pen(style);
            }
            out.moveTo((float) points.get(0).x(), (float) points.get(0).y());
            for (Point point : points.subList(1, points.size())) {
                out.lineTo((float) point.x(), (float) point.y());
            }
            if (closed) {
                out.closePath();
            }
            finish(filled, stroked);
        });
    }

    private void finish(boolean filled, boolean stroked) throws IOException {
        if (filled && stroked) {
            out.fillAndStroke();
        } else if (filled) {
            out.fill();
        } else {
            out.stroke();
        }
    }

    public void box(Bounds box, Style style) {
        path(box.corners(), true, style);
    }

    @Override
    public void text(Point centre, String text, Lettering lettering, double angle) {
        Point start = centre.plus(new Point(-width(text, lettering) / 2, 0.35 * lettering.size()).rotated(-angle));
        write(new Frame(start, angle), text, Face.of(lettering), lettering.size(), lettering.colour());
    }
    /** Lines of text that hang from a top left corner. */
    public void lines(Point corner, List<String> lines, Lettering lettering, double leading) {
        for (int i = 0; i < lines.size(); i++) {
            textFrom(corner.plus(0, (i + 0.5) * leading), lines.get(i), lettering);
        }
    }
    /** One level line of text that ends at a point. */
    public void textTo(Point end, String text, Lettering lettering) {
        text(end.plus(-width(text, lettering) / 2, 0), text, lettering, 0);
    }
    /** @param baseline where it starts, and its angle anticlockwise */
    public void write(Frame baseline, String text, Face face, double size, Colour colour) {
        if (text.isBlank()) {
            return;
        }
        Point along = baseline.axis();
        apart(() -> {
            opacity(colour.opacity(), 1);
            fill(colour);
            out.beginText();
            out.setTextMatrix(new Matrix(
                    (float) along.x(),
                    (float) -along.y(),
                    (float) -along.y(),
                    (float) -along.x(),
                    (float) baseline.origin().x(),
                    (float) baseline.origin().y()));
            for (Fonts.Stretch stretch : pdf.fonts().stretches(text, face)) {
                out.setFont(pdf.font(stretch.face()), (float) size);
                out.showText(stretch.text());
            }
            out.endText();
        });
    }

    @Override
    public double width(String text, Lettering lettering) {
        return pdf.fonts().width(text, lettering);
    }

    @Override
    public void image(Bounds box, Raster image) {
        apart(() -> out.drawImage(
                pdf.image(image),
                new Matrix((float) box.width(), 0, 0, (float) -box.height(), (float) box.minX(), (float) box.maxY())));
    }
    /** An image in its own proportions, as large as fits in the middle of a box. */
    public void fitted(Bounds box, Raster image) {
        double zoom = Math.min(box.width() / image.width(), box.height() / image.height());
        image(Bounds.around(box.centre(), zoom * image.width(), zoom * image.height()), image);
    }

    private void pen(Style style) throws IOException {
        int rgb = style.stroke().rgb();
        out.setStrokingColor((rgb >> 16 & 0xff) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f);
        out.setLineWidth((float) style.width());
        int[] pattern = style.dash().pattern();
        if (pattern.length > 0) {
            float[] dashes = new float[pattern.length];
            IntStream.range(0, pattern.length).forEach(i -> dashes[i] = pattern[i]);
            out.setLineDashPattern(dashes, 0);
        }
    }

    private void fill(Colour colour) throws IOException {
        int rgb = colour.rgb();
        out.setNonStrokingColor((rgb >> 16 & 0xff) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f);
    }

    private void opacity(double fill, double stroke) throws IOException {
        if (fill < 1 || stroke < 1) {
            out.setGraphicsStateParameters(opacities.computeIfAbsent(new Point(fill, stroke), key -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant((float) fill);
                state.setStrokingAlphaConstant((float) stroke);
                return state;
            }));
        }
    }
    /** Leaves the colours, the clip and the axes as they were. */
    private void apart(Writing writing) {
        try {
            out.saveGraphicsState();
            writing.run();
            out.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
