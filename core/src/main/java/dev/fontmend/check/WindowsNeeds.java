package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.HeadFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How large the Windows metrics of a face have reason to be: as large as its glyphs, and as its other line metrics. */
final class WindowsNeeds {
    private WindowsNeeds() {}

    /**
     * The gap is what the tallest of the other lines adds. Empty where the box of head does not tell how tall glyphs
     * get.
     */
    static Optional<LineMetrics> of(Face face) {
        List<LineMetrics> lines = Stream.of(LineMetrics.typo(face), LineMetrics.hhea(face))
                .flatMap(Optional::stream)
                .filter(LineMetrics::isSound)
                .toList();
        int top = Tables.getOr(face, HeadFields.Y_MAX, 0);
        int bottom = Tables.getOr(face, HeadFields.Y_MIN, 0);
        // Other masters and pictures may reach further than the box.
        if (lines.isEmpty()
                || top <= bottom
                || Bitmaps.areAmong(face.tags())
                || Stream.of(Tag.FVAR, "COLR", "SVG ").anyMatch(face.tags()::contains)) {
            return Optional.empty();
        }
        int height = 0;
        for (LineMetrics line : lines) {
            top = Math.max(top, line.ascender());
            bottom = Math.min(bottom, line.descender());
            height = Math.max(height, line.height());
        }
        return Optional.of(new LineMetrics(top, bottom, Math.max(0, height - (top - bottom))));
    }
}
