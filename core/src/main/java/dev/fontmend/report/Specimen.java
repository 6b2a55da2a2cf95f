package dev.fontmend.report;

import dev.fontmend.BoundingBox;
import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.Measurements;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The glyphs and metrics that a face's pictures are drawn from.
 *
 * @param glyphs the sample text, then the letters that reach highest and lowest
 * @param metrics the sets that the face has, under typo, hhea and win
 */
record Specimen(
        int unitsPerEm,
        List<Glyph> glyphs,
        Map<String, LineMetrics> metrics,
        Map<String, Integer> heights,
        boolean usesTypo) {
    private static final String SAMPLE = "Hxgp\u00C5";
    private static final int LEAST_GLYPHS = 3;

    static Specimen of(Face face) {
        Map<String, LineMetrics> metrics = new LinkedHashMap<>();
        LineMetrics.typo(face).ifPresent(set -> metrics.put("typo", set));
        LineMetrics.hhea(face).ifPresent(set -> metrics.put("hhea", set));
        LineMetrics.windows(face).ifPresent(set -> metrics.put("win", set));
        Map<String, Integer> heights = new LinkedHashMap<>();
        Tables.get(face, Os2Fields.S_CAP_HEIGHT).ifPresent(height -> heights.put("cap height", height.intValue()));
        Tables.get(face, Os2Fields.SX_HEIGHT).ifPresent(height -> heights.put("x-height", height.intValue()));
        List<Glyph> glyphs;
        try {
            Measurements measured = face.measurements();
            glyphs = glyphs(measured);
            addMeasured(heights, "cap height", measured.value(Os2Fields.S_CAP_HEIGHT));
            addMeasured(heights, "x-height", measured.value(Os2Fields.SX_HEIGHT));
        } catch (FontException amongTheFindings) {
            glyphs = List.of();
        }
        return new Specimen(emOf(face), glyphs, metrics, heights, LineMetrics.usesTypo(face));
    }

    static int emOf(Face face) {
        return Math.max(1, Tables.getOr(face, HeadFields.UNITS_PER_EM, 1000));
    }

    private static void addMeasured(Map<String, Integer> heights, String name, Optional<BigInteger> height) {
        if (!heights.containsKey(name) && height.isPresent() && height.get().signum() > 0) {
            heights.put(name + ", measured", height.get().intValue());
        }
    }

    private static List<Glyph> glyphs(Measurements measured) {
        Map<Integer, Glyph> chosen = new LinkedHashMap<>();
        IntConsumer choose = character -> measured.glyph(character)
                .filter(glyph -> glyph.boundingBox().isPresent())
                .ifPresent(glyph -> chosen.putIfAbsent(character, glyph));
        SAMPLE.chars().forEach(choose);
        BitSet characters = measured.characters();
        IntStream.concat(characters.stream().filter(Character::isLetter), characters.stream())
                .limit(200)
                .forEachOrdered(character -> {
                    if (chosen.size() < LEAST_GLYPHS) {
                        choose.accept(character);
                    }
                });
        measured.highestLetter().ifPresent(choose);
        measured.lowestLetter().ifPresent(choose);
        return List.copyOf(chosen.values());
    }

    /** A mark has no advance, and still needs room of its own. */
    private static int room(Glyph glyph) {
        BoundingBox box = glyph.boundingBox().orElseThrow();
        return Math.max(glyph.advance(), box.xMax()) - Math.min(0, box.xMin());
    }

    int width(int count) {
        return glyphs.stream().limit(count).mapToInt(Specimen::room).sum();
    }

    int top() {
        return Stream.concat(
                        glyphs.stream()
                                .map(glyph -> glyph.boundingBox().orElseThrow().yMax()),
                        Stream.concat(
                                heights.values().stream(),
                                metrics.values().stream().map(LineMetrics::ascender)))
                .reduce(unitsPerEm * 3 / 4, Math::max);
    }

    int bottom() {
        return Stream.concat(
                        glyphs.stream()
                                .map(glyph -> glyph.boundingBox().orElseThrow().yMin()),
                        metrics.values().stream().map(LineMetrics::descender))
                .reduce(-unitsPerEm / 5, Math::min);
    }

    /** The first glyphs in a row, with their baseline's left end at a point of the picture. */
    String draw(int count, double x, double baseline, double scale) {
        StringBuilder paths = new StringBuilder();
        int pen = 0;
        for (Glyph glyph : glyphs.subList(0, Math.min(count, glyphs.size()))) {
            int start = pen - Math.min(0, glyph.boundingBox().orElseThrow().xMin());
            paths.append(Html.fill("<path transform=\"translate({})\" d=\"{}\"/>", start, glyph.svgPath()));
            pen += room(glyph);
        }
        return Html.fill(
                "<g transform=\"translate({} {}) scale({} {})\">{}</g>",
                x,
                baseline,
                (float) scale,
                (float) -scale,
                paths);
    }
}
