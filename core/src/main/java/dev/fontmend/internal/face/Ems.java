package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.table.HeadFields;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Lengths that are measured against a face's em. */
public final class Ems {
    private Ems() {}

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
