package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.HeadFields;
import java.util.BitSet;
import java.util.Optional;

/** What is special about fonts for Chinese, Japanese and Korean. */
public final class EastAsian {
    private static final int FIRST_KANA = 0x3041;

    private EastAsian() {}

    /** Whether the face has ideographs, kana or Hangul syllables. */
    public static boolean hasCharacters(Face face) {
        BitSet characters = face.measurements().characters();
        for (int next = characters.nextSetBit(FIRST_KANA); next >= 0; next = characters.nextSetBit(next + 1)) {
            Character.UnicodeBlock block = Character.UnicodeBlock.of(next);
            if (Character.isIdeographic(next)
                    || (Character.isLetter(next)
                            && (Character.UnicodeBlock.HIRAGANA.equals(block)
                                    || Character.UnicodeBlock.KATAKANA.equals(block)
                                    || Character.UnicodeBlock.HANGUL_SYLLABLES.equals(block)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether layout programs take the typo ascender and descender for the box of the ideographs. */
    public static boolean needsEmBox(Face face) {
        return face.tags().contains("vhea") && hasCharacters(face);
    }

    public static boolean isEmBox(Face face, LineMetrics typo) {
        int em = Tables.require(face, HeadFields.UNITS_PER_EM);
        return Math.abs(typo.ascender() - typo.descender() - em) <= em / 50;
    }

    /** The typo metrics, if they are that box and have to stay so. */
    public static Optional<LineMetrics> emBox(Face face) {
        return LineMetrics.typo(face).filter(typo -> typo.descender() <= 0 && isEmBox(face, typo) && needsEmBox(face));
    }
}
