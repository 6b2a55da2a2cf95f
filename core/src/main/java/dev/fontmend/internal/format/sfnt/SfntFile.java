package dev.fontmend.internal.format.sfnt;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An uncompressed font or collection, with a map of which bytes belong to what. */
public final class SfntFile implements StoredFont {
    /** Tables that overlap are each summed, so their total may exceed the file only by this much. */
    private static final int MAX_OVERLAP_FACTOR = 4;

    final Bytes file;
    final @Nullable CollectionHeader header;
    final List<Integer> directoryOffsets;
    final List<Directory> directories = new ArrayList<>();
    final List<Region> regions = new ArrayList<>();
    final Set<TableData> overlapping = new HashSet<>();
    private final Map<TableData, Long> cutTables = new LinkedHashMap<>();
    private final List<TableSet> faces = new ArrayList<>();
    private final Map<Integer, List<Fault>> knownFaults = new ConcurrentHashMap<>();
    private final Map<String, Fault> faultsByMessage = new ConcurrentHashMap<>();

    public SfntFile(Bytes file, Limits limits) {
        this.file = file;
        this.header = file.tag(0).equals(Flavor.COLLECTION) ? CollectionHeader.read(file, limits) : null;
        this.directoryOffsets = header == null ? List.of(0) : header.directoryOffsets();
        if (header != null) {
            regions.add(new Region(
                    Region.Kind.COLLECTION_HEADER,
                    0,
                    CollectionHeader.size(header.version(), directoryOffsets.size()),
                    null));
            if (header.signatureLength() > 0) {
                regions.add(
                        new Region(Region.Kind.SIGNATURE, header.signatureOffset(), header.signatureLength(), null));
            }
        }
        Map<String, TableData> shared = new HashMap<>();
        for (int offset : directoryOffsets) {
            int first = directoryOffsets.indexOf(offset);
            boolean repeated = first < directories.size();
            directories.add(repeated ? directories.get(first) : readDirectory(offset, shared, limits));
            faces.add(repeated ? faces.get(first) : directories.get(first).tableSet());
        }
        Collections.sort(regions);
        findOverlaps();
    }

    private Directory readDirectory(int offset, Map<String, TableData> shared, Limits limits) {
        DeclaredSizes.requireInFile(file, offset, Directory.HEADER_SIZE, "the table directory");
        Cursor in = new Cursor(file, offset);
        String flavor = in.take(4).latin1();
        if (!Flavor.isFace(flavor)) {
            throw new FontFormatException("the collection is damaged: no face starts at byte " + offset);
        }
        int count = DeclaredSizes.tables(in.u16(), limits);
        Bytes searchFields = in.take(6);
        DeclaredSizes.requireInFile(file, offset, Directory.size(count), "the table directory");
        regions.add(new Region(Region.Kind.DIRECTORY, offset, Directory.size(count), null));
        List<Directory.Entry> entries = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String tag = in.take(4).latin1();
            int checksum = in.i32();
            long start = in.u32();
            long length = in.u32();
            String identity = tag + file.slice(in.position() - 8, 8).latin1();
            TableData table = shared.get(identity);
            if (table == null) {
                table = length == 0 || file.contains(start, length)
                        ? readTable(tag, start, length)
                        : readCutTable(tag, start, length, checksum, file.slice(offset, Directory.size(count)));
                shared.put(identity, table);
            }
            entries.add(new Directory.Entry(checksum, (int) Math.min(start, file.length()), table));
        }
        return new Directory(flavor, searchFields, entries);
    }

    private TableData readTable(String tag, long start, long length) {
        if (length == 0) {
            return TableData.of(tag, Bytes.EMPTY);
        }
        TableData table = TableData.of(tag, file.slice(start, length));
        regions.add(new Region(Region.Kind.TABLE, (int) start, (int) length, table));
        return table;
    }

    /** Takes what the file holds of a table that ends beyond it, up to the next table if its length is merely wrong. */
    private TableData readCutTable(String tag, long start, long length, int checksum, Bytes directory) {
        long end = file.length();
        for (int at = Directory.HEADER_SIZE; at < directory.length(); at += Directory.ENTRY_SIZE) {
            long other = directory.u32(at + 8);
            end = other > start ? Math.min(end, other) : end;
        }
        TableData table = TableData.of(tag, start < end ? file.slice(start, end - start) : Bytes.EMPTY)
                .recordedAs(checksum, length);
        if (start < end) {
            regions.add(new Region(Region.Kind.TABLE, (int) start, (int) (end - start), table));
        }
        cutTables.put(table, start + length);
        return table;
    }

    /** The tables that end beyond the file, each with the position at which it should end. */
    public Map<TableData, Long> cutTables() {
        return Collections.unmodifiableMap(cutTables);
    }

    private void findOverlaps() {
        Region farthest = regions.get(0);
        long total = farthest.length();
        for (Region region : regions.subList(1, regions.size())) {
            total += region.length();
            if (region.offset() < farthest.end()) {
                if (region.table() == null || farthest.table() == null) {
                    throw new FontFormatException("the file is damaged: at byte " + region.offset()
                            + " a directory or signature overlaps other data");
                }
                overlapping.add(region.table());
                overlapping.add(farthest.table());
            }
            farthest = region.end() > farthest.end() ? region : farthest;
        }
        DeclaredSizes.expansion(total, file, MAX_OVERLAP_FACTOR);
    }

    @Override
    public Container container() {
        return Container.SFNT;
    }

    @Override
    public boolean isCollection() {
        return header != null;
    }

    @Override
    public List<TableSet> faces() {
        return Collections.unmodifiableList(faces);
    }

    @Override
    public Optional<Bytes> collectionSignature() {
        return header == null || header.signatureLength() == 0
                ? Optional.empty()
                : Optional.of(file.slice(header.signatureOffset(), header.signatureLength()));
    }

    @Override
    public OptionalInt recordedChecksum(int face, String tag) {
        return directories.get(face).checksumOf(tag);
    }

    @Override
    public boolean survivesRepacking() {
        return header == null
                && Bytes.wrap(SfntAssembler.single(faces.get(0)).output().toArray(), "the font")
                        .hasSameContent(file);
    }

    @Override
    public List<Fault> faults(int face) {
        return knownFaults.computeIfAbsent(face, this::findFaults);
    }

    private List<Fault> findFaults(int face) {
        List<Fault> faults = directories.get(face).faults();
        if (!faults.isEmpty() && Bitmaps.areIn(faces.get(face))) {
            // FreeType and FontForge mark a font of bitmaps by a glyf table of no bytes.
            faults.removeAll(List.of(Directory.emptyTable(Tag.GLYF), Directory.emptyTable(Tag.LOCA)));
        }
        List<String> misaligned = new ArrayList<>();
        List<String> sharing = new ArrayList<>();
        for (Directory.Entry entry : directories.get(face).entries()) {
            if (entry.offset() % 4 != 0 && entry.table().bytes().length() > 0) {
                misaligned.add(Tags.display(entry.tag()));
            }
            if (overlapping.contains(entry.table()) && directories.get(face).overlapsAnother(entry)) {
                sharing.add(Tags.display(entry.tag()));
            }
            if (header == null
                    && cutTables.isEmpty()
                    && entry.tag().equals(Tag.HEAD)
                    && faces.get(face).holds(entry.table())) {
                Optional<Fault> adjustment = Adjustment.fault(entry.table(), entry.offset(), checksum());
                if (adjustment.isPresent()) {
                    faults.add(adjustment.get());
                }
            }
        }
        if (header != null && header.isSignatureCutShort()) {
            faults.add(new Fault(
                    Fault.Kind.TABLE_PLACEMENT,
                    "collection.DSIG",
                    "cut short",
                    "the collection's signature ends beyond the file"));
        }
        addPlacement(faults, misaligned, "misaligned", "do not start on a four-byte boundary");
        addPlacement(faults, sharing, "overlapping", "share bytes with another table");
        faults.replaceAll(this::shared);
        return List.copyOf(faults);
    }

    /** Faces that share tables have the same faults, and a thousand copies of each would fill the heap. */
    private Fault shared(Fault fault) {
        Fault known = header == null ? null : faultsByMessage.putIfAbsent(fault.message(), fault);
        return known == null ? fault : known;
    }

    private static void addPlacement(List<Fault> faults, List<String> tags, String found, String problem) {
        if (!tags.isEmpty()) {
            faults.add(new Fault(
                    Fault.Kind.TABLE_PLACEMENT,
                    "directory.offsets",
                    found,
                    "these tables " + problem + ": " + String.join(", ", tags)));
        }
    }

    /** The sum of the whole file, from the sums that its tables already know. */
    private int checksum() {
        int sum = 0;
        int position = 0;
        for (Region region : regions) {
            if (region.table() != null && region.offset() >= position) {
                sum += file.slice(position, region.offset() - position).checksumAt(position)
                        + region.table().bytes().checksumAt(region.offset());
                position = region.end();
            }
        }
        return sum + file.from(position).checksumAt(position);
    }

    /**
     * Writes edited faces into this file's own layout.
     *
     * @param signature what the collection header's signature becomes
     */
    public Written rewrite(List<TableSet> edited, Set<Fault.Kind> repairs, Optional<Bytes> signature) {
        return new SfntRewriter(this, edited, repairs, signature).write();
    }

    /** Lays the faces out afresh, keeping the version of the collection header. */
    public Written rebuild(List<TableSet> edited, Optional<Bytes> signature) {
        return header == null
                ? SfntAssembler.single(edited.get(0))
                : SfntAssembler.collection(edited, header.version(), signature);
    }
}
