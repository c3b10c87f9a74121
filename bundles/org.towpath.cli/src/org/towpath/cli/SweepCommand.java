package org.towpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Sweep;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run one analysis over many values of its inputs.", sortOptions = false)
final class SweepCommand extends Subcommand {
    enum Format {
        CSV,
        JSON
    }

    @Mixin
    private ProjectOptions input;

    @Mixin
    private Selection selection;

    @Option(
            names = "--vary",
            paramLabel = "NAME.ATTRIBUTE=FROM:TO:STEP",
            description = "An input's values. Several give every combination.")
    private final List<String> ranges = new ArrayList<>();

    @Option(
            names = "--cases",
            paramLabel = "TABLE",
            description =
                    "A table with NAME.ATTRIBUTE over each input and a case in each row. Remarks are passed through.")
    private Path table;

    @Mixin
    private TableFlags tableFlags;

    @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "csv", description = "csv (the default) or json.")
    private Format format;

    @Override
    int run(InstalledAnalyses installed) {
        if (!selection.namesAnAnalysis() || ranges.isEmpty() == (table == null)) {
            throw new BadInputException("a sweep needs --analysis, and either --vary or --cases");
        }
        Project project = input.load();
        Sweep sweep = new Sweep(Snapshot.of(project), selection.tasks(installed, project));
        CaseTable given = table == null
                ? new CaseTable(
                        Cases.grid(ranges.stream()
                                .map(range -> Cases.Axis.parse(project, range))
                                .toList()),
                        CaseTable.Remarks.NONE,
                        List.of())
                : CaseTable.read(project, table, tableFlags.options());
        given.notes().forEach(this::warn);
        Cases cases = given.cases();
        SweepOutput output = format == Format.JSON
                ? new SweepOutput.Json(cases, given.remarks())
                : new SweepOutput.Csv(cases, given.remarks(), sweep);
        out().print(output.start());
        AtomicBoolean first = new AtomicBoolean(true);
        AtomicBoolean applied = new AtomicBoolean();
        ProgressLine progress = new ProgressLine(err());
        try {
            sweep.run(
                    cases,
                    swept -> {
                        if (!swept.results().isEmpty()) {
                            applied.set(true);
                        }
                        return output.text(swept);
                    },
                    text -> out().print(first.getAndSet(false) ? text : output.separator() + text),
                    fraction -> {
                        if (out().checkError()) {
                            throw new CancellationException();
                        }
                        progress.done(fraction);
                    });
        } catch (CancellationException e) {
            return Towpath.BAD_INPUT; // nobody reads the output any more
        } finally {
            progress.clear();
        }
        out().print(output.end());
        selection.requireSome(applied.get());
        return Towpath.PASSED;
    }
}
