package dev.fontmend;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.file.InputFile;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.container.GatheredFaces;
import dev.fontmend.internal.format.container.ReadableResult;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A font file in any container: TrueType, OpenType, a collection, WOFF or WOFF2. It is immutable, and is written back
 * byte for byte unless a face was changed.
 *
 * <pre>{@code
 * FontFile file = FontFile.read(Path.of("Legacy.ttf"));
 * Edited result = Os2Upgrade.to(5).apply(file.face());
 * file.with(result.face()).write(Path.of("Modern.ttf"));
 * }</pre>
 */
public final class FontFile {
    private final Origin origin;
    private final List<Face> faces;
    private final Container container;
    private final boolean collection;

    private FontFile(Origin origin, List<Face> faces, Container container, boolean collection) {
        this.origin = origin;
        this.faces = List.copyOf(faces);
        this.container = container;
        this.collection = collection;
    }

    /**
     * Reads a file, whose content decides its container.
     *
     * @throws FontFormatException if it is no font, or too damaged to be read
     * @throws LimitExceededException if it is past the default {@link Limits}
     */
    public static FontFile read(Path path) throws IOException {
        return read(path, Limits.defaults());
    }

    /** Reads a file within other limits. */
    public static FontFile read(Path path, Limits limits) throws IOException {
        try {
            return open(InputFile.read(path, limits.maxFileSize()), limits, path);
        } catch (FontException e) {
            throw e.in(path.toString());
        }
    }

    /** Reads a copy of the bytes. */
    public static FontFile read(byte[] bytes) {
        return read(bytes, Limits.defaults());
    }

    /** Reads a copy of the bytes within other limits. */
    public static FontFile read(byte[] bytes, Limits limits) {
        InputFile.requireWithin(bytes.length, limits.maxFileSize());
        return open(bytes.clone(), limits, null);
    }

    /** Reads a stream to its end, and leaves it open. */
    public static FontFile read(InputStream in) throws IOException {
        return read(in, Limits.defaults());
    }

    /** Reads a stream within other limits. */
    public static FontFile read(InputStream in, Limits limits) throws IOException {
        return open(InputFile.read(in, limits.maxFileSize()), limits, null);
    }

    /**
     * A new collection of these faces, even of one, in which equal tables are stored once. The faces are taken one at a
     * time and only the tables that are new are kept, so an iterable that reads each file when asked needs little
     * memory. The collection's own faces count from 0 in the order given. Writing it voids their signatures.
     *
     * @throws EditException if there is no face
     * @throws LimitExceededException if there are more faces than could be read again
     */
    public static FontFile collect(Iterable<Face> faces) {
        GatheredFaces gathered = new GatheredFaces();
        Limits limits = null;
        for (Face face : faces) {
            try {
                gathered.add(face.tables, face.origin.stored(), face.index());
            } catch (FontException e) {
                throw face.origin.named(e);
            }
            limits = limits == null ? face.origin.limits() : limits;
            ReadableResult.requireFaces(gathered.faces().size(), limits);
        }
        if (limits == null) {
            throw new EditException("a collection needs at least one face");
        }
        return of(new Origin(Bytes.EMPTY, gathered, limits, null, null));
    }

    private static FontFile open(byte[] bytes, Limits limits, @Nullable Path path) {
        return of(Origin.read(bytes, limits, path));
    }

    private static FontFile of(Origin origin) {
        List<Face> faces = new ArrayList<>();
        for (TableSet tables : origin.stored().faces()) {
            faces.add(new Face(origin, faces.size(), tables, Set.of()));
        }
        return new FontFile(
                origin, faces, origin.stored().container(), origin.stored().isCollection());
    }

    /** The container that the file will be written in. */
    public Container container() {
        return container;
    }

    /** Whether the file is a collection, which may hold just one face. */
    public boolean isCollection() {
        return collection;
    }

    /** Every face. */
    public List<Face> faces() {
        return faces;
    }

    /**
     * The only face.
     *
     * @throws EditException if there are several
     */
    public Face face() {
        if (faces.size() > 1) {
            throw origin.named(new EditException("the collection has " + faces.size() + " faces; choose one"));
        }
        return faces.get(0);
    }

    /**
     * One face, counting from 0.
     *
     * @throws EditException if there is no such face
     */
    public Face face(int index) {
        if (index < 0 || index >= faces.size()) {
            throw origin.named(new EditException("there is no face " + index + ": the file has "
                    + Spelling.count(faces.size(), "face") + ", counted from 0"));
        }
        return faces.get(index);
    }

    /**
     * A copy in which a changed face replaces the one that it was made from. Faces that shared a table still do if they
     * were changed alike.
     *
     * @throws IllegalArgumentException if the face came from another file
     */
    public FontFile with(Face face) {
        int position = collection ? face.index() : 0;
        if (!face.origin.stored().equals(origin.stored()) || faces.get(position).index() != face.index()) {
            throw new IllegalArgumentException("the face was not read from this file");
        }
        TableSet tables = face.tables;
        for (TableData table : face.tables.tables()) {
            if (!face.original().holds(table) && !table.isTentative()) {
                tables = tables.with(
                        origin.naming(() -> knownAs(table, face.original().get(table.tag()))));
            }
        }
        List<Face> changed = new ArrayList<>(faces);
        changed.set(position, face.with(tables));
        return new FontFile(origin, changed, container, collection);
    }

    /** The original table, or another face's replacement for it, if either has the same bytes. */
    private TableData knownAs(TableData table, @Nullable TableData original) {
        if (original != null && original.bytes().hasSameContent(table.bytes())) {
            return original;
        }
        for (Face other : faces) {
            TableData theirs = other.tables.get(table.tag());
            if (theirs != null
                    && !theirs.isTentative()
                    && Objects.equals(other.original().get(table.tag()), original)
                    && theirs.bytes().hasSameContent(table.bytes())) {
                return theirs;
            }
        }
        return table;
    }

    /** One face as a file of its own, in the same container. */
    public FontFile extract(int index) {
        return new FontFile(origin, List.of(face(index)), container, false);
    }

    /**
     * A copy that will be written in another container.
     *
     * @throws EditException for a collection and WOFF, which holds one face
     */
    public FontFile convertTo(Container target) {
        if (collection && target == Container.WOFF) {
            throw origin.named(new EditException("WOFF cannot hold a collection; take out one face or use WOFF2")
                    .liftedBy(FontException.Option.FACE));
        }
        return new FontFile(origin, faces, target, collection);
    }

    /** Whether writing gives other bytes than were read. */
    public boolean isChanged() {
        return isEdited() || container != origin.stored().container();
    }

    private boolean isEdited() {
        for (Face face : faces) {
            if (!face.repairs.isEmpty() || !face.tables.hasSameTables(face.original())) {
                return true;
            }
        }
        return collection != origin.stored().isCollection() || origin.bytes().length() == 0;
    }

    /** The finished file, with the changes that finishing it forced. */
    public EncodedFont encode(WriteOptions options) {
        return isChanged()
                ? origin.naming(() -> EncodedFont.of(this, isEdited(), options))
                : EncodedFont.unchanged(origin);
    }

    /** The finished file's bytes, by the default options. */
    public byte[] toByteArray() {
        return encode(WriteOptions.defaults()).toByteArray();
    }

    /** Writes by the default options, as {@link EncodedFont#write(Path)} does. The name does not pick the container. */
    public void write(Path path) throws IOException {
        encode(WriteOptions.defaults()).write(path);
    }

    /** Writes by the default options, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        encode(WriteOptions.defaults()).write(out);
    }
}
