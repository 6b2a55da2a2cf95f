package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.Measurements;
import dev.fontmend.Value;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.measure.Survey;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.TableLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.Optional;

/** Reads a face's fields without caring which table holds them, or whether it is there. */
public final class Tables {
    /** A face shows its insides to no program, since whatever it makes public must stay for ever. */
    private static final class Inside {
        static final VarHandle SURVEY = find();

        private Inside() {}

        private static VarHandle find() {
            try {
                return MethodHandles.privateLookupIn(Measurements.class, MethodHandles.lookup())
                        .findVarHandle(Measurements.class, "survey", Survey.class);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Measurements has no field for its survey", e);
            }
        }
    }

    private Tables() {}

    /**
     * The tables themselves rather than copies, so that what is worked out from one serves every face that shares it.
     */
    public static TableSet of(Face face) {
        return surveyOf(face).tables();
    }

    /** The parsed tables, for measuring what {@link Measurements} does not offer. */
    public static Survey surveyOf(Face face) {
        return (Survey) Inside.SURVEY.get(face.measurements());
    }

    public static TableLayout layoutOf(Field field) {
        return FieldCatalogue.table(field.table()).orElseThrow();
    }

    public static Optional<BigInteger> get(Face face, Field field) {
        Optional<FieldTable> table = face.fields(layoutOf(field));
        return table.isPresent() ? table.get().get(field) : Optional.empty();
    }

    public static Optional<Value> value(Face face, Field field) {
        Optional<FieldTable> table = face.fields(layoutOf(field));
        return table.isPresent() ? Value.of(table.get(), field) : Optional.empty();
    }

    public static boolean has(Face face, Field... fields) {
        for (Field field : fields) {
            if (get(face, field).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The value of a field that the caller cannot do without. It throws if the table is missing or cut short. */
    public static int require(Face face, Field field) {
        Optional<BigInteger> value = get(face, field);
        if (value.isEmpty()) {
            throw new FontFormatException(
                            face.fields(layoutOf(field)).isEmpty()
                                    ? "the font has no " + field.table() + " table"
                                    : "the " + field.table() + " table is damaged: it ends before " + field.name())
                    .inTable(field.table());
        }
        return value.get().intValue();
    }

    public static int getOr(Face face, Field field, int fallback) {
        Optional<BigInteger> value = get(face, field);
        return value.isPresent() ? value.get().intValue() : fallback;
    }

    public static boolean isSet(Face face, Field field, int bit) {
        return get(face, field).orElse(BigInteger.ZERO).testBit(bit);
    }

    /** Any table, for the parsers of small ones. */
    public static Optional<Bytes> bytes(Face face, String tag) {
        return face.table(tag).map(bytes -> Bytes.wrap(bytes, "the table").ofTable(tag));
    }

    public static Optional<String> english(Face face, int nameId) {
        Optional<NameTable> names = face.names();
        return names.isPresent() ? names.get().english(nameId) : Optional.empty();
    }

    /** The name that groups all styles. */
    public static Optional<String> family(Face face) {
        return face.identity().family();
    }
}
