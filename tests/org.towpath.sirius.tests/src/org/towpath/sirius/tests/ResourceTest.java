package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.core.Design;
import org.towpath.model.core.Project;
import org.towpath.sirius.NewModelWizard;
import org.towpath.sirius.ProjectResourceFactory;

class ResourceTest {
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
