package org.towpath.history;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.PathSuffixFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;

/** The project files that a repository holds. */
record Blobs(Repository repository) {
    /** Null if the commit has no such file. */
    ObjectId at(RevCommit commit, String path) throws IOException {
        try (TreeWalk walk = TreeWalk.forPath(repository, path, commit.getTree())) {
            return walk == null || walk.isSubtree() ? null : walk.getObjectId(0);
        }
    }

    /** By path, the projects of a commit that each of the others lacks or has otherwise. */
    Map<String, ObjectId> onlyIn(RevCommit commit, RevCommit... others) throws IOException {
        Map<String, ObjectId> found = new LinkedHashMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(commit.getTree());
            for (RevCommit other : others) {
                walk.addTree(other.getTree());
            }
            TreeFilter projects = PathSuffixFilter.create("." + ProjectFile.EXTENSION);
            walk.setFilter(others.length == 0 ? projects : AndTreeFilter.create(projects, TreeFilter.ANY_DIFF));
            walk.setRecursive(true);
            while (walk.next()) {
                if (walk.getFileMode(0).getObjectType() == Constants.OBJ_BLOB
                        && IntStream.rangeClosed(1, others.length).noneMatch(other -> walk.idEqual(0, other))) {
                    found.put(walk.getPathString(), walk.getObjectId(0));
                }
            }
        }
        return found;
    }

    /** @param name what messages call it */
    Project read(AnyObjectId blob, String path, String name) throws IOException {
        try (InputStream in = repository.open(blob).openStream()) {
            return ProjectFile.read(in, name);
        } catch (BadInputException unreadable) {
            Optional<String> filter = filter(path);
            if (filter.isPresent()) {
                throw new BadInputException(
                        name + ": git stores this file through the filter \"" + filter.get()
                                + "\", which Towpath cannot undo; check that version out with git",
                        unreadable);
            }
            throw unreadable;
        }
    }

    /** The filter, such as Git LFS or git-crypt, that the attributes give a file on disk. */
    Optional<String> filter(String path) throws IOException {
        try (TreeWalk walk = new TreeWalk(repository)) {
            FileTreeIterator files = new FileTreeIterator(repository);
            files.setWalkIgnoredDirectories(true);
            walk.addTree(files);
            walk.setFilter(PathFilter.create(path));
            walk.setRecursive(true);
            Attributes attributes = walk.next() ? walk.getAttributes() : new Attributes();
            return Optional.ofNullable(attributes.getValue(Constants.ATTR_FILTER));
        }
    }
}
