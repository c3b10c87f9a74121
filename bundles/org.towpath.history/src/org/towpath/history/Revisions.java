package org.towpath.history;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.revwalk.RevCommit;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Diff;

/** The history of one project file. Every method may throw {@link BadInputException} with git's reason. */
public final class Revisions {
    private static final String LABEL = "Towpath-Revision";

    private static final int MOST_COMPARED = 30;

    private final Path workTree;
    private final String path;

    private Revisions(Path workTree, Path file) {
        this.workTree = workTree;
        this.path = workTree.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** The three versions that git holds of a file while a merge of it is unresolved. */
    public record Unmerged(Project base, Project ours, Project theirs) {}

    /** Empty if the file is in no repository. */
    public static Optional<Revisions> of(Path file) {
        Path real = Repositories.real(file);
        return Repositories.workTree(real.getParent()).map(workTree -> new Revisions(workTree, real));
    }

    /** Makes the file's folder a repository. */
    public static Revisions create(Path file) {
        Repositories.create(Repositories.real(file).getParent());
        return of(file).orElseThrow();
    }

    /**
     * Adds the file's last revision to the title block of a project that is about to be reported, and says whether the
     * project has changed since. Give it a copy.
     */
    public static void stamp(Project project, Path file) {
        String text;
        try {
            text = of(file).flatMap(history -> history.list(1).stream()
                            .findFirst()
                            .map(last -> last.name() + " of " + last.time().toLocalDate()
                                    + (Diff.between(history.load(last), project).isEmpty()
                                            ? ""
                                            : ", with changes since")))
                    .orElse("");
        } catch (BadInputException e) {
            text = "The history cannot be read";
        }
        project.setRevision(
                text.startsWith(project.getRevision()) ? text : (project.getRevision() + "\n" + text).strip());
    }

    /** Newest first. */
    public List<Revision> list(int most) {
        return Repositories.in(
                workTree,
                git -> git.getRepository().resolve(Constants.HEAD) == null
                        ? List.of()
                        : StreamSupport.stream(
                                        git.log()
                                                .addPath(path)
                                                .setMaxCount(most)
                                                .call()
                                                .spliterator(),
                                        false)
                                .map(Revisions::revision)
                                .toList());
    }

    public Project load(Revision revision) {
        return Repositories.in(
                workTree,
                git -> read(
                        git.getRepository(),
                        git.getRepository().resolve(revision.commit() + ":" + path),
                        revision.name()));
    }

    /** Of the first few candidates, the one from which a copy differs least; on a tie, the one listed first. */
    public Revision nearest(Project copy, List<Revision> candidates) {
        return candidates.stream()
                .limit(MOST_COMPARED)
                .map(revision ->
                        Map.entry(revision, Diff.between(load(revision), copy).size()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Commits the file as it is on disk, and nothing else. Only a merge that has been resolved is committed whole. */
    public Revision save(String label, String message) {
        String oneLine = label.replaceAll("\\s+", " ").strip();
        return Repositories.in(workTree, git -> {
            if (isUnmerged(git)) {
                throw new BadInputException("the file has unresolved conflicts; use History > Resolve Conflicts first");
            }
            boolean merging = git.getRepository().getRepositoryState() == RepositoryState.MERGING_RESOLVED;
            git.add().addFilepattern(path).call();
            Status status = git.status().addPath(path).call();
            if (!merging && status.getAdded().isEmpty() && status.getChanged().isEmpty()) {
                throw new BadInputException(
                        git.getRepository().readDirCache().findEntry(path) < 0
                                ? "git is set to ignore this file"
                                : "nothing has changed since the last revision");
            }
            CommitCommand commit = git.commit()
                    .setSign(false)
                    .setMessage(
                            (message.isBlank() ? oneLine : message.strip()) + "\n\n" + LABEL + ": " + oneLine + "\n");
            return revision((merging ? commit : commit.setOnly(path)).call());
        });
    }

    public Optional<Unmerged> unmerged() {
        return Repositories.in(workTree, git -> {
            Project[] stages = new Project[DirCacheEntry.STAGE_3 + 1];
            for (DirCacheEntry entry : entries(git)) {
                if (entry.getStage() > 0) {
                    stages[entry.getStage()] =
                            read(git.getRepository(), entry.getObjectId(), path + " (stage " + entry.getStage() + ")");
                }
            }
            Project base = Objects.requireNonNullElseGet(stages[DirCacheEntry.STAGE_1], () -> Elements.newProject(""));
            return Optional.ofNullable(stages[DirCacheEntry.STAGE_2])
                    .filter(ours -> stages[DirCacheEntry.STAGE_3] != null)
                    .map(ours -> new Unmerged(base, ours, stages[DirCacheEntry.STAGE_3]));
        });
    }

    /** Tells git that the file on disk settles its conflicts. */
    public void markResolved() {
        Repositories.in(workTree, git -> git.add().addFilepattern(path).call());
    }

    /** Whether git has an unresolved merge of the file. */
    public boolean isUnmerged() {
        return Repositories.in(workTree, this::isUnmerged);
    }

    private boolean isUnmerged(Git git) throws IOException {
        return entries(git).stream().anyMatch(entry -> entry.getStage() > 0);
    }

    private List<DirCacheEntry> entries(Git git) throws IOException {
        DirCache index = git.getRepository().readDirCache();
        int first = index.findEntry(path);
        return first < 0
                ? List.of()
                : IntStream.range(first, index.nextEntry(first))
                        .mapToObj(index::getEntry)
                        .toList();
    }

    private static Project read(Repository repository, ObjectId blob, String name) throws IOException {
        if (blob == null) {
            throw new BadInputException(name + " deleted the file");
        }
        try (InputStream in = repository.open(blob).openStream()) {
            return ProjectFile.read(in, name);
        }
    }

    private static Revision revision(RevCommit commit) {
        PersonIdent author = commit.getAuthorIdent();
        return new Revision(
                commit.name(),
                commit.getFooterLines(LABEL).stream().findFirst().orElse(""),
                commit.getShortMessage(),
                author.getName(),
                author.getWhenAsInstant().atOffset(author.getZoneOffset()));
    }
}
