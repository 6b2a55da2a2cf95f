package dev.fontmend.internal.value;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.Unit;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Locale;
import java.util.StringJoiner;

/** A stored number as the text that {@link FieldParser} reads back. */
public final class FieldText {
    private FieldText() {}

    public static String of(Field field, BigInteger value) {
        return switch (field.type()) {
            case FIXED -> Fixed.toDecimal(value.intValue()).toPlainString();
            case VERSION16 ->
                isPlainVersion(value)
                        ? (value.longValue() >> 16) + "." + (value.intValue() >> 12 & 0xF)
                        : hex(field, value);
            case DATE ->
                FontDate.toInstant(value.longValue()).map(Instant::toString).orElse(hex(field, value));
            case TAG -> Escapes.bytes(Tags.fromNumber(value.longValue()));
            case DIGITS -> digits(field, value);
            default -> value.toString();
        };
    }

    public static boolean isPlainVersion(BigInteger value) {
        return (value.intValue() & 0x0FFF) == 0 && (value.intValue() >> 12 & 0xF) <= 9;
    }

    /** As people read it best: patterns of bits in hexadecimal, tags in quotes. */
    public static String forPeople(Field field, BigInteger value) {
        if (!field.parent().orElse(field).bits().isEmpty() || field.unit().orElse(Unit.BYTES) == Unit.HEX) {
            return hex(field, value);
        }
        return field.type() == FieldType.TAG ? '"' + of(field, value) + '"' : of(field, value);
    }

    private static String hex(Field field, BigInteger value) {
        return "0x"
                + (field.size() <= Long.BYTES
                        ? Escapes.hex(value.longValue(), 2 * field.size())
                        : value.toString(16).toUpperCase(Locale.ROOT));
    }

    private static String digits(Field field, BigInteger value) {
        StringJoiner digits = new StringJoiner(" ");
        for (int i = field.size() - 1; i >= 0; i--) {
            digits.add(Integer.toString(value.shiftRight(Byte.SIZE * i).intValue() & 0xFF));
        }
        return digits.toString();
    }
}
