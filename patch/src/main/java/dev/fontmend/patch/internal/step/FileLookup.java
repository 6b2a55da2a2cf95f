package dev.fontmend.patch.internal.step;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files that one patch names. On disk a name may have its accents apart, as macOS writes them, or bytes that
 * are not UTF-8, each of which reads as U+FFFD.
 */
final class FileLookup {
    static final char UNREADABLE = '\uFFFD';

    private final Path folder;
    private final Map<Path, Map<String, List<Path>>> listings = new ConcurrentHashMap<>();

    /** Takes the patch's folder. */
    FileLookup(Path folder) {
        this.folder = folder;
    }

    /** The spelling in which paths and patterns are compared. */
    static String comparable(String path) {
        return Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** From the working folder or else from the patch's, with the separators of any system. */
    Path locate(String text) {
        return firstFound(text, Path.of(""), folder);
    }

    Path besidePatch(String text) {
        return firstFound(text, folder);
    }

    /** If the file is in none of the folders, its path in the first. */
    private Path firstFound(String text, Path... folders) {
        if (text.isBlank() || text.indexOf(0) >= 0) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not a file name");
        }
        List<Path> candidates = new ArrayList<>();
        for (String spelling : List.of(text, text.replace('\\', '/'))) {
            try {
                Stream.of(folders).forEach(start -> candidates.add(start.resolve(spelling)));
            } catch (InvalidPathException wildcardsOnWindows) {
                candidates.add(Path.of(spelling.replaceAll("[^\\w/.-]", "_")));
            }
        }
        for (Path candidate : candidates) {
            Optional<Path> found = single(candidate);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return candidates.get(0);
    }

    /** Refuses a name that fits several files. */
    Optional<Path> single(Path path) {
        List<Path> found = onDisk(path);
        if (found.size() > 1) {
            throw new InvalidValueException(Escapes.quoted(path.toString()) + " may be any of " + found.size()
                    + " files, whose names "
                    + (path.toString().indexOf(UNREADABLE) >= 0
                            ? "are not UTF-8"
                            : "differ only in how their accents are encoded")
                    + "; rename them");
        }
        return found.stream().findFirst();
    }

    private List<Path> onDisk(Path path) {
        String text = path.toString();
        boolean isAscii = text.chars().allMatch(c -> c < 0x80);
        if (isAscii || text.indexOf(UNREADABLE) < 0) {
            boolean exists = Files.exists(path);
            if (exists || isAscii) {
                return exists ? List.of(path) : List.of();
            }
        }
        Path root = path.getRoot();
        List<Path> reached = List.of(root == null ? Path.of("") : root);
        for (Path name : path) {
            reached = reached.stream()
                    .flatMap(parent -> children(parent, name.toString()).stream())
                    .toList();
        }
        return reached;
    }

    private List<Path> children(Path parent, String name) {
        return name.indexOf(UNREADABLE) < 0 && Files.exists(parent.resolve(name))
                ? List.of(parent.resolve(name))
                : listings.computeIfAbsent(parent, FileLookup::list).getOrDefault(comparable(name), List.of());
    }

    private static Map<String, List<Path>> list(Path parent) {
        try (Stream<Path> files = Files.list(parent)) {
            return files.collect(Collectors.groupingBy(file -> comparable(String.valueOf(file.getFileName()))));
        } catch (IOException | UncheckedIOException noFolder) {
            return Map.of();
        }
    }

    /** Equal for any two paths of one file. */
    Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException misspelt) {
            List<Path> found = onDisk(path);
            return found.size() == 1 && !found.get(0).equals(path) && Files.exists(found.get(0))
                    ? identity(found.get(0))
                    : path.toAbsolutePath().normalize();
        }
    }
}
