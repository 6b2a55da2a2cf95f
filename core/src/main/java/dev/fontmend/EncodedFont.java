package dev.fontmend;

import dev.fontmend.error.EditException;
import dev.fontmend.internal.file.AtomicFile;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.internal.format.binary.Output;
import dev.fontmend.internal.format.container.FontWriter;
import dev.fontmend.internal.format.container.ReadableResult;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.io.Fault;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Os2Fields;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A finished font file, and what finishing it changed beyond the edits: stale checksums, signatures, WOFF2's flag. */
public final class EncodedFont {
    private final Output output;
    private final Map<Integer, List<Change>> changes;
    private final List<String> warnings;
    private final @Nullable FileSnapshot source;

    private EncodedFont(Origin origin, Output output, Map<Integer, List<Change>> changes, List<String> warnings) {
        this.source = origin.snapshot();
        this.output = output;
        this.changes = changes;
        this.warnings = List.copyOf(warnings);
    }

    static EncodedFont unchanged(Origin origin) {
        Output output = new Output();
        output.add(origin.bytes());
        return new EncodedFont(origin, output, Map.of(), List.of());
    }

    static EncodedFont of(FontFile file, boolean edited, WriteOptions options) {
        List<FontWriter.Source> sources = new ArrayList<>();
        Set<Fault.Kind> repairs = new HashSet<>();
        boolean restricted = false;
        for (Face face : file.faces()) {
            if (face.tables.tables().isEmpty()) {
                throw new EditException("a face needs at least one table");
            }
            sources.add(new FontWriter.Source(face.tables, face.index()));
            repairs.addAll(face.repairs);
            restricted |= isRestricted(face.original());
        }
        Origin origin = file.faces().get(0).origin;
        FontWriter.Result result = new FontWriter(
                        origin.stored(), sources, file.isCollection(), options, origin.limits())
                .write(file.container(), repairs, edited);
        ReadableResult.require(result.written(), file.container(), origin.limits());
        Map<Integer, List<Change>> changes = new HashMap<>();
        // Faces that share tables get the same changes, which are held once.
        Map<Change, Change> shared = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            List<Change> forced = ForcedChanges.of(file, i, result, repairs);
            forced.replaceAll(change -> shared.computeIfAbsent(change, first -> first));
            changes.put(sources.get(i).sourceIndex(), List.copyOf(forced));
        }
        List<String> warnings = new ArrayList<>(result.warnings());
        if (restricted) {
            warnings.add("the font is marked Restricted License: its licence may forbid modifying it");
        }
        return new EncodedFont(origin, result.written().output(), changes, warnings);
    }

    private static boolean isRestricted(TableSet face) {
        FieldTable os2 = face.fields(Os2Fields.LAYOUT).orElse(null);
        return os2 != null
                && Permission.of(os2.get(Os2Fields.FS_TYPE)
                                .orElse(BigInteger.ZERO)
                                .intValue())
                        == Permission.RESTRICTED;
    }

    /** The changes that were forced on the face with this {@linkplain Face#index index}. */
    public List<Change> changes(int faceIndex) {
        return changes.getOrDefault(faceIndex, List.of());
    }

    /** What a person should know about the file. */
    public List<String> warnings() {
        return warnings;
    }

    /** The file's bytes. */
    public byte[] toByteArray() {
        return output.toArray();
    }

    /**
     * Writes the file whole or not at all. A file that is replaced keeps its permissions, and stays whole until the new
     * one is on disk; for a symbolic link, that is its target.
     *
     * @throws IOException also if this is the file that the font was read from, and something else has changed it since
     */
    public void write(Path path) throws IOException {
        AtomicFile.write(path, output::writeTo, source);
    }

    /** Writes the bytes, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        output.writeTo(out);
    }
}
