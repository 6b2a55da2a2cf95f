package dev.fontmend.internal.format.measure;

import dev.fontmend.internal.format.cmap.CharacterMap;
import dev.fontmend.internal.format.metrics.HorizontalMetrics;
import dev.fontmend.table.CharacterRange;
import dev.fontmend.table.CodePage;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.NamedBit;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/** The fields that can be measured, and how. */
public enum Measure {
    AVERAGE_WIDTH(Os2Fields.X_AVG_CHAR_WIDTH),
    UNICODE_RANGES(Os2Fields.UL_UNICODE_RANGE),
    FIRST_CHARACTER(Os2Fields.US_FIRST_CHAR_INDEX),
    LAST_CHARACTER(Os2Fields.US_LAST_CHAR_INDEX),
    WINDOWS_ASCENT(Os2Fields.US_WIN_ASCENT),
    WINDOWS_DESCENT(Os2Fields.US_WIN_DESCENT),
    CODE_PAGES(Os2Fields.UL_CODE_PAGE_RANGE),
    X_HEIGHT(Os2Fields.SX_HEIGHT),
    CAP_HEIGHT(Os2Fields.S_CAP_HEIGHT),
    MAX_CONTEXT(Os2Fields.US_MAX_CONTEXT),
    X_MIN(HeadFields.X_MIN),
    Y_MIN(HeadFields.Y_MIN),
    X_MAX(HeadFields.X_MAX),
    Y_MAX(HeadFields.Y_MAX),
    MAX_ADVANCE(HheaFields.ADVANCE_WIDTH_MAX),
    MIN_LEFT_BEARING(HheaFields.MIN_LEFT_SIDE_BEARING),
    MIN_RIGHT_BEARING(HheaFields.MIN_RIGHT_SIDE_BEARING),
    MAX_EXTENT(HheaFields.X_MAX_EXTENT);

    private final Field field;

    Measure(Field field) {
        this.field = field;
    }

    /** The measure of a field, or of the set of bits that it is a word of. */
    public static Optional<Measure> of(Field field) {
        for (Measure measure : values()) {
            if (measure.field.equals(field.parent().orElse(field))) {
                return Optional.of(measure);
            }
        }
        return Optional.empty();
    }

    /** Empty if the font has nothing of the kind to measure. */
    public Optional<BigInteger> take(Survey survey, int os2Version) {
        return switch (this) {
            case AVERAGE_WIDTH -> number(averageWidth(survey, os2Version));
            case UNICODE_RANGES -> Optional.of(unicodeRanges(survey.characterMap()));
            case CODE_PAGES -> Optional.of(codePages(survey.characterMap(), os2Version));
            case FIRST_CHARACTER ->
                characterIndex(survey.characterMap().windowsCharacters().nextSetBit(0));
            case LAST_CHARACTER ->
                characterIndex(survey.characterMap().windowsCharacters().length() - 1);
            case WINDOWS_ASCENT -> survey.boundingBox().flatMap(box -> number(Math.max(0, box.yMax())));
            case WINDOWS_DESCENT -> survey.boundingBox().flatMap(box -> number(Math.max(0, -box.yMin())));
            case X_HEIGHT -> survey.top('x').flatMap(Measure::number);
            case CAP_HEIGHT -> survey.top('H').flatMap(Measure::number);
            case MAX_CONTEXT -> number(survey.maxContext());
            case X_MIN -> survey.boundingBox().flatMap(box -> number(box.xMin()));
            case Y_MIN -> survey.boundingBox().flatMap(box -> number(box.yMin()));
            case X_MAX -> survey.boundingBox().flatMap(box -> number(box.xMax()));
            case Y_MAX -> survey.boundingBox().flatMap(box -> number(box.yMax()));
            case MAX_ADVANCE -> number(survey.metrics().maxAdvance());
            case MIN_LEFT_BEARING -> survey.extents().flatMap(extents -> number(extents.minLeftBearing()));
            case MIN_RIGHT_BEARING -> survey.extents().flatMap(extents -> number(extents.minRightBearing()));
            case MAX_EXTENT -> survey.extents().flatMap(extents -> number(extents.maxExtent()));
        };
    }

    /** Where the value comes from, as the reason for a change. */
    public String source(int os2Version) {
        return switch (this) {
            case AVERAGE_WIDTH ->
                field.letterWeights(os2Version).isEmpty()
                        ? "the mean of all advances that are not zero"
                        : "the weighted average of a to z and the space, or the mean if one is missing";
            case UNICODE_RANGES, CODE_PAGES, FIRST_CHARACTER, LAST_CHARACTER -> "derived from cmap";
            case X_HEIGHT -> "the top of x";
            case CAP_HEIGHT -> "the top of H";
            case MAX_CONTEXT -> "the longest rule in GSUB and GPOS";
            case MAX_ADVANCE -> "measured from hmtx";
            default -> "measured from the outlines";
        };
    }

    private static Optional<BigInteger> number(int value) {
        return Optional.of(BigInteger.valueOf(value));
    }

    private static Optional<BigInteger> characterIndex(int character) {
        return character < 0 ? Optional.empty() : number(Math.min(character, 0xFFFF));
    }

    /** The weighted formula needs all its letters. A font that lacks one gets the plain mean, as FontForge gives it. */
    private static int averageWidth(Survey survey, int version) {
        HorizontalMetrics metrics = survey.metrics();
        int total = 0;
        int shares = 0;
        for (Map.Entry<Integer, Integer> letter :
                Os2Fields.X_AVG_CHAR_WIDTH.letterWeights(version).entrySet()) {
            int glyph = survey.characterMap().glyph(letter.getKey());
            if (glyph == 0) {
                return metrics.meanAdvance();
            }
            total += metrics.advance(glyph) * letter.getValue();
            shares += letter.getValue();
        }
        return shares == 0 ? metrics.meanAdvance() : (total + shares / 2) / shares;
    }

    private static BigInteger unicodeRanges(CharacterMap map) {
        BigInteger bits = BigInteger.ZERO;
        for (NamedBit bit : Os2Fields.UL_UNICODE_RANGE.bits()) {
            for (CharacterRange block : bit.characters()) {
                if (bit.until().isEmpty() && map.hasAny(block.first(), block.last())) {
                    bits = bits.setBit(bit.number());
                }
            }
        }
        return bits;
    }

    private static BigInteger codePages(CharacterMap map, int version) {
        if (map.isSymbol()) {
            return BigInteger.ZERO.setBit(CodePage.SYMBOL.bit());
        }
        BitSet characters = map.characters();
        BigInteger bits = BigInteger.ZERO;
        for (NamedBit bit : Os2Fields.UL_CODE_PAGE_RANGE.bits()) {
            boolean covered = bit.since() <= version && !bit.characters().isEmpty();
            for (CharacterRange needed : bit.characters()) {
                covered &= map.hasAll(needed.first(), needed.last());
            }
            Optional<CommonCharacters> common = CommonCharacters.ofBit(bit.number());
            if (common.isPresent() && common.get().areMostlyAmong(characters)) {
                // Only Japanese needs its one character too: many Chinese fonts have the kanji, and no kana.
                covered |= common.get() != CommonCharacters.JAPANESE;
            } else if (common.isPresent() && covered) {
                covered = !common.get().isKnown();
            }
            bits = covered ? bits.setBit(bit.number()) : bits;
        }
        // Word replaces a font that claims no code page at all.
        return bits.signum() == 0 ? bits.setBit(CodePage.LATIN_1.bit()) : bits;
    }
}
