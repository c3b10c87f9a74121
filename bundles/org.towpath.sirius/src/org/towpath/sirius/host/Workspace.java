package org.towpath.sirius.host;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;

/** The files of the Eclipse workspace. */
public final class Workspace {
    private static final String MARKER = "org.towpath.sirius.unreadable";

    private Workspace() {}

    public static Optional<IFile> file(URI uri) {
        return uri.isPlatformResource()
                ? Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().findMember(uri.toPlatformString(true)))
                        .filter(IFile.class::isInstance)
                        .map(IFile.class::cast)
                : Optional.empty();
    }

    /** Shows a file that was written past Eclipse, if it lies in the workspace. */
    public static void refresh(Path written) {
        for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(written.toUri())) {
            change(file, monitor -> file.refreshLocal(IResource.DEPTH_ZERO, null));
        }
    }

    /** Lists under Problems why a file cannot be read, and says it once in a dialog. Without a fault, clears that. */
    public static void mark(URI uri, Optional<String> fault) {
        file(uri)
                .ifPresent(file -> change(file, monitor -> {
                    if (file.exists()) {
                        IMarker[] known = file.findMarkers(MARKER, false, IResource.DEPTH_ZERO);
                        if (!Stream.of(known)
                                .findFirst()
                                .map(old -> old.getAttribute(IMarker.MESSAGE, ""))
                                .equals(fault)) {
                            file.getWorkspace().deleteMarkers(known);
                            if (fault.isPresent()) {
                                file.createMarker(
                                        MARKER,
                                        Map.of(IMarker.MESSAGE, fault.get(), IMarker.SEVERITY, IMarker.SEVERITY_ERROR));
                                Refusals.tell(fault.get() + "\n\nThe file is left as it is.");
                            }
                        }
                    }
                }));
    }

    /** In a job, since Sirius loads files while the workspace is locked. */
    private static void change(IFile file, ICoreRunnable change) {
        Job job = Job.createSystem("Updating " + file.getName(), change);
        job.setRule(file.getProject());
        job.schedule();
    }
}
