package dev.fontmend.internal.format.container;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Adjustment;
import dev.fontmend.internal.format.sfnt.StoredFont;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.woff.WebFont;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Faces from any files, as a collection that is yet to be written. Equal tables are one instance. */
public final class GatheredFaces implements StoredFont {
    private record Likeness(String tag, int length, int checksum) {}

    private final Map<Likeness, List<TableData>> known = new HashMap<>();
    private final List<TableSet> faces = new ArrayList<>();
    private final List<List<Fault>> faults = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Adds a face, and keeps nothing else of the file that it came from. */
    public void add(TableSet face, StoredFont source, int sourceIndex) {
        Limits limits = Limits.defaults();
        FontWriter.requireKnownFlavor(face);
        CutTables.requireNone(face);
        TableSet marked = DamagedOutlines.keepingChecksums(face, source, sourceIndex, limits, warnings::add);
        List<TableData> tables = new ArrayList<>();
        // A collection has no use for the adjustment, which would keep equal head tables apart.
        for (TableData table : Adjustment.zeroed(marked).tables()) {
            tables.add(shared(table));
        }
        faces.add(TableSet.of(face.flavor(), tables));
        faults.add(DamagedOutlines.among(source, sourceIndex, limits).stream()
                .filter(fault -> fault.kind() != Fault.Kind.CHECKSUM_ADJUSTMENT)
                .toList());
        if (source instanceof WebFont web && !web.blocks().isEmpty()) {
            warnings.add("a web font's metadata and private blocks are not taken into a collection");
        }
    }

    private TableData shared(TableData table) {
        List<TableData> alike = known.computeIfAbsent(
                new Likeness(table.tag(), table.bytes().length(), table.checksum()), first -> new ArrayList<>());
        for (TableData other : alike) {
            if (other.bytes().hasSameContent(table.bytes())) {
                return other;
            }
        }
        TableData copy = TableData.of(table.tag(), Bytes.wrap(table.bytes().toArray(), "the table"));
        if (copy.checksum() != table.checksum()) {
            copy = copy.recordedAs(table.checksum(), table.bytes().length());
        }
        alike.add(copy);
        return copy;
    }

    /** What a person should know about the faces that were gathered. */
    Set<String> warnings() {
        return warnings;
    }

    @Override
    public Container container() {
        return Container.SFNT;
    }

    @Override
    public boolean isCollection() {
        return true;
    }

    @Override
    public List<TableSet> faces() {
        return Collections.unmodifiableList(faces);
    }

    @Override
    public List<Fault> faults(int face) {
        return faults.get(face);
    }
}
