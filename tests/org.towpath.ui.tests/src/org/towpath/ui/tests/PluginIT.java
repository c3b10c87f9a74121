package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.towpath.model.core.Note;
import org.towpath.testing.Examples;

class PluginIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void theExamplePluginsToolJoinsTheMooringPalette(@TempDir Path folder)
            throws IOException, InterruptedException, BundleException {
        BundleContext framework = FrameworkUtil.getBundle(FileLocator.class).getBundleContext();
        Bundle plugin = framework.installBundle(built(folder, framework).toUri().toString());
        try {
            plugin.start(Bundle.START_TRANSIENT);
            desk.openExample("verudela");
            String before = desk.text();
            new Hand().pick("Survey mark").click(10, 30);

            List<Note> notes = desk.all(Note.class);
            Note mark = notes.get(notes.size() - 1);
            assertEquals(10, mark.getX(), 0.5);
            assertEquals(mark.getX(), Double.parseDouble(mark.getText().split(" ")[0]), 0.0051);
            desk.session.history().undo();
            assertEquals(before, desk.text());
            assertTrue(new Hand().stage().toolkit().palette().size() > 1, "Towpath's own tools stay");
        } finally {
            plugin.uninstall();
        }
    }

    /** By the example's own script, against the bundles that are running. */
    private static Path built(Path folder, BundleContext framework) throws IOException, InterruptedException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (Bundle bundle : framework.getBundles()) {
            Optional<File> file = FileLocator.getBundleFileLocation(bundle);
            if (file.filter(File::isFile).isPresent()) {
                Files.copy(file.get().toPath(), plugins.resolve(bundle.getBundleId() + ".jar"));
            }
        }
        Process build = new ProcessBuilder(
                        "sh",
                        Examples.root()
                                .resolve("examples/plugins/setting-out/build")
                                .toString(),
                        folder.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, build.waitFor(), log);
        return folder.resolve("com.example.settingout.jar");
    }
}
