package dev.fontmend.internal.format.measure;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.cff.CffOutlines;
import dev.fontmend.internal.format.cmap.CharacterMap;
import dev.fontmend.internal.format.glyf.GlyfOutlines;
import dev.fontmend.internal.format.glyf.GlyfTable;
import dev.fontmend.internal.format.layout.MaxContext;
import dev.fontmend.internal.format.metrics.HorizontalMetrics;
import dev.fontmend.internal.format.outline.Box;
import dev.fontmend.internal.format.outline.Outlines;
import dev.fontmend.internal.format.outline.Pen;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The parsed tables of one face. Each result is kept with its table, so faces that share a table share the work. */
public final class Survey {
    private static final int CHARACTERS_PER_GLYPH = 8;
    private static final CharacterMap NO_CHARACTERS = new CharacterMap(Bytes.zeros(4));

    /** Each glyph's box, null where it has no contours, and the box around them all. */
    private static final class Boxes {
        private final @Nullable Box[] glyphs;
        private final Optional<Box> all;

        Boxes(Outlines outlines) {
            glyphs = new Box[outlines.count()];
            WorkBudget budget = outlines.newBudget();
            Box union = null;
            for (int glyph = 0; glyph < glyphs.length; glyph++) {
                Box box = outlines.box(glyph, budget).orElse(null);
                glyphs[glyph] = box;
                if (box != null) {
                    union = union == null ? box : union.union(box);
                }
            }
            all = Optional.ofNullable(union);
        }

        Optional<Box> of(int glyph) {
            return glyph < glyphs.length ? Optional.ofNullable(glyphs[glyph]) : Optional.empty();
        }
    }

    /** The letters that reach highest and lowest; empty if no character has an outline. */
    public record Extremes(OptionalInt highest, OptionalInt lowest) {}

    /** What hhea says of the glyphs that have contours. */
    record Extents(int minLeftBearing, int minRightBearing, int maxExtent) {}

    private final TableSet face;
    private final Limits limits;

    public Survey(TableSet face, Limits limits) {
        this.face = face;
        this.limits = limits;
    }

    public TableSet tables() {
        return face;
    }

    /** Fonts taken out of documents often have no cmap, which means no characters rather than damage. */
    public CharacterMap characterMap() {
        TableData cmap = face.get(Tag.CMAP);
        return cmap == null
                ? NO_CHARACTERS
                : cmap.derive(CharacterMap.class, CharacterMap.class, () -> new CharacterMap(cmap.bytes()));
    }

    public HorizontalMetrics metrics() {
        return new HorizontalMetrics(face);
    }

    /** Empty for a font of bitmaps. */
    public Optional<Outlines> outlines() {
        TableData table = outlineTable();
        if (table == null) {
            return Optional.empty();
        }
        return Optional.of(
                table.tag().equals(Tag.GLYF)
                        ? new GlyfOutlines(face, limits)
                        : table.derive(Outlines.class, Outlines.class, () -> new CffOutlines(table, limits)));
    }

    private @Nullable TableData outlineTable() {
        return face.get(
                face.has(Tag.GLYF) && !Bitmaps.replaceGlyf(face) ? Tag.GLYF : face.has(Tag.CFF2) ? Tag.CFF2 : Tag.CFF);
    }

    /** The box of a character's outline; empty if the font lacks the character, or it has no contours. */
    public Optional<Box> boxOf(int character) {
        int glyph = characterMap().typedGlyph(character);
        return outlines().filter(outlines -> glyph != 0).flatMap(outlines -> outlines.box(glyph, outlines.newBudget()));
    }

    /** Draws a character. The font must have it, and must have outlines. */
    public void draw(int character, Pen pen) {
        Outlines outlines = outlines().orElseThrow();
        outlines.draw(characterMap().typedGlyph(character), pen, outlines.newBudget());
    }

    /** 0 if the font lacks the character, as OS/2 wants it; empty if it draws it by something else than an outline. */
    Optional<Integer> top(int character) {
        int glyph = characterMap().typedGlyph(character);
        if (glyph == 0) {
            return Optional.of(0);
        }
        return outlines()
                .filter(outlines -> !Bitmaps.areAmong(face.tags())
                        || outlines.box(glyph, outlines.newBudget()).isPresent())
                .map(outlines -> outlines.top(glyph, outlines.newBudget()));
    }

    int maxContext() {
        return Math.max(maxContext(face.get(Tag.GSUB)), maxContext(face.get(Tag.GPOS)));
    }

    private int maxContext(@Nullable TableData table) {
        return table == null ? 0 : table.derive(MaxContext.class, Integer.class, () -> MaxContext.of(table, limits));
    }

    public Optional<Box> boundingBox() {
        return boxes().flatMap(boxes -> boxes.all);
    }

    private Optional<Boxes> boxes() {
        TableData table = outlineTable();
        if (table == null) {
            return Optional.empty();
        }
        Outlines outlines = outlines().orElseThrow();
        Object key = table.tag().equals(Tag.GLYF)
                ? List.of(
                        face.require(Tag.LOCA),
                        outlines.count(),
                        GlyfTable.of(face).hasShortLoca())
                : Boxes.class;
        return Optional.of(table.derive(key, Boxes.class, () -> new Boxes(outlines)));
    }

    /** Symbols and marks often stand outside the line on purpose, so they count only in a font without letters. */
    public Extremes extremes() {
        Boxes boxes = boxes().orElse(null);
        TableData cmap = face.get(Tag.CMAP);
        if (boxes == null || cmap == null) {
            return new Extremes(OptionalInt.empty(), OptionalInt.empty());
        }
        return cmap.derive(boxes, Extremes.class, () -> {
            Extremes letters = extremes(boxes, Survey::isTextLetter);
            return letters.highest().isPresent() ? letters : extremes(boxes, character -> true);
        });
    }

    /** Unicode counts tone marks, repeat marks and mathematical symbols as letters too. */
    private static boolean isTextLetter(int character) {
        return Character.isLetter(character)
                && Character.getType(character) != Character.MODIFIER_LETTER
                && Character.UnicodeScript.of(character) != Character.UnicodeScript.COMMON;
    }

    private Extremes extremes(Boxes boxes, IntPredicate counts) {
        CharacterMap map = characterMap();
        BitSet characters = map.characters();
        Extremes found = new Extremes(OptionalInt.empty(), OptionalInt.empty());
        int top = Integer.MIN_VALUE;
        int bottom = Integer.MAX_VALUE;
        // A few bytes of cmap can give every code point one glyph, so the glyphs bound how many are looked at.
        int left = CHARACTERS_PER_GLYPH * (boxes.glyphs.length + 256);
        for (int character = characters.nextSetBit(0);
                character >= 0 && left-- > 0;
                character = characters.nextSetBit(character + 1)) {
            Box box = boxes.of(map.glyph(character)).orElse(null);
            if (box != null && (box.yMax() > top || box.yMin() < bottom) && counts.test(character)) {
                found = new Extremes(
                        box.yMax() > top ? OptionalInt.of(character) : found.highest(),
                        box.yMin() < bottom ? OptionalInt.of(character) : found.lowest());
                top = Math.max(top, box.yMax());
                bottom = Math.min(bottom, box.yMin());
            }
        }
        return found;
    }

    Optional<Extents> extents() {
        Boxes boxes = boxes().orElse(null);
        if (boxes == null || boxes.all.isEmpty()) {
            return Optional.empty();
        }
        HorizontalMetrics metrics = metrics();
        Extents extents = new Extents(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE);
        for (int glyph = 0; glyph < metrics.count(); glyph++) {
            Box box = boxes.of(glyph).orElse(null);
            if (box != null) {
                int bearing = metrics.leftBearing(glyph);
                int extent = bearing + box.xMax() - box.xMin();
                extents = new Extents(
                        Math.min(extents.minLeftBearing, bearing),
                        Math.min(extents.minRightBearing, metrics.advance(glyph) - extent),
                        Math.max(extents.maxExtent, extent));
            }
        }
        return Optional.of(extents);
    }

    /** The advances of the printable ASCII characters, or none if too few are letters to tell anything from. */
    public List<Integer> asciiAdvances() {
        CharacterMap map = characterMap();
        HorizontalMetrics metrics = metrics();
        List<Integer> advances = new ArrayList<>();
        int letters = 0;
        for (int character = ' '; character <= '~'; character++) {
            int glyph = map.glyph(character);
            if (glyph != 0 && metrics.advance(glyph) != 0) {
                advances.add(metrics.advance(glyph));
                letters += Character.isLetter(character) ? 1 : 0;
            }
        }
        return letters < 2 ? List.of() : advances;
    }
}
