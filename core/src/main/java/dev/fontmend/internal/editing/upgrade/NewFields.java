package dev.fontmend.internal.editing.upgrade;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.Measurements;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.face.Decorations;
import dev.fontmend.internal.face.LetterHeight;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Strokes;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.measure.Measure;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PanoseFamily;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.WidthClass;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/** The value of each OS/2 field for a font that did not have it. */
final class NewFields {
    private static final String UNKNOWN = "nothing in the font tells";

    private static final Map<Field, Field> FROM_HHEA = Map.of(
            Os2Fields.S_TYPO_ASCENDER,
            HheaFields.ASCENDER,
            Os2Fields.S_TYPO_DESCENDER,
            HheaFields.DESCENDER,
            Os2Fields.S_TYPO_LINE_GAP,
            HheaFields.LINE_GAP);

    /** The fields that get their defaults, and why. */
    private static final Map<Field, String> DEFAULTS = Map.of(
            Os2Fields.FS_TYPE, "a font without the table sets no limit on embedding",
            Os2Fields.ACH_VEND_ID, "no vendor is known",
            Os2Fields.US_DEFAULT_CHAR, "glyph 0 stands in for missing characters",
            Os2Fields.US_BREAK_CHAR, "the space separates words",
            Os2Fields.US_LOWER_OPTICAL_POINT_SIZE, "no lower size limit",
            Os2Fields.US_UPPER_OPTICAL_POINT_SIZE, "no upper size limit");

    private final Face face;
    private final int version;

    NewFields(Face face, int version) {
        this.face = face;
        this.version = version;
    }

    Choice valueOf(Field field) {
        Field hhea = FROM_HHEA.get(field);
        Optional<Long> usual = Decorations.usual(face, field);
        if (hhea != null) {
            return new Choice(Tables.require(face, hhea), "from " + hhea);
        } else if (field.equals(Os2Fields.Y_STRIKEOUT_SIZE)
                && Strokes.isPlausible(face, Tables.getOr(face, PostFields.UNDERLINE_THICKNESS, 0))) {
            return new Choice(
                    Tables.require(face, PostFields.UNDERLINE_THICKNESS), "from " + PostFields.UNDERLINE_THICKNESS);
        } else if (usual.isPresent()) {
            return new Choice(usual.get(), "the usual share of the em");
        } else if (field.equals(Os2Fields.US_WIN_ASCENT)) {
            return clipping(HeadFields.Y_MAX, HheaFields.ASCENDER, 1);
        } else if (field.equals(Os2Fields.US_WIN_DESCENT)) {
            return clipping(HeadFields.Y_MIN, HheaFields.DESCENDER, -1);
        } else if (field.equals(Os2Fields.SX_HEIGHT) || field.equals(Os2Fields.S_CAP_HEIGHT)) {
            LetterHeight height = LetterHeight.of(face, field);
            return new Choice(height.units(), height.reason());
        } else if (field.equals(Os2Fields.X_AVG_CHAR_WIDTH)
                && Pitch.cellWidth(face).isPresent()) {
            return new Choice(Pitch.cellWidth(face).getAsInt(), "the cell width of this fixed-pitch font");
        } else if (Measurements.canMeasure(field)) {
            return measured(field);
        }
        String reason = DEFAULTS.get(field);
        return reason != null ? new Choice(field.defaultValue(), reason) : fromStyle(field);
    }

    /** Bitmap fonts and subsets often leave the box of head empty, and Windows would then show nothing. */
    private Choice clipping(Field edge, Field line, int direction) {
        Field source = Tables.require(face, HeadFields.Y_MAX) > Tables.require(face, HeadFields.Y_MIN) ? edge : line;
        return new Choice(Math.max(0, direction * Tables.require(face, source)), "from " + source);
    }

    Choice measured(Field field) {
        Optional<BigInteger> value = face.measurements().value(field, version);
        return value.isPresent()
                ? new Choice(value.get(), Measure.of(field).orElseThrow().source(version))
                : new Choice(0, UNKNOWN);
    }

    private Choice fromStyle(Field field) {
        if (field.equals(Os2Fields.US_WEIGHT_CLASS)) {
            return new Choice(
                    identity().weightClass(), face.tags().contains(Tag.FVAR) ? "the default instance" : styleReason());
        } else if (field.equals(Os2Fields.US_WIDTH_CLASS)) {
            return width();
        } else if (field.equals(Os2Fields.FS_SELECTION)) {
            // If the fields have no majority, macStyle decides, since programs have gone by it while the font had no
            // OS/2.
            LinkedStyle mac = LinkedStyle.byMacStyle(face);
            LinkedStyle style = LinkedStyle.of(
                    identity().bold().orElse(mac.isBold()), identity().italic().orElse(mac.isItalic()));
            return new Choice(style.selectionBits(), style == mac ? "from " + HeadFields.MAC_STYLE : styleReason());
        }
        return field.equals(Os2Fields.PANOSE) ? panose() : new Choice(0, UNKNOWN);
    }

    /** Names that cannot be read are no reason to go without the table. */
    private Identity identity() {
        try {
            return face.identity();
        } catch (FontFormatException damaged) {
            return face.withoutTable(Tag.NAME).identity();
        }
    }

    private String styleReason() {
        return "the style is " + identity().style();
    }

    private Choice width() {
        boolean narrow = Tables.isSet(face, HeadFields.MAC_STYLE, MacStyle.CONDENSED.bit());
        boolean wide = Tables.isSet(face, HeadFields.MAC_STYLE, MacStyle.EXTENDED.bit());
        return identity().widthClass() != WidthClass.NORMAL.value() || narrow == wide
                ? new Choice(identity().widthClass(), styleReason())
                : new Choice(
                        (narrow ? WidthClass.CONDENSED : WidthClass.EXPANDED).value(), "from " + HeadFields.MAC_STYLE);
    }

    private Choice panose() {
        boolean symbol = face.measurements().isSymbolFont();
        if (!symbol && !Pitch.isFixedByPost(face)) {
            return new Choice(0, UNKNOWN);
        }
        int type = (symbol ? PanoseFamily.PICTORIAL : PanoseFamily.TEXT_AND_DISPLAY).value();
        int proportion =
                Pitch.isFixedByPost(face) ? Pitch.proportion(type, "Monospaced").orElseThrow() : 0;
        FieldTable digits = FieldTable.of(Os2Fields.LAYOUT, new byte[Os2Fields.LAYOUT.length(0)])
                .withUnchecked(Os2Fields.B_FAMILY_TYPE, BigInteger.valueOf(type))
                .withUnchecked(Os2Fields.B_PROPORTION, BigInteger.valueOf(proportion));
        return new Choice(
                digits.get(Os2Fields.PANOSE).orElseThrow(),
                symbol ? "a symbol font" : "from " + PostFields.IS_FIXED_PITCH);
    }
}
