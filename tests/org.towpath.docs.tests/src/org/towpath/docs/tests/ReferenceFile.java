package org.towpath.docs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.cli.Towpath;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/**
 * One domain's reference values. "# " gives its title, "## " opens a section, "> " is a paragraph on the section's
 * source, "run " is followed by the arguments of {@code towpath run}, and any other line is a {@link Reference} on that
 * run. A line "origin printed", "origin recomputed" or "origin peer" says where the references after it come from,
 * until the next such line or section.
 */
record ReferenceFile(String title, List<Section> sections) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    /** The cases that one source gives. */
    record Section(String title, List<String> paragraphs, List<Case> cases) {}

    /** One command line, starting with the name of an example, and what it should print. */
    record Case(String command, List<Reference> references) {
        JsonObject run() {
            List<String> words = WORD.matcher(command)
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toList();
            List<String> arguments = new ArrayList<>(List.of(
                    "run",
                    Examples.root().resolve("examples").resolve(words.get(0)).toString(),
                    "--format",
                    "json"));
            arguments.addAll(words.subList(1, words.size()));
            Analyses.installed();
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = Towpath.execute(arguments.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
            assertTrue(status < 2, () -> command + ": " + err);
            JsonArray results =
                    JsonParser.parseString(out.toString()).getAsJsonObject().getAsJsonArray("results");
            assertEquals(1, results.size(), command + ": results");
            return results.get(0).getAsJsonObject();
        }
    }

    static List<ReferenceFile> all() throws IOException {
        List<ReferenceFile> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(Examples.root().resolve("tests/org.towpath.docs.tests/references"))) {
            for (Path file : files.sorted().toList()) {
                all.add(parse(Files.readAllLines(file)));
            }
        }
        return all;
    }

    int size() {
        return sections.stream()
                .flatMap(section -> section.cases().stream())
                .flatMap(run -> run.references().stream())
                .mapToInt(reference -> reference.expected().size())
                .sum();
    }

    private static ReferenceFile parse(List<String> lines) {
        List<Section> sections = new ArrayList<>();
        Optional<Reference.Origin> origin = Optional.empty();
        for (String line : lines.subList(1, lines.size())) {
            if (line.startsWith("origin ")) {
                origin = Optional.of(
                        Reference.Origin.valueOf(line.substring(7).strip().toUpperCase(Locale.ROOT)));
            } else if (line.startsWith("## ")) {
                origin = Optional.empty();
                sections.add(new Section(line.substring(3), new ArrayList<>(), new ArrayList<>()));
            } else if (line.startsWith("> ")) {
                last(sections).paragraphs().add(line.substring(2));
            } else if (line.startsWith("run ")) {
                last(sections).cases().add(new Case(line.substring(4), new ArrayList<>()));
            } else if (!line.isBlank()) {
                last(last(sections).cases())
                        .references()
                        .add(Reference.parse(
                                line, origin.orElseThrow(() -> new AssertionError("No origin is given for " + line))));
            }
        }
        return new ReferenceFile(lines.get(0).substring(2), sections);
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
