package org.towpath.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Results;
import org.towpath.exchange.SourceFiles;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.report.pdf.PdfReport;
import org.towpath.store.AtomicFile;

/** Writes a project's report in the format that a file's name asks for. */
public final class Reports {
    public static final List<String> FORMATS = List.of("pdf", "html", "xlsx");

    private Reports() {}
    /** @throws BadInputException if the name asks for no known format */
    public static void checkFormat(Path file) {
        if (!FORMATS.contains(SourceFiles.extension(file)) && !"htm".equals(SourceFiles.extension(file))) {
            throw new BadInputException(file + ": a report's name must end in .html, .pdf or .xlsx");
        }
    }

    /** @throws BadInputException if the file cannot be written; an old one is then left as it was */
    public static void write(Project project, Results results, ReportOptions options, Path file, Progress progress) {
        checkFormat(file);
        String format = SourceFiles.extension(file);
        Report report = Composer.compose(project, results, options, !"xlsx".equals(format));
        byte[] content = switch (format) {
            case "pdf" -> PdfReport.of(report, progress);
            case "xlsx" -> WorkbookReport.of(report, progress);
            default -> HtmlPage.of(report).getBytes(StandardCharsets.UTF_8);
        };
        progress.done(1);
        AtomicFile.write(file, content);
    }
}
