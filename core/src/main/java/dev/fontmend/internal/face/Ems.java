package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.HeadFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Lengths that are measured against a face's em. */
public final class Ems {
    private static final String UNIT = "em";

    private Ems() {}

    /** The number in a text such as 0.8em; empty for any other text. */
    public static Optional<BigDecimal> parse(String text) {
        String typed = Scalars.trim(text);
        int end = typed.length() - UNIT.length();
        return typed.regionMatches(true, end, UNIT, 0, UNIT.length())
                ? Scalars.decimal(typed.substring(0, end))
                : Optional.empty();
    }

    /** A share of the em in whole font units. */
    public static BigDecimal units(BigDecimal share, Face face) {
        return share.multiply(of(face)).setScale(0, RoundingMode.HALF_UP);
    }

    /** One face's font units as another's. They are rounded only if the ems differ. */
    public static BigDecimal scaled(BigDecimal units, Face from, Face to) {
        return of(from).compareTo(of(to)) == 0
                ? units
                : units.multiply(of(to)).divide(of(from), 0, RoundingMode.HALF_UP);
    }

    private static BigDecimal of(Face face) {
        int em = Tables.require(face, HeadFields.UNITS_PER_EM);
        if (em == 0) {
            throw new EditException(HeadFields.UNITS_PER_EM + " is 0, so nothing can be scaled to the em");
        }
        return BigDecimal.valueOf(em);
    }
}
