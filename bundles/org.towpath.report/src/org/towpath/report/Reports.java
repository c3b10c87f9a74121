package org.towpath.report;

import java.nio.file.Path;
import java.util.List;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Contributions;
import org.towpath.analysis.run.Results;
import org.towpath.exchange.formats.Formats;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.AtomicFile;

/** Writes a project's report in the format that a file's name asks for. */
public final class Reports {
    private static final List<ReportFormat> FORMATS =
            Contributions.instances("org.towpath.report.formats", "report", ReportFormat.class);

    private Reports() {}

    public static List<ReportFormat> formats() {
        return FORMATS;
    }

    /** @throws BadInputException if the name asks for no known format */
    public static ReportFormat checkFormat(Path file) {
        return FORMATS.stream()
                .filter(format -> format.extensions().contains(SourceFiles.extension(file)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + ": a report's name must end in "
                        + Formats.endings(FORMATS.stream()
                                .map(format -> format.extensions().get(0))
                                .sorted()
                                .toList())));
    }

    /** @throws BadInputException if the file cannot be written; an old one is then left as it was */
    public static void write(Project project, Results results, ReportOptions options, Path file, Progress progress) {
        ReportFormat format = checkFormat(file);
        byte[] content = format.write(Composer.compose(project, results, options, format.hasPages()), progress);
        progress.done(1);
        AtomicFile.write(file, content);
    }
}
