package org.towpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.Elements;
import org.towpath.model.mooring.Anchor;
import org.towpath.testing.Examples;

@EnabledOnOs(OS.LINUX)
class PluginProductTest {
    @TempDir
    Path folder;

    @Test
    void theExamplePluginAddsASheetAndAFormat() throws IOException, InterruptedException {
        Launch launch = succeed("""
                sh "$EXAMPLES/plugins/setting-out/build" "$EXAMPLES/.."
                towpath calculator install com.example.settingout.jar
                towpath export "$EXAMPLES/verudela.towpath" -o points.pnt
                towpath report "$EXAMPLES/verudela.towpath" --parts drawings -o report.html
                """);
        List<String> points = Files.readAllLines(folder.resolve("points.pnt"));
        List<Anchor> anchors = Elements.all(Examples.load("verudela"), Anchor.class);
        assertEquals(anchors.size(), points.size());
        assertEquals(anchors.get(0).getX(), Double.parseDouble(points.get(0).split(" ")[0]), 0.0051);
        assertTrue(launch.err().contains("Depths are left out."), launch.err());
        assertTrue(Files.readString(folder.resolve("report.html")).contains("Verudela harbour: Setting-out"));
    }

    /** The jar is the example calculator as release 1.0 built it. */
    @Test
    void aCalculatorThatWasBuiltForTheFirstReleaseStillRuns() throws IOException, InterruptedException {
        String json = succeed("""
                towpath calculator install "$CHECKOUT/tests/released/1.0/com.example.berthing.jar"
                towpath run "$EXAMPLES/danube-convoy.towpath" --analysis com.example.berthing --on Convoy \\
                  --set Convoy.fenderCapacity=1000 --format json
                """).out();
        assertTrue(json.contains("\"verdict\": \"passed\""), json);
        assertTrue(json.contains("\"id\": \"fenderEnergy\""), json);
    }

    private Launch succeed(String commands) throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, "set -e\n" + commands);
        assertEquals(0, launch.status(), launch.out() + launch.err());
        return launch;
    }
}
