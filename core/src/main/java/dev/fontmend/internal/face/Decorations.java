package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.Map;
import java.util.Optional;

/** The usual sizes and positions of simulated subscripts and superscripts, the strikeout and the underline. */
public final class Decorations {
    /** In thousandths of the em. */
    private static final Map<Field, Integer> SHARES_OF_EM = Map.of(
            Os2Fields.Y_SUBSCRIPT_X_SIZE, 650,
            Os2Fields.Y_SUBSCRIPT_Y_SIZE, 600,
            Os2Fields.Y_SUBSCRIPT_Y_OFFSET, 75,
            Os2Fields.Y_SUPERSCRIPT_X_SIZE, 650,
            Os2Fields.Y_SUPERSCRIPT_Y_SIZE, 600,
            Os2Fields.Y_SUPERSCRIPT_Y_OFFSET, 350,
            Os2Fields.Y_STRIKEOUT_SIZE, 50,
            Os2Fields.Y_STRIKEOUT_POSITION, 300,
            PostFields.UNDERLINE_THICKNESS, 50,
            PostFields.UNDERLINE_POSITION, -75);

    private Decorations() {}

    /** Empty for a field that is none of these. */
    public static Optional<Long> usual(Face face, Field field) {
        return Optional.ofNullable(SHARES_OF_EM.get(field))
                .map(share -> Math.round(share * Tables.require(face, HeadFields.UNITS_PER_EM) / 1000.0));
    }

    /** The top of the x or, in a font that has no x to measure, what sxHeight states; 0 if neither is known. */
    public static int xHeight(Face face) {
        int measured = LetterHeight.of(face, Os2Fields.SX_HEIGHT).units();
        return measured > 0 ? measured : Math.max(0, Tables.getOr(face, Os2Fields.SX_HEIGHT, 0));
    }

    /** The position is that of the stroke's top, so this centres the stroke on half the x-height. */
    public static Optional<Long> strikeoutPosition(Face face) {
        int thickness = Math.max(0, Tables.require(face, Os2Fields.Y_STRIKEOUT_SIZE));
        return Optional.of(xHeight(face))
                .filter(height -> height > 0)
                .map(height -> Math.round((height + thickness) / 2.0));
    }
}
