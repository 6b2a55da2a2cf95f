package dev.fontmend.internal.format.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A member that is more than one number: records, or bytes. The fields that describe it are given by name. */
public final class Run extends Member {
    /** What it holds. */
    public enum Kind {
        ARRAY,
        /** One record, or none if the offset to it is 0. */
        RECORD,
        BYTES,
        TEXT,
        /** A part that is not declared, and whose size nothing states. It is carried over as it is. */
        KEPT
    }

    final Kind kind;
    final @Nullable Shape element;

    /** The records that an array which is not empty must have, each as the values of its first fields. */
    final List<long[]> included = new ArrayList<>();

    /** The number of records or bytes if no field states it, or -1 for as many as there is room for. */
    int fixedCount = -1;

    boolean isNullWhenEmpty;
    boolean isAfterPrevious;
    boolean isSorted;
    List<String> searchFields = List.of();

    @Nullable
    String count;

    @Nullable
    String size;

    @Nullable
    String at;

    @Nullable
    String atBase;

    @Nullable
    Scalar offsets;

    @Nullable
    String offsetsBase;

    @Nullable
    String distinctCount;

    private boolean isAppendOnly;
    private boolean isWholeTable;
    private List<String> parallel = List.of();
    private @Nullable String defaultField;
    private List<String> mirror = List.of();

    /** The element is null for bytes and text. */
    public Run(String name, Kind kind, @Nullable Shape element, String description) {
        super(name, description);
        this.kind = kind;
        this.element = element;
    }

    /** The field that counts it, in this record or in one around it. */
    public Run count(String field) {
        count = field;
        return this;
    }

    public Run count(int always) {
        fixedCount = always;
        return this;
    }

    /** The field that states the size of each record. */
    public Run size(String field) {
        size = field;
        return this;
    }

    /** The field that says where it starts, counted from the start of the record of that class around it. */
    public Run at(String field, String base) {
        at = field;
        atBase = base;
        return this;
    }

    /** It starts where the array before it ends, wherever that one lies. */
    public Run afterPrevious() {
        isAfterPrevious = true;
        return this;
    }

    public Run nullWhenEmpty() {
        isNullWhenEmpty = true;
        return this;
    }

    /** An offset of 0 means that it is absent, whatever its count says. */
    public Run optional() {
        isOptional = true;
        return this;
    }

    /** It holds offsets to its records, counted from the record of that class or, for null, from its own start. */
    public Run offsets(Scalar type, @Nullable String base) {
        offsets = type;
        offsetsBase = base;
        return this;
    }

    /** The field that counts the records which its offsets lead to, a shared record once. */
    public Run distinct(String field) {
        distinctCount = field;
        return this;
    }

    /** The fields that hold searchRange, entrySelector and rangeShift. */
    public Run search(String... fields) {
        searchFields = List.of(fields);
        return this;
    }

    public Run since(int version) {
        since = version;
        return this;
    }

    public Run sorted() {
        isSorted = true;
        return this;
    }

    public Run includes(long... values) {
        included.add(values.clone());
        return this;
    }

    public Run locked(String reason) {
        lockReason = reason;
        return this;
    }

    /** It is locked, except that records may be added at its end. */
    public Run appendOnly(String reason) {
        isAppendOnly = true;
        return locked(reason);
    }

    public Run wholeTable() {
        isWholeTable = true;
        return this;
    }

    public Run parallels(String... path) {
        parallel = List.of(path);
        return this;
    }

    public Run defaultsTo(String field) {
        defaultField = field;
        return this;
    }

    public Run mirroredBy(String tag, String array) {
        mirror = List.of(tag, array);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public boolean holdsRecords() {
        return element != null;
    }

    /** The shape of its records. */
    public Shape records() {
        if (element == null) {
            throw new IllegalStateException(name + " holds bytes");
        }
        return element;
    }

    public OptionalInt fixedCount() {
        return fixedCount < 0 ? OptionalInt.empty() : OptionalInt.of(fixedCount);
    }

    public boolean isSorted() {
        return isSorted;
    }

    public boolean isAppendOnly() {
        return isAppendOnly;
    }

    /** Whether the table is nothing without these records, so that it comes with the first and goes with the last. */
    public boolean isWholeTable() {
        return isWholeTable;
    }

    /** The names that lead to the array whose keys also select here; empty if there is none. */
    public List<String> parallel() {
        return parallel;
    }

    /** The field of the parallel records that supplies a number which a new record leaves out. */
    public Optional<String> defaultField() {
        return Optional.ofNullable(defaultField);
    }

    /** The tag of another table, and its array whose records repeat fields of these. */
    public Optional<List<String>> mirror() {
        return mirror.isEmpty() ? Optional.empty() : Optional.of(mirror);
    }

    @Override
    public boolean mayBeAbsent() {
        return isOptional;
    }

    /** Whether it takes up room inside its record. */
    boolean isInline() {
        return at == null && !isAfterPrevious;
    }
}
