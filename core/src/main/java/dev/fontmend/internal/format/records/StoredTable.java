package dev.fontmend.internal.format.records;

import dev.fontmend.error.FontException;
import dev.fontmend.internal.format.binary.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A table's bytes together with their content. Immutable. */
public final class StoredTable {
    private final Bytes bytes;
    private final Struct content;

    private StoredTable(Shape shape, byte[] data) {
        this.bytes = Bytes.wrap(data, "the table").ofTable(shape.tag);
        this.content = RecordReader.read(shape, bytes);
    }

    public static StoredTable read(Shape shape, byte[] bytes) {
        return new StoredTable(shape, bytes.clone());
    }

    public static StoredTable empty(Shape shape) {
        Struct blank = Struct.of(shape);
        return new StoredTable(shape, RecordWriter.write(Versions.settled(blank, blank), Bytes.EMPTY, Bytes.EMPTY));
    }

    public Struct content() {
        return content;
    }

    /**
     * The table with other content: in the same bytes where every record keeps its size, and otherwise laid out anew.
     */
    public StoredTable with(Struct edited) {
        Struct readable = content;
        boolean sound = true;
        for (int i = 0; i < content.shape.members.size(); i++) {
            try {
                content.blockAt(i);
            } catch (FontException damaged) {
                // The edit may replace this list. If it does not, reading the edited content fails in the same way.
                readable = readable.withAt(i, Block.EMPTY);
                sound = false;
            }
        }
        Struct wanted = Versions.settled(readable, edited);
        if (!sound) {
            return new StoredTable(content.shape, RecordWriter.write(wanted, Bytes.EMPTY, Bytes.EMPTY));
        }
        byte[] patched = bytes.toArray();
        if (patch(content, wanted, patched)) {
            try {
                StoredTable result = new StoredTable(content.shape, patched);
                if (result.content.equals(wanted)) {
                    return result;
                }
            } catch (FontException overlapping) {
                // Like an unequal result, this means that the changed bytes served two records.
            }
        }
        Extents extents = new Extents(content);
        return new StoredTable(content.shape, RecordWriter.write(wanted, afterHeader(extents), trailing(extents)));
    }

    /** What lies between the header and the first part that it points to, as a later version's fields would. */
    private Bytes afterHeader(Extents extents) {
        for (Member member : content.shape.members) {
            if (member instanceof Run run && run.isInline()) {
                return Bytes.EMPTY;
            }
        }
        return bytes.slice(content.end, extents.nextStart(content.end, content.end) - content.end);
    }

    /** What follows the last declared part, unless it only pads the table to a multiple of four bytes. */
    private Bytes trailing(Extents extents) {
        Bytes rest = bytes.from(extents.reach());
        return rest.length() == Bytes.padding(extents.reach()) && rest.isAllZero() ? Bytes.EMPTY : rest;
    }

    /** Writes the changed values over the old ones. Returns false if something changed its size. */
    private static boolean patch(Struct old, Struct wanted, byte[] target) {
        if (!old.shape.equals(wanted.shape) || !old.tail.hasSameContent(wanted.tail)) {
            return false;
        }
        for (int i = 0; i < old.shape.members.size(); i++) {
            boolean fits = old.shape.members.get(i) instanceof Slot slot
                    ? patch(slot, old.positions[i], old.numberAt(i), wanted.numberAt(i), target)
                    : patch(old.blockAt(i), wanted.blockAt(i), target);
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    private static boolean patch(Slot slot, int position, @Nullable Long old, @Nullable Long wanted, byte[] target) {
        if (slot.since > 0 && (old == null) != (wanted == null)) {
            return false;
        }
        if (slot.isLayout || Objects.equals(old, wanted)) {
            return true;
        }
        if (position >= 0) {
            slot.type.write(target, position, wanted == null ? slot.initial : wanted);
        }
        return position >= 0;
    }

    private static boolean patch(Block old, Block wanted, byte[] target) {
        boolean fits = old.count() == wanted.count();
        if (fits && !old.bytes().hasSameContent(wanted.bytes())) {
            wanted.bytes().copyTo(target, old.start());
        }
        for (int i = 0; fits && i < old.records().size(); i++) {
            fits = patch(old.records().get(i), wanted.records().get(i), target);
        }
        return fits;
    }

    public SortedSet<Integer> nameIds() {
        SortedSet<Integer> ids = new TreeSet<>();
        renamed(content, id -> {
            ids.add(id);
            return id;
        });
        return Collections.unmodifiableSortedSet(ids);
    }

    public StoredTable withNameIds(IntUnaryOperator newId) {
        return with(renamed(content, newId));
    }

    private static Struct renamed(Struct record, IntUnaryOperator newId) {
        Struct result = record;
        for (int i = 0; i < record.shape.members.size(); i++) {
            Member member = record.shape.members.get(i);
            if (member instanceof Slot slot && slot.type == Scalar.NAME && record.has(slot.name)) {
                result = result.with(slot.name, newId.applyAsInt(record.integer(slot.name)));
            } else if (!record.recordsAt(i).isEmpty()) {
                List<Struct> records = new ArrayList<>();
                record.recordsAt(i).forEach(inner -> records.add(renamed(inner, newId)));
                result = result.withRecords(member.name, records);
            }
        }
        return result;
    }

    public boolean hasUnknownParts() {
        return hasUnknownParts(content) || !afterHeader(new Extents(content)).isAllZero();
    }

    private static boolean hasUnknownParts(Struct record) {
        boolean found = !record.shape.formats.isEmpty() || !record.tail.isAllZero();
        for (int i = 0; i < record.shape.members.size(); i++) {
            found |= record.recordsAt(i).stream().anyMatch(StoredTable::hasUnknownParts);
        }
        return found;
    }

    public byte[] toByteArray() {
        return bytes.toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredTable that && bytes.hasSameContent(that.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.checksum();
    }

    @Override
    public String toString() {
        try {
            return content.toString();
        } catch (FontException damaged) {
            return content.shape.name + "[" + damaged.getMessage() + "]";
        }
    }
}
