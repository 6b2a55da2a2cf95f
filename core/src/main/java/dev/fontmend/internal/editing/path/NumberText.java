package dev.fontmend.internal.editing.path;

import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A stored number as users read and write it: a number, a tag, a colour or the names of bits. */
final class NumberText {
    private NumberText() {}

    /** Whether one can calculate with it. */
    static boolean isNumber(Slot slot) {
        return slot.type() != Scalar.TAG && slot.type() != Scalar.COLOUR;
    }

    static Value value(Slot slot, long stored) {
        if (isNumber(slot)) {
            return slot.type().hasFraction() ? Value.ofDecimal(slot.type().decimal(stored)) : Value.of(stored);
        }
        return Value.of(slot.type().text(stored).stripTrailing());
    }

    static String text(Slot slot, long stored) {
        return value(slot, stored).text();
    }

    static long parse(Slot slot, String text) {
        Scalar type = slot.type();
        if (type == Scalar.TAG) {
            return Tags.toNumber(Escapes.undo(text));
        }
        if (type == Scalar.COLOUR) {
            if (!Scalars.trim(text).matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
                throw new InvalidValueException(
                        Escapes.quoted(text) + " is not a colour; write #RRGGBB, or #RRGGBBAA with an alpha");
            }
            return Scalar.storedColour(Scalars.trim(text));
        }
        if (!slot.bits().isEmpty() && Scalars.integer(text).isEmpty()) {
            return bits(slot, Scalars.trim(text));
        }
        BigDecimal number = decimal(text);
        if (!type.hasFraction() && number.stripTrailingZeros().scale() > 0) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not a whole number");
        }
        BigInteger stored = type.stored(number);
        if (!type.holds(stored)) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not a number from " + text(slot, type.least())
                    + " to " + text(slot, type.greatest()));
        }
        return stored.longValue();
    }

    static BigDecimal decimal(String text) {
        if (Scalars.trim(text).matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new InvalidValueException(Escapes.quoted(text)
                    + " may have a decimal or a thousands mark; write it with a point, or without the comma");
        }
        return Scalars.integer(text)
                .map(BigDecimal::new)
                .or(() -> Scalars.decimal(text))
                .orElseThrow(() -> Scalars.notANumber(text, " is not a number"));
    }

    /** {@code GRIDFIT|DOGRAY}. In square brackets, as in the sources of fonts, a number is that of a bit. */
    private static long bits(Slot slot, String text) {
        boolean isList = text.startsWith("[") && text.endsWith("]");
        String items = isList ? Scalars.trim(text.substring(1, text.length() - 1)) : text;
        long bits = 0;
        for (String item : isList && items.isEmpty() ? new String[0] : items.split("[|+,]", -1)) {
            Optional<BigInteger> number = Scalars.integer(item);
            if (number.isEmpty() || (!isList && items.contains(","))) {
                bits |= 1L << named(slot, Scalars.trim(item));
            } else if (!isList) {
                bits |= parse(slot, item);
            } else if (number.get().signum() < 0
                    || number.get().compareTo(BigInteger.valueOf(slot.type().bitCount())) >= 0) {
                throw new InvalidValueException(
                        "there is no bit " + number.get() + "; a number in a list is that of a bit, from 0");
            } else {
                bits |= 1L << number.get().intValue();
            }
        }
        return bits;
    }

    private static int named(Slot slot, String name) {
        List<String> names = slot.bits().stream().map(Slot.Bit::name).toList();
        return slot.bits().stream()
                .filter(bit -> Spelling.same(name, bit.name()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidValueException(Escapes.quoted(name) + " is not one of " + String.join(", ", names)))
                .number();
    }
}
