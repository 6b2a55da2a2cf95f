package dev.fontmend;

import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Lets a face hold a large name table as its records, and write the bytes only when they are asked for. A patch may set
 * thousands of names one after another, and writing and reading the whole table for each would take minutes.
 */
final class LargeNameTables {
    /** A smaller table is written in less time than it takes to decide. */
    private static final int FEWEST_RECORDS = 100;

    /** The offsets of the table have 16 bits, and each record takes 12 bytes after a header of 6. */
    private static final int MOST_BYTES = 0xFFFF;

    private static final int MOST_RECORDS = (MOST_BYTES - 6) / 12;

    private LargeNameTables() {}

    /**
     * False for a table that may overflow, which must be written at once so that the edit at fault is the one to fail.
     */
    static boolean canWait(NameTable names) {
        List<NameRecord> records = names.records();
        if (records.size() < FEWEST_RECORDS || records.size() > MOST_RECORDS) {
            return false;
        }
        return size(records, record -> true) <= MOST_BYTES || sizeOfDistinctTexts(records) <= MOST_BYTES;
    }

    /** Equal strings are stored once. */
    private static long sizeOfDistinctTexts(List<NameRecord> records) {
        Set<String> wide = new HashSet<>();
        Set<String> narrow = new HashSet<>();
        return size(records, record -> (isNarrow(record.key()) ? narrow : wide).add(record.toString()));
    }

    private static long size(List<NameRecord> records, Predicate<NameRecord> counts) {
        long size = 0;
        for (NameRecord record : records) {
            Optional<String> text = record.text();
            if (text.isEmpty()) {
                size += record.bytes().map(bytes -> bytes.length).orElse(MOST_BYTES + 1);
            } else if (counts.test(record)) {
                size += (isNarrow(record.key()) ? 1L : 2L) * text.get().length();
            }
        }
        return size;
    }

    private static boolean isNarrow(NameKey key) {
        return key.platform() == Encodings.MACINTOSH && key.encoding() == 0;
    }
}
