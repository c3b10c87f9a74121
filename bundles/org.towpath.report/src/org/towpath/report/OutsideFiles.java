package org.towpath.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Underlay;
import org.towpath.site.Attachments;

/** A project from someone else can name any file on this machine as an underlay, and a report would pass it on. */
public final class OutsideFiles {
    private OutsideFiles() {}

    /** A sentence on each underlay that is drawn from a file outside the project's folder, by a link too. */
    public static List<String> notices(Element root) {
        return Elements.all(root, Underlay.class).stream()
                .filter(underlay -> underlay.isVisible() && isOutside(underlay))
                .map(underlay -> "The report's drawings embed " + underlay.getFile() + ", the underlay "
                        + Names.of(underlay) + ", from outside the project's folder.")
                .toList();
    }

    private static boolean isOutside(Underlay underlay) {
        try {
            Path folder = Attachments.folder(Elements.root(underlay)).toRealPath();
            return !Attachments.resolve(underlay).toRealPath().startsWith(folder);
        } catch (IOException | BadInputException unreadable) {
            return false; // then nothing is embedded, and the site's own check says so
        }
    }
}
