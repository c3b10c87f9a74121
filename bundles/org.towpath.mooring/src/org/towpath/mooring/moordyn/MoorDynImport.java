package org.towpath.mooring.moordyn;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.towpath.exchange.formats.Importer;
import org.towpath.exchange.table.Decoding;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.model.core.Project;

/** Recognises and opens MoorDyn files, which have no extension of their own. */
public final class MoorDynImport implements Importer {
    private static final Pattern SECTION = Pattern.compile("(?im)^\\h*---.{0,200}LINE (TYPES|DICTIONARY)");

    @Override
    public String id() {
        return "moordyn";
    }

    @Override
    public String name() {
        return "MoorDyn file";
    }

    @Override
    public List<String> extensions() {
        return List.of("dat", "txt");
    }

    /** A pipe is not looked into, since it can be read only once. */
    @Override
    public boolean recognises(Path file) {
        String format = SourceFiles.extension(file);
        return "dat".equals(format)
                || !List.of("csv", "xlsx", "xyz").contains(format)
                        && Files.isRegularFile(file)
                        && SECTION.matcher(text(file)).find();
    }

    @Override
    public List<String> read(Path file, Project into) {
        return MoorDynReader.read(text(file), file.toString(), into);
    }

    private static String text(Path file) {
        return Decoding.lenient(SourceFiles.read(file));
    }
}
