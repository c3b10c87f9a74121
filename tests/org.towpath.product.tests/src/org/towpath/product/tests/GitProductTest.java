package org.towpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.history.Author;
import org.towpath.history.Outlook;
import org.towpath.history.Parties;
import org.towpath.history.Revision;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

/** With the real git. */
@EnabledOnOs(OS.LINUX)
class GitProductTest {
    private static final String TWO_BRANCHES = """
            set -e
            export GIT_CONFIG_GLOBAL=/dev/null GIT_AUTHOR_NAME=Test GIT_AUTHOR_EMAIL=test@example.com GIT_COMMITTER_NAME=Test GIT_COMMITTER_EMAIL=test@example.com
            git init -q -b main 'a repo' && cd 'a repo' && towpath git-setup >/dev/null
            cp "$EXAMPLES/verudela.towpath" h.towpath && git add . && git commit -qm base
            change() { sed -i "0,/$1/s//$2/" h.towpath; }
            git checkout -qb other && change 'depth="1"' 'depth="2"' && git commit -qam other && git checkout -q main
            """;

    @TempDir
    Path folder;

    @Test
    void editsOnNeighbouringLinesMergeAndTheDiffSaysWhatTheyDid() throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, TWO_BRANCHES + """
                change 'y="-8.192"' 'y="-9"' && change 'specifiedHolding="70"' 'specifiedHolding="30"' && git commit -qam main
                git merge -q --no-edit other
                git diff HEAD~2 HEAD
                """);
        assertEquals(0, launch.status(), launch.err());
        for (String words : List.of(
                "BW-S1: anchor depth 1 -> 2 m", "BW-S1: anchor y -8.192 -> -9.000 m", "What it did:", "(fails)")) {
            assertTrue(launch.out().contains(words), launch.out());
        }
    }

    @Test
    void aConflictLeavesAFileThatOpensAndThreeVersionsToChooseFrom() throws IOException, InterruptedException {
        Launch launch = Launch.shell(
                folder, TWO_BRANCHES + "change 'depth=\"1\"' 'depth=\"3\"' && git commit -qam main && git merge other");
        assertEquals(1, launch.status(), launch.err());
        assertTrue(launch.out().contains("BW-S1: anchor depth: base 1 m; ours 3 m; theirs 2 m"), launch.out());
        Path file = folder.resolve("a repo/h.towpath");
        assertEquals(3, depth(ProjectFile.load(file)));
        assertEquals(2, depth(history("h.towpath").unmerged().orElseThrow().theirs()));
    }

    /** Ana's work has the depth 3, and Ben's 2. Each is on the side that git gives it, and Ana's is known as her own. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "commit && git merge other | Ana (Rev C) | false | ours 3 m; theirs 2 m | git commit",
                "commit && git cherry-pick other | Ana (Rev C) | false | ours 3 m; theirs 2 m | cherry-pick --continue",
                "commit && git rebase other | Ana (Rev C) | true | Ben (Rev B) 2 m; Ana (Rev C) 3 m | rebase --continue",
                "commit && git rebase --apply other | Ana (Rev C) | true | Ben (Rev B) 2 m; Ana (Rev C) 3 m | rebase --continue",
                "git stash -q && git merge -q other && git stash pop | Ana (stash) | true | Ben (Rev B) 2 m; Ana (stash) 3 m | stash drop",
                "git rebase --autostash other | Ana (stash) | true | | stash drop"
            })
    void theSidesOfAConflictAreNamed(String steps, String ana, boolean turned, String line, String nextStep)
            throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, TWO_BRANCHES + """
                git checkout -q other
                git commit -q --amend --author 'Ben <ben@example.com>' --date '2026-03-04 10:12 +0100' -m Dredged -m 'Towpath-Revision: Rev B'
                git checkout -q main && export GIT_AUTHOR_NAME=Ana && change 'depth="1"' 'depth="3"'
                commit() { git commit -qa -m Sounded -m 'Towpath-Revision: Rev C'; }
                exec 2>&1
                """ + steps);
        // Git shows nothing of what the driver says about an automatic stash.
        for (String words : line == null
                ? List.of("conflicts")
                : List.of("base 1 m; " + line, ana + ": ", "Ben (Rev B): ", "saved 2026-03-04 10:12")) {
            assertTrue(launch.out().contains(words), launch.out());
        }
        Revisions.Unmerged sides = history("h.towpath").unmerged().orElseThrow();
        Parties parties = sides.parties();
        assertEquals(turned, parties.ownIsTheirs());
        assertEquals(
                Map.of(ana, 3.0, "Ben (Rev B)", 2.0),
                Map.of(
                        parties.ours().name(),
                        depth(sides.ours()),
                        parties.theirs().name(),
                        depth(sides.theirs())));
        assertTrue(parties.nextStep().contains(nextStep), parties.nextStep());
    }

    @Test
    void theHistoryFollowsRenamesWhetherCommittedOrNot() throws IOException, InterruptedException {
        prepare("""
                git merge -q other && mkdir port && git mv h.towpath port/g.towpath && git commit -qm moved
                mv port/g.towpath h.towpath && change 'depth="2"' 'depth="3"' && cp h.towpath copy.towpath
                """);
        Revisions history = history("h.towpath");
        assertEquals(2, history.list(9).size());
        history.save("Rev C", "");
        assertEquals(
                List.of(3.0, 2.0, 1.0),
                history.list(9).stream().map(old -> depth(history.load(old))).toList());
        assertEquals(List.of(), history("copy.towpath").list(9));
        assertEquals("?? copy.towpath\n", git("status --porcelain"));
    }

    @Test
    void theAuthorComesThroughAConditionalIncludeAndSigningIsOwnedUp() throws IOException, InterruptedException {
        prepare("""
                printf '[user]\\nname = Ana Horvat\\nemail = ana@example.com\\n[commit]\\ngpgSign\\n' > .git/office
                git config includeIf.onbranch:main.path office && change 'depth="1"' 'depth="3"'
                """);
        Outlook outlook = history("h.towpath").outlook();
        assertEquals(new Author("Ana Horvat", "ana@example.com", false), outlook.author());
        assertTrue(outlook.cautions().get(0).contains("cannot sign"));
        history("h.towpath").save("Rev A", "");
        assertEquals("Ana Horvat ana@example.com\n", git("log -1 --format='%an %ce'"));
    }

    @Test
    void aDetachedHeadIsNoticedAndCanBecomeABranch() throws IOException, InterruptedException {
        prepare("git branch revisions && git checkout -q --detach && change 'depth=\"1\"' 'depth=\"3\"'");
        Revisions history = history("h.towpath");
        assertTrue(history.outlook().isDetached());
        assertEquals("revisions-2", history.startBranch());
        history.save("Rev A", "");
        assertEquals("HEAD -> revisions-2: Rev A\n", git("log -1 --format='%D: %s'"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "rm -rf .git && git init -q --object-format=sha256 && git add . && git commit -qm a | sha256",
                "mkdir far && touch far/a && git add far && git commit -q --amend -m a && git sparse-checkout set --sparse-index near | a split or sparse index",
                "git update-index --split-index | a split or sparse index",
                "echo '* filter=vault' > .git/info/attributes && git config filter.vault.process vault | which Towpath cannot run"
            })
    void whatCannotBeHonouredIsSaidAndNothingIsCommitted(String steps, String words)
            throws IOException, InterruptedException {
        prepare(steps + " && change 'depth=\"1\"' 'depth=\"3\"'");
        String refusal = assertThrows(
                        BadInputException.class, () -> history("h.towpath").save("Rev A", ""))
                .getMessage();
        assertTrue(refusal.contains(words), refusal);
        assertEquals("1\n", git("rev-list --count HEAD"));
    }

    @Test
    void aFilterIsRunAndNamedWhereItHidesARevision() throws IOException, InterruptedException {
        prepare("echo '*.towpath filter=code' > .git/info/attributes && git config filter.code.clean base64"
                + " && change 'depth=\"1\"' 'depth=\"3\"'");
        Revisions history = history("h.towpath");
        assertTrue(history.outlook().cautions().toString().contains("the filter \"code\""));
        Revision saved = history.save("Rev A", "");
        assertTrue(git("show HEAD:h.towpath").startsWith("PD94bWwg"));
        assertTrue(assertThrows(BadInputException.class, () -> history.load(saved))
                .getMessage()
                .contains("cannot undo"));
    }

    @Test
    void aLinkedWorkTreeHasItsOwnBranch() throws IOException, InterruptedException {
        prepare("git worktree add -q second other && cd second && change 'depth=\"2\"' 'depth=\"3\"'");
        history("second/h.towpath").save("Rev A", "");
        assertEquals("Rev A\nother\nbase\n", git("log --format=%s other"));
    }

    @Test
    void mergesIntoOneFileAtOnceAllLand() throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, """
                cp "$EXAMPLES/verudela.towpath" base.towpath && cp base.towpath h.towpath
                for line in A-S1 A-S2 A-S3; do
                  sed "s/name=\\"$line\\"/name=\\"Renamed $line\\"/" base.towpath > $line.towpath
                  towpath merge base.towpath h.towpath $line.towpath -o h.towpath &
                done
                wait && grep -c 'name="Renamed' h.towpath && ls -A | grep -c towpath
                """);
        assertEquals(new Launch(0, "3\n5\n", ""), launch);
    }

    private void prepare(String steps) throws IOException, InterruptedException {
        Launch launch = Launch.shell(folder, TWO_BRANCHES.replace("towpath git-setup", "true") + steps);
        assertEquals(0, launch.status(), launch.err());
    }

    private String git(String arguments) throws IOException, InterruptedException {
        return Launch.shell(folder, "git -C 'a repo' " + arguments).out();
    }

    private Revisions history(String file) {
        return Revisions.of(folder.resolve("a repo").resolve(file)).orElseThrow();
    }

    private static double depth(Project project) {
        return Examples.find(project, MooringLine.class, "BW-S1").getAnchor().getDepth();
    }
}
