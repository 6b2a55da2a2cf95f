package dev.fontmend.internal.format.sfnt;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.file.InputFile;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.io.InputStream;

/** Checks the offsets, counts and sizes that a container declares against its file and the {@link Limits}. */
public final class DeclaredSizes {
    /** Below this, a high ratio of compression is harmless. */
    private static final long FREE_EXPANSION = 16 << 20;

    private DeclaredSizes() {}

    public static void requireInFile(Bytes file, long offset, long length, String what) {
        if (!file.contains(offset, length)) {
            throw new FontFormatException("the file is cut short: " + what + " ends at byte " + (offset + length)
                    + " and the file has " + file.length());
        }
    }

    public static int faces(long count, Limits limits) {
        return counted(count, limits.maxFaces(), "faces");
    }

    public static int tables(int count, Limits limits) {
        return counted(count, limits.maxTables(), "tables");
    }

    private static int counted(long count, int limit, String what) {
        if (count == 0) {
            throw new FontFormatException("the file lists no " + what);
        }
        if (count > limit) {
            throw new LimitExceededException(
                    "the file lists " + count + " " + what + ", more than the limit of " + limit);
        }
        return (int) count;
    }

    public static void unpackedSize(long size, Bytes file, Limits limits) {
        if (size > limits.maxUnpackedSize()) {
            throw new LimitExceededException("the file declares " + size + " bytes unpacked, more than the limit of "
                    + limits.maxUnpackedSize());
        }
        expansion(size, file, limits.maxExpansion());
    }

    public static boolean expandsTooFar(long unpacked, int packed, int times) {
        return unpacked > FREE_EXPANSION && unpacked > (long) times * packed;
    }

    static void expansion(long size, Bytes file, int times) {
        if (expandsTooFar(size, file.length(), times)) {
            throw new LimitExceededException("the file declares " + size + " bytes of tables, more than the limit of "
                    + times + " times its size");
        }
    }

    /** Reads a compressed stream that must give exactly the declared size, allocating only as data arrives. */
    public static Bytes unpack(InputStream stream, long declared, String what) {
        try (stream) {
            byte[] bytes = InputFile.readAtMost(stream, (int) declared);
            if (bytes.length < declared) {
                throw new FontFormatException(what + " unpacks to " + bytes.length + " bytes, not the " + declared
                        + " that the file declares");
            }
            if (stream.read() >= 0) {
                throw new FontFormatException(
                        what + " unpacks to more than the " + declared + " bytes that the file declares");
            }
            return Bytes.wrap(bytes, what);
        } catch (IOException e) {
            throw new FontFormatException(what + " is damaged or cut short: " + IoProblems.describe(e));
        }
    }
}
