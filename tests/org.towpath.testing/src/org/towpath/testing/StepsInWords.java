package org.towpath.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.towpath.analysis.Step;

/** The steps that {@link StepArithmetic} is known to skip. No checker can follow one, so a new one must be argued for. */
final class StepsInWords {
    private static final Path LIST = Examples.root().resolve("tests/org.towpath.testing/steps-in-words.txt");
    private static final Set<String> KNOWN = read();

    private StepsInWords() {}

    static void assertKnown(List<Step> skipped) {
        List<String> unknown = skipped.stream()
                .map(StepsInWords::entry)
                .distinct()
                .filter(entry -> !KNOWN.contains(entry))
                .toList();
        assertEquals(
                List.of(),
                unknown,
                "Write these steps as arithmetic or, if they have none, add them to " + LIST.getFileName());
    }

    /** A count in the words, as in "mean of 20 years", or a longer list makes no new step. */
    private static String entry(Step step) {
        return step.formula().replaceAll("\\d+(\\.\\d+)?", "#").replaceAll("(, [^,]+)\\1+", "$1");
    }

    private static Set<String> read() {
        try {
            return Set.copyOf(Files.readAllLines(LIST));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
