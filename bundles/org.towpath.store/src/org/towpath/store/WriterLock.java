package org.towpath.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * One writer's turn at a file. The lock is the operating system's, so a crash frees it. It is on a hidden sibling,
 * because each save puts a new file in the project's place.
 */
final class WriterLock implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofMillis(20);

    /** The system's locks belong to a whole process, and closing any channel to the file frees them. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path sibling;
    private final List<FileChannel> channels = new ArrayList<>();

    /** Waits for the turn at a file that is no symbolic link, and need not exist */
    WriterLock(Path target, Duration patience) throws IOException {
        // A hash, since the name may be as long as names can be; in lower case, since some systems ignore case.
        int name = target.getFileName().toString().toLowerCase(Locale.ROOT).hashCode();
        sibling = target.getParent().toRealPath().resolve(AtomicFile.HIDDEN + Integer.toHexString(name) + ".lock");
        long start = System.nanoTime();
        while (!take()) {
            if (System.nanoTime() - start >= patience.toNanos()
                    || Thread.currentThread().isInterrupted()) {
                throw new FileSystemException(
                        target.toString(),
                        null,
                        "another Towpath is writing it and holds " + sibling.getFileName()
                                + "; try again when it has finished");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private boolean take() throws IOException {
        if (!HELD_HERE.add(sibling)) {
            return false;
        }
        boolean taken = false;
        try {
            FileChannel channel = open(StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            taken = lock(channel) && isStillInPlace(channel);
            if (taken) {
                AtomicFile.ifSupported(this::share);
            }
        } catch (AccessDeniedException e) {
            // Another user's lock that is not shared yet, or on Windows one that is being deleted.
            if (!Files.isWritable(sibling.getParent()) || Files.notExists(sibling)) {
                throw e;
            }
        } finally {
            if (!taken) {
                letGo();
            }
        }
        return taken;
    }

    /** Locks a byte far past the end, because Windows lets nobody read what is locked. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock(Integer.MAX_VALUE - 1, 1, false) != null;
        } catch (IOException noLocksHere) {
            return true; // the comparison before the write is then the only guard
        }
    }

    /** The last holder may have deleted the sibling between our opening and locking it. */
    private boolean isStillInPlace(FileChannel locked) throws IOException {
        long token = ThreadLocalRandom.current().nextLong();
        locked.write(ByteBuffer.allocate(Long.BYTES).putLong(0, token), 0);
        ByteBuffer found = ByteBuffer.allocate(Long.BYTES);
        try {
            return open(StandardOpenOption.READ).read(found, 0) == Long.BYTES && found.getLong(0) == token;
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    /** So that a colleague can take over what a crash has left in a shared folder. */
    private void share() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(sibling, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-"));
        }
    }

    private FileChannel open(StandardOpenOption... how) throws IOException {
        Set<OpenOption> options = new HashSet<>(List.of(how));
        options.add(LinkOption.NOFOLLOW_LINKS);
        channels.add(FileChannel.open(sibling, options));
        return channels.get(channels.size() - 1);
    }

    private void letGo() {
        channels.forEach(channel -> AtomicFile.ifSupported(channel::close));
        channels.clear();
        HELD_HERE.remove(sibling);
    }

    @Override
    public void close() {
        if (!channels.isEmpty()) {
            AtomicFile.ifSupported(() -> Files.deleteIfExists(sibling));
            letGo();
        }
    }
}
