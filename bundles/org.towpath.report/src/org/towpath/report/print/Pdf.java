package org.towpath.report.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;
import org.towpath.drawing.Raster;
import org.towpath.model.Release;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** A PDF document that is painted page by page, in pixels of a fixed size. */
public final class Pdf {
    /** Makes a drawing's smallest lettering 6.6 points. */
    static final double POINTS_PER_PIXEL = 0.66;

    public static final double PIXELS_PER_MILLIMETRE = 72 / 25.4 / POINTS_PER_PIXEL;
    private final PDDocument document;
    private final Fonts fonts;
    private final Map<Face, PDFont> embedded = new EnumMap<>(Face.class);
    private final List<PDPage> pages = new ArrayList<>();
    private final Deque<PDOutlineNode> bookmarks = new ArrayDeque<>();

    private Pdf(PDDocument document, Fonts fonts) {
        this.document = document;
        this.fonts = fonts;
    }
    /** Makes a document of so many pages, with their size in millimetres. Equal content gives equal bytes. */
    public static byte[] write(String title, Fonts fonts, int pageCount, Point size, Consumer<Pdf> content) {
        Raster.withoutDisplay();
        try (PDDocument document = new PDDocument()) {
            Pdf pdf = new Pdf(document, fonts);
            for (int i = 0; i < pageCount; i++) {
                pdf.pages.add(
                        new PDPage(new PDRectangle((float) (size.x() * 72 / 25.4), (float) (size.y() * 72 / 25.4))));
                document.addPage(pdf.pages.get(i));
            }
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator(Release.name());
            document.getDocumentCatalog().setLanguage("en");
            document.setDocumentId((long) title.hashCode());
            content.accept(pdf);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
    /** Paints a page, counted from 0. */
    public void paint(int index, Consumer<PdfSurface> painter) {
        try (PDPageContentStream out = new PDPageContentStream(document, pages.get(index))) {
            out.transform(new Matrix(
                    (float) POINTS_PER_PIXEL,
                    0,
                    0,
                    (float) -POINTS_PER_PIXEL,
                    0,
                    pages.get(index).getMediaBox().getHeight()));
            out.setLineJoinStyle(1);
            painter.accept(new PdfSurface(this, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
    /** Adds to the reader's side bar, below the last bookmark of a lower level. */
    public void bookmark(int level, String title, int page, double y) {
        if (bookmarks.isEmpty()) {
            PDDocumentOutline outline = new PDDocumentOutline();
            document.getDocumentCatalog().setDocumentOutline(outline);
            bookmarks.push(outline);
        }
        while (bookmarks.size() > level) {
            bookmarks.pop();
        }
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(destination(page, y));
        bookmarks.peek().addLast(item);
        bookmarks.push(item);
    }
    /** Makes a box on one page lead to a place on another. */
    public void link(int from, Bounds box, int to, double y) {
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(
                (float) (box.minX() * POINTS_PER_PIXEL),
                up(from, box.maxY()),
                (float) (box.width() * POINTS_PER_PIXEL),
                (float) (box.height() * POINTS_PER_PIXEL)));
        link.setBorder(new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO)));
        try {
            link.setDestination(destination(to, y));
            pages.get(from).getAnnotations().add(link);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Fonts fonts() {
        return fonts;
    }

    PDFont font(Face face) throws IOException {
        if (!embedded.containsKey(face)) {
            embedded.put(face, PDType0Font.load(document, fonts.font(face), true));
        }
        return embedded.get(face);
    }

    PDImageXObject image(Raster raster) throws IOException {
        return LosslessFactory.createFromImage(document, raster.toImage());
    }

    private PDPageXYZDestination destination(int page, double y) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(page));
        destination.setTop((int) up(page, y));
        return destination;
    }

    private float up(int page, double y) {
        return (float) (pages.get(page).getMediaBox().getHeight() - y * POINTS_PER_PIXEL);
    }
}
