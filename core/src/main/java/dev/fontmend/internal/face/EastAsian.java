package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.internal.spec.Base;
import dev.fontmend.table.HeadFields;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/** What is special about fonts for Chinese, Japanese and Korean. */
public final class EastAsian {
    private static final int FIRST_KANA = 0x3041;

    /** Common ideographs and Hangul syllables that fill their box from top to bottom. */
    private static final String SQUARE_CHARACTERS = "\u6C38\u6771\u4E2D\u672C\u6C34\u6728\u8BF7\uD55C\uAD6D";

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

    /**
     * The typo metrics, if they describe the ideographs' em box. Vertical text needs that, so line settings leave them
     * alone.
     */
    public static Optional<LineMetrics> emBox(Face face) {
        return LineMetrics.typo(face).filter(typo -> typo.descender() <= 0 && isEmBox(face, typo) && needsEmBox(face));
    }

    /**
     * Where the ideographs' box begins: at the baseline ideo of BASE, or else half an em below the middle of square
     * characters.
     */
    public static Optional<Integer> bottomOfEmBox(Face face) {
        int em = Tables.require(face, HeadFields.UNITS_PER_EM);
        return Tables.bytes(face, "BASE")
                .flatMap(base -> Base.read(base.toArray()).horizAxis())
                .flatMap(EastAsian::ideographicBaseline)
                .or(() -> SQUARE_CHARACTERS
                        .chars()
                        .mapToObj(character ->
                                face.measurements().glyph(character).flatMap(Glyph::boundingBox))
                        .flatMap(Optional::stream)
                        .mapToDouble(box -> (box.yMin() + box.yMax() - em) / 2.0)
                        .average()
                        .stream()
                        .mapToObj(bottom -> (int) Math.round(bottom))
                        .findFirst())
                .filter(bottom -> bottom <= 0 && bottom > -em / 2);
    }

    private static Optional<Integer> ideographicBaseline(Base.Axis axis) {
        int index = axis.baseTagList()
                .map(tags -> tags.baselineTags().indexOf("ideo"))
                .orElse(-1);
        return axis.baseScriptList().stream()
                .flatMap(list -> list.baseScriptRecords().stream())
                .flatMap(script -> script.baseScript().flatMap(Base.BaseScript::baseValues).stream())
                .filter(values -> index >= 0 && index < values.baseCoords().size())
                .flatMap(values -> values.baseCoords().get(index) instanceof Base.KnownBaseCoord known
                        ? Stream.of(known.coordinate())
                        : Stream.empty())
                .findFirst();
    }
}
