package dev.fontmend.internal.format.woff;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.internal.format.sfnt.Directory;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A WOFF 1.0 file. It remembers each table's compressed bytes, so that an edit need not compress them again. */
public final class WoffFile implements WebFont {
    public static final String SIGNATURE = "wOFF";
    static final int HEADER_SIZE = 44;
    static final int ENTRY_SIZE = 20;

    private record Row(int index, String tag, long offset, long storedLength, long length, int checksum) {}

    private final Bytes file;
    private final Limits limits;
    private final Map<TableData, Bytes> storedForms = new HashMap<>();
    private final Directory directory;
    private final TableSet face;
    private final WebBlocks blocks;
    private final List<Fault> wrapperFaults;

    public WoffFile(Bytes file, Limits limits) {
        this.file = file;
        this.limits = limits;
        WrapperAudit audit = new WrapperAudit(file, HEADER_SIZE);
        if (file.tag(4).equals(Flavor.COLLECTION)) {
            throw new FontFormatException("the WOFF header claims a collection, which only WOFF2 can hold");
        }
        List<Row> rows = readRows(DeclaredSizes.tables(file.u16(12), limits));
        long unpacked = Directory.size(rows.size())
                + rows.stream().mapToLong(row -> Bytes.padded(row.length())).sum();
        DeclaredSizes.unpackedSize(unpacked, file, limits);
        audit.require(
                file.u32(16) == unpacked, "totalSfntSize is " + file.u32(16) + " and the tables need " + unpacked);
        audit.startAt(HEADER_SIZE + ENTRY_SIZE * rows.size());
        Directory.Entry[] entries = new Directory.Entry[rows.size()];
        rows.sort(Comparator.comparingLong(Row::offset).thenComparingLong(Row::storedLength));
        for (Row row : rows) {
            entries[row.index()] = new Directory.Entry(row.checksum(), (int) row.offset(), readTable(row, audit));
        }
        this.directory = Directory.of(file.tag(4), List.of(entries));
        this.face = directory.tableSet();
        this.blocks = audit.finish(HEADER_SIZE - WebBlocks.FIELDS_SIZE);
        this.wrapperFaults = audit.faults();
    }

    private List<Row> readRows(int count) {
        DeclaredSizes.requireInFile(file, HEADER_SIZE, (long) ENTRY_SIZE * count, "the table directory");
        Cursor in = new Cursor(file, HEADER_SIZE);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            rows.add(new Row(i, in.take(4).latin1(), in.u32(), in.u32(), in.u32(), in.i32()));
        }
        return rows;
    }

    private TableData readTable(Row row, WrapperAudit audit) {
        String what = TableData.label(row.tag());
        Bytes stored = storedForms.isEmpty()
                ? audit.block(row.offset(), row.storedLength(), what)
                : audit.laterTable(row.offset(), row.storedLength(), what);
        if (row.storedLength() > row.length()) {
            throw stored.damaged("it is stored in " + row.storedLength() + " bytes, more than the " + row.length()
                    + " that it unpacks to");
        }
        TableData table = TableData.of(
                row.tag(), row.storedLength() == row.length() ? stored : Zlib.unpack(stored, row.length(), what));
        storedForms.put(table, stored);
        return table;
    }

    /** The bytes in which each table that was read is stored. */
    public Map<TableData, Bytes> storedForms() {
        return Collections.unmodifiableMap(storedForms);
    }

    @Override
    public Container container() {
        return Container.WOFF;
    }

    @Override
    public boolean isCollection() {
        return false;
    }

    @Override
    public List<TableSet> faces() {
        return List.of(face);
    }

    @Override
    public List<Fault> faults(int index) {
        List<Fault> faults = directory.faults();
        directory.adjustmentFaultWhenPacked().ifPresent(faults::add);
        faults.addAll(wrapperFaults);
        return faults;
    }

    @Override
    public OptionalInt recordedChecksum(int index, String tag) {
        return directory.checksumOf(tag);
    }

    @Override
    public boolean survivesRepacking() {
        return faults(0).stream()
                .allMatch(fault -> fault.kind() == Fault.Kind.WEB_WRAPPER || fault.kind() == Fault.Kind.EMPTY_TABLE);
    }

    @Override
    public WebBlocks blocks() {
        return blocks;
    }

    @Override
    public Bytes unpackMetadata() {
        DeclaredSizes.unpackedSize(blocks.metadataLength(), file, limits);
        return Zlib.unpack(blocks.metadata(), blocks.metadataLength(), "the metadata block");
    }
}
