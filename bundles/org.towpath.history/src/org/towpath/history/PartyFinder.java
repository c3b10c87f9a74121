package org.towpath.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.ReflogEntry;
import org.eclipse.jgit.lib.ReflogReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.towpath.history.Parties.Party;

/**
 * Names each side of a merge by the commit that brought in its content. Git tells a merge driver nothing else, and
 * leaves no trace of a stash that it applies.
 */
final class PartyFinder {
    private static final int MOST_SEARCHED = 5000;
    private static final Pattern ID = Pattern.compile("\\b[0-9a-f]{40}\\b");

    /** The variables by which git names the heads of a merge, before it has written MERGE_HEAD. */
    private static final String MERGED_HEAD = "GITHEAD_";

    private final Repository repository;
    private final Blobs blobs;

    PartyFinder(Repository repository) {
        this.repository = repository;
        blobs = new Blobs(repository);
    }

    Parties find(byte[] ours, byte[] theirs) throws IOException {
        try (ObjectInserter ids = new ObjectInserter.Formatter()) {
            return find(ids.idFor(Constants.OBJ_BLOB, ours), ids.idFor(Constants.OBJ_BLOB, theirs));
        }
    }

    Parties find(ObjectId ours, ObjectId theirs) throws IOException {
        List<ObjectId> merged = idsIn(System.getenv().keySet().stream()
                .filter(name -> name.startsWith(MERGED_HEAD))
                .map(name -> name.substring(MERGED_HEAD.length())));
        Operation noted = Operation.underWay(repository);
        List<ObjectId> incoming = new ArrayList<>(merged);
        incoming.addAll(noted(
                "MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "rebase-merge/done", "rebase-apply/original-commit"));
        Optional<Revision> other = source(theirs, incoming);
        Optional<Revision> stash = other.isPresent() ? Optional.empty() : stashed(theirs);
        Operation operation = stash.isPresent()
                ? Operation.STASH
                : noted == Operation.OTHER && other.isPresent() ? Operation.MERGE : noted;
        if (other.isEmpty() && stash.isEmpty()) {
            other = source(theirs, tips());
        }
        Optional<Revision> own = source(
                ours, Stream.ofNullable(repository.resolve(Constants.HEAD)).toList());
        Party first = party(own, Revision::name, operation.ours, "Uncommitted work");
        Party second = stash.isPresent()
                ? party(stash, found -> "stash", operation.theirs, "")
                : party(other, Revision::name, operation.theirs, "Incoming change");
        if (first.name().equals(second.name())) {
            first = party(own, PartyFinder::exactName, operation.ours, "");
            second = party(other, PartyFinder::exactName, operation.theirs, "");
        }
        return new Parties(
                first, second, operation == Operation.REBASE || operation == Operation.STASH, operation.nextStep);
    }

    private static Party party(
            Optional<Revision> revision, Function<Revision, String> name, String role, String otherwise) {
        return revision.map(found -> new Party(
                        found.author() + " (" + name.apply(found) + ")",
                        role + "; saved " + found.saved() + ", \"" + found.message() + "\""))
                .orElseGet(() -> new Party(otherwise, role));
    }

    private static String exactName(Revision revision) {
        return revision.name() + ", " + revision.commit().substring(0, 7);
    }

    /** The commit that brought in this content: one of these, or else the newest before them. */
    private Optional<Revision> source(ObjectId blob, List<ObjectId> starts) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            List<RevCommit> commits = new ArrayList<>();
            for (ObjectId start : starts) {
                if (repository.getObjectDatabase().has(start)
                        && walk.peel(walk.parseAny(start)) instanceof RevCommit commit) {
                    commits.add(commit);
                }
            }
            walk.markStart(commits);
            for (RevCommit commit : commits) {
                Optional<Revision> found = broughtIn(walk, commit, blob, commit.getParents());
                if (found.isPresent()) {
                    return found;
                }
            }
            int searched = 0;
            for (RevCommit commit = walk.next(); commit != null && searched < MOST_SEARCHED; commit = walk.next()) {
                Optional<Revision> found = broughtIn(walk, commit, blob, commit.getParents());
                if (found.isPresent()) {
                    return found;
                }
                searched++;
            }
        }
        return Optional.empty();
    }

    /** A stash's first parent is the commit that it was made on. */
    private Optional<Revision> stashed(ObjectId blob) throws IOException {
        List<ObjectId> stashes =
                new ArrayList<>(noted("MERGE_AUTOSTASH", "rebase-merge/autostash", "rebase-apply/autostash"));
        ReflogReader log = repository.getRefDatabase().getReflogReader(Constants.R_STASH);
        if (log != null) {
            log.getReverseEntries().stream().map(ReflogEntry::getNewId).forEach(stashes::add);
        }
        try (RevWalk walk = new RevWalk(repository)) {
            for (ObjectId id : stashes) {
                RevCommit stash = walk.parseCommit(id);
                Optional<Revision> found = broughtIn(walk, stash, blob, stash.getParent(0));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Revision> broughtIn(RevWalk walk, RevCommit commit, ObjectId blob, RevCommit... parents)
            throws IOException {
        for (RevCommit parent : parents) {
            walk.parseHeaders(parent);
        }
        return blobs.onlyIn(commit, parents).entrySet().stream()
                .filter(file -> file.getValue().equals(blob))
                .map(Map.Entry::getKey)
                .findFirst()
                .map(path -> Revision.of(commit, path));
    }

    private List<ObjectId> tips() throws IOException {
        List<ObjectId> tips = new ArrayList<>(noted("FETCH_HEAD"));
        repository.getRefDatabase().getRefs().stream()
                .filter(ref -> !Constants.R_STASH.equals(ref.getName()))
                .map(Ref::getObjectId)
                .filter(Objects::nonNull)
                .forEach(tips::add);
        return tips;
    }

    /** The commits that these files in git's folder name, the last of each first. */
    private List<ObjectId> noted(String... names) throws IOException {
        List<ObjectId> ids = new ArrayList<>();
        for (String name : names) {
            Path file = repository.getDirectory().toPath().resolve(name);
            if (Files.isRegularFile(file)) {
                idsIn(Files.readString(file, StandardCharsets.ISO_8859_1).lines())
                        .forEach(id -> ids.add(0, id));
            }
        }
        return ids;
    }

    private static List<ObjectId> idsIn(Stream<String> lines) {
        return lines.flatMap(line -> ID.matcher(line).results().limit(1))
                .map(MatchResult::group)
                .map(ObjectId::fromString)
                .toList();
    }
}
