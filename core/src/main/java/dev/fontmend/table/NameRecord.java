package dev.fontmend.table;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One string of the {@code name} table. It keeps its bytes, whether or not they can be read as text. */
public final class NameRecord {
    /** Records may all point at one long text, so only a text of a name's size is kept once it is decoded. */
    private static final int LONGEST_KEPT = 256;

    private final NameKey key;

    /** Null if the record points outside the table. */
    private final @Nullable Bytes bytes;

    private volatile @Nullable String kept;

    NameRecord(NameKey key, @Nullable Bytes bytes) {
        this.key = key;
        this.bytes = bytes;
    }

    /** A record of this text; empty if the key's encoding is unknown or cannot hold every character. */
    public static Optional<NameRecord> encode(NameKey key, String text) {
        if (Encodings.isMacRoman(key.platform(), key.encoding()) && Encodings.isPlainAscii(text)) {
            return Optional.of(new NameRecord(key, Bytes.wrap(text.getBytes(StandardCharsets.US_ASCII), "a name")));
        }
        return charset(key)
                .flatMap(charset -> Encodings.encode(text, charset))
                .map(encoded -> new NameRecord(key, Bytes.wrap(encoded, "a name")));
    }

    private static Optional<Charset> charset(NameKey key) {
        return Encodings.ofName(key.platform(), key.encoding(), key.language());
    }

    /** Which record this is. */
    public NameKey key() {
        return key;
    }

    /** The text; empty if the encoding is unknown or the bytes are not valid in it. */
    public Optional<String> text() {
        if (kept != null) {
            return Optional.of(kept);
        }
        Optional<String> text = decoded();
        if (bytes != null && bytes.length() <= LONGEST_KEPT) {
            kept = text.orElse(null);
        }
        return text;
    }

    private Optional<String> decoded() {
        if (bytes != null
                && Encodings.isMacRoman(key.platform(), key.encoding())
                && Encodings.isPlainAscii(bytes.latin1())) {
            return Optional.of(bytes.latin1());
        }
        Optional<Charset> charset = charset(key);
        if (bytes == null || charset.isEmpty()) {
            return Optional.empty();
        }
        // Windows records in legacy encodings often hold UTF-16 or padded bytes, which would decode to text full of
        // NULs.
        return Encodings.decode(bytes.toArray(), charset.get())
                .filter(text -> charset.get().equals(StandardCharsets.UTF_16BE) || text.indexOf(0) < 0);
    }

    /** A copy of the stored bytes; empty if the record points outside the table. */
    public Optional<byte[]> bytes() {
        return bytes == null ? Optional.empty() : Optional.of(bytes.toArray());
    }

    @Nullable
    Bytes stored() {
        return bytes;
    }

    /** The text or, where there is none, the bytes with backslash escapes. */
    @Override
    public String toString() {
        return bytes == null ? "" : text().orElseGet(() -> Escapes.bytes(bytes.latin1()));
    }
}
