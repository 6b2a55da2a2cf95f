package dev.fontmend.check;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.value.FieldText;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.VheaFields;
import java.util.List;

/**
 * The fields that have one legal value. Some of them announce a layout, and only the font can tell that it is a slip.
 */
final class FixedValues {
    private FixedValues() {}

    static void inspect(Inspection font) {
        for (TableLayout layout : List.of(HeadFields.LAYOUT, HheaFields.LAYOUT, VheaFields.LAYOUT)) {
            for (Field field : layout.fields()) {
                if (field.minimum().equals(field.maximum()) && font.has(field) && !field.isInRange(font.bits(field))) {
                    report(font, layout, field);
                }
            }
        }
        Field version = VheaFields.VERSION;
        if (font.has(version) && !List.of(version.minimum(), version.maximum()).contains(font.bits(version))) {
            font.suggest(
                    version.toString(),
                    font.is(version) + ", and only 1.0 and 1.1 exist; browsers refuse the font (judged by OTS)",
                    version + "=1.1");
        }
    }

    private static void report(Inspection font, TableLayout layout, Field field) {
        boolean ignored = field.name().startsWith("reserved") || field.name().equals(HeadFields.MINOR_VERSION.name());
        String right = FieldText.forPeople(field, field.minimum());
        String problem = font.is(field) + " and must be " + right
                + (ignored ? "; validators report it" : "; browsers refuse the font (judged by OTS)");
        if (field.equals(HeadFields.GLYPH_DATA_FORMAT) && font.hasTable(Tag.GLYF)) {
            font.advise(
                    field.toString(),
                    font.is(field) + ", which announces "
                            + (font.get(field) == 1 ? "cubic outlines" : "outlines of an unknown kind")
                            + "; browsers refuse the font (judged by OTS)",
                    "export it with quadratic outlines or, if it has only those, set " + field + "=" + right);
        } else if (ignored || hasKnownLayout(font, layout, field)) {
            font.shouldBe(field, field.minimum(), problem);
        } else {
            font.suggest(field.toString(), problem, field + "=" + right);
        }
    }

    /** Whether what the field describes has the very size that the one known layout gives it. */
    private static boolean hasKnownLayout(Inspection font, TableLayout layout, Field field) {
        if (field.equals(HheaFields.METRIC_DATA_FORMAT)) {
            return hasKnownMetrics(font, HheaFields.NUMBER_OF_H_METRICS, Tag.HMTX);
        }
        if (field.equals(VheaFields.METRIC_DATA_FORMAT)) {
            return hasKnownMetrics(font, VheaFields.NUM_OF_LONG_VER_METRICS, Tag.VMTX);
        }
        return !field.name().equals(HeadFields.MAJOR_VERSION.name())
                || font.face.fields(layout).orElseThrow().length() <= Bytes.padded(layout.length(0));
    }

    private static boolean hasKnownMetrics(Inspection font, Field count, String tag) {
        return font.has(count, MaxpFields.NUM_GLYPHS)
                && font.face
                        .table(tag)
                        .filter(table -> Bytes.padded(table.length)
                                == Bytes.padded(2L * (font.get(count) + font.get(MaxpFields.NUM_GLYPHS))))
                        .isPresent();
    }
}
