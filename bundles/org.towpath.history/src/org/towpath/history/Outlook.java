package org.towpath.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.towpath.model.BadInputException;

/**
 * What a user must know or give before a revision is saved.
 *
 * @param isDetached whether it would belong to no branch
 * @param cautions a sentence on each way in which it would differ from what git would commit
 */
public record Outlook(Author author, boolean isDetached, List<String> cautions) {
    /** @throws BadInputException if no revision can be saved */
    static Outlook of(Repository repository, GitSettings settings, String path) throws IOException {
        List<String> cautions = new ArrayList<>();
        boolean rebasing = Operation.underWay(repository) == Operation.REBASE;
        if (rebasing) {
            cautions.add("Git is in the middle of a rebase. The revision becomes part of it, and is lost if the rebase"
                    + " is aborted.");
        }
        if (settings.isOn("commit.gpgsign")) {
            cautions.add("Git is set to sign commits here. Towpath cannot sign, so the revision is unsigned until you"
                    + " run 'git commit --amend -S'.");
        }
        new Blobs(repository)
                .filter(path)
                .flatMap(filter -> filterCaution(filter, settings))
                .ifPresent(cautions::add);
        return new Outlook(
                settings.person("author"),
                !rebasing && !repository.exactRef(Constants.HEAD).isSymbolic(),
                List.copyOf(cautions));
    }

    /** JGit runs a filter's {@code clean} command, if it finds one. A file must never go in past a filter that encrypts. */
    private static Optional<String> filterCaution(String filter, GitSettings settings) {
        String section = "filter." + filter + ".";
        String stored = " stores this file through the filter \"" + filter + "\"";
        Optional<String> clean = settings.get(section + "clean");
        if (clean.isEmpty() && settings.get(section + "process").isEmpty() && !settings.isOn(section + "required")) {
            return Optional.of("The repository asks for the filter \"" + filter
                    + "\" on this file, and none is set up here. The file is stored as it is.");
        }
        if (clean.isEmpty() || !clean.equals(settings.knownToJGit(section + "clean"))) {
            throw new BadInputException("git" + stored + ", which Towpath cannot run; commit the file with git");
        }
        return Optional.of("Git" + stored + ". Towpath runs it, but cannot undo it, so you may need git to open,"
                + " compare or restore the revision.");
    }
}
