package org.towpath.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Diff;

/** The history of one project file. Every method may throw {@link BadInputException} with git's reason. */
public final class Revisions {
    private static final int MOST_COMPARED = 30;
    private static final Set<RepositoryState> RESOLVED = Set.of(
            RepositoryState.MERGING_RESOLVED,
            RepositoryState.CHERRY_PICKING_RESOLVED,
            RepositoryState.REVERTING_RESOLVED);

    private final Path workTree;
    private final String path;

    private Revisions(Path workTree, Path file) {
        this.workTree = workTree;
        this.path = workTree.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** The three versions that git holds of a file while a merge of it is unresolved. */
    public record Unmerged(Project base, Project ours, Project theirs, Parties parties) {}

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

    /** Newest first, under the file's former names too. */
    public List<Revision> list(int most) {
        return Repositories.in(workTree, git -> new Lineage(git.getRepository()).revisions(path, most));
    }

    public Project load(Revision revision) {
        return Repositories.in(
                workTree,
                git -> new Blobs(git.getRepository())
                        .read(
                                git.getRepository().resolve(revision.commit() + ":" + revision.path()),
                                path,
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

    /** What to ask or tell the user before {@link #save}. */
    public Outlook outlook() {
        return Repositories.in(workTree, git -> outlook(git, new GitSettings(git.getRepository())));
    }

    private Outlook outlook(Git git, GitSettings settings) throws IOException {
        if (isUnmerged(git)) {
            throw new BadInputException("the file has unresolved conflicts; use History > Resolve Conflicts first");
        }
        return Outlook.of(git.getRepository(), settings, path);
    }

    /** Keeps the author in this repository's settings, where git finds it too. */
    public void remember(String name, String email) {
        Repositories.in(workTree, git -> {
            StoredConfig config = git.getRepository().getConfig();
            config.setString("user", null, "name", name);
            if (!email.isEmpty()) {
                config.setString("user", null, "email", email);
            }
            config.save();
            return config;
        });
    }

    /** Starts a branch at a detached head, changing no file, and returns its name. */
    public String startBranch() {
        return Repositories.in(workTree, git -> {
            String name = "revisions";
            for (int number = 2;
                    git.getRepository().getRefDatabase().isNameConflicting(Constants.R_HEADS + name)
                            || git.getRepository().exactRef(Constants.R_HEADS + name) != null;
                    number++) {
                name = "revisions-" + number;
            }
            Ref branch = git.branchCreate().setName(name).call();
            if (git.getRepository().updateRef(Constants.HEAD).link(branch.getName()) == RefUpdate.Result.LOCK_FAILURE) {
                throw new IOException("another git is at work here");
            }
            return name;
        });
    }

    /**
     * Commits the file as it is on disk, and nothing else but the end of its former name. Only a merge, cherry-pick or
     * revert that has been resolved is committed whole.
     */
    public Revision save(String label, String message) {
        String oneLine = label.replaceAll("\\s+", " ").strip();
        return Repositories.in(workTree, git -> {
            Repository repository = git.getRepository();
            GitSettings settings = new GitSettings(repository);
            Author author = outlook(git, settings).author();
            Author committer = settings.person("committer");
            boolean merging = RESOLVED.contains(repository.getRepositoryState());
            if (!repository.getRepositoryState().canCommit()) {
                throw new BadInputException("other files have unresolved conflicts; settle them with git first");
            }
            git.add().addFilepattern(path).call();
            Status status = git.status().addPath(path).call();
            if (!merging && status.getAdded().isEmpty() && status.getChanged().isEmpty()) {
                throw new BadInputException(
                        repository.readDirCache().findEntry(path) < 0
                                ? "git is set to ignore this file"
                                : "nothing has changed since the last revision");
            }
            CommitCommand commit = git.commit()
                    .setSign(false)
                    .setAuthor(ident(author))
                    .setCommitter(ident(committer.isGuess() ? author : committer))
                    .setMessage((message.isBlank() ? oneLine : message.strip()) + "\n\n" + Revision.LABEL + ": "
                            + oneLine + "\n");
            if (!merging) {
                new Lineage(repository).formerName(path).ifPresent(commit::setOnly);
                commit.setOnly(path);
            }
            return Revision.of(commit.call(), path);
        });
    }

    private static PersonIdent ident(Author person) {
        return new PersonIdent(person.name(), person.email());
    }

    public Optional<Unmerged> unmerged() {
        return Repositories.in(workTree, git -> {
            Map<Integer, ObjectId> stages = new HashMap<>();
            entries(git).forEach(entry -> stages.put(entry.getStage(), entry.getObjectId()));
            ObjectId base = stages.get(DirCacheEntry.STAGE_1);
            ObjectId ours = stages.get(DirCacheEntry.STAGE_2);
            ObjectId theirs = stages.get(DirCacheEntry.STAGE_3);
            if (ours == null || theirs == null) {
                return Optional.empty();
            }
            Blobs blobs = new Blobs(git.getRepository());
            Parties parties = new PartyFinder(git.getRepository()).find(ours, theirs);
            return Optional.of(new Unmerged(
                    base == null ? Elements.newProject("") : blobs.read(base, path, path + " before both"),
                    blobs.read(ours, path, path + " of " + parties.ours().name()),
                    blobs.read(theirs, path, path + " of " + parties.theirs().name()),
                    parties));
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
        DirCache index = Repositories.index(git.getRepository());
        int first = index.findEntry(path);
        return first < 0
                ? List.of()
                : IntStream.range(first, index.nextEntry(first))
                        .mapToObj(index::getEntry)
                        .toList();
    }
}
