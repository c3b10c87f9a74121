package org.towpath.history;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.lib.StoredConfig;
import org.towpath.model.BadInputException;
import org.towpath.store.AtomicFile;

/** Makes a repository use Towpath's diff and merge for project files. */
public final class GitDrivers {
    private static final String ATTRIBUTES = "*.towpath text eol=lf diff=towpath merge=towpath";

    private GitDrivers() {}

    /**
     * Writes .gitattributes, which is shared, and the repository's configuration, which each clone needs for itself.
     *
     * @param command the path of the start script
     * @return the repository's folder
     */
    public static Path install(Path folder, String command) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": no such folder");
        }
        Path workTree = Repositories.workTree(Repositories.real(folder))
                .orElseThrow(() -> new BadInputException(folder + ": not in a git repository; run 'git init' first"));
        // Git hands both commands to a shell, and reads % in a merge driver itself.
        String quoted = "'" + command.replace("'", "'\\''") + "'";
        return Repositories.inAny(workTree, git -> {
            StoredConfig config = git.getRepository().getConfig();
            config.setString("diff", "towpath", "command", quoted + " git-diff --");
            config.setString("merge", "towpath", "name", "Towpath's merge by element");
            config.setString("merge", "towpath", "driver", quoted.replace("%", "%%") + " merge %O %A %B -o %A");
            config.save();
            Path file = workTree.resolve(".gitattributes");
            String before = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
            if (before.lines().noneMatch(ATTRIBUTES::equals)) {
                AtomicFile.write(
                        file,
                        (before + (before.isEmpty() || before.endsWith("\n") ? "" : "\n") + ATTRIBUTES + "\n")
                                .getBytes(StandardCharsets.ISO_8859_1));
            }
            return workTree;
        });
    }
}
