package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;
import org.towpath.testing.Examples;
import org.towpath.ui.history.ChangesView;
import org.towpath.ui.history.Safeguards;

class HistoryIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void openACopy() throws IOException {
        file = Files.copy(Examples.file("verudela"), folder.resolve("harbour.towpath"));
        desk.files.open(file);
        Desk.settle();
    }

    @Test
    void aCleanProjectFollowsItsFile() {
        changeOnDisk("A-S1", 7);
        Desk.await(() -> depth(desk.session.project(), "A-S1") == 7);
        assertFalse(desk.session.history().isDirty());
    }

    @Test
    void aSaveMergesSomeoneElsesChangeAndAsksAboutAConflict() {
        edit("A-S1", 5);
        edit("A-S2", 5);
        changeOnDisk("A-S2", 6);
        changeOnDisk("A-S3", 6);
        Desk.answering(List.of("Merge and Save", "Take Theirs", "Finish"), desk.files::save);
        Project saved = ProjectFile.load(file);
        assertEquals(
                List.of(5.0, 6.0, 6.0),
                Stream.of("A-S1", "A-S2", "A-S3")
                        .map(line -> depth(saved, line))
                        .toList());
    }

    @Test
    void whatASaveOverwritesIsKeptBesideTheFile() {
        edit("A-S1", 5);
        changeOnDisk("A-S2", 6);
        Desk.answering("Overwrite Theirs", desk.files::save);
        assertEquals(5, depth(ProjectFile.load(file), "A-S1"));
        assertEquals(6, depth(ProjectFile.load(folder.resolve("harbour.kept-1.towpath")), "A-S2"));
    }

    @Test
    void aSaveWaitsForNoLongImportAndLeavesTheProjectUnsaved() {
        edit("A-S1", 5);
        try (ProjectUpdate other = ProjectUpdate.of(file)) {
            Desk.answering("OK", () -> assertFalse(desk.files.save()));
            assertEquals(4, depth(other.read(file), "A-S1"));
        }
        assertTrue(desk.session.history().isDirty());
    }

    @Test
    void aRevisionOnADetachedHeadIsAskedAbout() throws IOException {
        Desk.answering(List.of("Make It", "OK"), desk.revisions::saveRevision);
        Path head = folder.resolve(".git/HEAD");
        Files.writeString(head, Files.readString(folder.resolve(".git/refs/heads/main")));
        edit("A-S1", 5);
        Desk.answering(List.of("Start a Branch", "OK"), desk.revisions::saveRevision);
        assertEquals("ref: refs/heads/revisions\n", Files.readString(head));
    }

    @Test
    void aSaveThatFailsLeavesTheProjectUnsaved() throws IOException {
        edit("A-S1", 5);
        Files.delete(file);
        Files.delete(folder);
        Desk.answering("OK", () -> assertFalse(desk.files.save()));
        assertTrue(desk.session.history().isDirty());
    }

    @Test
    void aRevisionCanBeComparedRestoredAndOpenedReadOnly() {
        Desk.answering(List.of("Make It", "OK"), desk.revisions::saveRevision);
        assertEquals("Rev A", desk.session.project().getRevision());
        desk.session.edit("Test", () -> Examples.set(desk.session.project(), "A-S1", "x", -65));
        Desk.answering("Compare", desk.revisions::showRevisions);
        Desk.settle();
        assertTrue(Desk.shows("Since Rev A. Changes: 1."));
        assertTrue(new Hand()
                .stage().drawing().items().stream()
                        .anyMatch(item ->
                                "Earlier".equals(item.layer()) && !item.shapes().isEmpty()));
        Desk.answering("Restore", desk.revisions::showRevisions);
        Desk.await(() -> Desk.shows("Changes: 0."));
        ChangesView.close();
        desk.session.history().markSaved();
        Desk.answering("Open Read-Only", desk.revisions::showRevisions);
        assertFalse(edit("A-S1", 9));
    }

    @Test
    void aCopyIsMergedFromTheRevisionThatItStartedFromAndItsEffectIsShown() {
        Desk.answering(List.of("Make It", "OK"), desk.revisions::saveRevision);
        Project theirs = ProjectFile.load(file);
        Examples.set(theirs, "A-S2", "depth", 6);
        Path copy = folder.resolve("theirs.towpath");
        ProjectFile.save(theirs, copy);
        edit("A-S1", 5);
        Desk.answering("OK", desk.revisions::saveRevision);

        Desk.answering("Merge", () -> desk.revisions.merge(copy));
        Desk.settle();

        assertEquals(
                List.of(5.0, 6.0),
                List.of(depth(desk.session.project(), "A-S1"), depth(desk.session.project(), "A-S2")));
        assertTrue(Desk.shows("Since before the merge. Changes: 1."));
        ChangesView.close();
        assertEquals(Optional.empty(), desk.session.baseline());
    }

    @Test
    void unsavedWorkIsOfferedAfterACrash() throws IOException {
        edit("A-S1", 8);
        Path left = Safeguards.folder().resolve("1-1");
        Desk.await(() -> keptWork().isPresent());
        Files.move(keptWork().orElseThrow(), left);
        desk.session.history().markSaved();
        desk.files.create(Optional.empty());
        Desk.answering("Recover", () -> Safeguards.offerRecovery(desk.session));
        assertEquals(8, depth(desk.session.project(), "A-S1"));
        assertEquals(Optional.of(file), desk.session.file());
        assertTrue(desk.session.history().isDirty());
        assertFalse(Files.exists(left));
    }

    @Test
    void aProjectWhoseFileIsGoneCountsAsUnsaved() throws IOException {
        assertFalse(desk.session.history().isDirty());
        Files.delete(file);
        Desk.await(() -> desk.session.history().isDirty());
        assertTrue(desk.files.save());
        assertTrue(Files.exists(file));
    }

    private Optional<Path> keptWork() {
        return Stream.ofNullable(Safeguards.folder().toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(kept -> Files.exists(kept.resolve("work.towpath"))
                        && Names.matching(
                                        Elements.all(ProjectFile.load(kept.resolve("work.towpath")), Element.class),
                                        "A-S1")
                                .stream()
                                .anyMatch(element -> element instanceof Anchor anchor && anchor.getDepth() == 8))
                .findFirst();
    }

    private boolean edit(String line, double depth) {
        return desk.session.edit("Test", () -> Examples.set(desk.session.project(), line, "depth", depth));
    }

    private void changeOnDisk(String line, double depth) {
        Project other = ProjectFile.load(file);
        Examples.set(other, line, "depth", depth);
        ProjectFile.save(other, file);
    }

    private static double depth(Project project, String line) {
        return Examples.find(project, MooringLine.class, line).getAnchor().getDepth();
    }
}
