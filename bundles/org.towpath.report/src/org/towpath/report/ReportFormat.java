package org.towpath.report;

import java.util.List;
import org.towpath.analysis.Progress;

/** Sets a report as one kind of file. */
public interface ReportFormat {
    /** What the workbench calls it. */
    String name();

    /** In lower case, without the dot. The first is the usual one. */
    List<String> extensions();

    /** Whether tables of inputs are cut or turned to fit a page. */
    default boolean hasPages() {
        return true;
    }

    byte[] write(Report report, Progress progress);
}
