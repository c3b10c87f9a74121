package org.towpath.report.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Settings;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.Svg;
import org.towpath.exchange.dxf.DxfWriter;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.report.print.ImageSurface;
import org.towpath.store.AtomicFile;

/** Writes a diagram in the format that a file's name asks for. */
public final class DiagramFiles {
    public static final List<String> FORMATS = List.of("pdf", "svg", "png", "dxf");
    private static final double WIDTH = 1200;
    private static final double PNG_ZOOM = 2;

    private DiagramFiles() {}

    /** Pictures show what the editor shows. People take coordinates from a DXF or a sheet, so those are at rest. */
    public static Drawing draw(Diagram<?> diagram, Results results, Path file) {
        boolean measured = List.of("dxf", "pdf").contains(SourceFiles.extension(file));
        return diagram.draw(results, measured ? Settings.AT_REST : Settings.NONE);
    }

    /** @throws BadInputException if the file cannot be written; an old one is then left as it was */
    public static void write(Diagram<?> diagram, Drawing drawing, SheetOptions options, Path file) {
        AtomicFile.write(
                file,
                switch (SourceFiles.extension(file)) {
                    case "svg" ->
                        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + Svg.of(drawing, diagram.title(), WIDTH))
                                .getBytes(StandardCharsets.UTF_8);
                    case "png" -> png(drawing);
                    case "dxf" -> DxfWriter.of(drawing).getBytes(StandardCharsets.UTF_8);
                    case "pdf" -> new DrawingSheet(diagram, drawing, options).pdf();
                    default ->
                        throw new BadInputException(file + ": a diagram's name must end in .svg, .png, .dxf or .pdf");
                });
    }

    private static byte[] png(Drawing drawing) {
        View view = View.fitting(drawing, WIDTH, View.heightFor(drawing, WIDTH, 1.2 * WIDTH));
        return ImageSurface.paint(
                        view.width(), view.height(), PNG_ZOOM, surface -> Painter.paint(drawing, view, surface))
                .png();
    }
}
