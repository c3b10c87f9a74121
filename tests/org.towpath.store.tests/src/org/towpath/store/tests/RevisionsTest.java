package org.towpath.store.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.history.Recovery;
import org.towpath.history.Revision;
import org.towpath.history.Revisions;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

class RevisionsTest {
    @TempDir
    Path folder;

    private final Project project = Examples.load("verudela");

    @Test
    void aRevisionCommitsThisFileAloneAndLeavesTheIndex() throws IOException, GitAPIException {
        Path file = save();
        Revisions revisions = Revisions.create(file);
        Files.writeString(folder.resolve("staged.txt"), "someone's work");
        try (Git git = Git.open(folder.toFile())) {
            git.add().addFilepattern("staged.txt").call();
            revisions.save("Rev A", "First issue");
            Examples.set(project, "A-S1", "depth", 7);
            save();
            revisions.save("Rev B", "");
            assertEquals(Set.of("staged.txt"), git.status().call().getAdded());
            assertEquals(Set.of("staged.txt"), git.status().call().getUncommittedChanges());
        }
        List<Revision> list = revisions.list(10);
        assertEquals(
                List.of("Rev B", "Rev A"), list.stream().map(Revision::label).toList());
        assertEquals("First issue", list.get(1).message());
        assertEquals(
                4,
                Examples.find(revisions.load(list.get(1)), MooringLine.class, "A-S1")
                        .getAnchor()
                        .getDepth());
        assertThrows(BadInputException.class, () -> revisions.save("Rev C", ""));

        Project sentOut = revisions.load(list.get(1));
        Examples.set(sentOut, "A-S2", "depth", 6);
        assertEquals("Rev A", revisions.nearest(sentOut, list).label());
    }

    @Test
    void theTitleBlockNamesTheRevisionAndLaterChanges() {
        project.setRevision("Rev B");
        Path file = save();
        Revision saved = Revisions.create(file).save("Rev B", "");
        Project same = EcoreUtil.copy(project);
        Revisions.stamp(same, file);
        assertEquals("Rev B of " + saved.time().toLocalDate(), same.getRevision());
        Examples.set(project, "A-S1", "depth", 7);
        Revisions.stamp(project, file);
        assertTrue(project.getRevision().endsWith(", with changes since"));
    }

    @Test
    void onlyTheWorkOfAProcessThatHasGoneIsOffered() throws IOException {
        Recovery.own(folder).keep(new Recovery.Work(project, Optional.of(Path.of("/h.towpath")), new byte[] {1}));
        assertEquals(List.of(), Recovery.abandoned(folder));
        try (Stream<Path> own = Files.list(folder)) {
            Files.move(own.findFirst().orElseThrow(), folder.resolve("1-1"));
        }
        Recovery left = Recovery.abandoned(folder).get(0);
        assertArrayEquals(
                ProjectFile.bytes(project), ProjectFile.bytes(left.read().project()));
        left.discard();
        assertEquals(List.of(), Recovery.abandoned(folder));
    }

    private Path save() {
        Path file = folder.resolve("luka 1.towpath");
        ProjectFile.save(project, file);
        return file;
    }
}
