package dev.fontmend.internal.value;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.NamedValue;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the text of a value as the number that its field stores. */
public final class FieldParser {
    /** A smaller number in a date field is a spreadsheet's day count or a date without dashes, not seconds. */
    private static final long LEAST_PLAIN_SECONDS = 100_000_000;

    private FieldParser() {}

    /** Takes the names that the field's values go by. */
    public static BigInteger parse(Field field, String text, List<NamedValue> names) {
        String trimmed = Scalars.trim(text);
        BigInteger value =
                switch (field.type()) {
                    case TAG -> BigInteger.valueOf(Tags.toNumber(Escapes.undo(text)));
                    case DATE -> date(trimmed);
                    case DIGITS -> digits(field, trimmed);
                    case FIXED ->
                        isHex(trimmed)
                                ? signed(integer(field, trimmed, names), Integer.SIZE)
                                : Fixed.toBits(decimal(trimmed));
                    case VERSION16 ->
                        isHex(trimmed) || Scalars.decimal(trimmed).isEmpty()
                                ? integer(field, trimmed, names)
                                : version(decimal(trimmed));
                    default -> integer(field, trimmed, names);
                };
        if (!field.fits(value)) {
            throw new InvalidValueException(Escapes.quoted(trimmed) + " does not fit the field, whose values run from "
                    + FieldText.of(field, field.minimum()) + " to " + FieldText.of(field, field.maximum()));
        }
        return value;
    }

    private static boolean isHex(String text) {
        return text.startsWith("0x") || text.startsWith("0X");
    }

    private static BigInteger signed(BigInteger bits, int size) {
        return bits.bitLength() == size ? bits.subtract(BigInteger.ONE.shiftLeft(size)) : bits;
    }

    /** A number to add to the field: of any size and sign, and never the name of a value. */
    public static BigDecimal amount(Field field, String text) {
        String trimmed = Scalars.trim(text);
        return field.type() == FieldType.FIXED
                ? decimal(trimmed)
                : new BigDecimal(number(field, trimmed).orElseThrow(() -> notANumber(field, trimmed, List.of())));
    }

    public static BigDecimal decimal(String text) {
        return Scalars.decimal(text)
                .orElseThrow(() -> Scalars.notANumber(text, " is not a decimal number such as 1.002"));
    }

    private static BigInteger version(BigDecimal version) {
        if (version.stripTrailingZeros().scale() > 1) {
            throw new InvalidValueException(version + " has more than one digit after the point");
        }
        BigInteger[] parts = version.movePointRight(1).toBigInteger().divideAndRemainder(BigInteger.TEN);
        return parts[0].shiftLeft(16).add(parts[1].shiftLeft(12));
    }

    /** Why a number of seconds is more likely another way to write a time. A font may hold it nonetheless. */
    public static Optional<String> likelySlip(Field field, String text) {
        String trimmed = Scalars.trim(text);
        return field.type() != FieldType.DATE || isHex(trimmed)
                ? Optional.empty()
                : Scalars.integer(trimmed).flatMap(Dates::doubt);
    }

    private static BigInteger date(String text) {
        Optional<BigInteger> seconds = Scalars.integer(text)
                .filter(number -> isHex(text)
                        || number.signum() == 0
                        || number.compareTo(BigInteger.valueOf(LEAST_PLAIN_SECONDS)) >= 0);
        return seconds.isPresent()
                ? signed(seconds.get(), Long.SIZE)
                : BigInteger.valueOf(FontDate.toSeconds(Dates.parse(text)));
    }

    private static BigInteger digits(Field field, String text) {
        String list = Scalars.plainSpaces(
                        text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text)
                .strip();
        // A dash separates only where nothing else does, or it would swallow a minus.
        boolean isDashed = list.matches("\\w+(-\\w+){2,20}|\\w+( - \\w+){2,20}");
        List<String> digits =
                list.isEmpty() ? List.of() : List.of(list.split(isDashed ? " ?- ?" : "\\s*[,;]\\s*|\\s+"));
        if (digits.size() == 1 && isHex(text)) {
            return integer(field, text, List.of());
        }
        if (digits.size() != field.size()) {
            throw new InvalidValueException(Escapes.quoted(text) + " has " + Spelling.count(digits.size(), "number")
                    + ", and the field needs " + field.size() + ", with spaces or commas between them");
        }
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < digits.size(); i++) {
            value = value.shiftLeft(Byte.SIZE).or(parse(field.parts().get(i), digits.get(i), List.of()));
        }
        return value;
    }

    private static BigInteger integer(Field field, String text, List<NamedValue> names) {
        if (BitFields.hasBits(field) && BitList.isList(text) && !hasExponent(text)) {
            return BitList.parse(field, text);
        }
        if (BitFields.hasBits(field) && Scalars.isBinaryDump(text)) {
            return binary(field, text);
        }
        Optional<BigInteger> number = number(field, text);
        if (number.isPresent()) {
            return number.get();
        }
        for (NamedValue value : names) {
            if (Spelling.isAmong(text, value.names())) {
                return BigInteger.valueOf(value.number());
            }
        }
        if (field.equals(PostFields.IS_FIXED_PITCH)) {
            return Scalars.truth(text) ? BigInteger.ONE : BigInteger.ZERO;
        }
        if (BitFields.hasBits(field) && !hasExponent(text)) {
            return BitList.parse(field, text);
        }
        throw notANumber(field, text, names);
    }

    private static BigInteger binary(Field field, String text) {
        String digits = text.replace(" ", "");
        if (digits.length() != Byte.SIZE * field.size()) {
            throw new InvalidValueException(Escapes.quoted(text) + " has " + digits.length()
                    + " bits, and the field has " + Byte.SIZE * field.size());
        }
        return new BigInteger(digits, 2);
    }

    private static Optional<BigInteger> number(Field field, String text) {
        Optional<BigInteger> plain = Scalars.integer(text);
        if (plain.isPresent()) {
            return plain;
        }
        Optional<BigDecimal> decimal = Scalars.decimal(text);
        return decimal.isPresent()
                ? Optional.of(whole(decimal.get(), text))
                : withUnit(field, text.toLowerCase(Locale.ROOT));
    }

    /** The bits to set or clear. A bare decimal could be a mask, the number of a bit, or an amount. */
    public static BigInteger mask(Field field, String text) {
        String trimmed = Scalars.trim(text);
        if (!BitList.isList(trimmed) && Scalars.decimal(trimmed).isPresent()) {
            throw new InvalidValueException(Escapes.quoted(trimmed) + " may be a bit or a mask; write the bit's name, ["
                    + trimmed + "] for its number, or the mask after 0x");
        }
        return parse(field, trimmed, List.of());
    }

    /** Spreadsheets add ".00" to whole numbers, but three digits after the mark may as well be thousands. */
    private static BigInteger whole(BigDecimal number, String text) {
        if (number.scale() == 3) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " is ambiguous: write a whole number without a thousands separator");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not a whole number");
        }
        return number.toBigInteger();
    }

    private static Optional<BigInteger> withUnit(Field field, String text) {
        Unit unit = field.unit().orElse(Unit.FONT_UNITS);
        if (unit == Unit.TWIPS && text.endsWith("pt")) {
            return Scalars.decimal(text.substring(0, text.length() - 2))
                    .map(points -> points.multiply(BigDecimal.valueOf(Meanings.TWIPS_PER_POINT))
                            .setScale(0, RoundingMode.HALF_UP)
                            .toBigInteger());
        }
        return unit == Unit.CHARACTER && text.startsWith("u+")
                ? Scalars.integer("0x" + text.substring(2))
                : Optional.empty();
    }

    private static boolean hasExponent(String text) {
        return text.matches("(?i)-?\\d[.,]?\\d*E[+-]?\\d+");
    }

    static InvalidValueException notANumber(Field field, String text, List<NamedValue> names) {
        if (hasExponent(text)) {
            return new InvalidValueException(Escapes.quoted(text)
                    + " was rounded by a spreadsheet; format its column as text, or as numbers without an exponent");
        }
        List<String> known = new ArrayList<>();
        names.forEach(value -> known.add(value.names().get(0)));
        field.parent().orElse(field).bits().forEach(bit -> known.add(bit.name()));
        String choices = known.size() > 24
                ? " or the name of a bit" + Spelling.suggestion(text, known)
                : " or one of " + String.join(", ", new LinkedHashSet<>(known));
        return Scalars.notANumber(text, " is not a number" + (known.isEmpty() ? "" : choices));
    }
}
