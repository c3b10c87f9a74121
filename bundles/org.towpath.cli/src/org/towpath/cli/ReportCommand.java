package org.towpath.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.history.Revisions;
import org.towpath.model.core.Project;
import org.towpath.report.OutsideFiles;
import org.towpath.report.Part;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write the report and print a summary of the verdicts.", sortOptions = false)
final class ReportCommand extends Subcommand {
    @Mixin
    private ProjectOptions input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .html, .pdf or .xlsx file to write.")
    private Path output;

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            description =
                    "Only these of: contents, summary, drawings, inputs, results, charts, tables, working, checks, findings.")
    private final Set<Part> parts = EnumSet.noneOf(Part.class);

    @Option(names = "--without", split = ",", paramLabel = "PART", description = "Parts to leave out.")
    private final Set<Part> without = EnumSet.noneOf(Part.class);

    @Option(names = "--logo", paramLabel = "IMAGE", description = "A PNG or JPEG for the cover.")
    private Path logo;

    @Option(names = "--text", paramLabel = "TEXT", defaultValue = "", description = "An introduction of your own.")
    private String text;

    @Override
    int run(InstalledAnalyses installed) {
        input.protectFrom(output);
        Reports.checkFormat(output);
        Project project = input.load();
        Set<Part> chosen = parts.isEmpty() ? EnumSet.allOf(Part.class) : EnumSet.copyOf(parts);
        chosen.removeAll(without);
        ReportOptions options =
                new ReportOptions(chosen, text, Optional.ofNullable(logo).map(ReportOptions::logo));
        ProgressLine progress = new ProgressLine(err());
        Results results = new Runner()
                .run(
                        Snapshot.of(project),
                        Task.all(installed.types(), project),
                        fraction -> progress.done(fraction / 2))
                .lacking(installed.rejections());
        Revisions.stamp(project, input.file());
        Reports.write(project, results, options, output, fraction -> progress.done((1 + fraction) / 2));
        progress.clear();
        if (options.has(Part.DRAWINGS)) {
            OutsideFiles.notices(project).forEach(this::warn);
        }
        TextOutput.printSummary(results, out());
        return Towpath.PASSED;
    }
}
