package dev.fontmend.internal.format.cff;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Output;
import dev.fontmend.internal.spec.CffField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rewrites the structures that open a CFF table and moves the rest as one block, so no glyph is touched. */
final class CffRewriter {
    private static final int LAST_BUILT_IN = 2;

    private final CffDicts dicts;
    private final Bytes table;
    private final CffHeader header;
    private final Strings strings;
    private Bytes fontName;

    CffRewriter(Bytes table) {
        this.dicts = new CffDicts(table);
        this.table = table;
        this.header = dicts.header;
        this.strings = new Strings(header.strings);
        this.fontName = header.names.get(0);
    }

    /** Takes values that {@link CffValues} has accepted. */
    Bytes write(Map<String, String> changed) {
        if (changed.containsKey(CffField.FONT_NAME.label())) {
            fontName = Strings.stored(changed.get(CffField.FONT_NAME.label()));
        }
        dicts.slots.forEach((name, slot) -> {
            String value = changed.get(name);
            if (value != null && slot.isText()) {
                setText(slot, value);
            } else if (value != null) {
                slot.dict().set(slot.operator(), new BigDecimal(value));
            }
        });
        // An entry that references a string past the last must not come to reference a new one.
        dicts.slots.forEach((name, slot) -> {
            if (!changed.containsKey(name) && slot.isText() && dicts.isBroken(slot) && strings.has(slot.stringId())) {
                slot.dict().remove(slot.operator());
            }
        });
        // The first pass widens every offset, which fixes the sizes that the second needs.
        move(0);
        int shift = front().length() - header.strings.end;
        move(shift);
        Index old = dicts.fontDictIndex;
        Bytes fontDicts = old == null
                ? Bytes.EMPTY
                : Index.write(dicts.fontDicts.stream().map(Dict::toBytes).toList());
        int placeOfFontDicts = old != null && fontDicts.length() <= old.end - old.start ? old.start : table.length();
        if (old != null) {
            header.top.set(Dict.FD_ARRAY, List.of(placeOfFontDicts + shift));
        }
        Output out = new Output();
        out.add(front());
        out.add(table.slice(header.strings.end, placeOfFontDicts - header.strings.end));
        out.add(fontDicts);
        out.add(table.from(Math.min(table.length(), placeOfFontDicts + fontDicts.length())));
        return Bytes.wrap(out.toArray(), "the CFF table");
    }

    /** A string that something else uses too stays, and the new one is added. */
    private void setText(CffDicts.Slot slot, String text) {
        int id = slot.stringId();
        boolean own = id >= 0 && !Strings.isStandard(id) && !dicts.isBroken(slot) && !isShared(id);
        if (own) {
            strings.replace(id, text);
        }
        if (text.isEmpty()) {
            slot.dict().remove(slot.operator());
        } else if (!own) {
            slot.dict().set(slot.operator(), List.of(strings.add(text)));
        }
    }

    private boolean isShared(int id) {
        Dict top = header.top;
        return dicts.slots.values().stream()
                                .filter(slot -> slot.isText() && slot.stringId() == id)
                                .count()
                        > 1
                || Stream.of(Dict.POSTSCRIPT, Dict.BASE_FONT_NAME, Dict.FONT_NAME)
                        .anyMatch(other -> top.getOr(other, -1) == id)
                || (top.has(Dict.ROS)
                        ? top.get(Dict.ROS, 0) == id || top.get(Dict.ROS, 1) == id
                        : GlyphNames.glyphOf(id, table, top).isPresent());
    }

    private void move(int shift) {
        Dict top = header.top;
        for (int operator : List.of(Dict.CHARSET, Dict.ENCODING, Dict.CHAR_STRINGS, Dict.FD_ARRAY, Dict.FD_SELECT)) {
            // The smallest numbers name built-in charsets and encodings.
            if (top.getOr(operator, 0) > LAST_BUILT_IN) {
                top.set(operator, List.of(moved(top.get(operator, 0), shift)));
            }
        }
        for (Dict dict : Stream.concat(Stream.of(top), dicts.fontDicts.stream()).toList()) {
            if (dict.has(Dict.PRIVATE)) {
                int size = dict.get(Dict.PRIVATE, 0);
                int offset = dict.get(Dict.PRIVATE, 1);
                // Nothing is read from an empty dictionary, but its offset must still lie inside the table.
                boolean placeless = size == 0 && (offset < header.strings.end || offset > table.length());
                dict.set(Dict.PRIVATE, List.of(size, placeless ? 0 : moved(offset, shift)));
            }
        }
    }

    private int moved(int offset, int shift) {
        if (offset < header.strings.end || offset > table.length()) {
            throw table.damaged("an offset points at byte " + offset + ", where no data can be");
        }
        return offset + shift;
    }

    private Bytes front() {
        return new ByteSink()
                .bytes(table.slice(0, header.names.start))
                .bytes(Index.write(List.of(fontName)))
                .bytes(Index.write(List.of(header.top.toBytes())))
                .bytes(strings.toBytes())
                .toBytes();
    }
}
