package org.towpath.report;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.towpath.drawing.Raster;

/** @param preface the user's own text, which becomes the first chapter */
public record ReportOptions(Set<Part> parts, String preface, Optional<Raster> logo) {
    public static final ReportOptions EVERYTHING = new ReportOptions(EnumSet.allOf(Part.class), "", Optional.empty());
    private static final int WIDEST_LOGO = 1600;

    public ReportOptions {
        parts = Set.copyOf(parts);
    }
    /** Reads an image, and makes it no larger than print needs. */
    public static Raster logo(Path file) {
        Raster logo = Raster.read(file);
        while (Math.max(logo.width(), logo.height()) > WIDEST_LOGO) {
            logo = logo.halved();
        }
        return logo;
    }

    public boolean has(Part part) {
        return parts.contains(part);
    }
}
