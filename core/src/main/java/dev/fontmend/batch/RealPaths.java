package dev.fontmend.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Tells whether two paths mean one file, even one that is yet to be made. */
final class RealPaths {
    private RealPaths() {}

    /** The absolute path, with the links in its existing part resolved. */
    static Path of(Path path) {
        Path absolute = path.toAbsolutePath();
        Path existing = absolute;
        Deque<Path> missing = new ArrayDeque<>();
        for (Path parent = existing.getParent();
                parent != null && !Files.exists(existing);
                parent = parent.getParent()) {
            missing.push(requireNonNull(existing.getFileName()));
            existing = parent;
        }
        try {
            Path real = existing.toRealPath();
            for (Path name : missing) {
                real = real.resolve(name);
            }
            return real.normalize();
        } catch (IOException e) {
            return absolute.normalize();
        }
    }
}
