package org.towpath.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;

/** Replaces a file so that a crash or a full disk leaves the old content or the new, never a part. */
public final class AtomicFile {
    /** What the names of our own working files start with. */
    static final String HIDDEN = ".towpath-";

    private static final Pattern TEMPORARY = Pattern.compile(Pattern.quote(HIDDEN) + "[0-9a-f]{1,16}\\.tmp");

    /** Far longer than any write pauses, so a temporary file of this age is what a crash left. */
    private static final Duration STALE = Duration.ofMinutes(10);

    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** A step that some file systems do not offer, and that the content does not depend on. */
    interface Nicety {
        void run() throws IOException;
    }

    /**
     * Writes a sibling, flushes it and moves it into place. Permissions are kept, and a symbolic link stays a link.
     *
     * @throws BadInputException naming the file and the cause; the old file is then as it was
     */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                Files.write(file, content); // a pipe or a device must not be replaced
            } else {
                requireWritable(file);
                replace(target(file), content, file);
            }
        } catch (IOException e) {
            throw FileFaults.unwritable(file, e);
        }
    }

    static void requireWritable(Path file) throws IOException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "the file is read-only");
        }
    }

    /** @param model the file whose owner and permissions it gets, if that exists */
    static void replace(Path target, byte[] content, Path model) throws IOException {
        Path folder = target.toAbsolutePath().getParent();
        ifSupported(() -> clearStale(folder));
        Path sibling = target.resolveSibling(
                HIDDEN + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(sibling, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(model)) {
                    copyAccess(model, sibling);
                }
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                out.force(true);
            }
            Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            ifSupported(() -> Files.deleteIfExists(sibling));
        }
        ifSupported(() -> flushFolder(folder));
    }

    private static void clearStale(Path folder) throws IOException {
        long before = System.currentTimeMillis() - STALE.toMillis();
        try (DirectoryStream<Path> temporary = Files.newDirectoryStream(
                folder,
                entry -> TEMPORARY.matcher(entry.getFileName().toString()).matches())) {
            for (Path left : temporary) {
                if (Files.isRegularFile(left) && left.toFile().lastModified() < before) {
                    ifSupported(() -> Files.deleteIfExists(left));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
    }

    /** Unlike toRealPath, this also follows a link whose target does not exist yet. */
    static Path target(Path file) throws IOException {
        Path at = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(at); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        return at;
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            ifSupported(() -> view.setGroup(old.group()));
            ifSupported(() -> view.setPermissions(old.permissions()));
            ifSupported(() -> view.setOwner(old.owner()));
        }
    }

    private static void flushFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
            entries.force(true);
        }
    }

    static void ifSupported(Nicety step) {
        try {
            step.run();
        } catch (IOException e) {
            System.getLogger(AtomicFile.class.getName()).log(System.Logger.Level.DEBUG, "Step left out", e);
        }
    }
}
