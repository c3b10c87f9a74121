package org.towpath.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.sirius.host.Workspace;
import org.towpath.store.ProjectFile;

/** Lets EMF, and so Sirius, load and save a project with the workbench's own reader and writer. */
public final class ProjectResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ProjectResource(uri);
    }

    private static final class ProjectResource extends ResourceImpl {
        ProjectResource(URI uri) {
            super(uri);
        }

        /** EMF would write into the file in place. In a workspace, Eclipse does the writing and keeps the old content in its history. */
        @Override
        public void save(Map<?, ?> options) throws IOException {
            if (getURI().isFile()) {
                try {
                    ProjectFile.save(project(), Path.of(getURI().toFileString()));
                } catch (BadInputException e) {
                    throw new IOException(e.getMessage(), e);
                }
                setModified(false);
            } else {
                super.save(options);
            }
        }

        @Override
        protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
            try {
                getContents()
                        .add(ProjectFile.read(
                                in,
                                getURI().isPlatformResource() ? getURI().toPlatformString(true) : getURI().toString()));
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
