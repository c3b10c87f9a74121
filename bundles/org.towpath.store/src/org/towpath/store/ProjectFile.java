package org.towpath.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;

/** The one way into and out of a {@code .towpath} file. */
public final class ProjectFile {
    public static final String EXTENSION = "towpath";

    /** The version of the format that is written, and the newest that is read. */
    public static final int FORMAT = 2;

    private ProjectFile() {}

    /**
     * Loads a project. Its values may be out of range, because an invalid model can be saved.
     *
     * @throws BadInputException naming the file, the line and the cause, if it cannot be read in full
     */
    public static Project load(Path file) {
        return read(content(file), file.toString());
    }

    /** @throws BadInputException if the file cannot be read, or is over the limit */
    public static byte[] content(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInputException(name + ": this is a folder, not a file");
        }
        try {
            if (Files.isRegularFile(file)) {
                Limits.checkSize(name, Files.size(file));
                return Files.readAllBytes(file);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return content(pipe, name);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** As {@link #load}, from a file's bytes. */
    public static Project read(byte[] content, String name) {
        return read(content, name, Migration.ALL);
    }

    /** Reads as a Towpath would whose newest format is the one that these steps lead to. */
    public static Project read(byte[] content, String name, List<Migration> migrations) {
        Limits.checkSize(name, content.length);
        return ProjectReader.read(Source.of(name, content), migrations);
    }

    /**
     * As {@link #load}, from a stream, which is left open.
     *
     * @param name what messages call the file
     */
    public static Project read(InputStream in, String name) {
        try {
            return read(content(in, name), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * Replaces the file in one step; see {@link AtomicFile}. A file that someone may have worked on is written through
     * {@link ProjectUpdate}.
     *
     * @return the bytes written
     * @throws BadInputException if it cannot be written, or would be too large to load again
     */
    public static byte[] save(Project project, Path file) {
        byte[] bytes = checkedBytes(project, file);
        AtomicFile.write(file, bytes);
        return bytes;
    }

    static byte[] checkedBytes(Project project, Path file) {
        byte[] bytes = bytes(project);
        Limits.checkSize(file.toString(), bytes.length);
        Limits.checkContent(file.toString(), bytes);
        return bytes;
    }

    /** What {@link #save} writes. Equal projects give equal bytes. */
    public static byte[] bytes(Project project) {
        return ProjectWriter.write(project);
    }

    private static byte[] content(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(Limits.MOST_BYTES);
        Limits.checkSize(name, bytes.length + (in.read() < 0 ? 0 : 1));
        return bytes;
    }

    private static BadInputException unreadable(String name, IOException fault) {
        return new BadInputException(name + ": cannot be read: " + FileFaults.cause(fault), fault);
    }
}
