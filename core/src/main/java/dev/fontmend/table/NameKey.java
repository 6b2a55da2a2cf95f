package dev.fontmend.table;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * Which record of the {@code name} table is meant. Keys sort as the specification orders records.
 *
 * @param platform 0 Unicode, 1 Macintosh, 3 Windows
 * @param encoding the platform's encoding ID
 * @param language the platform's language ID
 * @param nameId what the text is: 1 the family, 6 the PostScript name and so on
 */
public record NameKey(int platform, int encoding, int language, int nameId) implements Comparable<NameKey> {
    private static final int US_ENGLISH = 0x409;

    /** Checks that every number fits 16 bits. */
    public NameKey {
        if ((platform | encoding | language | nameId) >>> 16 != 0) {
            throw new InvalidValueException("the IDs of a name record run from 0 to 65535");
        }
    }

    /** The Windows record in Unicode and US English, which every platform reads. */
    public static NameKey windowsEnglish(int nameId) {
        return new NameKey(Encodings.WINDOWS, 1, US_ENGLISH, nameId);
    }

    /** Whether the record is in any kind of English, or on a platform that has no languages. */
    public boolean isEnglish() {
        return platform == Encodings.WINDOWS
                ? language < 0x8000 && (language & 0x3FF) == (US_ENGLISH & 0x3FF)
                : language == 0;
    }

    @Override
    public int compareTo(NameKey other) {
        return Long.compareUnsigned(packed(), other.packed());
    }

    // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NameKey that && packed() == that.packed();
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * platform + encoding) + language) + nameId;
    }

    private long packed() {
        return (long) platform << 48 | (long) encoding << 32 | (long) language << 16 | nameId;
    }

    /** The record as assignments name it: {@code name.1@3/1/0x409}. */
    @Override
    public String toString() {
        return "name." + nameId + "@" + platform + "/" + encoding + "/"
                + (language > 0xFF ? "0x" + Escapes.hex(language, 1) : language);
    }
}
