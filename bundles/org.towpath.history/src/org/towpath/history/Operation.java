package org.towpath.history;

import java.io.File;
import org.eclipse.jgit.lib.Repository;

/** What git is doing when two versions meet, and what that makes of each. */
enum Operation {
    MERGE("your branch", "the work that is merged in", "Save a revision, or run 'git commit', to complete the merge."),
    REBASE(
            "the work that yours is being put on top of",
            "your work, which is being rebased",
            "Run 'git rebase --continue' to go on."),
    CHERRY_PICK(
            "your branch",
            "the commit that is picked",
            "Save a revision, or run 'git cherry-pick --continue', to go on."),
    REVERT(
            "your branch",
            "the file before the commit that is reverted",
            "Save a revision, or run 'git revert --continue', to go on."),
    STASH("what the branch has", "your stashed work", "Git keeps the stash until you run 'git stash drop'."),
    /** Git notes a cherry-pick or a revert only after its merge driver has run, and a squash or a patch never. */
    OTHER("your branch", "the change that is brought in", "Go on as git has told you.");

    final String ours;
    final String theirs;
    final String nextStep;

    Operation(String ours, String theirs, String nextStep) {
        this.ours = ours;
        this.theirs = theirs;
        this.nextStep = nextStep;
    }

    /** As far as git's folder tells, which it never does of a stash. */
    static Operation underWay(Repository repository) {
        if (has(repository, "rebase-merge") || has(repository, "rebase-apply/rebasing")) {
            return REBASE;
        }
        if (has(repository, "MERGE_HEAD")) {
            return MERGE;
        }
        if (has(repository, "CHERRY_PICK_HEAD")) {
            return CHERRY_PICK;
        }
        return has(repository, "REVERT_HEAD") ? REVERT : OTHER;
    }

    private static boolean has(Repository repository, String name) {
        return new File(repository.getDirectory(), name).exists();
    }
}
