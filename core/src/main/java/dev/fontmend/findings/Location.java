package dev.fontmend.findings;

import dev.fontmend.internal.text.Escapes;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The face that findings are about.
 *
 * @param name the font's path as it was given or found
 * @param label the face as messages call it, which is safe to print
 * @param face its position in the file; empty if the file could not be read
 * @param root the folder that paths for a CI service start from
 */
record Location(String name, String label, Optional<Integer> face, Path root) {
    /** Empty for a font from a stream, and for a name that is no path on this system. */
    Optional<Path> file() {
        try {
            return name.equals("-")
                    ? Optional.empty()
                    : Optional.of(Path.of(name).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    boolean isOutsideRoot() {
        return file().filter(file -> !file.startsWith(root)).isPresent();
    }

    /** The path as a repository lists it: from the root, with forward slashes. It is absolute for a file elsewhere. */
    String pathFromRoot() {
        return file().map(file -> withSlashes(file.startsWith(root) ? root.relativize(file) : file))
                .orElse(name);
    }

    /** The label, with the path from the root. */
    String labelFromRoot() {
        return Escapes.controls(pathFromRoot()) + (isInCollection() ? "#" + face.orElseThrow() : "");
    }

    /** What goes before a message in a format that can only name the file: "Face 1: " in a collection, else nothing. */
    String faceNote() {
        return isInCollection() ? "Face " + face.orElseThrow() + ": " : "";
    }

    boolean isInCollection() {
        return face.isPresent() && !label.equals(Escapes.controls(name));
    }

    static String withSlashes(Path path) {
        return path.toString().isEmpty() ? "." : path.toString().replace(File.separatorChar, '/');
    }
}
