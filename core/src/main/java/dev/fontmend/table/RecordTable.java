package dev.fontmend.table;

import java.util.SortedSet;
import java.util.function.IntUnaryOperator;

/**
 * A table made of lists of records, such as {@link Fvar} and {@link Stat}. Counts, sizes and offsets follow from the
 * lists. A list is decoded when it is first needed, so any method may find damage and throw
 * {@link dev.fontmend.error.FontFormatException}.
 *
 * <p>A change that leaves every record its size alters only the bytes of the changed fields. After any other change the
 * table is laid out anew; records that came from a table keep what is unknown in them, and so do the bytes that
 * follow the last record. Unused bytes between records are left out. The version rises only as far as something new in
 * the table needs.
 */
public interface RecordTable extends Table {
    /** The IDs of the names that the table's known fields cite. */
    SortedSet<Integer> nameIds();

    /**
     * A copy that references other names: each of the {@link #nameIds} is replaced by what the function gives for it.
     */
    RecordTable withNameIds(IntUnaryOperator newId);

    /** Whether a record has an unknown format, or data after its known fields. Such a part might cite a name too. */
    boolean hasUnknownParts();
}
