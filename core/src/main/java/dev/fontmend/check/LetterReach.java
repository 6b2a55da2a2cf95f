package dev.fontmend.check;

import dev.fontmend.BoundingBox;
import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.Measurements;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import java.util.Optional;
import java.util.OptionalInt;

/** The letter that reaches furthest above or below the baseline, and how far. */
record LetterReach(int letter, int units) {
    /** For {@code usWinAscent} the highest letter, and for {@code usWinDescent} the lowest. */
    static Optional<LetterReach> of(Face face, Field field) {
        Measurements measured = face.measurements();
        OptionalInt letter = isAscent(field) ? measured.highestLetter() : measured.lowestLetter();
        return letter.isEmpty()
                ? Optional.empty()
                : measured.glyph(letter.getAsInt())
                        .flatMap(Glyph::boundingBox)
                        .map(box -> new LetterReach(letter.getAsInt(), Math.max(0, reach(box, field))));
    }

    /** The same, if it reaches more than 2% of the em past this limit. */
    static Optional<LetterReach> past(Face face, Field field, int limit) {
        int tolerated = limit + Tables.require(face, HeadFields.UNITS_PER_EM) / 50;
        // Most fonts fit as a whole, and then no letter need be sought.
        return face.measurements()
                .boundingBox()
                .filter(box -> reach(box, field) > tolerated)
                .flatMap(box -> of(face, field))
                .filter(furthest -> furthest.units > tolerated);
    }

    private static int reach(BoundingBox box, Field field) {
        return isAscent(field) ? box.yMax() : -box.yMin();
    }

    private static boolean isAscent(Field field) {
        return field.equals(Os2Fields.US_WIN_ASCENT);
    }
}
