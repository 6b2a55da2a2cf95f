package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.Measurements;
import dev.fontmend.table.Field;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;

/**
 * What the outlines say that sxHeight or sCapHeight should be.
 *
 * @param units 0 where there is no letter to measure
 * @param isKnown false if the font has the letter, but not as an outline
 */
public record LetterHeight(int units, boolean isKnown, String reason) {
    public static LetterHeight of(Face face, Field field) {
        char letter = field.equals(Os2Fields.SX_HEIGHT) ? 'x' : 'H';
        Measurements measured = face.measurements();
        int top = measured.value(field).map(BigInteger::intValue).orElse(0);
        if (top > 0) {
            return new LetterHeight(top, true, "the top of " + letter);
        }
        return measured.characters().get(letter) && measured.boundingBox().isEmpty()
                ? new LetterHeight(0, false, "the font has no outlines to measure")
                : new LetterHeight(0, true, "the font has no " + letter + " to measure");
    }
}
