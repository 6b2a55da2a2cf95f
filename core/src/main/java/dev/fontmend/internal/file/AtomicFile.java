package dev.fontmend.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a file so that it appears whole or not at all, and what it replaces stays whole until then. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes something that was not made from the file at this path. */
    public static List<String> write(Path path, Content content) throws IOException {
        return write(path, content, null);
    }

    /**
     * Returns what a person should know about the file that was replaced.
     *
     * @param source the file that the content was made from. If that is the one to replace, it must not have changed
     */
    public static List<String> write(Path path, Content content, @Nullable FileSnapshot source) throws IOException {
        boolean replaces = Files.exists(path);
        if (replaces && !Files.isRegularFile(path)) {
            // A device or a pipe must be written to, never replaced.
            try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
            return List.of();
        }
        if (!replaces && source != null) {
            source.requireFreeToCreate(path);
        }
        return write(
                followLinks(path), replaces, content, replaces && source != null && source.isOf(path) ? source : null);
    }

    /** For a path that is known to be free, which spares two looks at it. */
    public static void create(Path path, Content content) throws IOException {
        write(path, false, content, null);
    }

    private static List<String> write(Path target, boolean replaces, Content content, @Nullable FileSnapshot expected)
            throws IOException {
        Path temporary = target.resolveSibling(
                ".fontmend-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        boolean moved = false;
        try {
            List<String> warnings = List.of();
            if (replaces) {
                AccessRights rights = new AccessRights(target);
                try (FileChannel channel = rights.createHeir(temporary)) {
                    content.writeTo(Channels.newOutputStream(channel));
                    channel.force(true);
                }
                warnings = rights.warnings();
                ReplacementLock.holding(target, () -> {
                    if (expected != null) {
                        expected.requireUnchanged(target);
                    }
                    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
                    if (expected != null) {
                        expected.replacedBy(content);
                    }
                });
            } else {
                try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                    content.writeTo(out);
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            }
            moved = true;
            return warnings;
        } finally {
            if (!moved && Files.exists(temporary, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(temporary);
            }
        }
    }

    /** Unlike a real path, this also finds the target of a link that points at a file yet to be made. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
