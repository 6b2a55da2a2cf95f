package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.Unit;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The elements of a table of declared fields, in ttx's spellings. */
final class FieldElements {
    private static final Map<String, String> RENAMED = Map.of(
            "post.formatType", "version",
            "vhea.reserved0", "caretOffset",
            "vhea.reserved1", "reserved0",
            "vhea.reserved2", "reserved1",
            "vhea.reserved3", "reserved2",
            "vhea.reserved4", "reserved3",
            "vhea.tableVersion", "version",
            "maxp.tableVersion", "version");

    /** fontTools takes an earlier date for one that counts from 1970, and adds this. */
    private static final long EARLIEST_BELIEVED = 0x7C259DC0L;

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("EEE MMM d HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC);

    private final TableLayout layout;
    private final Element table;
    private final Merge merge;

    private FieldElements(TableLayout layout, Element table, Merge merge) {
        this.layout = layout;
        this.table = table;
        this.merge = merge;
    }

    static void read(TableLayout layout, Element table, Merge merge) {
        table.children().forEach(new FieldElements(layout, table, merge)::accept);
    }

    private void accept(Element element) {
        String name = RENAMED.getOrDefault(layout.tag() + "." + element.name(), element.name());
        if (name.equals("tableVersion") && find("majorVersion", layout.fields()).isPresent()) {
            int version = element.version();
            merge.field(property("majorVersion"), Integer.toString(version >>> Short.SIZE), element);
            merge.field(property("minorVersion"), Integer.toString(version & 0xFFFF), element);
        } else if (table.name().equals("post")
                && List.of("psNames", "extraNames", "hexdata").contains(name)) {
            // ttx makes the extra names again from the glyph order, so only the others can hold an edit.
            if (!name.equals("extraNames")
                    && !(element.elements().isEmpty() && element.content().isBlank())) {
                merge.context.warn(element.line() + ": glyph names stay as the font has them");
            }
        } else {
            Field field = named(name, element, table, layout.storedFields());
            if (field.type() == FieldType.DIGITS) {
                element.allowing()
                        .children()
                        .forEach(digit -> assign(named(digit.name(), digit, element, field.parts()), digit));
            } else {
                assign(field, element);
            }
        }
    }

    private Target property(String name) {
        return Registry.of(find(name, layout.fields()).orElseThrow());
    }

    private static Field named(String name, Element element, Element parent, List<Field> fields) {
        List<Field> words = fields.stream()
                .flatMap(field -> field.type() == FieldType.BIT_SET ? field.parts().stream() : Stream.of(field))
                .toList();
        return find(name, words)
                .orElseThrow(() ->
                        parent.unknown(element, words.stream().map(Field::name).toList()));
    }

    private static Optional<Field> find(String name, List<Field> fields) {
        return fields.stream()
                .filter(field ->
                        field.name().equalsIgnoreCase(name) || field.aliases().contains(name))
                .findFirst();
    }

    private void assign(Field field, Element element) {
        Target target = Registry.of(field);
        String text = element.value();
        if (field.type() == FieldType.DATE) {
            merge.field(
                    target,
                    text,
                    element,
                    face -> dumpedDate(face, field)
                            .equals(Optional.of(
                                    text.strip().replaceAll(" +0?", " ").replaceAll(" (\\d):", " 0$1:"))));
        } else if (field.lockReason().isEmpty() || field.type() == FieldType.VERSION16) {
            merge.field(target, respelt(field, element), element);
        } else if (!field.equals(HeadFields.CHECK_SUM_ADJUSTMENT)) {
            merge.recomputed(target, element);
        }
    }

    private Optional<String> dumpedDate(Face face, Field field) {
        return face.fields(layout)
                .flatMap(fields -> fields.get(field))
                .map(stored -> Integer.toUnsignedLong(stored.intValue()))
                .flatMap(low -> FontDate.toInstant(low < EARLIEST_BELIEVED ? low + EARLIEST_BELIEVED : low))
                .map(date -> DATE.format(date.isBefore(Instant.EPOCH) ? Instant.EPOCH : date));
    }

    private static String respelt(Field field, Element element) {
        String text = element.value();
        if (!field.parent().orElse(field).bits().isEmpty()) {
            String digits = text.replaceAll("\\s", "");
            if (!digits.matches("[01]{1,64}")) {
                throw element.error(
                        "has " + Escapes.quoted(text) + ", where ttx reads binary, such as 00000000 00001000");
            }
            return "0x" + new BigInteger(digits, 2).toString(16);
        }
        if (field.unit().equals(Optional.of(Unit.TWIPS))) {
            return element.decimal(text).toPlainString() + "pt";
        }
        return switch (field.type()) {
            case VERSION16 -> "0x" + Escapes.hex(Integer.toUnsignedLong(element.version()), 8);
            case FIXED -> element.fixed(text).toPlainString();
            case TAG -> tag(text, field);
            default -> text;
        };
    }

    /** It is written as Python shows it, which leaves a quote before one that is not ASCII. */
    private static String tag(String text, Field field) {
        String unquoted = text.replace("\\'", "'");
        return unquoted.startsWith("'") && Escapes.undo(unquoted).length() == field.size() + 1
                ? unquoted.substring(1)
                : unquoted;
    }
}
