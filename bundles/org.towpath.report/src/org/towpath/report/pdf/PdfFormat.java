package org.towpath.report.pdf;

import java.util.List;
import org.towpath.analysis.Progress;
import org.towpath.report.Report;
import org.towpath.report.ReportFormat;

/** The report for printing and signing. */
public final class PdfFormat implements ReportFormat {
    @Override
    public String name() {
        return "PDF";
    }

    @Override
    public List<String> extensions() {
        return List.of("pdf");
    }

    @Override
    public byte[] write(Report report, Progress progress) {
        return PdfReport.of(report, progress);
    }
}
