package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.glyf.Components;
import dev.fontmend.internal.format.glyf.GlyfTable;
import dev.fontmend.internal.format.glyf.SimpleGlyph;
import dev.fontmend.internal.format.measure.Survey;
import dev.fontmend.internal.format.outline.Outlines;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What other tables need of the glyphs: the points that they were made for, and something to draw at all. */
final class OutlineNeeds {
    /** The tables that can draw a glyph which has no outline of its own. */
    static final List<String> PICTURE_TABLES = List.of("EBDT", "bdat", "CBDT", "sbix", "SVG ", "COLR");

    /** Enough to judge a font by, and a bound on the work for a cmap that maps every code point. */
    private static final int SAMPLE_SIZE = 2000;

    private OutlineNeeds() {}

    static void add(String tag, List<Need> needs) {
        if (tag.equals(Tag.HMTX)) {
            // A rasteriser moves each outline so that it starts at the left side bearing that hmtx states.
            needs.add(Need.uses(tag, points(Resource.Tie.LOOSE)));
            return;
        }
        for (String pictures : PICTURE_TABLES) {
            needs.add(Need.uses(
                    tag,
                    Resource.anyTable(pictures)
                            .tied(
                                    Resource.Tie.STRICT,
                                    (face, home) -> !home.has(pictures) || drawsItsCharacters(face),
                                    "leads mostly to glyphs that only " + Tags.display(pictures) + " can draw")));
        }
    }

    static Resource points(Resource.Tie tie) {
        return Resource.anyTable(Tag.GLYF).tied(tie, OutlineNeeds::haveSamePoints, "is made for other outlines");
    }

    /** The instructions may differ, as between a hinted and an unhinted build of one font. */
    private static boolean haveSamePoints(TableSet one, TableSet other) {
        GlyfTable left = GlyfTable.of(one);
        GlyfTable right = GlyfTable.of(other);
        WorkBudget leftBudget = Needs.budgetFor(one.require(Tag.GLYF));
        WorkBudget rightBudget = Needs.budgetFor(other.require(Tag.GLYF));
        return left.count() == right.count()
                && IntStream.range(0, left.count())
                        .allMatch(glyph -> Arrays.deepEquals(
                                pointsOf(left.glyph(glyph), leftBudget), pointsOf(right.glyph(glyph), rightBudget)));
    }

    private static Object[] pointsOf(Bytes glyph, WorkBudget budget) {
        int contours = glyph.length() == 0 ? 0 : glyph.i16(0);
        if (contours > 0) {
            SimpleGlyph simple = SimpleGlyph.read(glyph, budget);
            return new Object[] {simple.contourEnds, simple.x, simple.y};
        }
        return contours == 0
                ? new Object[0]
                : Components.read(new Cursor(glyph, SimpleGlyph.HEADER_SIZE))
                        .parts()
                        .toArray();
    }

    /** An emoji font may have outlines for its digits, so it takes half of the visible characters to count as drawn. */
    private static boolean drawsItsCharacters(TableSet face) {
        if (PICTURE_TABLES.stream().anyMatch(face::has)) {
            return true;
        }
        Survey survey = new Survey(face, Limits.defaults());
        Outlines outlines = survey.outlines().orElse(null);
        if (outlines == null) {
            return false;
        }
        BitSet characters = survey.characterMap().characters();
        int step = 1 + characters.cardinality() / SAMPLE_SIZE;
        int[] visible = characters.stream()
                .filter(character -> !Character.isSpaceChar(character) && !Character.isISOControl(character))
                .toArray();
        WorkBudget budget = outlines.newBudget();
        int lead = 0;
        for (int i = 0; i < visible.length; i += step) {
            lead += outlines.box(survey.characterMap().glyph(visible[i]), budget)
                            .isPresent()
                    ? 1
                    : -1;
        }
        return lead >= 0;
    }
}
