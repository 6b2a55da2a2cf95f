package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An item variation store: the deltas of GDEF, HVAR, COLR and others, and the regions of the axes in which they apply.
 *
 * @param bytes from the start of the store to the end of its table
 */
record VariationStore(Bytes bytes) {
    private static final int LONG_WORDS = 0x8000;
    private static final int BYTES_PER_AXIS = 6;

    /** Empty for the offset 0, by which a table says that it does not vary. */
    static Optional<VariationStore> at(Bytes table, long offset) {
        return offset == 0 ? Optional.empty() : Optional.of(new VariationStore(table.from(offset)));
    }

    /** A store without regions varies nothing, and browsers ignore its count of axes. */
    void addNeeds(String table, List<Need> needs) {
        Bytes regions = regions();
        if (regions.u16(2) > 0) {
            VariationNeeds.addAxes(Need.exactly(table, regions.u16(0), VariationNeeds.AXES), needs);
        }
    }

    int subtableCount() {
        return bytes.u16(6);
    }

    boolean hasSameDeltas(VariationStore other) {
        return subtableCount() == other.subtableCount()
                && regions().hasSameContent(other.regions())
                && IntStream.range(0, subtableCount()).allMatch(i -> subtable(i).hasSameContent(other.subtable(i)));
    }

    private Bytes regions() {
        Bytes list = bytes.from(bytes.u32(2));
        return list.slice(0, 4 + (long) BYTES_PER_AXIS * list.u16(0) * list.u16(2));
    }

    private Bytes subtable(int index) {
        Bytes data = bytes.from(bytes.u32(8 + 4 * index));
        int wideDeltas = data.u16(2) & ~LONG_WORDS;
        int regions = data.u16(4);
        long rowSize = (long) (wideDeltas + regions) * ((data.u16(2) & LONG_WORDS) == 0 ? 1 : 2);
        return data.slice(0, 6 + 2L * regions + rowSize * data.u16(0));
    }
}
