package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.Field;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of a face's three sets of line metrics.
 *
 * @param descender negative below the baseline
 */
public record LineMetrics(int ascender, int descender, int gap) {
    public static Optional<LineMetrics> typo(Face face) {
        return read(face, Os2Fields.S_TYPO_ASCENDER, Os2Fields.S_TYPO_DESCENDER, Os2Fields.S_TYPO_LINE_GAP);
    }

    public static Optional<LineMetrics> hhea(Face face) {
        return read(face, HheaFields.ASCENDER, HheaFields.DESCENDER, HheaFields.LINE_GAP);
    }

    public static Optional<LineMetrics> windows(Face face) {
        return Tables.get(face, Os2Fields.US_WIN_DESCENT)
                .map(descent -> new LineMetrics(Tables.require(face, Os2Fields.US_WIN_ASCENT), -descent.intValue(), 0));
    }

    /** The set that FreeType and browsers space lines by. They pass over one that is all zeros. */
    public static Optional<LineMetrics> effective(Face face) {
        Optional<LineMetrics> first = usesTypo(face) ? typo(face).or(() -> hhea(face)) : hhea(face);
        return first.isEmpty() || !first.get().isUnset()
                ? first
                : Stream.of(hhea(face), typo(face), windows(face))
                        .flatMap(Optional::stream)
                        .filter(metrics -> !metrics.isUnset())
                        .findFirst()
                        .or(() -> first);
    }

    public static boolean usesTypo(Face face) {
        return Tables.isSet(face, Os2Fields.FS_SELECTION, FsSelection.USE_TYPO_METRICS.bit());
    }

    private static Optional<LineMetrics> read(Face face, Field ascender, Field descender, Field gap) {
        return Tables.get(face, gap)
                .map(value -> new LineMetrics(
                        Tables.require(face, ascender), Tables.require(face, descender), value.intValue()));
    }

    public boolean isUnset() {
        return ascender == 0 && descender == 0;
    }

    /** Whether lines can be spaced by it as it stands. */
    public boolean isSound() {
        return ascender > 0 && descender <= 0;
    }

    public int height() {
        return ascender - descender + gap;
    }

    // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LineMetrics that
                && ascender == that.ascender
                && descender == that.descender
                && gap == that.gap;
    }

    @Override
    public int hashCode() {
        return Objects.hash(ascender, descender, gap);
    }

    @Override
    public String toString() {
        return ascender + "/" + descender + "/" + gap;
    }
}
