package org.towpath.report;

import java.util.List;
import org.towpath.analysis.Progress;

/** The report's tables, a sheet each. */
public final class WorkbookFormat implements ReportFormat {
    @Override
    public String name() {
        return "Workbook of the tables";
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx");
    }

    @Override
    public boolean hasPages() {
        return false;
    }

    @Override
    public byte[] write(Report report, Progress progress) {
        return WorkbookReport.of(report, progress);
    }
}
