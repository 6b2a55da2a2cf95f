package dev.fontmend.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * What a file held when it was read, to tell whether someone has changed it since. The bytes are compared, because a
 * rebuilt font can have the size and the time of the old one.
 */
public final class FileSnapshot {
    private static final int CHUNK = 64 * 1024;

    private final Path path;
    private final boolean mustStillExist;
    private volatile AtomicFile.Content content;

    private FileSnapshot(Path path, AtomicFile.Content content, boolean mustStillExist) {
        this.path = path;
        this.content = content;
        this.mustStillExist = mustStillExist;
    }

    /** For a program, which may move the file aside as a backup before it writes the new one. */
    public static FileSnapshot of(Path path, AtomicFile.Content content) {
        return new FileSnapshot(path, content, false);
    }

    /** For a run over many fonts, which must not bring back a file that someone has deleted or renamed. */
    public static FileSnapshot ofFileThatMustStay(Path path, AtomicFile.Content content) {
        return new FileSnapshot(path, content, true);
    }

    void requireFreeToCreate(Path target) throws IOException {
        if (mustStillExist && path.equals(target)) {
            throw new FileSystemException(path.toString(), null, "it was removed after it was read");
        }
    }

    /** Whether replacing the target replaces this file. Another hard link to it is not concerned. */
    boolean isOf(Path target) throws IOException {
        try {
            return path.equals(target)
                    || (Files.isSameFile(path, target) && path.toRealPath().equals(target.toRealPath()));
        } catch (NoSuchFileException gone) {
            return false;
        }
    }

    void requireUnchanged(Path target) throws IOException {
        try (InputStream in = Files.newInputStream(target)) {
            content.writeTo(new Comparison(in));
            if (in.read() >= 0) {
                throw changed();
            }
        }
    }

    /** A program may write several versions of a font that it has read once, each over the one before. */
    void replacedBy(AtomicFile.Content written) {
        content = written;
    }

    private FileSystemException changed() {
        return new FileSystemException(
                path.toString(), null, "it changed after it was read, and is left as it is; run the edit again");
    }

    /** Throws as soon as what is written to it differs from what the file holds. */
    private final class Comparison extends OutputStream {
        private final InputStream file;

        Comparison(InputStream file) {
            this.file = file;
        }

        @Override
        public void write(int expected) throws IOException {
            write(new byte[] {(byte) expected}, 0, 1);
        }

        @Override
        public void write(byte[] expected, int offset, int length) throws IOException {
            byte[] found = new byte[Math.min(length, CHUNK)];
            for (int done = 0; done < length; done += found.length) {
                int count = Math.min(found.length, length - done);
                if (file.readNBytes(found, 0, count) < count
                        || !Arrays.equals(found, 0, count, expected, offset + done, offset + done + count)) {
                    throw changed();
                }
            }
        }
    }
}
