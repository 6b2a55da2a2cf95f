package dev.fontmend.internal.format.sfnt;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.SearchFields;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The list of a face's tables.
 *
 * @param searchFields the six bytes that help a binary search, as stored
 */
public record Directory(String flavor, Bytes searchFields, List<Entry> entries) {
    /** One record: the checksum that it states, where the data is, and the data. */
    public record Entry(int checksum, int offset, TableData table) {
        public String tag() {
            return table.tag();
        }

        int end() {
            return offset + table.bytes().length();
        }
    }

    public static final int HEADER_SIZE = 12;
    public static final int ENTRY_SIZE = 16;

    /** A directory with the right search fields. */
    public static Directory of(String flavor, List<Entry> entries) {
        return new Directory(flavor, SearchFields.of(entries.size(), ENTRY_SIZE), entries);
    }

    public static int size(int tables) {
        return HEADER_SIZE + ENTRY_SIZE * tables;
    }

    public static String checksumField(String tag) {
        return Tags.display(tag) + ".checksum";
    }

    public static String hex(int checksum) {
        return "0x" + Escapes.hex(Integer.toUnsignedLong(checksum), 8);
    }

    /** The tables that count, in the order of their data. */
    public TableSet tableSet() {
        Set<String> seen = new HashSet<>();
        List<Entry> counted = new ArrayList<>();
        for (Entry entry : entries) {
            if (seen.add(entry.tag())) {
                counted.add(entry);
            }
        }
        counted.sort((a, b) -> Integer.compare(a.offset(), b.offset()));
        List<TableData> tables = new ArrayList<>();
        for (Entry entry : counted) {
            tables.add(entry.table());
        }
        return TableSet.of(flavor, tables);
    }

    /** The checksum that is stated for the first table with this tag. */
    public OptionalInt checksumOf(String tag) {
        for (Entry entry : entries) {
            if (entry.tag().equals(tag)) {
                return OptionalInt.of(entry.checksum());
            }
        }
        return OptionalInt.empty();
    }

    /** Only within a face is that a fault: the faces of a collection may share a part of a table. */
    boolean overlapsAnother(Entry entry) {
        for (Entry other : entries) {
            if (!other.equals(entry) && Math.max(entry.offset(), other.offset()) < Math.min(entry.end(), other.end())) {
                return true;
            }
        }
        return false;
    }

    public Directory sorted() {
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparing(Entry::tag));
        return new Directory(flavor, searchFields, sorted);
    }

    Bytes toBytes() {
        ByteSink out = new ByteSink().tag(flavor).u16(entries.size()).bytes(searchFields);
        for (Entry entry : entries) {
            out.tag(entry.tag())
                    .u32(entry.checksum())
                    .u32(entry.offset())
                    .u32(entry.table().recordedLength());
        }
        return out.toBytes();
    }

    public static Fault emptyTable(String tag) {
        return new Fault(Fault.Kind.EMPTY_TABLE, Tags.display(tag), "empty", TableData.label(tag) + " has no bytes");
    }

    /** Stale checksums, repeated tags, disorder and wrong search fields. */
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String previous = "";
        Fault disorder = null;
        for (Entry entry : entries) {
            if (!seen.add(entry.tag())) {
                String name = Tags.display(entry.tag());
                faults.add(new Fault(
                        Fault.Kind.DUPLICATE_TABLE,
                        name,
                        "listed twice",
                        "the directory lists " + name + " more than once"));
            } else if (entry.checksum() != entry.table().checksum()) {
                String name = Tags.display(entry.tag());
                faults.add(new Fault(
                        Fault.Kind.TABLE_CHECKSUM,
                        checksumField(entry.tag()),
                        hex(entry.checksum()),
                        "the checksum of " + name + " is recorded as " + hex(entry.checksum())
                                + " and its bytes sum to " + hex(entry.table().checksum())));
            }
            if (entry.table().isCutShort()) {
                faults.add(new Fault(
                        Fault.Kind.TABLE_CUT_SHORT,
                        Tags.display(entry.tag()),
                        "cut short",
                        TableData.label(entry.tag()) + " is listed with "
                                + entry.table().recordedLength() + " bytes, and the file holds "
                                + entry.table().bytes().length() + " of them"));
            } else if (entry.table().bytes().length() == 0) {
                faults.add(emptyTable(entry.tag()));
            }
            if (disorder == null && entry.tag().compareTo(previous) < 0) {
                disorder = new Fault(
                        Fault.Kind.DIRECTORY_ORDER,
                        "directory.order",
                        "unsorted",
                        "the directory lists " + Tags.display(entry.tag()) + " after " + Tags.display(previous));
                faults.add(disorder);
            }
            previous = entry.tag();
        }
        if (!searchFields.hasSameContent(of(flavor, entries).searchFields)) {
            String found = searchFields.u16(0) + ", " + searchFields.u16(2) + ", " + searchFields.u16(4);
            faults.add(new Fault(
                    Fault.Kind.SEARCH_FIELDS,
                    "directory.searchRange",
                    found,
                    "searchRange, entrySelector and rangeShift are " + found + ", which does not match "
                            + entries.size() + " tables"));
        }
        return faults;
    }

    /** Whether the adjustment balances the font that results from laying these tables end to end, as unpacking does. */
    public Optional<Fault> adjustmentFaultWhenPacked() {
        List<Entry> byOffset = new ArrayList<>(entries);
        byOffset.sort(Comparator.comparingInt(Entry::offset));
        List<Entry> packed = new ArrayList<>();
        int offset = size(entries.size());
        int sum = 0;
        for (Entry entry : byOffset) {
            packed.add(new Entry(entry.checksum(), offset, entry.table()));
            offset += (int) Bytes.padded(entry.table().bytes().length());
            sum += entry.table().bytes().checksum();
        }
        return Adjustment.fault(
                tableSet().get(Tag.HEAD), 0, sum + of(flavor, packed).toBytes().checksum());
    }
}
