package org.towpath.store.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.testing.RandomProjects;

class BadFileTest {
    static Stream<Arguments> badFiles() {
        return Stream.of(
                Arguments.of(" \n", "a.towpath: the file is empty"),
                Arguments.of("name,length\n", "a.towpath: this is not a Towpath project"),
                Arguments.of("<?xml version=\"1.0\"?>\n<svg/>", "line 2: this is not a Towpath project"),
                Arguments.of(
                        "<towpath format=\"99\" new=\"\"><New/></towpath>",
                        "line 1: the file has format 99 and needs a newer"),
                Arguments.of("<towpath/>", "line 1: the file states no format version"),
                Arguments.of("<towpath format=\"1\"/>", "line 1: the file holds no project"),
                Arguments.of(
                        "<towpath format=\"1\"><Project/>\n<Project/></towpath>", "line 2: the file goes on after"),
                Arguments.of(
                        "<!DOCTYPE towpath [<!ENTITY a \"b\">]>\n" + Texts.layout("&a;"), "line 1: the file has a DTD"),
                Arguments.of(
                        Texts.layout("<site><Site\ntide=\"1\"\nname=\"\"/></site>"),
                        "line 4: unknown attribute \"tide\" of Site"),
                Arguments.of(Texts.layout("<site><Site x:name=\"\"/></site>"), "line 3: unknown attribute \"x:name\""),
                Arguments.of(Texts.layout("<site kind=\"a\"/>"), "line 3: unknown attribute \"kind\" of site"),
                Arguments.of(Texts.layout("<site><Reef\nname=\"\"/></site>"), "line 4: unknown element \"Reef\""),
                Arguments.of(Texts.layout("<reefs/>"), "line 3: unknown element \"reefs\" in MooringLayout"),
                Arguments.of(Texts.layout("<site><Note/></site>"), "line 3: Note does not belong in site"),
                Arguments.of(
                        Texts.layout("<site><Site/><Site/></site>"), "line 3: MooringLayout can have only one site"),
                Arguments.of(Texts.layout("<site>deep</site>"), "line 3: stray text \"deep\""),
                Arguments.of(Texts.layout("<site><![CDATA[deep]]></site>"), "line 3: stray text \"deep\""),
                Arguments.of(
                        "\n" + Texts.layout("<site><Site highWater=\"2d\"\n/></site>"),
                        "line 4: highWater: \"2d\" is not a number"),
                Arguments.of(
                        Texts.layout("<site><Site highWater=\"1,200\"/></site>"),
                        "line 3: highWater: \"1,200\" is ambiguous"),
                Arguments.of(
                        Texts.layout("<site><Site roundWindUp=\"ja\"/></site>"),
                        "line 3: roundWindUp: \"ja\" is neither"),
                Arguments.of(
                        Texts.layout("<markups><Outline kind=\"x\"/></markups>"),
                        "line 3: kind: \"x\" is not one of shore, quay"),
                Arguments.of(
                        Texts.layout("<site><Site id=\"p\"/></site>"),
                        "line 3: the id \"p\" already belongs to \"Job\""),
                Arguments.of(Texts.layout("<site></Site>"), "line 3: the XML is damaged"),
                Arguments.of(
                        Texts.layout("<site><Site\n<<<<<<< HEAD\n"), "line 4: the file holds git's conflict markers"),
                Arguments.of(Texts.layout("<<<<<<< HEAD\n"), "line 3: the file holds git's conflict markers"),
                Arguments.of(Texts.layout("<site>".repeat(100_000)), "line 3: unknown element \"site\""),
                Arguments.of(
                        Texts.layout("<markups>" + "<Note/>".repeat(200_000) + "</markups>"),
                        "limit of 200,000 elements"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badFiles")
    void isRefusedWithFileLineAndCause(String text, String expected) {
        assertRefused(() -> Texts.read(text), expected);
    }

    @Test
    void aDanglingOrMistypedReferenceIsNamed() {
        Project project = new RandomProjects(3).project(300);
        Element user = Elements.all(project, Element.class).stream()
                .filter(element -> !element.eCrossReferences().isEmpty())
                .findFirst()
                .orElseThrow();
        String reference = "(?<! id)=\"" + ((Element) user.eCrossReferences().get(0)).getId();
        String text = Texts.of(project);
        int line = text.split(reference)[0].split("\n").length;

        assertRefused(() -> Texts.read(text.replaceAll(reference, "=\"gone")), "line " + line + ": ");
        assertRefused(() -> Texts.read(text.replaceAll(reference, "=\"gone")), "\"gone\", but no element has that id");
        assertRefused(() -> Texts.read(text.replaceAll(reference, "=\"" + project.getId())), "of type Project, not");
    }

    @Test
    void aLegacyEncodingIsNotGuessed() {
        byte[] latin = Texts.layout("<site><Site name=\"Écluse\"/></site>").getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(() -> Texts.read(latin), "line 3: the text is not UTF-8");
    }

    @Test
    void aFileCutAnywhereIsCalledTruncated() {
        byte[] whole = ProjectFile.bytes(new RandomProjects(4).project(4));
        for (int length = 1; length < whole.length - 1; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertRefused(() -> Texts.read(cut), "truncated");
        }
    }

    @Test
    void aDamagedFileGivesAProjectOrOnePlainMessage() {
        byte[] whole = ProjectFile.bytes(new RandomProjects(5).project(12));
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt(256);
            try {
                String saved = Texts.of(Texts.read(damaged));
                assertEquals(saved, Texts.of(Texts.read(saved)));
            } catch (BadInputException e) {
                assertTrue(e.getMessage().startsWith("a.towpath"), e.getMessage());
                assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 1000, "only " + refused + " were refused");
    }

    @Test
    void whatIsNoReadableFileIsNamed(@TempDir Path folder) throws IOException {
        assertRefused(
                () -> ProjectFile.load(folder.resolve("gone.towpath")), "gone.towpath: cannot be read: no such file");
        assertRefused(() -> ProjectFile.load(folder), "this is a folder");
        Path huge = folder.resolve("huge.towpath");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(101L << 20);
        }
        assertRefused(() -> ProjectFile.load(huge), "over the limit of 100 MB");
    }

    private static void assertRefused(Runnable reading, String expected) {
        String message = assertThrows(BadInputException.class, reading::run).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
