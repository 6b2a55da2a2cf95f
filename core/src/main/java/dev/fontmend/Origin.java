package dev.fontmend;

import dev.fontmend.error.FontException;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.container.FontReader;
import dev.fontmend.internal.format.sfnt.StoredFont;
import dev.fontmend.io.Limits;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The file that faces were read from. Each reading is an origin of its own.
 *
 * @param bytes empty for a collection that was put together here
 * @param name null for bytes that came without one
 * @param snapshot what the file must still hold when it is replaced; null if the bytes came from no file
 */
record Origin(
        Bytes bytes,
        StoredFont stored,
        Limits limits,
        @Nullable String name,
        @Nullable FileSnapshot snapshot) {
    static Origin read(byte[] bytes, Limits limits, @Nullable Path path) {
        Bytes file = Bytes.wrap(bytes, "the file");
        StoredFont stored = FontReader.read(file, limits);
        return path == null
                ? new Origin(file, stored, limits, null, null)
                : new Origin(file, stored, limits, path.toString(), FileSnapshot.of(path, out -> out.write(bytes)));
    }

    /** Runs something that reads the font, and names the file in whatever it refuses. */
    <T> T naming(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FontException e) {
            throw named(e);
        }
    }

    FontException named(FontException refusal) {
        return name == null || refusal.file().isPresent() ? refusal : refusal.in(name);
    }
}
