package org.towpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ArchiveProductTest {
    @TempDir
    Path folder;

    /** Root may write anywhere, so it runs the product as nobody. */
    @Test
    void itRunsFromAReadOnlyFolderWithASpace() throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, """
                set -e
                mkdir 'Program Files' home && chmod a+rx . && chmod a+rwx home
                tar xzf "$CHECKOUT"/releng/org.towpath.product/target/products/towpath-linux*.tar.gz -C 'Program Files'
                trap 'chmod -R u+w "Program Files"' EXIT
                chmod -R a-w 'Program Files'
                as=
                [ "$(id -u)" != 0 ] || as='setpriv --reuid=65534 --regid=65534 --clear-groups'
                export TOWPATH_JAVA_OPTS= HOME="$PWD/home"
                $as 'Program Files/towpath/towpath' run 'Program Files/towpath/examples/verudela.towpath' --analysis mooring.hand
                $as 'Program Files/towpath/towpath' report 'Program Files/towpath/examples/verudela.towpath' -o home/v.html
                """);
        assertEquals(0, launch.status(), launch.err());
        assertTrue(launch.out().contains("79.14"));
        assertTrue(Files.readString(folder.resolve("home/v.html")).contains("<svg"));
    }

    @Test
    void storedClassesChangeNoOutputEvenWhenTheyNoLongerFit() throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, """
            set -e
            tar xzf "$CHECKOUT"/releng/org.towpath.product/target/products/towpath-linux*.tar.gz
            run() { "$1/towpath" run "$EXAMPLES/single-line.towpath"; }
            run towpath >plain.txt
            towpath/prepare
            export TOWPATH_JAVA_OPTS="$TOWPATH_JAVA_OPTS -Xlog:class+load:file=loaded.txt"
            run towpath | cmp plain.txt
            grep -q 'org.towpath.cli.Towpath source: shared objects file' loaded.txt
            mv towpath 'moved away'
            run 'moved away' | cmp plain.txt
            """);
        assertEquals(new Launch(0, "", ""), launch);
    }

    @Test
    void anOldJavaGetsAPlainMessage() throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, """
                mkdir -p old/bin && printf '#!/bin/sh\\necho \\047openjdk version "11.0.2"\\047 >&2\\n' >old/bin/java && chmod +x old/bin/java
                JAVA_HOME=$PWD/old towpath analyses
                """);
        assertEquals(2, launch.status());
        assertTrue(launch.err().matches("towpath: it needs Java 17 or newer, and .* is Java 11.0.2\n"), launch.err());
    }

    @Test
    void everyLibraryHasItsLicenceListed() throws IOException {
        List<String> prefixes = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(Launch.product().resolve("THIRD-PARTY.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        try (Stream<Path> plugins = Files.list(Launch.product().resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    plugins.map(plugin -> plugin.getFileName().toString())
                            .filter(name -> !name.startsWith("org.towpath.")
                                    && prefixes.stream().noneMatch(name::startsWith))
                            .toList());
        }
    }
}
