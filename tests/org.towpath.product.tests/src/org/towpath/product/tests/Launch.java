package org.towpath.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.towpath.testing.Examples;

/** One run of the built product's start script, with no display. */
record Launch(int status, String out, String err) {
    static Path product() {
        return Examples.root().resolve("releng/org.towpath.product/target/products/towpath/linux/gtk/x86_64/towpath");
    }

    /** Runs a shell command, in which {@code towpath} is the product. A script keeps accents whatever the test's locale. */
    static Launch shell(Path folder, String command) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("run.sh"), command);
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        environment.put("PATH", product() + ":" + environment.get("PATH"));
        environment.put("EXAMPLES", product().resolve("examples").toString());
        environment.put("CHECKOUT", Examples.root().toString());
        environment.put("TOWPATH_JAVA_OPTS", "-Duser.home=" + folder);
        int status = builder.start().waitFor();
        return new Launch(
                status, Files.readString(folder.resolve("out.txt")), Files.readString(folder.resolve("err.txt")));
    }
}
