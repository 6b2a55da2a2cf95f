package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.NamedValue;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PanoseFamily;
import dev.fontmend.table.PostFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** The three ways in which a face says whether its glyphs are equally wide. */
public final class Pitch {
    /** Monospaced fonts may have a few odd glyphs; below this share of ASCII with one width, a font is proportional. */
    private static final double LEAST_SHARE = 0.8;

    /** With fewer characters than this, as in a subset from a PDF, all may be equally wide by chance. */
    private static final int TELLING_CHARACTERS = 26;

    private Pitch() {}

    public static boolean isFixedByAdvances(Face face) {
        return cellWidth(face).isPresent()
                && face.measurements().asciiAdvances().size() >= TELLING_CHARACTERS;
    }

    public static boolean isFixedByAnySign(Face face) {
        return isFixedByPost(face) || isFixedByPanose(face) || cellWidth(face).isPresent();
    }

    public static boolean isFixedByPost(Face face) {
        return Tables.getOr(face, PostFields.IS_FIXED_PITCH, 0) != 0;
    }

    /** Fonts that leave the family type open still use the digit of text faces, and Windows reads it so. */
    public static boolean isFixedByPanose(Face face) {
        int type = Tables.getOr(face, Os2Fields.B_FAMILY_TYPE, 0);
        OptionalInt monospaced =
                proportion(hasProportions(type) ? type : PanoseFamily.TEXT_AND_DISPLAY.value(), "Monospaced");
        return monospaced.equals(OptionalInt.of(Tables.getOr(face, Os2Fields.B_PROPORTION, 0)));
    }

    /** Whether PANOSE has a digit for monospaced faces of this family type. */
    public static boolean hasProportions(int familyType) {
        return proportion(familyType, "Monospaced").isPresent();
    }

    /** The proportion digit of this name for a family type. */
    public static OptionalInt proportion(int familyType, String name) {
        for (NamedValue value : Os2Fields.B_PROPORTION.values()) {
            if (value.names().contains(name) && value.conditions().contains(familyType)) {
                return OptionalInt.of((int) value.number());
            }
        }
        return OptionalInt.empty();
    }

    /** The advance that all ASCII characters share, if they do. */
    public static OptionalInt cellWidth(Face face) {
        List<Integer> advances = face.measurements().asciiAdvances();
        return !advances.isEmpty() && Collections.frequency(advances, advances.get(0)) == advances.size()
                ? OptionalInt.of(advances.get(0))
                : OptionalInt.empty();
    }

    public static boolean isProportionalByAdvances(Face face) {
        List<Integer> advances = new ArrayList<>(face.measurements().asciiAdvances());
        // A width that most share is also the median.
        Collections.sort(advances);
        return !advances.isEmpty()
                && Collections.frequency(advances, advances.get(advances.size() / 2)) < LEAST_SHARE * advances.size();
    }
}
