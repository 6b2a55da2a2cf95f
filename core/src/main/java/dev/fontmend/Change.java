package dev.fontmend;

import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that became different. */
public final class Change {
    private final String field;
    private final @Nullable Value oldValue;
    private final @Nullable Value newValue;
    private final @Nullable String reason;

    private Change(String field, @Nullable Value oldValue, @Nullable Value newValue, @Nullable String reason) {
        this.field = field;
        this.oldValue = oldValue;
        this.newValue = newValue;
        this.reason = reason;
    }

    /** A change of the named field. Null stands for a side on which the field does not exist. */
    public static Change of(String field, @Nullable Value oldValue, @Nullable Value newValue) {
        return new Change(field, oldValue, newValue, null);
    }

    /** A change of one field between two states of its table. */
    public static Change of(Field field, FieldTable before, FieldTable after) {
        return of(
                field.qualifiedName(),
                Value.of(before, field).orElse(null),
                Value.of(after, field).orElse(null));
    }

    /** A copy that says why the value was chosen. */
    public Change because(String why) {
        return new Change(field, oldValue, newValue, why);
    }

    /** What changed, such as {@code OS/2.usWeightClass} or {@code name.1@3/1/0x409}. */
    public String field() {
        return field;
    }

    /** The value before; empty if the field is new. */
    public Optional<Value> oldValue() {
        return Optional.ofNullable(oldValue);
    }

    /** The value after; empty if the field is gone. */
    public Optional<Value> newValue() {
        return Optional.ofNullable(newValue);
    }

    /** Why this value; empty if it is the one that was asked for. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /**
     * The change as plain data for any JSON library, under the keys {@code field}, {@code old}, {@code new} and
     * {@code reason}. An absent value or reason is null, and the values are those of {@link Value#toPlain}. Each call
     * returns a new map, which the caller may change. Later releases may add keys.
     */
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("field", field);
        map.put("old", oldValue == null ? null : oldValue.toPlain());
        map.put("new", newValue == null ? null : newValue.toPlain());
        map.put("reason", reason);
        return map;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Change that
                && field.equals(that.field)
                && Objects.equals(oldValue, that.oldValue)
                && Objects.equals(newValue, that.newValue)
                && Objects.equals(reason, that.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(field, oldValue, newValue, reason);
    }

    /** One line for people. Of a long list or map, it gives only what differs. */
    @Override
    public String toString() {
        String bits = newValue == null ? "" : newValue.flippedSince(oldValue);
        String sides = isLong(oldValue) || isLong(newValue)
                ? StructureChange.of(oldValue, newValue)
                : Objects.toString(oldValue, "absent") + " -> " + Objects.toString(newValue, "absent");
        return field + ": " + sides + (bits.isEmpty() ? "" : " [" + bits + "]")
                + (reason == null ? "" : " (" + reason + ")");
    }

    private static boolean isLong(@Nullable Value value) {
        return value != null && value.isLongStructure();
    }
}
