package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Progress;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.site.SoundingColumns;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.site.Surveys;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.testing.Examples;

/** Imports text as the command line does. */
final class Tables {
    private Tables() {}

    static TableImport.Outcome into(Project project, String kind, String text) {
        return into(project, kind, text.getBytes(StandardCharsets.UTF_8), TableOptions.DETECT);
    }

    static TableImport.Outcome into(Project project, String kind, byte[] bytes, TableOptions options) {
        return into(project, kind, bytes, options, Map.of());
    }

    /** The outcome's notes include the reader's. */
    static TableImport.Outcome into(
            Project project, String kind, byte[] bytes, TableOptions options, Map<String, String> mapped) {
        EClass type = Columns.type(kind);
        Columns columns = new Columns(type);
        RawTable table = new TableReader(
                        options,
                        heading -> columns.knows(heading) || mapped.containsKey(heading),
                        () -> Elements.all(project, Element.class).stream()
                                .map(Names::of)
                                .toList())
                .read("t.csv", bytes, Progress.NONE);
        TableImport.Outcome outcome =
                TableImport.run(project, type, table, columns.match(table, mapped), Progress.NONE);
        return new TableImport.Outcome(type, outcome.added(), outcome.updated(), table.notesAnd(outcome.notes()));
    }

    /** @param third null to leave it to the heading */
    static Surveys.Outcome sound(Project project, String text, Soundings.Third third) {
        return Surveys.add(project, "", "Survey", soundings(text, third, Map.of(), ""));
    }

    /** Their notes include the reader's. */
    static Soundings soundings(String text, Soundings.Third third, Map<String, String> mapped, String unit) {
        RawTable table = new TableReader(TableOptions.DETECT, SoundingColumns::isHeading, List::of)
                .read("s.xyz", text.getBytes(StandardCharsets.UTF_8), Progress.NONE);
        Soundings read = Soundings.read(
                table,
                new Soundings.Options(
                        Mapping.of(table, mapped, unit), Optional.ofNullable(third), 0, OptionalDouble.empty()),
                Progress.NONE);
        return new Soundings(read.text(), read.count(), read.size(), table.notesAnd(read.notes()));
    }

    static byte[] sample(String name) {
        return SourceFiles.read(
                Examples.root().resolve("tests/org.towpath.exchange.tests").resolve(name));
    }

    static void assertNoted(String words, List<String> notes) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(words)), notes.toString());
    }

    static void assertRefused(String words, Runnable work) {
        String message = assertThrows(BadInputException.class, work::run).getMessage();
        assertTrue(message.contains(words), message);
    }
    /** Whatever a few changed, lost or repeated bytes do to a file, it is read or refused with a message. */
    static void fuzz(byte[] sample, int rounds, Consumer<byte[]> reader) {
        Random random = new Random(11);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = Arrays.copyOf(sample, round % 8 == 0 ? random.nextInt(sample.length) + 1 : sample.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : sample[random.nextInt(sample.length)];
            }
            try {
                reader.accept(bytes);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < rounds, "refused: " + refused);
    }
}
