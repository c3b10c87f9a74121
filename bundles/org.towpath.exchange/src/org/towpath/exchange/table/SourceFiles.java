package org.towpath.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.towpath.model.BadInputException;

/** Reads a file that the user has named. */
public final class SourceFiles {
    private static final int MOST_BYTES = 100 * 1024 * 1024;

    private SourceFiles() {}
    /** @throws BadInputException naming the file, if it cannot be read or is over 100 MB */
    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new BadInputException(file + ": the file is over the limit of 100 MB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": cannot be read: no such file or folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": cannot be read: permission denied", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }
    /** What follows the last dot of the name, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
