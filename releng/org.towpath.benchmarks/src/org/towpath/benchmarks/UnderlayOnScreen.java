package org.towpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.diagram.editor.DiagramStage;
import org.towpath.drawing.paint.Painter;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.model.core.Plan;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.ui.tests.Desk;
import org.towpath.ui.tests.Hand;
import org.towpath.ui.widgets.GraphicsSurface;

class UnderlayOnScreen {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    @Test
    void panningOverALargeSitePlan() throws IOException {
        Path file = Files.writeString(folder.resolve("site.dxf"), ExchangeBenchmark.sitePlan(20_000_000));
        desk.files.create(Optional.of(MooringPackage.Literals.MOORING_LAYOUT));
        Desk.settle();
        DiagramStage stage = new Hand().stage();
        double bare = frame(stage);
        desk.session.edit("Import", () -> UnderlayImport.addDrawing((Plan) stage.subject(), file, ""));
        Desk.settle();
        stage.fit();
        double slowest = 0;
        for (int zoom = 0; zoom < 6; zoom++) {
            slowest = Math.max(slowest, frame(stage));
            stage.zoom(2.5, stage.view().frame().centre());
        }
        Figures.atMost(
                "A frame of panning over a DXF of 20 MB, at the slowest of six zooms",
                1000 * slowest,
                50,
                "ms",
                "with no underlay, " + Figures.text(1000 * bare, "ms"));
    }

    private static double frame(DiagramStage stage) {
        Image image = new Image(Display.getCurrent(), (int) stage.view().width(), (int)
                stage.view().height());
        double seconds = Figures.seconds(15, () -> {
            stage.pan(0.1, 0);
            GC gc = new GC(image);
            GraphicsSurface.paint(gc, surface -> Painter.paint(stage.drawing(), stage.view(), surface));
            gc.dispose();
            return image;
        });
        image.dispose();
        return seconds;
    }
}
