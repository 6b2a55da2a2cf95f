package dev.fontmend.internal.file;

import dev.fontmend.error.LimitExceededException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads a whole input, refusing one that is too large before holding it. */
public final class InputFile {
    /** The JDK copies each read through a native buffer of the same size. */
    private static final int CHUNK = 256 * 1024;

    private InputFile() {}

    public static byte[] read(Path path, long limit) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        if (!attributes.isRegularFile()) {
            try (InputStream pipe = Files.newInputStream(path)) {
                return read(pipe, limit);
            }
        }
        try (SeekableByteChannel channel = Files.newByteChannel(path)) {
            // The size is that of the file that was opened, since another run may just have replaced it.
            long size = channel.size();
            requireWithin(size, limit);
            byte[] bytes = allocate((int) size);
            for (int done = 0; done < bytes.length; ) {
                int count = channel.read(ByteBuffer.wrap(bytes, done, Math.min(CHUNK, bytes.length - done)));
                if (count < 0) {
                    throw new FileSystemException(path.toString(), null, "it shrank while it was being read");
                }
                done += count;
            }
            return bytes;
        }
    }

    public static byte[] read(InputStream in, long limit) throws IOException {
        byte[] bytes = readAtMost(in, (int) limit + 1);
        requireWithin(bytes.length, limit);
        return bytes;
    }

    /** Grows with what really arrives, never with what was announced. */
    public static byte[] readAtMost(InputStream in, int count) throws IOException {
        try {
            return in.readNBytes(count);
        } catch (OutOfMemoryError e) {
            throw tooLargeForHeap();
        }
    }

    public static void requireWithin(long size, long limit) {
        if (size > limit) {
            throw new LimitExceededException("the file is larger than the limit of " + limit + " bytes");
        }
    }

    private static byte[] allocate(int size) {
        try {
            return new byte[size];
        } catch (OutOfMemoryError e) {
            throw tooLargeForHeap();
        }
    }

    private static LimitExceededException tooLargeForHeap() {
        return new LimitExceededException("the file does not fit in the Java heap; raise it with -Xmx");
    }
}
