package dev.fontmend.internal.format.records;

import dev.fontmend.internal.format.binary.Bytes;
import java.util.List;

/**
 * What a {@link Run} holds, and where it was read.
 *
 * @param table the whole table that it was read from
 * @param start -1 if it is absent or new
 */
record Block(List<Struct> records, Bytes bytes, Bytes table, int start, int end) {
    static final Block EMPTY = of(List.of());

    static Block of(List<Struct> records) {
        return new Block(records, Bytes.EMPTY, Bytes.EMPTY, -1, -1);
    }

    static Block of(Bytes bytes) {
        return new Block(List.of(), bytes, Bytes.EMPTY, -1, -1);
    }

    /** The number of its records or bytes. */
    int count() {
        return records.size() + bytes.length();
    }
}
