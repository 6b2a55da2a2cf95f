package dev.fontmend.codegen.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member of a record: a number, an array, another record or bytes. */
public final class MemberModel {
    /** What it holds. Except for {@code NUMBER}, the names match the library's {@code Run.Kind}. */
    public enum Kind {
        NUMBER,
        ARRAY,
        RECORD,
        BYTES,
        TEXT,
        KEPT
    }

    /** Name, description, bits, range, default and lock; and the storage of the number, or of each in the array. */
    public final FieldModel field;

    public final Kind kind;
    public boolean isName;
    public boolean isPostScriptName;
    public boolean reserved;
    public boolean required;
    public boolean optional;
    public boolean hasNone;
    public boolean holdsSize;
    public boolean isKey;
    public boolean rising;
    public int since;

    /** The array that a number is a position in and, if it is given, the field that says how many records it uses. */
    public List<String> indexes = List.of();

    /**
     * The field that counts the records or bytes; null if their number is fixed, or is as many as there is room for.
     */
    public @Nullable String count;

    public @Nullable Integer fixedCount;

    /** The class of the records; null for numbers and bytes. */
    public @Nullable String element;

    public @Nullable String size;
    public @Nullable String at;
    public @Nullable String atBase;
    public boolean nullWhenEmpty;
    public @Nullable Storage offsets;
    public @Nullable String offsetsBase;
    public @Nullable String distinct;
    public List<String> search = List.of();
    public boolean sorted;
    public boolean appendOnly;
    public boolean wholeTable;
    public final List<List<Long>> includes = new ArrayList<>();
    public List<String> parallels = List.of();
    public @Nullable String defaultsTo;
    public List<String> mirroredBy = List.of();

    public MemberModel(FieldModel field, Kind kind) {
        this.field = field;
        this.kind = kind;
    }

    public String name() {
        return field.name;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    public boolean isBytes() {
        return kind == Kind.BYTES || kind == Kind.TEXT || kind == Kind.KEPT;
    }

    public boolean holdsNumbers() {
        return isNumber() || (isArray() && element == null);
    }

    /** Whether it is counted by {@code *}: it has as many records or bytes as there is room for. */
    public boolean takesTheRest() {
        return !isNumber() && kind != Kind.KEPT && count == null && fixedCount == null;
    }

    /** Whether Java gives it as an Optional. An absent array is an empty list. */
    public boolean mayBeAbsent() {
        return isNumber() ? optional || hasNone || since > 0 : kind == Kind.RECORD && (at != null || since > 0);
    }

    /** Whether the writer works out the field of this name from this member. */
    boolean determines(String name) {
        return (name.equals(count) && !optional)
                || name.equals(size)
                || name.equals(at)
                || name.equals(distinct)
                || search.contains(name);
    }
}
