package dev.fontmend.internal.format.cff;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import java.util.ArrayList;
import java.util.List;

/** A list of byte strings, found through an array of offsets. */
final class Index {
    static final Index EMPTY = new Index(Bytes.wrap(new byte[2], "a missing list of CFF subroutines"), 0, false);

    final int count;
    final int start;
    final int end;
    private final Bytes table;
    private final int offsetSize;
    private final int offsets;
    /** Offsets count from the byte before the data. */
    private final int base;

    Index(Bytes table, int start, boolean wideCount) {
        Cursor in = new Cursor(table, start);
        long claimed = wideCount ? in.u32() : in.u16();
        this.table = table;
        this.start = start;
        this.offsetSize = claimed == 0 ? 1 : in.u8();
        if (offsetSize < 1 || offsetSize > 4) {
            throw table.damaged("an index has offsets of " + offsetSize + " bytes");
        }
        this.offsets = in.position();
        in.take(claimed == 0 ? 0 : (claimed + 1) * offsetSize);
        this.count = (int) claimed;
        this.base = in.position() - 1;
        in.take(count == 0 ? 0 : offset(count) - 1);
        this.end = in.position();
    }

    Bytes get(int item) {
        if (item < 0 || item >= count) {
            throw table.damaged("item " + item + " is asked for in an index of " + count);
        }
        long from = offset(item);
        if (from < 1 || base + offset(item + 1) > end) {
            throw table.damaged("item " + item + " lies outside its index");
        }
        return table.slice(base + from, offset(item + 1) - from);
    }

    boolean hasSameContent(Index other) {
        return table.slice(start, end - start).hasSameContent(other.table.slice(other.start, other.end - other.start));
    }

    boolean startsAtItsData() {
        return count == 0 || offset(0) == 1;
    }

    List<Bytes> items() {
        List<Bytes> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(get(i));
        }
        return items;
    }

    private long offset(int item) {
        long offset = 0;
        for (int i = 0; i < offsetSize; i++) {
            offset = offset << 8 | table.u8(offsets + item * offsetSize + i);
        }
        return offset;
    }

    /** An index in the form of CFF 1. */
    static Bytes write(List<Bytes> items) {
        ByteSink out = new ByteSink().u16(items.size());
        if (items.isEmpty()) {
            return out.toBytes();
        }
        ByteSink data = new ByteSink();
        List<Integer> offsets = new ArrayList<>(List.of(1));
        for (Bytes item : items) {
            offsets.add(data.bytes(item).size() + 1);
        }
        int size = 4 - Integer.numberOfLeadingZeros(data.size() + 1) / 8;
        out.u8(size);
        for (int offset : offsets) {
            for (int i = size - 1; i >= 0; i--) {
                out.u8(offset >> (8 * i));
            }
        }
        return out.bytes(data.toBytes()).toBytes();
    }
}
