package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.core.Design;
import org.towpath.model.core.Project;
import org.towpath.sirius.NewModelWizard;
import org.towpath.sirius.ProjectResourceFactory;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;

class ResourceTest {
    @Test
    void aSaveTakesItsTurnAndKeepsWhatAnotherWriterLeft(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("job.towpath"), NewModelWizard.content("Job"));
        Path kept = folder.resolve("job.kept-1.towpath");
        Resource resource = new ProjectResourceFactory().createResource(URI.createFileURI(file.toString()));
        resource.load(null);
        Project project = (Project) resource.getContents().get(0);
        for (String name : List.of("First", "Second")) {
            project.setName(name);
            resource.save(null);
        }
        assertFalse(Files.exists(kept));

        project.setName("Ours");
        try (ProjectUpdate other = ProjectUpdate.of(file)) {
            Project theirs = other.read(file);
            assertThrows(IOException.class, () -> resource.save(null));
            assertEquals("Second", ProjectFile.load(file).getName());
            theirs.setName("Theirs");
            other.write(theirs);
        }
        resource.save(null);
        assertEquals("Ours", ProjectFile.load(file).getName());
        assertEquals("Theirs", ProjectFile.load(kept).getName());
    }

    @Test
    void emfReadsAndWritesTheWorkbenchsBytes(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("new.towpath"), NewModelWizard.content("New"));
        byte[] before = Files.readAllBytes(file);
        Resource resource = new ProjectResourceFactory().createResource(URI.createFileURI(file.toString()));
        resource.load(null);
        Design design = ((Project) resource.getContents().get(0)).getDesigns().get(1);
        assertEquals(design.getId(), resource.getURIFragment(design));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        resource.save(out, null);
        resource.save(null);
        assertArrayEquals(before, out.toByteArray());
        assertArrayEquals(before, Files.readAllBytes(file));

        Files.writeString(file, Files.readString(file).replaceFirst("format=\"\\d+\"", "format=\"99\""));
        assertTrue(assertThrows(
                        IOException.class,
                        () -> new ProjectResourceFactory()
                                .createResource(resource.getURI())
                                .load(null))
                .getMessage()
                .contains("needs a newer Towpath"));
    }
}
