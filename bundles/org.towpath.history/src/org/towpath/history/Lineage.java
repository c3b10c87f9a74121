package org.towpath.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Diff;

/**
 * Follows a project back through its commits and its former names. A file was renamed if it appears while one with the
 * same project's id goes, so the rename is followed however much has changed with it, and before it is committed.
 */
final class Lineage {
    private static final int MOST_COMPARED = 30;

    private final Repository repository;
    private final Blobs blobs;

    /** The file in one commit. */
    private record Stop(RevCommit commit, String path, ObjectId blob) {}

    private record Waiting(Stop stop, int order) {}

    /** Gives a project from the disk or the repository. */
    private interface Reading {
        Project read() throws IOException;
    }

    Lineage(Repository repository) {
        this.repository = repository;
        blobs = new Blobs(repository);
    }

    /** The commits that changed the file or gave it a label, newest first. */
    List<Revision> revisions(String path, int most) throws IOException {
        List<Revision> found = new ArrayList<>();
        Set<RevCommit> seen = new HashSet<>();
        Queue<Waiting> waiting =
                new PriorityQueue<>(Comparator.comparingInt((Waiting next) -> -next.stop.commit.getCommitTime())
                        .thenComparingInt(Waiting::order));
        try (RevWalk walk = new RevWalk(repository)) {
            start(walk, path).ifPresent(stop -> waiting.add(new Waiting(stop, 0)));
            while (!waiting.isEmpty() && found.size() < most) {
                Stop stop = waiting.remove().stop;
                List<Stop> before = parents(walk, stop);
                Optional<Stop> same = before.stream()
                        .filter(parent -> Objects.equals(parent.blob, stop.blob))
                        .findFirst();
                Revision revision = Revision.of(stop.commit, stop.path);
                if (stop.blob != null
                        && (same.isEmpty()
                                || !same.get().path.equals(stop.path)
                                        && !revision.label().isEmpty())) {
                    found.add(revision);
                }
                // As git does, a merge that took one parent's file whole is followed into that parent alone.
                for (Stop parent : same.map(List::of).orElse(before)) {
                    if (seen.add(parent.commit)) {
                        waiting.add(new Waiting(parent, seen.size()));
                    }
                }
            }
        }
        return found;
    }

    /** The name that the last commit has for a file which has been renamed on disk since. */
    Optional<String> formerName(String path) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            return start(walk, path).map(Stop::path).filter(name -> !name.equals(path));
        }
    }

    private Optional<Stop> start(RevWalk walk, String path) throws IOException {
        ObjectId id = repository.resolve(Constants.HEAD);
        if (id == null) {
            return Optional.empty();
        }
        RevCommit head = walk.parseCommit(id);
        Stop stop = new Stop(head, path, blobs.at(head, path));
        if (stop.blob != null) {
            return Optional.of(stop);
        }
        Path workTree = repository.getWorkTree().toPath();
        DirCache index = Repositories.index(repository);
        Map<String, ObjectId> gone = blobs.onlyIn(head);
        gone.keySet().removeIf(name -> {
            DirCacheEntry entry = index.getEntry(name);
            return entry != null && entry.isSkipWorkTree()
                    || Files.exists(workTree.resolve(name), LinkOption.NOFOLLOW_LINKS);
        });
        return origin(head, gone, () -> ProjectFile.load(workTree.resolve(path)))
                .or(() -> Optional.of(stop));
    }

    private List<Stop> parents(RevWalk walk, Stop stop) throws IOException {
        List<Stop> parents = new ArrayList<>();
        for (RevCommit parent : stop.commit.getParents()) {
            walk.parseBody(parent);
            Stop same = new Stop(parent, stop.path, blobs.at(parent, stop.path));
            parents.add(
                    same.blob == null && stop.blob != null
                            ? renamed(parent, stop).orElse(same)
                            : same);
        }
        return parents;
    }

    private Optional<Stop> renamed(RevCommit parent, Stop stop) throws IOException {
        Map<String, ObjectId> gone = blobs.onlyIn(parent, stop.commit);
        for (String name : List.copyOf(gone.keySet())) {
            if (blobs.at(stop.commit, name) != null) {
                gone.remove(name);
            } else if (gone.get(name).equals(stop.blob)) {
                return Optional.of(new Stop(parent, name, stop.blob));
            }
        }
        return origin(parent, gone, () -> blobs.read(stop.blob, stop.path, stop.path));
    }

    /** Of the files that are gone and have the project's id, the one that differs least. */
    private Optional<Stop> origin(RevCommit commit, Map<String, ObjectId> gone, Reading renamed) throws IOException {
        Optional<Project> project = gone.isEmpty() ? Optional.empty() : readable(renamed);
        Stop nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : gone.keySet().stream()
                .limit(project.isPresent() ? MOST_COMPARED : 0)
                .toList()) {
            int changes = readable(() -> blobs.read(gone.get(name), name, name))
                    .filter(old -> old.getId().equals(project.get().getId()))
                    .map(old -> Diff.between(old, project.get()).size())
                    .orElse(Integer.MAX_VALUE);
            if (changes < least) {
                least = changes;
                nearest = new Stop(commit, name, gone.get(name));
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Optional<Project> readable(Reading source) throws IOException {
        try {
            return Optional.of(source.read());
        } catch (BadInputException noProject) {
            return Optional.empty();
        }
    }
}
