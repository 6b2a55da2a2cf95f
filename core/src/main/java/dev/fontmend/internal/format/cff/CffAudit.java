package dev.fontmend.internal.format.cff;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Validates what opens a CFF table, by the conditions on which browsers refuse a font. Glyphs are not looked at. */
public final class CffAudit {
    private static final int LONGEST_NAME = 127;
    private static final int ESCAPED = Dict.ESCAPE << 8;

    /** FontBBox, XUID, FontMatrix and BaseFontBlend. */
    private static final List<Integer> ARRAYS = List.of(5, 14, ESCAPED | 7, ESCAPED | 23);

    private CffAudit() {}

    /** Whether two tables draw the same glyphs, as far as their glyph programs and shared subroutines tell. */
    public static boolean haveSameCharstrings(Bytes first, Bytes second) {
        try {
            CffHeader left = new CffHeader(first, false);
            CffHeader right = new CffHeader(second, false);
            return left.globalSubrs.hasSameContent(right.globalSubrs)
                    && new Index(first, left.top.get(Dict.CHAR_STRINGS, 0), false)
                            .hasSameContent(new Index(second, right.top.get(Dict.CHAR_STRINGS, 0), false));
        } catch (FontFormatException damaged) {
            return false;
        }
    }

    /** What is wrong, as the rest of a sentence about the table. */
    public static Optional<String> problem(Bytes table, int glyphs) {
        CffDicts dicts = new CffDicts(table);
        CffHeader header = dicts.header;
        if (table.u8(1) != 0 || table.u8(3) < 1 || table.u8(3) > 4) {
            return Optional.of("has an unknown minor version or size of offsets");
        }
        if (!header.names.startsAtItsData() || !header.strings.startsAtItsData()) {
            return Optional.of("has an index whose first offset is not 1");
        }
        String name = header.names.get(0).latin1();
        // A NUL in front marks a font as deleted.
        if (name.length() > LONGEST_NAME
                || !name.chars()
                        .skip(name.startsWith("\0") ? 1 : 0)
                        .allMatch(c -> PostScriptNames.isLegal(Character.toString(c)))) {
            return Optional.of("calls the font " + Escapes.quoted(name) + ", which PostScript forbids");
        }
        for (Dict dict :
                Stream.concat(Stream.of(header.top), dicts.fontDicts.stream()).toList()) {
            for (int operator : dict.operators()) {
                if (!takes(operator, dict.operandCount(operator))) {
                    return Optional.of("gives the operator " + Dict.describe(operator) + " of a dictionary "
                            + Spelling.count(dict.operandCount(operator), "operand"));
                }
            }
            if (dict.has(Dict.PRIVATE) && !table.contains(dict.get(Dict.PRIVATE, 1), dict.get(Dict.PRIVATE, 0))) {
                return Optional.of("has a Private DICT that lies outside it");
            }
        }
        for (Map.Entry<String, CffDicts.Slot> slot : dicts.slots.entrySet()) {
            if (dicts.isBroken(slot.getValue())) {
                return Optional.of("has an entry for " + slot.getKey() + " that cannot be read");
            }
        }
        String pitch = dicts.values().getOrDefault(CffField.IS_FIXED_PITCH.label(), "0");
        if (!pitch.equals("0") && !pitch.equals("1")) {
            return Optional.of("has an isFixedPitch of " + pitch);
        }
        int count = new Index(table, header.top.get(Dict.CHAR_STRINGS, 0), false).count;
        if (count != glyphs) {
            return Optional.of("has " + count + " glyphs, and maxp counts " + glyphs);
        }
        int charset = header.top.getOr(Dict.CHARSET, 0);
        return charset > 2 && table.u8(charset) > 2
                ? Optional.of("has a charset of the format " + table.u8(charset))
                : Optional.empty();
    }

    /** False for an operator that a dictionary of the font cannot hold at all. */
    private static boolean takes(int operator, int operands) {
        int code = operator & 0xFF;
        boolean known = operator == code
                ? code <= 5 || (code >= 13 && code <= Dict.PRIVATE)
                : code <= 8 || (code >= 20 && code <= 23) || (code >= 30 && code <= 38);
        if (ARRAYS.contains(operator)) {
            return operands > 0;
        }
        return known && operands == (operator == Dict.ROS ? 3 : operator == Dict.PRIVATE ? 2 : 1);
    }
}
