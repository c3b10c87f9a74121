package org.towpath.exchange.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.run.Contributions;

/** The contributions to the extension point {@code formats}. */
public final class Formats {
    private static final String POINT = "org.towpath.exchange.formats";
    private static final List<Importer> IMPORTERS = Contributions.instances(POINT, "importer", Importer.class);
    private static final List<Exporter> EXPORTERS = Contributions.instances(POINT, "exporter", Exporter.class);

    private Formats() {}

    public static List<Importer> importers() {
        return IMPORTERS;
    }

    public static List<Exporter> exporters() {
        return EXPORTERS;
    }

    /** @param kind an importer's id; empty to go by the file */
    public static Optional<Importer> importer(String kind, Path file) {
        return IMPORTERS.stream()
                .filter(importer -> kind.isEmpty()
                        ? importer.recognises(file)
                        : importer.id().equalsIgnoreCase(kind))
                .findFirst();
    }

    public static Optional<Exporter> exporter(String extension) {
        return EXPORTERS.stream()
                .filter(exporter -> exporter.extension().equals(extension))
                .findFirst();
    }

    /** Such as ".html, .pdf or .xlsx". */
    public static String endings(List<String> extensions) {
        return ("." + String.join(", .", extensions)).replaceFirst(", (?=[^,]*$)", " or ");
    }
}
