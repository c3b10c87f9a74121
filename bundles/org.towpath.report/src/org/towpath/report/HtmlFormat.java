package org.towpath.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.towpath.analysis.Progress;

/** The report as one page that needs no other file. */
public final class HtmlFormat implements ReportFormat {
    @Override
    public String name() {
        return "Web page";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public byte[] write(Report report, Progress progress) {
        return HtmlPage.of(report).getBytes(StandardCharsets.UTF_8);
    }
}
