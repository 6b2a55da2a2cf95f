package dev.fontmend.internal.format.sfnt;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.FontException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.TableLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one table. Identity matters: faces that share a table hold the same instance, and a table is unchanged
 * exactly if a face still holds the instance that was read.
 */
public final class TableData {
    /**
     * What a directory said of a damaged table. It is written back as it was, since it may be the only sign of damage.
     */
    private record Recorded(int checksum, long length) {}

    private final String tag;
    private final @Nullable Supplier<Bytes> source;
    private final @Nullable TableData fallback;
    private final @Nullable Recorded recorded;
    private volatile @Nullable Bytes bytes;
    private volatile @Nullable FieldTable fields;
    private final Map<Object, Object> derived = new HashMap<>();

    private TableData(
            String tag, @Nullable Bytes bytes, @Nullable Supplier<Bytes> source, @Nullable TableData fallback) {
        this(tag, bytes, source, fallback, null);
    }

    private TableData(
            String tag,
            @Nullable Bytes bytes,
            @Nullable Supplier<Bytes> source,
            @Nullable TableData fallback,
            @Nullable Recorded recorded) {
        this.recorded = recorded;
        this.fallback = fallback;
        this.tag = tag;
        this.bytes = bytes;
        this.source = source;
    }

    public static TableData of(String tag, Bytes bytes) {
        return new TableData(tag, bytes.ofTable(tag), null, null);
    }

    /** A table that is rebuilt only if somebody looks at it. */
    public static TableData lazy(String tag, Supplier<Bytes> source) {
        return new TableData(tag, null, source, null);
    }

    /** A lazy replacement for this table, which a collection gives up rather than store the table once more. */
    public TableData tentative(Supplier<Bytes> replacement) {
        return new TableData(tag, null, replacement, settled());
    }

    /** The same bytes, for which a directory will record this checksum and length instead of the true ones. */
    public TableData recordedAs(int checksum, long length) {
        return new TableData(tag, bytes(), null, null, new Recorded(checksum, length));
    }

    /** The length that a directory records. */
    long recordedLength() {
        return recorded == null ? bytes().length() : recorded.length();
    }

    /** Whether the file ended before the table did. */
    public boolean isCutShort() {
        return recorded != null && recorded.length() > bytes().length();
    }

    public boolean isTentative() {
        return fallback != null;
    }

    /** This table or, if it is tentative, the one that it replaces. */
    public TableData settled() {
        return fallback == null ? this : fallback;
    }

    public static String label(String tag) {
        return "the " + Tags.display(tag) + " table";
    }

    public String tag() {
        return tag;
    }

    public Bytes bytes() {
        Bytes known = bytes;
        if (known == null) {
            known = derive("bytes", Bytes.class, requireNonNull(source)).ofTable(tag);
            bytes = known;
        }
        return known;
    }

    /** A tag has one layout. Rules ask for it hundreds of times a face, too often for {@link #derive}. */
    FieldTable fields(TableLayout layout) {
        FieldTable known = fields;
        if (known == null) {
            known = FieldTable.of(layout, bytes().toArray());
            fields = known;
        }
        return known;
    }

    /** The checksum that a directory records, which for {@code head} leaves out the adjustment. */
    public int checksum() {
        if (recorded != null) {
            return recorded.checksum();
        }
        return bytes().checksum() - (Adjustment.isIn(this) ? Adjustment.stored(this) : 0);
    }

    /**
     * Computes something from this table once, however many faces share it. A refusal is remembered too. The key names
     * the result and holds whatever else it depends on.
     */
    public synchronized <T> T derive(Object key, Class<T> type, Supplier<T> computation) {
        Object known = derived.get(key);
        if (known == null) {
            try {
                known = computation.get();
            } catch (FontException e) {
                known = e;
            }
            derived.put(key, known);
        }
        if (known instanceof FontException refusal) {
            throw refusal;
        }
        return type.cast(known);
    }
}
