package dev.fontmend.internal.format.variation;

import dev.fontmend.internal.format.binary.Bytes;
import java.util.function.IntToDoubleFunction;

/** An item variation store, as HVAR, MVAR and avar hold one, read at one location of the design space. */
public final class DeltaStore {
    static final double F2DOT14_ONE = 0x4000;

    private static final int NO_VARIATION = 0xFFFF;
    private static final int LONG_WORDS = 0x8000;

    private final Bytes store;
    private final double[] regionScalars;

    /** The location has one normalized coordinate, from -1 to 1, for each axis. */
    public DeltaStore(Bytes store, double[] location) {
        this.store = store;
        Bytes regions = store.from(store.u32(2));
        int axes = regions.u16(0);
        if (axes != location.length) {
            throw store.damaged("its deltas are for " + axes + " axes, and fvar has " + location.length);
        }
        this.regionScalars = new double[regions.u16(2)];
        for (int region = 0; region < regionScalars.length; region++) {
            Bytes extents = regions.slice(4 + 6L * axes * region, 6L * axes);
            regionScalars[region] = 1;
            for (int axis = 0; axis < axes; axis++) {
                regionScalars[region] *= scalar(
                        extents.i16(6 * axis),
                        extents.i16(6 * axis + 2),
                        extents.i16(6 * axis + 4),
                        location[axis] * F2DOT14_ONE);
            }
        }
    }

    /** For each glyph, how far an HVAR table moves its advance at a location. */
    public static IntToDoubleFunction ofAdvances(Bytes hvar, double[] location) {
        DeltaStore store = new DeltaStore(hvar.from(hvar.u32(4)), location);
        Bytes map = hvar.u32(8) == 0 ? Bytes.EMPTY : hvar.from(hvar.u32(8));
        return glyph -> store.delta(map, glyph);
    }

    /** How much of a delta applies at a position: all of it at the peak, and none at the ends of the region. */
    private static double scalar(int start, int peak, int end, double position) {
        boolean ignoresAxis = peak == 0 || start > peak || peak > end || (start < 0 && end > 0);
        if (ignoresAxis || position == peak) {
            return 1;
        }
        if (position <= start || position >= end) {
            return 0;
        }
        return position < peak ? (position - start) / (peak - start) : (end - position) / (end - peak);
    }

    /**
     * The delta of an item, such as a glyph. If its map of indices is empty, its number is a row of the first subtable.
     */
    public double delta(Bytes map, int item) {
        if (map.length() == 0) {
            return delta(0, item);
        }
        boolean longCount = map.u8(0) == 1;
        long count = longCount ? map.u32(2) : map.u16(2);
        int entrySize = (map.u8(1) >> 4 & 3) + 1;
        int innerBits = (map.u8(1) & 0xF) + 1;
        if (count == 0) {
            return delta(0, item);
        }
        // Items past the end of the map repeat its last entry.
        Bytes entry = map.slice((longCount ? 6 : 4) + entrySize * Math.min(item, count - 1), entrySize);
        int index = 0;
        for (int i = 0; i < entrySize; i++) {
            index = index << 8 | entry.u8(i);
        }
        return delta(index >>> innerBits, index & ((1 << innerBits) - 1));
    }

    /** How far one value is from its default, in font units. */
    public double delta(int subtable, int row) {
        if (subtable == NO_VARIATION && row == NO_VARIATION) {
            return 0;
        }
        if (subtable >= store.u16(6)) {
            throw store.damaged("it uses subtable " + subtable + " of its deltas, and has " + store.u16(6));
        }
        Bytes data = store.from(store.u32(8 + 4 * subtable));
        if (row >= data.u16(0)) {
            throw store.damaged("it uses row " + row + " of its deltas, and has " + data.u16(0));
        }
        // Each row starts with some deltas of twice the size of the others.
        int wideColumns = data.u16(2) & ~LONG_WORDS;
        int narrowSize = (data.u16(2) & LONG_WORDS) == 0 ? 1 : 2;
        int columns = data.u16(4);
        long rowSize = (long) narrowSize * (columns + wideColumns);
        Bytes deltas = data.slice(6 + 2L * columns + row * rowSize, rowSize);
        double sum = 0;
        for (int column = 0, at = 0; column < columns; column++) {
            int region = data.u16(6 + 2 * column);
            if (region >= regionScalars.length) {
                throw store.damaged("it uses region " + region + ", and has " + regionScalars.length);
            }
            int size = column < wideColumns ? 2 * narrowSize : narrowSize;
            int delta = size == 1 ? (byte) deltas.u8(at) : size == 2 ? deltas.i16(at) : deltas.i32(at);
            sum += regionScalars[region] * delta;
            at += size;
        }
        return sum;
    }
}
