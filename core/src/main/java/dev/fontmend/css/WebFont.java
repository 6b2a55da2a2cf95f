package dev.fontmend.css;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.css.Descriptors.Range;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a stylesheet needs to know of one file, so that the font need not be kept.
 *
 * @param path with {@code /} between its names
 * @param sizes by weight; none if the font cannot be measured
 * @param doubts why a fallback that is made of those sizes may not fit everywhere
 */
record WebFont(
        String path,
        Format format,
        String family,
        String style,
        Descriptors descriptors,
        BitSet characters,
        NavigableMap<Double, TextSize> sizes,
        List<String> doubts) {
    private static final int WEIGHT_STEP = 100;

    /** Browsers set the optical size to the font size in pixels, and this is their default size. */
    private static final double TEXT_SIZE = 16;

    /** In the order in which a browser should try them, and under their names in CSS. */
    enum Format {
        WOFF2,
        WOFF,
        TRUETYPE,
        OPENTYPE
    }

    /** One for each set of {@link Descriptors} that the file serves. */
    static List<WebFont> of(FontFile file, String path, String family) {
        Face face = file.face();
        boolean cff = face.tags().contains(Tag.CFF) || face.tags().contains(Tag.CFF2);
        Format format =
                switch (file.container()) {
                    case WOFF2 -> Format.WOFF2;
                    case WOFF -> Format.WOFF;
                    case SFNT -> cff ? Format.OPENTYPE : Format.TRUETYPE;
                };
        List<WebFont> fonts = new ArrayList<>();
        for (Descriptors descriptors : Descriptors.of(face)) {
            fonts.add(new WebFont(
                    path,
                    format,
                    family,
                    face.identity().style(),
                    descriptors,
                    face.measurements().characters(),
                    sizes(face, descriptors),
                    doubts(face, descriptors)));
        }
        return fonts;
    }

    /** A variable font grows wider with its weight, so it is measured at each hundred that it reaches. */
    private static NavigableMap<Double, TextSize> sizes(Face face, Descriptors descriptors) {
        NavigableMap<Double, TextSize> sizes = new TreeMap<>();
        for (int step = WEIGHT_STEP; step < 10 * WEIGHT_STEP; step += WEIGHT_STEP) {
            double weight = descriptors.weight().nearest(step);
            if (!sizes.containsKey(weight)) {
                Optional<TextSize> size = TextSize.of(
                        face,
                        Map.of(
                                RegisteredAxes.WEIGHT,
                                weight,
                                RegisteredAxes.WIDTH,
                                descriptors.width().nearest(100),
                                RegisteredAxes.ITALIC,
                                descriptors.italic() ? 1.0 : 0.0,
                                RegisteredAxes.OPTICAL_SIZE,
                                TEXT_SIZE));
                if (size.isEmpty()) {
                    return new TreeMap<>();
                }
                sizes.put(weight, size.get());
            }
        }
        return sizes;
    }

    private static List<String> doubts(Face face, Descriptors descriptors) {
        List<String> doubts = new ArrayList<>();
        Range weights = descriptors.weight();
        if (weights.least() < weights.most() && !face.tags().contains(VariedMetrics.ADVANCE_DELTAS)) {
            doubts.add("it has no HVAR table, so its fallback has the width of its default weight at every weight");
        }
        Optional<LineMetrics> line = LineMetrics.effective(face);
        Optional<LineMetrics> windows = LineMetrics.windows(face);
        if (!LineMetrics.usesTypo(face)
                && line.isPresent()
                && windows.isPresent()
                && windows.get().height() > line.get().height()) {
            doubts.add("its line is taller on Windows than elsewhere, so lines will move there when it replaces its"
                    + " fallback; verticalMetrics=hhea gives it one line height");
        }
        return doubts;
    }

    WebFont inFamily(String other) {
        return new WebFont(path, format, other, style, descriptors, characters, sizes, doubts);
    }

    /** A static font under another weight. */
    WebFont atWeight(double weight) {
        NavigableMap<Double, TextSize> moved = new TreeMap<>();
        sizes.values().forEach(size -> moved.put(weight, size));
        return new WebFont(
                path, format, family, style, descriptors.withWeight(Range.of(weight)), characters, moved, doubts);
    }
}
