package dev.fontmend.report;

import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.Identity;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One face as font menus see it.
 *
 * @param link name ID 1
 * @param slot its place among the four, by its bits
 * @param instances how many named instances a variable font adds
 * @param sample the style's name in the face's own letters
 */
record MenuEntry(
        String link,
        LinkedStyle slot,
        String style,
        String postScriptName,
        Design design,
        int instances,
        Optional<Sample> sample) {
    /** What a typographic family sorts its faces by, and tells them apart by. */
    record Design(String otherWords, int width, int weight, Optional<StyleWord> slope) {}

    /**
     * Outlines on a baseline at 0, in thousandths of an em.
     *
     * @param spellsStyle false where the face lacks the letters, and others stand in
     */
    record Sample(PackedText paths, int width, boolean spellsStyle) {}

    static final int EM = 1000;
    private static final int LONGEST = 80;
    private static final int MOST_LETTERS = 40;
    private static final int STAND_INS = 3;

    static MenuEntry of(Face face, boolean drawn) {
        Identity identity = face.identity();
        StyleName style = StyleName.of(identity.style());
        LinkedStyle slot = LinkedStyle.byBits(face);
        return new MenuEntry(
                brief(Tables.english(face, NameId.FAMILY).or(identity::family).orElse("")),
                slot,
                brief(identity.style()),
                brief(Tables.english(face, NameId.POSTSCRIPT_NAME).orElse("")),
                new Design(
                        brief(style.otherWords().after("")),
                        Tables.getOr(face, Os2Fields.US_WIDTH_CLASS, identity.widthClass()),
                        Tables.getOr(face, Os2Fields.US_WEIGHT_CLASS, identity.weightClass()),
                        slot.slopeIn(style)),
                instancesOf(face),
                drawn ? sampleOf(face, identity.style()) : Optional.empty());
    }

    MenuEntry undrawn() {
        return new MenuEntry(link, slot, style, postScriptName, design, instances, Optional.empty());
    }

    private static String brief(String name) {
        return name.length() <= LONGEST ? name : name.substring(0, LONGEST) + "\u2026";
    }

    private static int instancesOf(Face face) {
        try {
            return AxisTables.space(face).map(space -> space.instances().size()).orElse(0);
        } catch (FontException amongTheFindings) {
            return 0;
        }
    }

    private static Optional<Sample> sampleOf(Face face, String style) {
        try {
            List<Glyph> letters = new ArrayList<>();
            style.codePoints()
                    .limit(MOST_LETTERS)
                    .forEach(c -> face.measurements().glyph(c).ifPresent(letters::add));
            boolean spells = letters.size() == style.length()
                    && !face.measurements().isSymbolFont()
                    && letters.get(0).boundingBox().isPresent();
            List<Glyph> glyphs = spells
                    ? letters
                    : Specimen.of(face).glyphs().stream().limit(STAND_INS).toList();
            StringBuilder paths = new StringBuilder();
            int pen = 0;
            for (Glyph glyph : glyphs) {
                paths.append(Html.fill("<path transform=\"translate({})\" d=\"{}\"/>", pen, glyph.svgPath()));
                pen += glyph.advance();
            }
            float scale = (float) EM / Specimen.emOf(face);
            String scaled = Html.fill("<g transform=\"scale({} {})\">{}</g>", scale, -scale, paths);
            return pen == 0
                    ? Optional.empty()
                    : Optional.of(new Sample(new PackedText(scaled), Math.round(pen * scale), spells));
        } catch (FontException amongTheFindings) {
            return Optional.empty();
        }
    }
}
