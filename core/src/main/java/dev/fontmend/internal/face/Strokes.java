package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.HeadFields;

/** The thickness of underlines and strikeouts. */
public final class Strokes {
    private static final double USUAL_SHARE_OF_EM = 0.05;
    private static final double MOST_TIMES = 4;

    private Strokes() {}

    /** How many times thicker or thinner than the usual line it is. */
    public static double oddness(Face face, int thickness) {
        double usual = USUAL_SHARE_OF_EM * Tables.require(face, HeadFields.UNITS_PER_EM);
        return thickness <= 0 ? Double.POSITIVE_INFINITY : Math.max(thickness / usual, usual / thickness);
    }

    public static boolean isPlausible(Face face, int thickness) {
        return oddness(face, thickness) <= MOST_TIMES;
    }
}
