package dev.fontmend.batch;

import static java.util.Objects.requireNonNull;

import dev.fontmend.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns files and folders into a list of fonts in a stable order. Links are followed, and no folder is entered twice.
 */
final class FontFinder {
    /** What a run was given: a path to look at, or else a font that is read already. */
    record Root(@Nullable Path path, @Nullable FontInput font) {}

    /** @param relative its path below the folder that was named */
    private record Folder(Path path, Path real, Path relative) {}

    /** A folder, and those of its children that are yet to be looked at. */
    private record Listing(Folder folder, Iterator<Path> children) {}

    private final List<FontInput> found = new ArrayList<>();
    private final Set<Path> seenFiles = new HashSet<>();
    private final Set<Path> seenFolders = new HashSet<>();
    private final Deque<Folder> linkedFolders = new ArrayDeque<>();
    private final @Nullable Path outputFolder;
    private final Exclusions exclusions;
    private final Limits limits;
    private @Nullable Path avoided;
    private boolean sawFont;

    /** Why a folder that seems to hold fonts has none. */
    private String hint = "";

    /** Takes the folder that results go to, if any. A walk keeps out of it, unless it starts there. */
    FontFinder(@Nullable Path outputFolder, Exclusions exclusions, Limits limits) {
        this.outputFolder = outputFolder;
        this.exclusions = exclusions;
        this.limits = limits;
    }

    List<FontInput> find(List<Root> roots) {
        for (Root root : roots) {
            if (root.path() == null) {
                found.add(requireNonNull(root.font()));
            } else {
                add(root.path());
            }
        }
        return List.copyOf(found);
    }

    private void add(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                addFolder(path);
            } else if (!attributes.isRegularFile()) {
                try (InputStream pipe = Files.newInputStream(path)) {
                    found.add(FontInput.of(pipe, limits));
                }
            } else if (!exclusions.excludesOrIsBelow(path)) {
                addFile(new FontInput.Place(path, requireNonNull(path.getFileName()), RealPaths.of(path)), attributes);
            }
        } catch (IOException e) {
            fail(path, e);
        }
    }

    private void addFolder(Path root) throws IOException {
        Path real = root.toRealPath();
        Path output = outputFolder == null ? null : RealPaths.of(outputFolder);
        avoided = output != null && real.startsWith(output) ? null : output;
        sawFont = seenFolders.contains(real);
        hint = "";
        // Linked folders wait, so that a font keeps its real place wherever it has one.
        for (Folder next = new Folder(root, real, root.getFileSystem().getPath(""));
                next != null;
                next = linkedFolders.poll()) {
            walk(next);
        }
        if (!sawFont) {
            throw new IOException("the folder holds no file with a font's extension" + hint);
        }
    }

    /** Depth first, with a stack of its own, since folders can nest deeper than Java's stack reaches. */
    private void walk(Folder top) {
        Deque<Listing> open = new ArrayDeque<>();
        open.push(list(top));
        while (!open.isEmpty()) {
            Listing listing = open.element();
            if (!listing.children().hasNext()) {
                open.pop();
                continue;
            }
            Path child = listing.children().next();
            if (exclusions.excludes(child)) {
                hint = " that is not excluded";
                continue;
            }
            try {
                BasicFileAttributes own =
                        Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                visit(child, own, listing.folder()).ifPresent(folder -> open.push(list(folder)));
            } catch (AccessDeniedException e) {
                // The folder can be listed but not entered, so each of its children would fail alike.
                fail(open.pop().folder().path(), e);
            } catch (IOException e) {
                if (isFont(child) || !(e instanceof NoSuchFileException)) {
                    fail(child, e);
                }
            }
        }
    }

    private Listing list(Folder folder) {
        List<Path> children = new ArrayList<>();
        if (!isAvoided(folder.real()) && seenFolders.add(folder.real())) {
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.path())) {
                for (Path child : listing) {
                    children.add(child);
                }
            } catch (IOException e) {
                fail(folder.path(), e);
            } catch (DirectoryIteratorException e) {
                fail(folder.path(), requireNonNull(e.getCause()));
            }
        }
        Collections.sort(children);
        return new Listing(folder, children.iterator());
    }

    /** Takes a font, or returns a folder that is to be entered next. */
    private Optional<Folder> visit(Path path, BasicFileAttributes own, Folder parent) {
        Path fileName = requireNonNull(path.getFileName());
        String name = fileName.toString();
        try {
            BasicFileAttributes target =
                    own.isSymbolicLink() ? Files.readAttributes(path, BasicFileAttributes.class) : own;
            // A junction on Windows is a folder and something other at once.
            Path real = own.isSymbolicLink() || (own.isDirectory() && own.isOther())
                    ? path.toRealPath()
                    : parent.real().resolve(fileName);
            Path relative = parent.relative().resolve(fileName);
            if (own.isDirectory()) {
                return Optional.of(new Folder(path, real, relative));
            } else if (target.isDirectory()) {
                linkedFolders.add(new Folder(path, real, relative));
            } else if (isFont(path) && target.isRegularFile() && !isAvoided(real)) {
                addFile(new FontInput.Place(path, relative, real), target);
            } else if (!sawFont && hint.isEmpty() && FontName.foreignFont(name).isPresent()) {
                hint = "; " + name + " is " + FontName.foreignFont(name).get() + ", which fontmend does not read";
            }
        } catch (IOException e) {
            // A link that leads nowhere hides no font, but one that may not be followed can lead to a folder of them.
            if (isFont(path) || e instanceof AccessDeniedException) {
                fail(path, e);
            }
        }
        return Optional.empty();
    }

    /** macOS leaves a "._" file beside each font on foreign disks. */
    private static boolean isFont(Path path) {
        String name = String.valueOf(path.getFileName());
        return FontInput.hasFontExtension(name) && !name.startsWith("._");
    }

    private boolean isAvoided(Path real) {
        return avoided != null && real.startsWith(avoided);
    }

    private void addFile(FontInput.Place place, BasicFileAttributes attributes) {
        sawFont = true;
        if (exclusions.admits(place.relative())
                && seenFiles.add(place.path().toAbsolutePath().normalize())) {
            found.add(FontInput.of(place, attributes.size(), limits));
        }
    }

    private void fail(Path path, IOException failure) {
        sawFont = true;
        found.add(FontInput.failed(path.toString(), failure));
    }
}
