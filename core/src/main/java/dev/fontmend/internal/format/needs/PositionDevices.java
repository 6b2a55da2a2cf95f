package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import java.util.BitSet;

/**
 * Walks the values and anchors of GPOS, to see which deltas of GDEF they use and whether they name points of glyphs.
 */
final class PositionDevices {
    private static final int SINGLE = 1;
    private static final int PAIR = 2;
    private static final int CURSIVE = 3;
    private static final int MARK_TO_BASE = 4;
    private static final int MARK_TO_LIGATURE = 5;
    private static final int MARK_TO_MARK = 6;
    private static final int EXTENSION = 9;

    /** A value record holds up to four numbers, and then up to four offsets to device tables. */
    private static final int NUMBER_BITS = 0x0F;

    private static final int DEVICE_BITS = 0xF0;
    private static final int VARIATION_INDEX = 0x8000;
    private static final int NO_VARIATION = 0xFFFF;

    private final Bytes table;
    private final WorkBudget budget;
    private final BitSet visited = new BitSet();
    private int deltaSubtables;
    private boolean usesContourPoints;

    PositionDevices(Bytes table, WorkBudget budget) {
        this.table = table;
        this.budget = budget;
    }

    int deltaSubtables() {
        return deltaSubtables;
    }

    boolean usesContourPoints() {
        return usesContourPoints;
    }

    void visit(int lookupType, int subtable) {
        boolean isExtension = lookupType == EXTENSION;
        int type = isExtension ? table.u16(subtable + 2) : lookupType;
        int at = isExtension ? subtable + table.i32(subtable + 4) : subtable;
        int format = table.u16(at);
        if (!isNew(at)) {
            return;
        }
        switch (type) {
            case SINGLE ->
                values(at, at + (format == 1 ? 6 : 8), format == 1 ? 1 : table.u16(at + 6), 0, table.u16(at + 4), 0);
            case PAIR -> pairs(at, format);
            case CURSIVE -> anchors(at, at + 6, 2L * table.u16(at + 4), 2);
            case MARK_TO_BASE, MARK_TO_LIGATURE, MARK_TO_MARK -> attachments(at, type);
            default -> {}
        }
    }

    private boolean isNew(int at) {
        budget.spend(1);
        boolean isNew = !visited.get(at);
        visited.set(at);
        return isNew;
    }

    private void pairs(int at, int format) {
        int first = table.u16(at + 4);
        int second = table.u16(at + 6);
        if (format == 2) {
            values(at, at + 16, (long) table.u16(at + 12) * table.u16(at + 14), 0, first, second);
            return;
        }
        for (int i = 0; ((first | second) & DEVICE_BITS) != 0 && i < table.u16(at + 8); i++) {
            int set = at + table.u16(at + 10 + 2 * i);
            int count = table.u16(set);
            if (isNew(set)) {
                values(set, set + 2, count, 2, first, second);
            }
        }
    }

    /**
     * Goes through rows that each hold two value records.
     *
     * @param base where the offsets to devices count from
     * @param lead how many bytes of a row come before its records
     */
    private void values(int base, int start, long rows, int lead, int... formats) {
        if (((formats[0] | formats[1]) & DEVICE_BITS) == 0) {
            return;
        }
        int at = start;
        for (long row = 0; row < rows; row++) {
            budget.spend(1);
            at += lead;
            for (int format : formats) {
                at += 2 * Integer.bitCount(format & NUMBER_BITS);
                for (int left = Integer.bitCount(format & DEVICE_BITS); left > 0; left--, at += 2) {
                    device(base, table.u16(at));
                }
            }
        }
    }

    private void attachments(int at, int type) {
        long classes = table.u16(at + 6);
        int marks = at + table.u16(at + 8);
        int bases = at + table.u16(at + 10);
        anchors(marks, marks + 4, table.u16(marks), 4);
        if (type != MARK_TO_LIGATURE) {
            anchors(bases, bases + 2, classes * table.u16(bases), 2);
            return;
        }
        for (int i = 0; i < table.u16(bases); i++) {
            int ligature = bases + table.u16(bases + 2 + 2 * i);
            int components = table.u16(ligature);
            if (isNew(ligature)) {
                anchors(ligature, ligature + 2, classes * components, 2);
            }
        }
    }

    private void anchors(int base, int firstOffsetAt, long count, int stride) {
        int at = firstOffsetAt;
        for (long i = 0; i < count; i++, at += stride) {
            budget.spend(1);
            int anchor = base + table.u16(at);
            int format = anchor == base ? 0 : table.u16(anchor);
            usesContourPoints |= format == 2;
            if (format == 3) {
                device(anchor, table.u16(anchor + 6));
                device(anchor, table.u16(anchor + 8));
            }
        }
    }

    private void device(int base, int offset) {
        int at = base + offset;
        if (offset != 0 && table.u16(at + 4) == VARIATION_INDEX && table.u16(at) != NO_VARIATION) {
            deltaSubtables = Math.max(deltaSubtables, table.u16(at) + 1);
        }
    }
}
