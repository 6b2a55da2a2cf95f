package dev.fontmend.internal.value;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.NamedBit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;

/** Bits by name or number: {@code BOLD+ITALIC}, {@code [2, 8]} or {@code [BOLD, 7]}. */
public final class BitList {
    private BitList() {}

    /** Whether numbers in the text are those of bits. One comma may also be a decimal or a thousands mark. */
    static boolean isList(String text) {
        if (text.startsWith("[") || text.indexOf(',') < 0) {
            return text.startsWith("[");
        }
        Optional<BigDecimal> number = Scalars.decimal(text);
        if (number.isPresent() && text.endsWith(",0")) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " may be one number or two bits; write [" + text + "] for the bits");
        }
        return number.isEmpty()
                || (number.get().scale() != 3
                        && number.get().stripTrailingZeros().scale() > 0);
    }

    static BigInteger parse(Field field, String text) {
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        String items = bracketed ? Scalars.trim(text.substring(1, text.length() - 1)) : text;
        if (bracketed && items.isEmpty()) {
            return BigInteger.ZERO;
        }
        // Beside | or +, a number would be a mask to a programmer.
        boolean isJoined = items.indexOf('|') >= 0 || items.indexOf('+') >= 0;
        boolean takesNumbers = isList(text) && !isJoined;
        BigInteger value = BigInteger.ZERO;
        for (String item : items.split("[|+,]", -1)) {
            OptionalInt named = named(field, item);
            if (isJoined && Scalars.integer(item).isPresent()) {
                throw new InvalidValueException(Escapes.quoted(text) + " is not calculated, since + and | join only the"
                        + " names of bits; set bits with += and clear them with -=, or list their numbers as [0, 2]");
            }
            int bit = named.isPresent()
                    ? named.getAsInt() - BitFields.firstBit(field)
                    : takesNumbers ? numbered(field, item).orElse(-1) : -1;
            if (bit < 0 || bit >= Byte.SIZE * field.size()) {
                throw named.isPresent() || Scalars.integer(item).isPresent()
                        ? new InvalidValueException(Escapes.quoted(Scalars.trim(item))
                                + " is not one of its bits; write their names, or their numbers from 0 to "
                                + (Byte.SIZE * field.size() - 1) + " as [0, 2]")
                        : FieldParser.notANumber(field, Scalars.trim(item), field.values());
            }
            value = value.setBit(bit);
        }
        return value;
    }

    /** The number, through all words of the field, of the bit that has this name today. */
    public static OptionalInt named(Field field, String name) {
        for (NamedBit bit : field.parent().orElse(field).bits()) {
            if (bit.until().isEmpty() && Spelling.same(name, bit.name())) {
                return OptionalInt.of(bit.number());
            }
        }
        return OptionalInt.empty();
    }

    /** The number that the text gives, if the field or word has such a bit. */
    public static OptionalInt numbered(Field field, String text) {
        BigInteger number = Scalars.index(text).orElse(BigInteger.ONE.negate());
        return BitFields.hasBits(field)
                        && number.signum() >= 0
                        && number.compareTo(BigInteger.valueOf((long) Byte.SIZE * field.size())) < 0
                ? OptionalInt.of(number.intValue())
                : OptionalInt.empty();
    }
}
