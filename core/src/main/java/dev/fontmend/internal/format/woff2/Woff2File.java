package dev.fontmend.internal.format.woff2;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.sfnt.CollectionHeader;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.internal.format.sfnt.Directory;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.woff.WebBlocks;
import dev.fontmend.internal.format.woff.WebFont;
import dev.fontmend.internal.format.woff.WrapperAudit;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A WOFF 2.0 font or collection. Transformed tables are rebuilt only when something looks at them. */
public final class Woff2File implements WebFont {
    public static final String SIGNATURE = "wOF2";
    static final int HEADER_SIZE = 48;

    /** Every entry, in stored order. */
    final List<Woff2Entry> entries = new ArrayList<>();

    /** The entries of each face, by tag. */
    final List<Map<String, Woff2Entry>> faceEntries = new ArrayList<>();

    final long collectionVersion;

    private final Bytes file;
    private final Limits limits;
    private final Map<Woff2Entry, TableData> tables = new HashMap<>();
    private final Map<Woff2Entry, Woff2Entry> outlinePartners = new HashMap<>();
    private final List<TableSet> faces = new ArrayList<>();
    private final WebBlocks blocks;
    private final List<Fault> faults = new ArrayList<>();

    private record FaceRow(String flavor, List<Integer> indices) {}

    public Woff2File(Bytes file, Limits limits) {
        this.file = file;
        this.limits = limits;
        WrapperAudit audit = new WrapperAudit(file, HEADER_SIZE);
        Cursor in = new Cursor(file, HEADER_SIZE);
        List<Woff2Entry.Row> rows = new ArrayList<>();
        for (int i = isCollection() ? file.u16(12) : DeclaredSizes.tables(file.u16(12), limits); i > 0; i--) {
            rows.add(Woff2Entry.readRow(in));
        }
        this.collectionVersion = isCollection() ? in.u32() : 0;
        List<FaceRow> faceRows = isCollection()
                ? readCollection(in, rows.size())
                : List.of(new FaceRow(
                        file.tag(4), IntStream.range(0, rows.size()).boxed().toList()));
        DeclaredSizes.unpackedSize(
                rows.stream()
                        .mapToLong(row -> Math.max(row.length(), row.storedLength()))
                        .sum(),
                file,
                limits);
        DeclaredSizes.requireInFile(file, in.position(), file.u32(20), "the compressed data");
        Brotli.Unpacked unpacked = Brotli.unpack(
                in.take(file.u32(20)),
                rows.stream().mapToLong(Woff2Entry.Row::storedLength).sum(),
                "the compressed data");
        Cursor data = new Cursor(unpacked.data(), 0);
        for (Woff2Entry.Row row : rows) {
            entries.add(new Woff2Entry(
                    row.tag(),
                    row.transformed(),
                    row.length(),
                    data.take(row.storedLength()).labelled(TableData.label(row.tag()))));
        }
        faceRows.forEach(this::addFace);
        audit.startAt(in.position());
        this.blocks = audit.finish(HEADER_SIZE - WebBlocks.FIELDS_SIZE);
        findFaults(audit, unpacked);
    }

    private void findFaults(WrapperAudit audit, Brotli.Unpacked unpacked) {
        DecoderLimits.audit(this, audit);
        audit.require(!isCollection() || hasKnownCollectionVersion(), "the collection's version is neither 1 nor 2");
        audit.require(
                declaredSize() <= Math.max(neededSize(), DecoderLimits.MAX_DECLARED_SIZE),
                "totalSfntSize is " + declaredSize() + " and the tables need " + neededSize());
        faults.addAll(audit.faults());
        if (unpacked.unused() > 0) {
            faults.add(new Fault(
                    Fault.Kind.COMPRESSED_LENGTH,
                    "container.totalCompressedSize",
                    Long.toString(file.u32(20)),
                    "totalCompressedSize counts " + Spelling.count(unpacked.unused(), "byte")
                            + " after the end of the Brotli stream"));
        }
        DecoderLimits.sizeFault(declaredSize(), neededSize(), file.length()).ifPresent(faults::add);
        DecoderLimits.ratioFault(unpacked.data().length(), file.length()).ifPresent(faults::add);
    }

    boolean hasKnownCollectionVersion() {
        return collectionVersion == CollectionHeader.VERSION_1 || collectionVersion == CollectionHeader.VERSION_2;
    }

    /** The position of each entry in the directory. */
    Map<Woff2Entry, Integer> places() {
        Map<Woff2Entry, Integer> places = new HashMap<>();
        entries.forEach(entry -> places.put(entry, places.size()));
        return places;
    }

    long neededSize() {
        return neededSize(entries, faceEntries, isCollection() ? collectionVersion : 0);
    }

    /** The size of the font that these entries unpack to. The version is 0 for a single font. */
    static long neededSize(List<Woff2Entry> entries, List<Map<String, Woff2Entry>> faces, long collectionVersion) {
        return (collectionVersion == 0 ? 0 : CollectionHeader.size(collectionVersion, faces.size()))
                + faces.stream().mapToLong(face -> Directory.size(face.size())).sum()
                + entries.stream()
                        .mapToLong(entry -> Bytes.padded(entry.length))
                        .sum();
    }

    /** The face from whose glyphs and counts a transformed hmtx is rebuilt. */
    TableSet firstFaceWith(TableData table) {
        return faces.stream().filter(face -> face.holds(table)).findFirst().orElseThrow();
    }

    private List<FaceRow> readCollection(Cursor in, int entryCount) {
        List<FaceRow> rows = new ArrayList<>();
        for (int face = DeclaredSizes.faces(VarInts.read255(in), limits); face > 0; face--) {
            int count = DeclaredSizes.tables(VarInts.read255(in), limits);
            String flavor = in.take(4).latin1();
            List<Integer> indices = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                indices.add(VarInts.read255(in));
            }
            Collections.sort(indices);
            if (indices.get(count - 1) >= entryCount) {
                throw in.damaged("a face uses table " + indices.get(count - 1) + " of " + entryCount);
            }
            rows.add(new FaceRow(flavor, indices));
        }
        return rows;
    }

    private void addFace(FaceRow row) {
        Map<String, Woff2Entry> byTag = new LinkedHashMap<>();
        for (int index : row.indices()) {
            Woff2Entry entry = entries.get(index);
            if (byTag.put(entry.tag, entry) != null) {
                throw file.damaged("a face lists " + Tags.display(entry.tag) + " twice");
            }
            if (!entry.transformed) {
                tables.computeIfAbsent(entry, raw -> TableData.of(raw.tag, raw.stored));
            }
        }
        int index = faces.size();
        addOutlines(byTag.get(Tag.GLYF), byTag.get(Tag.LOCA));
        Woff2Entry hmtx = byTag.get(Tag.HMTX);
        if (hmtx != null && hmtx.transformed) {
            HmtxTransform.checkFlags(hmtx.stored);
            tables.computeIfAbsent(
                    hmtx, entry -> TableData.lazy(Tag.HMTX, () -> HmtxTransform.undo(entry.stored, faces.get(index))));
        }
        faceEntries.add(byTag);
        faces.add(TableSet.of(
                row.flavor(),
                byTag.values().stream()
                        .map(entry -> requireNonNull(tables.get(entry)))
                        .toList()));
    }

    private void addOutlines(@Nullable Woff2Entry glyf, @Nullable Woff2Entry loca) {
        if ((glyf == null || !glyf.transformed) && (loca == null || !loca.transformed)) {
            return;
        }
        if (glyf == null || loca == null || glyf.transformed != loca.transformed) {
            throw file.damaged("only one of glyf and loca is transformed");
        }
        if (!outlinePartners.computeIfAbsent(glyf, first -> loca).equals(loca)
                || !outlinePartners.computeIfAbsent(loca, first -> glyf).equals(glyf)) {
            throw file.damaged("faces share one of glyf and loca without the other");
        }
        if (loca.stored.length() != 0 || loca.length != GlyfDecoder.locaLength(glyf.stored)) {
            throw file.damaged("the lengths of the transformed loca table do not match glyf");
        }
        if (!tables.containsKey(glyf)) {
            TableData transformed = TableData.of(Tag.GLYF, glyf.stored);
            Supplier<GlyfDecoder.Tables> rebuilt = () -> transformed.derive(
                    "undone", GlyfDecoder.Tables.class, () -> GlyfDecoder.decode(transformed.bytes()));
            tables.put(glyf, TableData.lazy(Tag.GLYF, () -> rebuilt.get().glyf()));
            tables.put(loca, TableData.lazy(Tag.LOCA, () -> rebuilt.get().loca()));
        }
    }

    /** What the header says that the font unpacks to. */
    long declaredSize() {
        return file.u32(16);
    }

    @Override
    public Container container() {
        return Container.WOFF2;
    }

    @Override
    public boolean isCollection() {
        return file.tag(4).equals(Flavor.COLLECTION);
    }

    @Override
    public List<TableSet> faces() {
        return Collections.unmodifiableList(faces);
    }

    @Override
    public List<Fault> faults(int face) {
        List<Fault> all = new ArrayList<>(faults);
        for (Woff2Entry entry : faceEntries.get(face).values()) {
            if (!entry.transformed && entry.length == 0) {
                all.add(Directory.emptyTable(entry.tag));
            }
        }
        return all;
    }

    @Override
    public WebBlocks blocks() {
        return blocks;
    }

    @Override
    public Bytes unpackMetadata() {
        DeclaredSizes.unpackedSize(blocks.metadataLength(), file, limits);
        return Brotli.unpack(blocks.metadata(), blocks.metadataLength(), "the metadata block")
                .data();
    }
}
