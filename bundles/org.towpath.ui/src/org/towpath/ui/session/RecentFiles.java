package org.towpath.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The projects that were last opened or saved, newest first. */
public final class RecentFiles {
    private static final String KEY = "recentFile";
    private static final int MOST = 8;

    private RecentFiles() {}

    public static List<Path> all() {
        return IntStream.range(0, MOST)
                .mapToObj(index -> store().get(KEY + index, ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    public static void add(Path file) {
        List<Path> files =
                Stream.concat(Stream.of(file), all().stream()).distinct().toList();
        IntStream.range(0, MOST)
                .forEach(index -> store().put(
                                KEY + index,
                                index < files.size() ? files.get(index).toString() : ""));
        try {
            store().flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentFiles.class).warn("The recent files cannot be kept", e);
        }
    }

    private static IEclipsePreferences store() {
        return InstanceScope.INSTANCE.getNode("org.towpath.ui");
    }
}
