package org.towpath.sirius;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.sirius.host.Refusals;
import org.towpath.sirius.host.Workspace;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;

/** Lets EMF, and so Sirius, load and save a project with the workbench's own reader and writer. */
public final class ProjectResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ProjectResource(uri);
    }

    private static final class ProjectResource extends ResourceImpl {
        /** Short, since the user is waiting. */
        private static final Duration PATIENCE = Duration.ofSeconds(3);

        /** What the file held when it was last read or written here. */
        private byte[] known = new byte[0];

        ProjectResource(URI uri) {
            super(uri);
        }

        /** Takes its turn with other writers, and keeps a copy of what one of them wrote meanwhile. */
        @Override
        public void save(Map<?, ?> options) throws IOException {
            Optional<Path> file = getURI().isFile()
                    ? Optional.of(Path.of(getURI().toFileString()))
                    : Workspace.file(getURI())
                            .map(IFile::getLocation)
                            .map(at -> at.toFile().toPath());
            if (file.isEmpty()) {
                super.save(options);
                return;
            }
            try (ProjectUpdate update = ProjectUpdate.of(file.get(), PATIENCE)) {
                byte[] content = ProjectFile.bytes(project());
                update.buildsOn(known);
                if (getURI().isFile()) {
                    // EMF would write into the file in place.
                    update.write(project()).ifPresent(Refusals::tell);
                    setModified(false);
                } else {
                    // Eclipse does the writing, and keeps the old content in its history.
                    update.makeWayFor(content).ifPresent(Refusals::tell);
                    super.save(options);
                }
                known = content;
            } catch (BadInputException e) {
                // Sirius only logs it.
                Refusals.tell("The project is not saved. " + e.getMessage());
                throw new IOException(e.getMessage(), e);
            }
        }

        @Override
        protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
            InputStream twice = new BufferedInputStream(in);
            twice.mark(Integer.MAX_VALUE);
            try {
                getContents()
                        .add(ProjectFile.read(
                                twice,
                                getURI().isPlatformResource() ? getURI().toPlatformString(true) : getURI().toString()));
                twice.reset();
                known = twice.readAllBytes();
                Workspace.mark(getURI(), Optional.empty());
            } catch (BadInputException e) {
                Workspace.mark(getURI(), Optional.of(e.getMessage()));
                throw new IOException(e.getMessage(), e);
            }
        }

        @Override
        protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
            out.write(ProjectFile.bytes(project()));
        }

        private Project project() throws IOException {
            if (getContents().size() == 1 && getContents().get(0) instanceof Project project) {
                return project;
            }
            throw new IOException(getURI() + ": it must hold one project and nothing else");
        }
    }
}
