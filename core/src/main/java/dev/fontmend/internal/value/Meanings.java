package dev.fontmend.internal.value;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.NamedBit;
import dev.fontmend.table.NamedValue;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Spells out what a field's value means. */
public final class Meanings {
    static final int TWIPS_PER_POINT = 20;
    private static final int MOST_BITS_NAMED = 6;

    private Meanings() {}

    /** Empty where the number says it all. */
    public static String of(FieldTable table, Field field, BigInteger value) {
        Field whole = field.parent().orElse(field);
        if (!whole.bits().isEmpty()) {
            return bits(table, whole, value.shiftLeft(BitFields.firstBit(field)));
        }
        if (!field.parts().isEmpty()) {
            List<String> parts = new ArrayList<>();
            for (Field part : field.parts()) {
                BigInteger digit = table.get(part).orElseThrow();
                parts.add(name(table, part, digit.longValue()).orElse(digit.toString()));
            }
            return value.signum() == 0 ? parts.get(0) : String.join(", ", parts);
        }
        Optional<String> name = name(table, field, value.longValue());
        if (name.isPresent()) {
            return name.get();
        }
        Unit unit = field.unit().orElse(Unit.FONT_UNITS);
        if (unit == Unit.TWIPS) {
            return value.signum() == 0 || value.intValue() == 0xFFFF
                    ? "no limit"
                    : BigDecimal.valueOf(value.longValue())
                                    .divide(BigDecimal.valueOf(TWIPS_PER_POINT))
                                    .toPlainString() + " pt";
        }
        return unit == Unit.CHARACTER ? character(value.intValue()) : "";
    }

    public static String character(int codePoint) {
        return "U+" + Escapes.hex(codePoint, 4);
    }

    /** The names that a field's values have in this table, where those of a part depend on the first part. */
    public static List<NamedValue> namedValues(FieldTable table, Field field) {
        List<NamedValue> values = new ArrayList<>();
        for (NamedValue value : field.values()) {
            if (value.conditions().isEmpty()
                    || value.conditions()
                            .contains(table.get(
                                            field.parent().orElseThrow().parts().get(0))
                                    .orElse(BigInteger.ZERO)
                                    .intValue())) {
                values.add(value);
            }
        }
        return values;
    }

    private static Optional<String> name(FieldTable table, Field field, long number) {
        for (NamedValue value : namedValues(table, field)) {
            if (value.number() == number) {
                return Optional.of(value.names().get(0));
            }
        }
        return Optional.empty();
    }

    private static String bits(FieldTable table, Field field, BigInteger value) {
        List<String> names = new ArrayList<>();
        BigInteger listed = value;
        if (field.equals(Os2Fields.FS_TYPE)) {
            boolean several = Integer.bitCount(value.intValue() & Permission.ALL_BITS) > 1;
            names.add(Spelling.ofConstant(Permission.of(value.intValue()))
                    + (several ? " (the least restrictive of those set)" : ""));
            listed = value.andNot(BigInteger.valueOf(Permission.ALL_BITS));
        }
        for (int bit : BitFields.setBits(listed)) {
            names.add(bitIn(table, field, bit));
        }
        return String.join(", ", names);
    }

    private static String bitIn(FieldTable table, Field field, int number) {
        for (NamedBit bit : field.bits()) {
            if (bit.number() == number
                    && bit.since() <= table.version()
                    && table.version() <= bit.until().orElse(Integer.MAX_VALUE)) {
                return bit.name();
            }
        }
        boolean usable = field.definedBits(table.version()).testBit(number);
        return field.bit(number)
                .map(bit -> usable ? bit.name() : bit.name() + " (only from version " + bit.since() + ")")
                .orElse("reserved bit " + number);
    }

    /** A bit's name today, or its number. */
    public static String bitName(Field field, int number) {
        Optional<NamedBit> bit = field.bit(number);
        return bit.isPresent() ? bit.get().name() : Integer.toString(number);
    }

    /** "+BOLD -REGULAR", or counts where the names would fill the line. Empty for a field without bits. */
    public static String flipped(Field field, BigInteger before, BigInteger after) {
        Field whole = field.parent().orElse(field);
        BigInteger flipped = whole.bits().isEmpty() ? BigInteger.ZERO : before.xor(after);
        if (flipped.bitCount() > MOST_BITS_NAMED) {
            return flipped.and(after).bitCount() + " bits set, "
                    + flipped.and(before).bitCount() + " cleared";
        }
        StringJoiner names = new StringJoiner(" ");
        for (int bit : BitFields.setBits(flipped)) {
            names.add((after.testBit(bit) ? "+" : "-") + bitName(whole, bit + BitFields.firstBit(field)));
        }
        return names.toString();
    }
}
