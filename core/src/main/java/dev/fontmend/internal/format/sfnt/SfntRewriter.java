package dev.fontmend.internal.format.sfnt;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Output;
import dev.fontmend.io.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Walks the original file from start to end, copying every byte that no edit concerns. A changed table takes the place
 * of the old one unless something else still uses those bytes; then it goes after the last table, as new tables do.
 */
final class SfntRewriter {
    private final SfntFile source;
    private final List<TableSet> faces;
    private final Set<Fault.Kind> repairs;
    private final Optional<Bytes> signature;

    private final List<List<TableData>> listed = new ArrayList<>();
    private final Set<TableData> inUse = new LinkedHashSet<>();
    private final Map<TableData, TableData> successors = new HashMap<>();
    private final Map<TableData, Integer> offsets = new HashMap<>();
    private final Output out = new Output();
    private final int[] directoryPieces;
    private final Integer[] directoryOffsets;
    private int headPiece;
    private int headerPiece;
    private int signatureOffset;

    /** How much of the original has been dealt with. */
    private int consumed;

    SfntRewriter(SfntFile source, List<TableSet> edited, Set<Fault.Kind> repairs, Optional<Bytes> signature) {
        this.source = source;
        this.faces = source.isCollection() ? edited : List.of(Adjustment.zeroed(edited.get(0)));
        this.repairs = repairs;
        this.signature = signature;
        this.directoryPieces = new int[faces.size()];
        this.directoryOffsets = new Integer[faces.size()];
    }

    Written write() {
        for (int face = 0; face < faces.size(); face++) {
            listed.add(listTables(face));
            inUse.addAll(listed.get(face));
        }
        List<Region> regions = source.regions;
        int lastData = regions.size() - (regions.get(regions.size() - 1).kind() == Region.Kind.SIGNATURE ? 2 : 1);
        for (int i = 0; i < regions.size(); i++) {
            int next = i + 1 < regions.size() ? regions.get(i + 1).offset() : source.file.length();
            write(regions.get(i), next, i >= lastData);
            if (i == lastData) {
                appendRemaining(next);
            }
        }
        copyUpTo(source.file.length());
        appendCutTables();
        for (int face = 0; face < faces.size(); face++) {
            out.replace(directoryPieces[face], directory(face).toBytes());
        }
        if (source.header == null) {
            return new Written(out, List.of(Adjustment.balance(faces.get(0), out, headPiece)));
        }
        out.replace(
                headerPiece,
                new CollectionHeader(
                                source.header.version(),
                                List.of(directoryOffsets),
                                signatureOffset,
                                signature.orElse(Bytes.EMPTY).length())
                        .toBytes());
        return new Written(out, faces);
    }

    /** The face's tables in the order of its old directory, with new ones where their tags sort. */
    private List<TableData> listTables(int face) {
        TableSet edited = faces.get(face);
        List<TableData> tables = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Directory.Entry entry : source.directories.get(face).entries()) {
            TableData current = edited.get(entry.tag());
            if (current != null && seen.add(entry.tag())) {
                tables.add(current);
                successors.putIfAbsent(entry.table(), current);
            } else if (current != null) {
                tables.add(entry.table());
            }
        }
        for (TableData table : edited.tables()) {
            if (!seen.contains(table.tag())) {
                int place = 0;
                while (place < tables.size() && tables.get(place).tag().compareTo(table.tag()) < 0) {
                    place++;
                }
                tables.add(place, table);
            }
        }
        return tables;
    }

    private void write(Region region, int next, boolean last) {
        copyUpTo(region.offset());
        switch (region.kind()) {
            case COLLECTION_HEADER -> headerPiece = out.add(Bytes.zeros(region.length()));
            case DIRECTORY -> reserveDirectories(region);
            case SIGNATURE -> {
                signatureOffset = signature.isPresent() ? out.size() : 0;
                replace(region, signature.orElse(Bytes.EMPTY), next, last);
            }
            case TABLE -> writeTable(region, requireNonNull(region.table()), next, last);
        }
        consumed = Math.max(consumed, region.end());
    }

    private void reserveDirectories(Region region) {
        for (int face = 0; face < faces.size(); face++) {
            if (source.directoryOffsets.get(face) == region.offset()) {
                directoryOffsets[face] = out.size();
                directoryPieces[face] =
                        out.add(Bytes.zeros(Directory.size(listed.get(face).size())));
            }
        }
    }

    private void writeTable(Region region, TableData old, int next, boolean last) {
        if (source.overlapping.contains(old)) {
            offsets.put(old, out.size() - (consumed - region.offset()));
            copyUpTo(region.end());
            return;
        }
        TableData table = inUse.contains(old) ? old : successors.get(old);
        if (table == null || table.isCutShort() || offsets.containsKey(table)) {
            replace(region, Bytes.EMPTY, next, last);
        } else {
            int offset = out.size();
            placed(table, offset, replace(region, table.bytes(), next, last));
        }
    }

    /** A new size gets new padding, chosen so that everything after it keeps its alignment. */
    private int replace(Region region, Bytes content, int next, boolean last) {
        int piece = out.add(content);
        if (content.length() != region.length()) {
            int span = Math.min((int) Bytes.padded(region.length()), next - region.offset());
            out.add(Bytes.zeros(Bytes.padding(content.length() - (last ? 0L : span))));
            consumed = region.offset() + span;
        }
        return piece;
    }

    private void appendRemaining(int next) {
        boolean first = true;
        for (TableData table : inUse) {
            if (!offsets.containsKey(table)
                    && !table.isCutShort()
                    && table.bytes().length() > 0) {
                if (first) {
                    copyUpTo(Math.min(next, consumed + Bytes.padding(out.size())));
                    out.align();
                    first = false;
                }
                int offset = out.size();
                placed(table, offset, out.add(table.bytes()));
                out.align();
            }
        }
    }

    /** They go last, so that they still end beyond the file and no other bytes seem to complete them. */
    private void appendCutTables() {
        for (boolean hasBytes : new boolean[] {true, false}) {
            for (TableData table : inUse) {
                if (table.isCutShort()
                        && !offsets.containsKey(table)
                        && hasBytes == (table.bytes().length() > 0)) {
                    if (hasBytes) {
                        out.align();
                    }
                    offsets.put(table, (int) Bytes.padded(out.size()));
                    out.add(table.bytes());
                }
            }
        }
    }

    private void placed(TableData table, int offset, int piece) {
        offsets.put(table, offset);
        if (table.tag().equals(Tag.HEAD) && faces.get(0).holds(table)) {
            headPiece = piece;
        }
    }

    private void copyUpTo(int position) {
        if (position > consumed) {
            out.add(source.file.slice(consumed, position - consumed));
            consumed = position;
        }
    }

    private Directory directory(int face) {
        Directory old = source.directories.get(face);
        List<Directory.Entry> entries = new ArrayList<>();
        for (TableData table : listed.get(face)) {
            Integer offset = offsets.get(table);
            entries.add(new Directory.Entry(
                    table.checksum(), offset != null ? offset : emptyTableOffset(table, old), table));
        }
        boolean keepsSearchFields =
                entries.size() == old.entries().size() && !repairs.contains(Fault.Kind.SEARCH_FIELDS);
        Directory directory = keepsSearchFields
                ? new Directory(old.flavor(), old.searchFields(), entries)
                : Directory.of(old.flavor(), entries);
        return repairs.contains(Fault.Kind.DIRECTORY_ORDER) ? directory.sorted() : directory;
    }

    /** An empty table has no data to follow, so it keeps its offset as long as that lies in the file. */
    private int emptyTableOffset(TableData table, Directory old) {
        for (Directory.Entry entry : old.entries()) {
            if (entry.table().equals(table) && entry.offset() <= out.size()) {
                return entry.offset();
            }
        }
        return out.size() & ~3;
    }
}
