package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.spec.Cpal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** What COLR needs: the palette entries that it paints with and, if it varies, the axes. */
final class ColourNeeds {
    /** The index that stands for the colour of the text. */
    private static final int FOREGROUND = 0xFFFF;

    // The formats of paints. Each odd one from 3 to 9 is the variable form of the one before.
    private static final int LAYERS = 1;
    private static final int LAST_SOLID = 3;
    private static final int LAST_GRADIENT = 9;
    private static final int OTHER_COLOUR_GLYPH = 11;
    private static final int COMPOSITE = 32;

    private static final Resource PALETTE_ENTRIES = Resource.counted(
            "CPAL",
            "palette entries",
            face -> Cpal.read(face.require("CPAL").bytes().toArray()).numPaletteEntries());

    private final Bytes table;
    private final WorkBudget budget;
    private final BitSet visited = new BitSet();
    private final Deque<Long> paints = new ArrayDeque<>();
    private int entries;

    private ColourNeeds(TableData colr) {
        this.table = colr.bytes();
        this.budget = Needs.budgetFor(colr);
    }

    static void add(TableData colr, List<Need> needs) {
        Bytes table = colr.bytes();
        VariationStore.at(table, table.u16(0) < 1 ? 0 : table.u32(30))
                .ifPresent(store -> store.addNeeds(colr.tag(), needs));
        int entries = colr.derive(ColourNeeds.class, Integer.class, () -> new ColourNeeds(colr).countEntries());
        needs.add(Need.atLeast(colr.tag(), entries, PALETTE_ENTRIES));
    }

    private int countEntries() {
        for (int layer = 0; layer < table.u16(12); layer++) {
            use(table.from(table.u32(8)).u16(4 * layer + 2));
        }
        if (table.u16(0) >= 1) {
            addRoots(table.u32(14), 6);
            addRoots(table.u32(18), 4);
        }
        while (!paints.isEmpty()) {
            visit(paints.pop());
        }
        return entries;
    }

    /** The lists of base glyphs and of layers both have records that end in an offset to a paint. */
    private void addRoots(long offset, int recordSize) {
        Bytes list = table.from(offset);
        for (int i = 0; offset != 0 && i < list.u32(0); i++) {
            paints.push(offset + list.u32(recordSize * (i + 1)));
        }
    }

    private void visit(long at) {
        Bytes paint = table.from(at);
        int format = paint.u8(0);
        if (visited.get((int) at) || format <= LAYERS || format == OTHER_COLOUR_GLYPH || format > COMPOSITE) {
            return;
        }
        visited.set((int) at);
        if (format <= LAST_SOLID) {
            use(paint.u16(1));
        } else if (format <= LAST_GRADIENT) {
            Bytes line = paint.from(offset24(paint, 1));
            budget.spend(line.u16(1));
            for (int stop = 0; stop < line.u16(1); stop++) {
                use(line.u16(5 + stop * (format % 2 == 0 ? 6 : 10)));
            }
        } else {
            paints.push(at + offset24(paint, 1));
            if (format == COMPOSITE) {
                paints.push(at + offset24(paint, 5));
            }
        }
    }

    private static int offset24(Bytes paint, int at) {
        return paint.u8(at) << 16 | paint.u16(at + 1);
    }

    private void use(int index) {
        entries = index == FOREGROUND ? entries : Math.max(entries, index + 1);
    }
}
