package org.towpath.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.towpath.model.BadInputException;

/** Finds the git repository around a path, and words what JGit refuses. */
final class Repositories {
    private static final Pattern UNDERSTOOD =
            Pattern.compile("(?i)(noop|noop-v1|preciousObjects|partialClone|worktreeConfig|relativeWorktrees) = .*"
                    + "|objectFormat = sha1|refStorage = (files|reftable)");

    /** Work on an open repository. */
    interface Work<T> {
        T apply(Git git) throws IOException, GitAPIException;
    }

    private Repositories() {}

    /**
     * JGit otherwise spends seconds measuring a file system's clock, with probe files in the user's folder. The coarsest
     * clock in use is assumed instead, which only makes it read a file again when in doubt.
     */
    private static final class CoarseClock extends SystemReader.Delegate {
        CoarseClock() {
            super(getInstance());
        }

        static synchronized void install() {
            if (!(getInstance() instanceof CoarseClock)) {
                setInstance(new CoarseClock());
            }
        }

        @Override
        public StoredConfig getUserConfig() throws IOException, ConfigInvalidException {
            return new FileBasedConfig(super.getUserConfig(), null, FS.DETECTED) {
                @Override
                public long getTimeUnit(String section, String subsection, String name, long otherwise, TimeUnit unit) {
                    return "filesystem".equals(section)
                            ? unit.convert(Duration.ofSeconds(2))
                            : super.getTimeUnit(section, subsection, name, otherwise, unit);
                }
            };
        }
    }

    /** Looks without JGit, which is slow to load and not needed outside a repository. */
    static Optional<Path> workTree(Path inside) {
        return Stream.iterate(inside, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst();
    }

    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** @throws BadInputException if git fails, or the repository is of a kind that JGit would misread */
    static <T> T in(Path workTree, Work<T> work) {
        return inAny(workTree, git -> {
            requireKnownFormat(workTree, git.getRepository().getConfig());
            return work.apply(git);
        });
    }

    /** Git's own rule is that a program which meets an extension that it does not know must leave the repository alone. */
    private static void requireKnownFormat(Path workTree, StoredConfig config) {
        for (String extension : config.getNames("extensions")) {
            String setting = extension + " = " + config.getString("extensions", null, extension);
            if (!UNDERSTOOD.matcher(setting).matches()) {
                throw new BadInputException(unknownFormat(workTree, "extensions." + setting));
            }
        }
    }

    /** JGit takes an index of a kind that it does not know for a damaged one. */
    static DirCache index(Repository repository) throws IOException {
        try {
            return repository.readDirCache();
        } catch (CorruptObjectException e) {
            throw new BadInputException(
                    unknownFormat(repository.getWorkTree().toPath(), "a split or sparse index, or a damaged one"), e);
        }
    }

    private static String unknownFormat(Path workTree, String what) {
        return workTree + ": Towpath cannot read this kind of git repository (" + what
                + "); keep its history with git itself";
    }

    /** For work on the settings alone. */
    static <T> T inAny(Path workTree, Work<T> work) {
        CoarseClock.install();
        try (Repository repository = new FileRepositoryBuilder()
                        .setWorkTree(workTree.toFile())
                        .setMustExist(true)
                        .build();
                Git git = new Git(repository)) {
            return work.apply(git);
        } catch (MissingObjectException e) {
            throw new BadInputException(
                    workTree + ": git lacks this version, as in a partial clone, and Towpath fetches nothing", e);
        } catch (IOException | GitAPIException | JGitInternalException e) {
            throw new BadInputException(workTree + ": git: " + e.getMessage(), e);
        }
    }

    static void create(Path folder) {
        CoarseClock.install();
        try {
            Git.init()
                    .setDirectory(folder.toFile())
                    .setInitialBranch("main")
                    .call()
                    .close();
        } catch (GitAPIException | JGitInternalException e) {
            throw new BadInputException(folder + ": no repository can be made: " + e.getMessage(), e);
        }
    }
}
