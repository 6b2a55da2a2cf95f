package dev.fontmend.internal.format.cff;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.outline.BoundsPen;
import dev.fontmend.internal.format.outline.Box;
import dev.fontmend.internal.format.outline.Outlines;
import dev.fontmend.internal.format.outline.Pen;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.io.Limits;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds what a glyph's charstring needs, and runs it. */
public final class CffOutlines implements Outlines {
    /** What a private dictionary gives to its glyphs. */
    record Scope(Index subrs, int variationIndex) {}

    final Bytes table;
    final boolean cff2;
    final Limits limits;
    final Index globalSubrs;
    private final Dict top;
    private final Index charStrings;
    private final Map<Integer, Scope> scopes = new ConcurrentHashMap<>();

    public CffOutlines(TableData data, Limits limits) {
        this.table = data.bytes();
        this.cff2 = data.tag().equals(Tag.CFF2);
        this.limits = limits;
        CffHeader header = new CffHeader(table, cff2);
        this.top = header.top;
        this.globalSubrs = header.globalSubrs;
        this.charStrings = new Index(table, top.get(Dict.CHAR_STRINGS, 0), cff2);
        if (top.getOr(Dict.CHARSTRING_TYPE, 2) != 2) {
            throw table.damaged("its charstrings are not of type 2");
        }
    }

    @Override
    public int count() {
        return charStrings.count;
    }

    @Override
    public Optional<Box> box(int glyph, WorkBudget budget) {
        return bounds(glyph, budget).box();
    }

    @Override
    public int top(int glyph, WorkBudget budget) {
        return bounds(glyph, budget).top();
    }

    private BoundsPen bounds(int glyph, WorkBudget budget) {
        BoundsPen pen = new BoundsPen();
        draw(glyph, pen, budget);
        return pen;
    }

    @Override
    public void draw(int glyph, Pen pen, WorkBudget budget) {
        new Charstring(this, glyph, new PathOperators(pen, 0, 0), budget).run(0);
    }

    @Override
    public WorkBudget newBudget() {
        return new WorkBudget(cff2 ? Tag.CFF2 : Tag.CFF, table.length(), limits.maxWorkPerByte());
    }

    Bytes program(int glyph) {
        return charStrings.get(glyph);
    }

    Scope scope(int glyph, WorkBudget budget) {
        return scopes.computeIfAbsent(
                top.has(Dict.FD_SELECT) ? fontDictOf(glyph) : 0, index -> readScope(index, budget));
    }

    private Scope readScope(int index, WorkBudget budget) {
        Dict font = top;
        if (top.has(Dict.FD_ARRAY)) {
            Bytes bytes = new Index(table, top.get(Dict.FD_ARRAY, 0), cff2).get(index);
            budget.spend(bytes.length());
            font = new Dict(bytes);
        }
        if (!font.has(Dict.PRIVATE)) {
            return new Scope(Index.EMPTY, 0);
        }
        int offset = font.get(Dict.PRIVATE, 1);
        Bytes bytes = table.slice(offset, font.get(Dict.PRIVATE, 0));
        budget.spend(bytes.length());
        Dict privateDict = new Dict(bytes);
        Index subrs = privateDict.has(Dict.SUBRS)
                ? new Index(table, offset + privateDict.get(Dict.SUBRS, 0), cff2)
                : Index.EMPTY;
        return new Scope(subrs, privateDict.getOr(Dict.VS_INDEX, 0));
    }

    private int fontDictOf(int glyph) {
        Bytes select = table.from(top.get(Dict.FD_SELECT, 0));
        int format = select.u8(0);
        if (format == 0) {
            return select.u8(1 + glyph);
        }
        if (format != 3 && format != 4) {
            throw table.damaged("its FDSelect has the format " + format);
        }
        boolean wide = format == 4;
        int size = wide ? 6 : 3;
        Bytes ranges = select.slice(wide ? 5 : 3, size * (wide ? select.u32(1) : select.u16(1)));
        int low = 0;
        int high = ranges.length() / size;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if ((wide ? ranges.u32(middle * size) : ranges.u16(middle * size)) <= glyph) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return wide ? ranges.u16(low * size + 4) : ranges.u8(low * size + 2);
    }

    /** The item variation store of a CFF2 table that varies, without the length that stands before it. */
    public Optional<Bytes> variationStore() {
        return top.has(Dict.VARIATION_STORE) ? Optional.of(store()) : Optional.empty();
    }

    private Bytes store() {
        return table.from(top.get(Dict.VARIATION_STORE, 0) + 2L);
    }

    /** How many deltas follow each default value in a blend. */
    int regionCount(int variationIndex) {
        Bytes store = store();
        if (variationIndex < 0 || variationIndex >= store.u16(6)) {
            throw table.damaged("a charstring uses variation data " + variationIndex + " of " + store.u16(6));
        }
        return store.from(store.u32(8 + 4 * variationIndex)).u16(4);
    }

    /** The glyph that an accented character names by its code in Standard Encoding. */
    int standardGlyph(int code, WorkBudget budget) {
        budget.spend(count() / 16);
        return GlyphNames.standardGlyph(code, table, top)
                .orElseThrow(
                        () -> table.damaged("an accented glyph uses the character " + code + ", which the font lacks"));
    }
}
