package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.Progress;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Raster;
import org.towpath.model.Elements;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.site.PlanParts;
import org.towpath.site.Underlays;
import org.towpath.testing.Examples;

class UnderlayCacheTest {
    @Test
    void aPlanOfManyTilesIsNotReadAgainForEachFrame(@TempDir Path folder) throws IOException {
        Project project = Examples.load("verudela");
        Plan plan = (Plan) project.getDesigns().get(0);
        for (int tile = 0; tile < 16; tile++) {
            Underlay underlay = Elements.create(Underlay.class, "Tile " + tile);
            underlay.setFile(Files.write(folder.resolve(tile + ".png"), new Raster(10, 10).png())
                    .toString());
            plan.getUnderlays().add(underlay);
        }
        PlanParts.prepare(project, Progress.NONE);
        List<Ground> first = Underlays.shown(plan);
        List<Ground> second = Underlays.shown(plan);
        assertEquals(16, first.size());
        IntStream.range(0, first.size()).forEach(tile -> assertSame(first.get(tile), second.get(tile)));
    }
}
