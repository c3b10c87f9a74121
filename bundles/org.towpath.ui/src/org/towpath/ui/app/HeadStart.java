package org.towpath.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.towpath.history.Revisions;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.edit.Catalogues;

/** Loads the model and JGit on another core while the window system starts. */
final class HeadStart {
    private final CompletableFuture<?> model =
            CompletableFuture.runAsync(() -> Catalogues.builtIn(CatalogueEntry.class));

    HeadStart(Optional<Path> file) {
        model.thenRunAsync(() -> file.flatMap(Revisions::of).ifPresent(Revisions::isUnmerged));
    }

    /** Call it before Eclipse builds its own EMF model: packages cannot be initialised on two threads at once. */
    void awaitModel() {
        model.join();
    }
}
