package org.towpath.model.edit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;

/** The entries that come with Towpath, read on first use. */
final class BuiltInCatalogue {
    static final List<CatalogueEntry> ENTRIES = Domains.all().stream()
            .flatMap(domain -> domain.catalogue().map(path -> read(domain, path)).stream())
            .flatMap(project -> project.getCatalogue().getEntries().stream())
            .toList();

    private BuiltInCatalogue() {}

    private static Project read(Domain domain, String path) {
        try (InputStream in = Objects.requireNonNull(domain.getClass().getResourceAsStream(path), path)) {
            return ProjectFile.read(in, path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
