package dev.fontmend;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.value.FieldText;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The value of a field, a bit, a name or a setting, in the words that an assignment takes back. */
public final class Value {
    /** How {@link #text} is to be read. */
    public enum Kind {
        /** A decimal number, perhaps with a fraction. */
        NUMBER,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /** Any text: a name, a tag with backslash escapes, an ISO date. */
        TEXT,
        /** Whole numbers with a space between them. */
        LIST
    }

    private record Origin(FieldTable table, Field field, BigInteger number) {}

    private final Kind kind;
    private final String text;
    private final @Nullable Origin origin;

    private Value(Kind kind, String text, @Nullable Origin origin) {
        this.kind = kind;
        this.text = text;
        this.origin = origin;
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

    /** What sort of value this is. */
    public Kind kind() {
        return kind;
    }

    /** The bare value, with integers in decimal. */
    public String text() {
        return text;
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
        return other instanceof Value that && kind == that.kind && text.equals(that.text);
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
        return kind == Kind.TEXT ? '"' + Escapes.controls(text) + '"' : text;
    }
}
