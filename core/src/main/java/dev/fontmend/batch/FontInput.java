package dev.fontmend.batch;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A font that a run is to read: a file, or what came from a stream. */
public final class FontInput {
    static final String STREAM = "-";

    private final String name;
    private final Source source;
    private final @Nullable Place place;
    private final long weight;

    @FunctionalInterface
    interface Source {
        FontFile read() throws IOException;

        /** Something that has failed already. It fails again in its turn, so that the other fonts go on. */
        static Source failing(Throwable cause) {
            return () -> {
                if (cause instanceof IOException io) {
                    throw io;
                }
                if (cause instanceof RuntimeException unchecked) {
                    throw unchecked;
                }
                throw (Error) cause;
            };
        }
    }

    /**
     * Where a file lies.
     *
     * @param relative its path below the folder that was named, or else its bare name
     * @param real its path with no links in it
     */
    record Place(Path path, Path relative, Path real) {}

    private FontInput(String name, Source source, @Nullable Place place, long weight) {
        this.name = name;
        this.source = source;
        this.place = place;
        this.weight = weight;
    }

    static FontInput of(Place place, long size, Limits limits) {
        String name = place.path().toString();
        boolean compressed = FontName.of(name).orElse(FontName.TTF).container() != Container.SFNT;
        return new FontInput(name, () -> FontFile.read(place.path(), limits), place, size * (compressed ? 12 : 2));
    }

    /** Something that could not even be looked at. */
    static FontInput failed(String name, Exception failure) {
        return new FontInput(name, Source.failing(failure), null, 0);
    }

    /** Reads the stream at once, since a run may need the font twice. */
    static FontInput of(InputStream in, Limits limits) {
        try {
            FontFile font = FontFile.read(in, limits);
            return new FontInput(STREAM, () -> font, null, 0);
        } catch (IOException | FontException e) {
            return failed(STREAM, e);
        }
    }

    /** Whether a file's name ends, in any letter case, like those that are taken from a folder. */
    public static boolean hasFontExtension(String name) {
        return FontName.of(name).isPresent();
    }

    /** The path as it was given or found, or {@code -} for a stream. */
    public String name() {
        return name;
    }

    /** The file; empty for a stream, and for a path that could not be looked at. */
    public Optional<Path> path() {
        return place == null ? Optional.empty() : Optional.of(place.path());
    }

    /**
     * One of the font's faces as messages call it: the name, safe to print, and in a collection {@code #} and the
     * index.
     */
    public String label(Face face) {
        return label(face.index(), face.isInCollection());
    }

    String label(int face, boolean inCollection) {
        return inCollection ? Escapes.controls(name) + "#" + face : Escapes.controls(name);
    }

    /**
     * Reads the font anew.
     *
     * @throws FontException as {@link FontFile#read(Path)} does
     */
    public FontFile read() throws IOException {
        return source.read();
    }

    Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** What the file held when it was read as this font; null for a stream. */
    @Nullable
    FileSnapshot snapshot(FontFile asRead) {
        return place == null ? null : FileSnapshot.ofFileThatMustStay(place.path(), asRead::write);
    }

    Source source() {
        return source;
    }

    boolean isAt(Path real) {
        return place != null && place.real().equals(real);
    }

    boolean isStream() {
        return place == null && name.equals(STREAM);
    }

    /** Roughly the memory that working on the font takes. */
    long weight() {
        return weight;
    }

    @Override
    public String toString() {
        return name;
    }
}
