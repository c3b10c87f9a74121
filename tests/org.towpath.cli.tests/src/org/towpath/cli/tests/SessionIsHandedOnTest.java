package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towpath.testing.Examples;

/** A part gets the workbench's Session from its site, and hands it on. Nothing reaches for it through a static. */
class SessionIsHandedOnTest {
    @Test
    void noStaticFieldOrMethodGivesOne() throws IOException {
        assertEquals(List.of(), filesWith("\\bstatic\\b[^(){};=]*\\bSession\\b"));
    }

    @Test
    void onlyTheServiceMakesOne() throws IOException {
        assertEquals(List.of("SessionFactory.java"), filesWith("\\bnew Session\\(|\\bSession::new"));
    }

    @Test
    void onlyTheApplicationAsksAnythingButASite() throws IOException {
        assertEquals(
                List.of("Application.java"),
                filesWith("(?<!\\bsite|\\bgetSite\\(\\)|\\s)\\s*\\.getService\\(Session\\.class\\)"));
    }

    /** Sirius has a Session of its own. */
    private static List<String> filesWith(String regex) throws IOException {
        Path bundles = Examples.root().resolve("bundles");
        Pattern pattern = Pattern.compile(regex);
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(bundles)) {
            for (Path file :
                    files.filter(any -> any.toString().endsWith(".java")).toList()) {
                String source = Files.readString(file);
                if (source.contains("org.towpath.ui.session")
                        && pattern.matcher(source.replaceAll("(?s)/\\*.*?\\*/", ""))
                                .find()) {
                    found.add(file.getFileName().toString());
                }
            }
        }
        return found;
    }
}
