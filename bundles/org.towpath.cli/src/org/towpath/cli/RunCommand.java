package org.towpath.cli;

import java.io.IOException;
import java.util.Locale;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.model.core.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run analyses and print their results.", sortOptions = false)
final class RunCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        CSV;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Mixin
    private ProjectOptions input;

    @Mixin
    private Selection selection;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default), json or csv.")
    private Format format;

    @Option(names = "--steps", description = "In text, also print every check and every step.")
    private boolean steps;

    @Override
    int run(InstalledAnalyses installed) throws IOException {
        Project project = input.load();
        Results results = new Runner().run(Snapshot.of(project), selection.tasks(installed, project), Progress.NONE);
        selection.requireSome(!results.all().isEmpty());
        switch (format) {
            case TEXT -> TextOutput.print(results, steps, out());
            case JSON -> JsonOutput.print(results, out());
            case CSV -> CsvOutput.print(results, out());
        }
        return results.verdict().isAcceptable() ? Towpath.PASSED : Towpath.FAILED;
    }
}
