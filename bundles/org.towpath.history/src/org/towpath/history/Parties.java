package org.towpath.history;

import java.nio.file.Path;
import java.util.Optional;
import org.towpath.model.BadInputException;

/**
 * Whose the two sides of a merge are. Git calls the side that is checked out "ours", which in a rebase and for a stash
 * is not the user's work.
 *
 * @param ownIsTheirs whether the user's work is the side that git calls "theirs"
 * @param nextStep what is left to do once the conflicts are settled
 */
public record Parties(Party ours, Party theirs, boolean ownIsTheirs, String nextStep) {
    /**
     * One side.
     *
     * @param name short, and unlike the other side's, such as "Ana (Rev B)"
     * @param about when it was saved, and what part it plays
     */
    public record Party(String name, String about) {
        @Override
        public String toString() {
            return name + ": " + about;
        }
    }

    /**
     * The sides behind the files that git hands a merge driver. Empty for any other files, and if the repository cannot
     * be read.
     */
    public static Optional<Parties> behind(Path ourFile, byte[] ours, byte[] theirs) {
        try {
            return Optional.of(ourFile)
                    .filter(file -> String.valueOf(file.getFileName()).startsWith(".merge_file_"))
                    .flatMap(file ->
                            Repositories.workTree(Repositories.real(file).getParent()))
                    .map(workTree ->
                            Repositories.in(workTree, git -> new PartyFinder(git.getRepository()).find(ours, theirs)));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}
