package dev.fontmend.internal.identity;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.cff.CffNames;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Fvar;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.Stat;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Reads each of the names and fields that state a face's family or style. A damaged table is taken to state nothing.
 */
public final class Witnesses {
    private final TableSet tables;
    private final NameTable names;
    private final Optional<DesignSpace> space;
    private final Map<Integer, String> english = new HashMap<>();

    public Witnesses(TableSet tables, NameTable names) {
        this.tables = tables;
        this.names = names;
        this.space = spaceOf(tables);
    }

    /** The English text of an ID without the spaces around it. Empty if it has no letter or digit. */
    synchronized String name(int nameId) {
        String text = english.get(nameId);
        if (text == null) {
            text = names.english(nameId)
                    .filter(Witnesses::saysSomething)
                    .orElse("")
                    .strip();
            english.put(nameId, text);
        }
        return text;
    }

    /** Works something out once for all faces that have these very names, such as a face before and after an edit. */
    <T> T sharedByNames(Class<T> type, Supplier<T> computation) {
        TableData table = tables.get(Tag.NAME);
        return table == null
                ? computation.get()
                : table.derive(
                        Arrays.asList(type, tables.get(Tag.FVAR), tables.get(Tag.STAT), tables.get(Tag.CFF)),
                        type,
                        computation);
    }

    /** Some web font kits put a star into name ID 2, so that the font cannot be installed. */
    private static boolean saysSomething(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    List<String> tags() {
        return tables.tags();
    }

    OptionalInt number(Field field) {
        Optional<FieldTable> table =
                tables.fields(FieldCatalogue.table(field.table()).orElseThrow());
        Optional<BigInteger> value = table.isPresent() ? table.get().get(field) : Optional.empty();
        return value.isPresent() ? OptionalInt.of(value.get().intValue()) : OptionalInt.empty();
    }

    Optional<Boolean> bit(Field field, int mask) {
        OptionalInt bits = number(field);
        return bits.isPresent() ? Optional.of((bits.getAsInt() & mask) != 0) : Optional.empty();
    }

    /** One of {@link CffNames}, or nothing. */
    String cffName(String key) {
        TableData cff = tables.get(Tag.CFF);
        try {
            return cff == null ? "" : CffNames.of(cff).getOrDefault(key, "").strip();
        } catch (FontFormatException | LimitExceededException damaged) {
            return "";
        }
    }

    boolean isVariable() {
        return space.isPresent();
    }

    /** The default of the weight axis, to the nearest whole number. */
    OptionalInt defaultWeight() {
        Optional<DesignSpace.Axis> axis = space.isPresent() ? space.get().axis("wght") : Optional.empty();
        return axis.isPresent() ? OptionalInt.of((int) Math.round(axis.get().defaultValue())) : OptionalInt.empty();
    }

    private static Optional<DesignSpace> spaceOf(TableSet tables) {
        TableData fvar = tables.get(Tag.FVAR);
        try {
            return fvar == null
                    ? Optional.empty()
                    : Optional.of(DesignSpace.of(Fvar.read(fvar.bytes().toArray())));
        } catch (FontFormatException | LimitExceededException damaged) {
            return Optional.empty();
        }
    }

    /** The name of a variable font's default instance, or nothing. */
    String defaultInstance() {
        return space.isEmpty()
                ? ""
                : space.get()
                        .defaultInstance()
                        .map(instance -> name(instance.nameId()))
                        .orElse("");
    }

    /** The words that STAT gives the face, or its default position. */
    StyleName attributes() {
        TableData stat = tables.get(Tag.STAT);
        if (stat == null) {
            return StyleName.NONE;
        }
        Map<String, Double> position =
                space.map(known -> known.location(known.defaults())).orElse(Map.of());
        try {
            StyleName style = StyleName.NONE;
            for (StyleAttributes.AxisValue value :
                    StyleAttributes.of(Stat.read(stat.bytes().toArray())).valuesAt(position)) {
                style = value.isElidable() ? style : style.plus(StyleName.of(name(value.nameId())));
            }
            return style;
        } catch (FontFormatException | LimitExceededException damaged) {
            return StyleName.NONE;
        }
    }
}
