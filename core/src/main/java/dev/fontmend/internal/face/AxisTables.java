package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.StyleAttributes;
import java.util.Optional;

/** A face's fvar and STAT. */
public final class AxisTables {
    private AxisTables() {}

    /** Empty for a static face. */
    public static Optional<DesignSpace> space(Face face) {
        return face.fvar().map(DesignSpace::of);
    }

    public static DesignSpace requireSpace(Face face) {
        return space(face).orElseThrow(() -> new EditException("the font has no fvar table, so it is not variable"));
    }

    public static Optional<StyleAttributes> attributes(Face face) {
        return face.stat().map(StyleAttributes::of);
    }

    /** For an edit that replaces a damaged table, or has no need of it. */
    public static Optional<StyleAttributes> soundAttributes(Face face) {
        try {
            return attributes(face);
        } catch (FontFormatException damaged) {
            return Optional.empty();
        }
    }
}
