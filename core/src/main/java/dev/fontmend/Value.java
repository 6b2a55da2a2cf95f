package dev.fontmend;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FlowText;
import dev.fontmend.internal.value.FieldText;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of a field, a bit, a name or a setting, in the words that an assignment takes back. */
public final class Value {
    /** How {@link #text} is to be read. */
    public enum Kind {
        /** A decimal number, perhaps with a fraction. */
        NUMBER,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /**
         * Any text: a name, a tag with backslash escapes, an ISO date, or the YAML of a value that has
         * {@link Value#items} or {@link Value#entries}.
         */
        TEXT,
        /** Whole numbers with a space between them. */
        LIST
    }

    private record Origin(FieldTable table, Field field, BigInteger number) {}

    private static final int READ_AT_A_GLANCE = 60;

    private final Kind kind;
    private final String text;
    private final @Nullable Origin origin;
    private final @Nullable List<Value> items;
    private final @Nullable Map<String, Value> entries;

    private Value(Kind kind, String text, @Nullable Origin origin) {
        this.kind = kind;
        this.text = text;
        this.origin = origin;
        this.items = null;
        this.entries = null;
    }

    private Value(String text, @Nullable List<Value> items, @Nullable Map<String, Value> entries) {
        this.kind = Kind.TEXT;
        this.text = text;
        this.origin = null;
        this.items = items;
        this.entries = entries;
    }

    /** A field's value; empty if the table lacks the field. */
    public static Optional<Value> of(FieldTable table, Field field) {
        BigInteger number = table.get(field).orElse(null);
        if (number == null) {
            return Optional.empty();
        }
        Kind kind =
                switch (field.type()) {
                    case TAG, DATE -> Kind.TEXT;
                    case DIGITS -> Kind.LIST;
                    case VERSION16 -> FieldText.isPlainVersion(number) ? Kind.NUMBER : Kind.TEXT;
                    default -> Kind.NUMBER;
                };
        return Optional.of(new Value(kind, FieldText.of(field, number), new Origin(table, field, number)));
    }

    /** A text. */
    public static Value of(String text) {
        return new Value(Kind.TEXT, text, null);
    }

    /** A whole number. */
    public static Value of(long number) {
        return new Value(Kind.NUMBER, Long.toString(number), null);
    }

    /** A truth value. */
    public static Value of(boolean truth) {
        return new Value(Kind.BOOLEAN, Boolean.toString(truth), null);
    }

    /** A number that may have a fraction, written without trailing zeros. */
    public static Value ofDecimal(BigDecimal number) {
        return new Value(Kind.NUMBER, number.stripTrailingZeros().toPlainString(), null);
    }

    /** A list, whose text is YAML's flow form. */
    public static Value ofList(List<Value> items) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        items.forEach(item -> text.add(item.flow()));
        return new Value(text.toString(), List.copyOf(items), null);
    }

    /** A map that keeps its order, and whose text is YAML's flow form. */
    public static Value ofMap(Map<String, Value> entries) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        entries.forEach((key, value) -> text.add(FlowText.key(key) + ": " + value.flow()));
        return new Value(text.toString(), null, Collections.unmodifiableMap(new LinkedHashMap<>(entries)));
    }

    /** The value as it stands inside a list or a map. */
    String flow() {
        return isStructured() || kind == Kind.NUMBER || kind == Kind.BOOLEAN ? text : FlowText.scalar(text);
    }

    boolean isStructured() {
        return items != null || entries != null;
    }

    boolean isLongStructure() {
        return isStructured() && text.length() > READ_AT_A_GLANCE;
    }

    /** The items of a value that is a {@linkplain #ofList list}. */
    public Optional<List<Value>> items() {
        return Optional.ofNullable(items);
    }

    /** The entries, in order, of a value that is a {@linkplain #ofMap map}. */
    public Optional<Map<String, Value>> entries() {
        return Optional.ofNullable(entries);
    }

    /** What sort of value this is. */
    public Kind kind() {
        return kind;
    }

    /** The bare value, with integers in decimal. */
    public String text() {
        return text;
    }

    /**
     * The value for any JSON library: a {@code String}, a {@code Boolean}, a {@code Long} for a whole number that fits
     * one, a {@code BigDecimal} for any other, or a list or map of these.
     */
    public Object toPlain() {
        if (items != null) {
            return items.stream().map(Value::toPlain).toList();
        }
        if (entries != null) {
            Map<String, Object> plain = new LinkedHashMap<>();
            entries.forEach((key, value) -> plain.put(key, value.toPlain()));
            return plain;
        }
        return switch (kind) {
            case NUMBER -> plainNumber(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case LIST -> Stream.of(text.split(" ")).map(Value::plainNumber).toList();
            case TEXT -> text;
        };
    }

    private static Number plainNumber(String digits) {
        BigDecimal number = new BigDecimal(digits);
        if (number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE) {
            return number.longValue();
        }
        return number;
    }

    /** What the value means, such as the names of its set bits; empty where the value says it all. */
    public String meaning() {
        return origin == null ? "" : Meanings.of(origin.table, origin.field, origin.number);
    }

    /** The bits that differ from an earlier value of the same field. */
    String flippedSince(@Nullable Value earlier) {
        return origin == null
                ? ""
                : Meanings.flipped(
                        origin.field,
                        earlier == null || earlier.origin == null ? BigInteger.ZERO : earlier.origin.number,
                        origin.number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that
                && kind == that.kind
                && isStructured() == that.isStructured()
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The value for people, on one line: bit patterns in hexadecimal, text in quotes with its controls escaped. */
    @Override
    public String toString() {
        if (origin != null) {
            return FieldText.forPeople(origin.field, origin.number);
        }
        return kind == Kind.TEXT && !isStructured() ? '"' + Escapes.controls(text) + '"' : text;
    }
}
