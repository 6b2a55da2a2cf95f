package dev.fontmend.internal.format.cff;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.spec.CffField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The dictionaries of a CFF table that describe its font, and which of their entries goes by which name. */
final class CffDicts {
    private static final int MAX_FONT_DICTS = 256;

    /**
     * The place of a value.
     *
     * @param field null for the name of a font dictionary
     */
    record Slot(Dict dict, int operator, @Nullable CffField field) {
        boolean isText() {
            return field == null || field.kind() == CffField.Kind.TEXT;
        }

        /** -1 if there is no entry, or it has no operand. */
        int stringId() {
            return dict.has(operator) && dict.operandCount(operator) > 0 ? dict.get(operator, 0) : -1;
        }
    }

    final Bytes table;
    final CffHeader header;
    final @Nullable Index fontDictIndex;
    final List<Dict> fontDicts = new ArrayList<>();
    final Map<String, Slot> slots = new LinkedHashMap<>();

    CffDicts(Bytes table) {
        this.table = table;
        this.header = new CffHeader(table, false);
        this.fontDictIndex =
                header.top.has(Dict.FD_ARRAY) ? new Index(table, header.top.get(Dict.FD_ARRAY, 0), false) : null;
        for (CffField field : CffField.values()) {
            field.operator().ifPresent(operator -> slots.put(field.label(), new Slot(header.top, operator, field)));
        }
        if (fontDictIndex != null && fontDictIndex.count > MAX_FONT_DICTS) {
            throw table.damaged("it has " + fontDictIndex.count + " font dictionaries");
        }
        for (Bytes bytes : fontDictIndex == null ? List.<Bytes>of() : fontDictIndex.items()) {
            Dict dict = new Dict(bytes);
            if (dict.has(Dict.FONT_NAME)) {
                slots.put(
                        "FDArray[" + fontDicts.size() + "]." + CffField.FONT_NAME.label(),
                        new Slot(dict, Dict.FONT_NAME, null));
            }
            fontDicts.add(dict);
        }
    }

    /** Every value that can be read or has a default, numbers in decimal. */
    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(CffField.FONT_NAME.label(), header.names.get(0).latin1());
        slots.forEach((name, slot) -> valueOf(slot).ifPresent(value -> values.put(name, value)));
        return values;
    }

    /** Whether there is an entry, and it lacks its operand or references a string that does not exist. */
    boolean isBroken(Slot slot) {
        return slot.dict.has(slot.operator) && valueOf(slot).isEmpty();
    }

    private Optional<String> valueOf(Slot slot) {
        if (!slot.dict.has(slot.operator)) {
            return slot.isText()
                    ? Optional.empty()
                    : requireNonNull(slot.field).fallback().map(CffValues::text);
        }
        try {
            return Optional.of(
                    slot.isText()
                            ? Strings.text(header.strings, slot.stringId())
                            : CffValues.text(slot.dict.number(slot.operator)));
        } catch (FontFormatException broken) {
            // The audit reports it, and it need not stand in the way of the other entries.
            return Optional.empty();
        }
    }
}
