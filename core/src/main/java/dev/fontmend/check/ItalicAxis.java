package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.variation.Remedies;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.FaceStyles;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a variable font that is upright or italic throughout places itself on the ital axis of STAT.
 *
 * @param isPlaced whether STAT has a value for its slope
 */
record ItalicAxis(boolean isItalic, boolean isPlaced) {
    /** Empty for a face that is static, has both slopes, or has no sound STAT to place itself in. */
    static Optional<ItalicAxis> of(Face face) {
        if (!face.tags().contains(Tag.FVAR)) {
            return Optional.empty();
        }
        try {
            FaceStyles.Slope slope = new FaceStyles(face).slope();
            boolean italic = slope == FaceStyles.Slope.ITALIC;
            return AxisTables.attributes(face)
                    .filter(stat -> slope != FaceStyles.Slope.BOTH)
                    .map(stat -> new ItalicAxis(
                            italic,
                            stat.values().stream()
                                    .anyMatch(
                                            value -> value.placement().covers(RegisteredAxes.ITALIC, italic ? 1 : 0))));
        } catch (FontFormatException damaged) {
            return Optional.empty();
        }
    }

    /** Empty for a face that is static, or too damaged to say. */
    static Optional<FaceStyles.Slope> slopeOf(Face face) {
        try {
            return face.tags().contains(Tag.FVAR) ? Optional.of(new FaceStyles(face).slope()) : Optional.empty();
        } catch (FontFormatException damaged) {
            return Optional.empty();
        }
    }

    /** Whether these are of a family that has an upright and an italic file. */
    static boolean isPair(Stream<ItalicAxis> files) {
        return files.map(ItalicAxis::isItalic).distinct().count() == 2;
    }

    /** What is wrong with this file of a pair. */
    Optional<Finding> finding(Place place, Rule rule) {
        return isPlaced
                ? Optional.empty()
                : Optional.of(new Finding(
                        place,
                        rule,
                        Tag.STAT,
                        "the family has an upright and an italic file, and the STAT of the "
                                + (isItalic ? "italic has no value for ital 1" : "upright has no value for ital 0")
                                + "; the italic button does not lead from one to the other",
                        Remedy.workedOut(
                                "give both files STAT=auto, across the family",
                                face -> Remedies.forItalicAxis(face, isItalic))));
    }
}
