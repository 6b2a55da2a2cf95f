package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameKey;

/**
 * Tells which name records are in English. A record of the Unicode platform has no language of its own, unless the font
 * has Apple's ltag table: then its language ID is a position in that list of tags.
 */
public final class RecordLanguages {
    private static final int COUNT_AT = 8;
    private static final int RANGES_AT = 12;

    private RecordLanguages() {}

    public static boolean isEnglish(Face face, NameKey key) {
        if (key.platform() != Encodings.UNICODE || !face.tags().contains("ltag")) {
            return key.isEnglish();
        }
        Bytes ltag = Tables.of(face).require("ltag").bytes();
        try {
            if (key.language() >= ltag.u32(COUNT_AT)) {
                return key.isEnglish();
            }
            int range = RANGES_AT + 4 * key.language();
            String tag = ltag.slice(ltag.u16(range), ltag.u16(range + 2)).latin1();
            return tag.equalsIgnoreCase("en") || tag.regionMatches(true, 0, "en-", 0, 3);
        } catch (FontFormatException damaged) {
            return key.isEnglish();
        }
    }
}
