package dev.fontmend.batch;

import dev.fontmend.internal.file.AtomicFile;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.internal.text.IoProblems;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files of one run. It is also a shutdown hook: after Ctrl-C the process waits until the files being written
 * are whole, so that no temporary file stays behind.
 */
final class OutputFiles extends Thread implements AutoCloseable {
    /** A write to a pipe may never end. */
    private static final long PATIENCE_MILLIS = 20_000;

    private final Object lock = new Object();
    private final Map<Path, Boolean> foldersAreNew = new ConcurrentHashMap<>();
    private int writing;
    private boolean ending;

    OutputFiles() {
        super("fontmend-writes");
        Runtime.getRuntime().addShutdownHook(this);
    }

    /**
     * Makes the file's folder if it is missing, and returns the warnings about a file that was replaced.
     *
     * @param source the file that the content was made from, which is replaced only if it has not changed since
     */
    List<String> write(Path path, AtomicFile.Content content, @Nullable FileSnapshot source) throws IOException {
        begin();
        try {
            Path folder = path.getParent();
            if (folder != null && isNew(folder)) {
                AtomicFile.create(path, content);
                return List.of();
            }
            return AtomicFile.write(path, content, source);
        } catch (IOException e) {
            throw new IOException("cannot write " + path + ": " + IoProblems.describe(e), e);
        } finally {
            synchronized (lock) {
                writing--;
                lock.notifyAll();
            }
        }
    }

    /** A folder that this run has made holds only the run's own files, no two of which have one name. */
    private boolean isNew(Path folder) throws IOException {
        Boolean isNew = foldersAreNew.get(folder);
        if (isNew == null) {
            boolean missing = !Files.isDirectory(folder);
            // A path such as new/.. is no folder yet, and still leads to an old one.
            isNew = missing && folder.equals(folder.normalize());
            if (missing) {
                Files.createDirectories(folder);
            }
            foldersAreNew.putIfAbsent(folder, isNew);
        }
        return isNew;
    }

    /** Once the process is ending, this waits for that end, so that the remaining fonts do not all report a failure. */
    private void begin() throws InterruptedIOException {
        synchronized (lock) {
            try {
                while (ending) {
                    lock.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the run was interrupted");
            }
            writing++;
        }
    }

    /** The shutdown hook. */
    @Override
    public void run() {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        synchronized (lock) {
            ending = true;
            try {
                for (long left = PATIENCE_MILLIS;
                        writing > 0 && left > 0;
                        left = deadline - System.currentTimeMillis()) {
                    lock.wait(left);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException alreadyEnding) {
            // The hook is running, and there is nothing left to undo.
        }
    }
}
