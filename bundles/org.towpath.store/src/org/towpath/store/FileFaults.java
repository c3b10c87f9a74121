package org.towpath.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.towpath.model.BadInputException;

/** Words for what the file system refused. */
final class FileFaults {
    private FileFaults() {}

    static BadInputException unwritable(Path file, IOException fault) {
        return new BadInputException(file + ": cannot be written: " + cause(fault), fault);
    }

    static String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = fault instanceof FileSystemException refusal ? refusal.getReason() : fault.getMessage();
        return reason == null || reason.isEmpty()
                ? "input or output error"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
