package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.binary.WorkBudget;

/** Finds out how many points the deltas of gvar are for, or how many control values those of cvar. */
final class TupleVariations {
    /** After a glyph's own points come four that stand for its side bearings and advances. */
    static final int PHANTOM_POINTS = 4;

    private static final int SHARED_POINTS = 0x8000;
    private static final int TUPLE_COUNT = 0x0FFF;
    private static final int EMBEDDED_PEAK = 0x8000;
    private static final int INTERMEDIATE_REGION = 0x4000;
    private static final int PRIVATE_POINTS = 0x2000;
    private static final int WORDS = 0x80;
    private static final int ZERO_DELTAS = 0x80;
    private static final int WORD_DELTAS = 0x40;

    /**
     * How many points there must be.
     *
     * @param isExact true where deltas are given for all points, false where the points are listed by number
     */
    record Reach(int count, boolean isExact) {
        static final Reach NONE = new Reach(0, false);

        Reach and(Reach other) {
            return isExact == other.isExact ? (count >= other.count ? this : other) : isExact ? this : other;
        }
    }

    private TupleVariations() {}

    static int axisCount(Bytes gvar) {
        return gvar.u16(4);
    }

    static int glyphCount(Bytes gvar) {
        return gvar.u16(12);
    }

    static Reach ofGlyph(Bytes gvar, int glyph, WorkBudget budget) {
        boolean longOffsets = (gvar.u16(14) & 1) != 0;
        long start = longOffsets ? gvar.u32(20 + 4 * glyph) : 2L * gvar.u16(20 + 2 * glyph);
        long end = longOffsets ? gvar.u32(24 + 4 * glyph) : 2L * gvar.u16(22 + 2 * glyph);
        return start == end
                ? Reach.NONE
                : read(gvar.slice(gvar.u32(16) + start, end - start), 0, axisCount(gvar), 2, budget);
    }

    static Reach ofControlValues(Bytes cvar, int axes, WorkBudget budget) {
        return read(cvar, 4, axes, 1, budget);
    }

    /** A point has two deltas, for x and y, and a control value has one. */
    private static Reach read(Bytes store, int headerAt, int axes, int deltasPerPoint, WorkBudget budget) {
        budget.spend(store.length());
        Cursor headers = new Cursor(store, headerAt);
        int flags = headers.u16();
        Cursor data = new Cursor(store, headers.u16());
        int shared = (flags & SHARED_POINTS) == 0 ? 0 : listedPoints(data);
        Reach reach = Reach.NONE;
        for (int i = 0; i < (flags & TUPLE_COUNT); i++) {
            Bytes bytes = data.take(headers.u16());
            int kind = headers.u16();
            headers.take(
                    2L * axes * (((kind & EMBEDDED_PEAK) == 0 ? 0 : 1) + ((kind & INTERMEDIATE_REGION) == 0 ? 0 : 2)));
            Cursor tuple = new Cursor(bytes, 0);
            int listed = (kind & PRIVATE_POINTS) == 0 ? shared : listedPoints(tuple);
            int deltas = listed > 0 ? 0 : countDeltas(bytes, tuple.position());
            reach = reach.and(deltas == 0 ? new Reach(listed, false) : new Reach(deltas / deltasPerPoint, true));
        }
        return reach;
    }

    /** One more than the highest point in a packed list, or 0 for the list that means all points. */
    private static int listedPoints(Cursor in) {
        int count = in.u8();
        count = (count & WORDS) == 0 ? count : (count & ~WORDS) << 8 | in.u8();
        int point = 0;
        for (int left = count; left > 0; ) {
            int control = in.u8();
            for (int run = (control & ~WORDS) + 1; run > 0 && left > 0; run--, left--) {
                point += (control & WORDS) == 0 ? in.u8() : in.u16();
            }
        }
        return count == 0 ? 0 : point + 1;
    }

    /** A run that the data does not hold in full is padding. */
    private static int countDeltas(Bytes tuple, int start) {
        int deltas = 0;
        for (int at = start; at < tuple.length(); ) {
            int control = tuple.u8(at);
            int run = (control & 0x3F) + 1;
            int size = (control & ZERO_DELTAS) == 0
                    ? ((control & WORD_DELTAS) == 0 ? 1 : 2)
                    : (control & WORD_DELTAS) == 0 ? 0 : 4;
            at += 1 + run * size;
            deltas += at <= tuple.length() ? run : 0;
        }
        return deltas;
    }
}
