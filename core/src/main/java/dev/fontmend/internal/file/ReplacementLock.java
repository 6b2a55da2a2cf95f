package dev.fontmend.internal.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Lets one thread of one process at a time replace a file, so that no other run can get in between comparing the file
 * and renaming over it.
 *
 * <p>The lock is held on an empty file beside the target, because the target itself may be read-only and is about to be
 * replaced. The operating system releases the lock of a process that is killed, so a file left behind blocks no one.
 */
final class ReplacementLock {
    /** A lock is held for milliseconds, unless the process that holds it is suspended. */
    private static final long PATIENCE_NANOS = 10_000_000_000L;

    /** What is done while the lock is held. */
    interface Work {
        void run() throws IOException;
    }

    private ReplacementLock() {}

    static void holding(Path target, Work work) throws IOException {
        // Names that differ only in letter case are one file on Windows and macOS.
        int hash = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT).hashCode();
        String name = ".fontmend-lock-" + Integer.toHexString(hash) + ".tmp";
        // File locks belong to the whole process, so its threads take turns here. An interned string is the same
        // object in every class loader, as when two Maven modules run the plugin at once.
        synchronized (name.intern()) {
            if (!target.getFileSystem().equals(FileSystems.getDefault())) {
                work.run();
                return;
            }
            Path lock = target.resolveSibling(name);
            long started = System.nanoTime();
            while (!tryHolding(lock, work)) {
                if (System.nanoTime() - started > PATIENCE_NANOS) {
                    throw new FileSystemException(
                            target.toString(), null, "another run has locked it; if there is none, delete " + lock);
                }
                pause();
            }
        }
    }

    private static boolean tryHolding(Path lock, Work work) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(lock, CREATE, WRITE, NOFOLLOW_LINKS);
        } catch (AccessDeniedException anotherUsersLock) {
            return false;
        }
        try (channel) {
            try {
                if (channel.tryLock() == null) {
                    return false;
                }
            } catch (IOException fileSystemHasNoLocks) {
                runAndDelete(work, lock);
                return true;
            }
            return runIfStillInPlace(lock, work);
        }
    }

    /**
     * The last holder may have deleted the lock file after this process opened it. Java reports an overlap exactly if
     * the file that now has the name is the one that this process has locked.
     */
    private static boolean runIfStillInPlace(Path lock, Work work) throws IOException {
        FileChannel again;
        try {
            again = FileChannel.open(lock, WRITE, NOFOLLOW_LINKS);
        } catch (NoSuchFileException | AccessDeniedException deleted) {
            return false;
        }
        // Closing any channel to a file releases its lock, so this one stays open during the work.
        try (again) {
            try {
                again.tryLock();
                return false;
            } catch (OverlappingFileLockException sameFile) {
                runAndDelete(work, lock);
                return true;
            }
        }
    }

    private static void runAndDelete(Work work, Path lock) throws IOException {
        try {
            work.run();
        } finally {
            // Failing to delete it must not turn a finished replacement into an error.
            lock.toFile().delete();
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
    }
}
