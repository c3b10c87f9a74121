package org.towpath.store.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;

class ProjectUpdateTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] first;

    @BeforeEach
    void saveAProject() {
        file = folder.resolve("port.towpath");
        first = ProjectFile.save(Elements.newProject("First"), file);
    }

    @Test
    void aProjectThatWasNotReadIsKeptAndNamed() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path kept = folder.resolve("port.kept-1.towpath");

        assertEquals(Optional.of(file + " is replaced; what it held is kept as " + kept + "."), replaceWith("Other"));
        replaceWith("Third");

        assertArrayEquals(first, Files.readAllBytes(kept));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)));
        assertEquals(
                "Other", ProjectFile.load(folder.resolve("port.kept-2.towpath")).getName());
        assertEquals("Third", ProjectFile.load(file).getName());
    }

    @Test
    void aScriptThatIsRunAgainMakesNoMoreCopies() throws IOException {
        for (int run = 0; run < 4; run++) {
            replaceWith("Imported");
            assertEquals(Optional.empty(), replaceWith("Imported"));
            assertEquals(Optional.empty(), append("second step"));
        }
        assertEquals(List.of("port.kept-1.towpath", "port.kept-2.towpath", "port.towpath"), names());
    }

    @Test
    void aDamagedFileIsKeptToo() throws IOException {
        String damaged = Files.readString(file).replace("<Project", "<Projekt");
        Files.writeString(file, damaged);
        replaceWith("First");
        assertEquals(damaged, Files.readString(folder.resolve("port.kept-1.towpath")));
    }

    @Test
    void aSecondWriterGetsNoTurnUntilTheFirstIsDone() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.towpath"), file);
        try (ProjectUpdate update = ProjectUpdate.of(file)) {
            String refusal = assertThrows(BadInputException.class, () -> ProjectUpdate.of(link, Duration.ZERO))
                    .getMessage();
            assertTrue(refusal.contains("another Towpath is writing it"), refusal);
            update.write(update.read(file));
        }
        append("later");
        assertEquals(List.of("link.towpath", "port.towpath"), names());
    }

    @Test
    void writersAtOnceAllLand() {
        IntStream.range(0, 40).parallel().forEach(writer -> append("x"));
        assertEquals("x".repeat(40), ProjectFile.load(file).getDescription());
    }

    @Test
    void aChangeByAProgramThatTakesNoTurnStopsTheWrite() {
        try (ProjectUpdate update = ProjectUpdate.of(file)) {
            Project mine = update.read(file);
            ProjectFile.save(Elements.newProject("Theirs"), file);
            assertThrows(BadInputException.class, () -> update.write(mine));
        }
        assertEquals("Theirs", ProjectFile.load(file).getName());
    }

    @Test
    void clearsOnlyItsOwnStaleTemporaryFiles() throws IOException {
        for (String old : List.of(".towpath-1f.tmp", ".towpath-notes.tmp", "other.tmp")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(old)), FileTime.fromMillis(1_000_000));
        }
        Files.createFile(folder.resolve(".towpath-2e.tmp"));
        append("x");
        assertEquals(List.of(".towpath-2e.tmp", ".towpath-notes.tmp", "other.tmp", "port.towpath"), names());
    }

    private Optional<String> replaceWith(String name) {
        try (ProjectUpdate update = ProjectUpdate.of(file)) {
            return update.write(Elements.newProject(name));
        }
    }

    private Optional<String> append(String text) {
        try (ProjectUpdate update = ProjectUpdate.of(file)) {
            Project project = update.read(file);
            project.setDescription(project.getDescription() + text);
            return update.write(project);
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }
}
