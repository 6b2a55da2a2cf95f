package dev.fontmend.check;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.PostVersion;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Builds the post table of a font that has none: version 3, which names no glyphs. */
final class NewPost {
    private NewPost() {}

    static void build(Draft draft) {
        FieldTable blank = FieldTable.of(PostFields.LAYOUT, new byte[PostFields.LAYOUT.length(0)]);
        FieldTable post = blank.withUnchecked(PostFields.VERSION, BigInteger.valueOf(PostVersion.NO_NAMES.value()));
        Edited filled = Draft.edit(draft.face().with(post), NewPost::fill);
        List<Change> account = new ArrayList<>();
        account.add(Change.of(
                        PostFields.VERSION.qualifiedName(),
                        null,
                        Value.of(post, PostFields.VERSION).orElseThrow())
                .because("the table is new, and names no glyphs"));
        for (Change change : filled.changes()) {
            account.add(Change.of(change.field(), null, change.newValue().orElseThrow())
                    .because(change.reason().orElseThrow()));
        }
        draft.replace(filled.face(), account);
    }

    private static void fill(Draft draft) {
        Face face = draft.face();
        if (face.tags().contains(Tag.CFF)) {
            fromCff(draft);
            return;
        }
        int em = Tables.getOr(face, HeadFields.UNITS_PER_EM, 0);
        draft.set(PostFields.UNDERLINE_POSITION, -em / 10, "a tenth of the em");
        draft.set(PostFields.UNDERLINE_THICKNESS, Math.max(1, em / 20), "a twentieth of the em");
        int rise = Tables.getOr(face, HheaFields.CARET_SLOPE_RISE, 0);
        int run = Tables.getOr(face, HheaFields.CARET_SLOPE_RUN, 0);
        if (Math.abs(run) < rise) {
            BigDecimal angle =
                    BigDecimal.valueOf(-Math.toDegrees(Math.atan2(run, rise))).setScale(1, RoundingMode.HALF_UP);
            draft.set(PostFields.ITALIC_ANGLE, Fixed.toBits(angle), "the slope of the caret");
        }
        if (isMonospaced(face)) {
            draft.set(PostFields.IS_FIXED_PITCH, 1, "all ASCII characters are equally wide");
        }
    }

    private static boolean isMonospaced(Face face) {
        try {
            return Pitch.isFixedByAdvances(face)
                    || (Pitch.isFixedByPanose(face) && Pitch.cellWidth(face).isPresent());
        } catch (FontFormatException damaged) {
            // Another finding names the damage, and the font needs its post all the same.
            return false;
        }
    }

    private static void fromCff(Draft draft) {
        String reason = "from the CFF table";
        double thickness = number(draft, CffField.UNDERLINE_THICKNESS).doubleValue();
        double middle = number(draft, CffField.UNDERLINE_POSITION).doubleValue();
        draft.set(PostFields.UNDERLINE_POSITION, Math.round(middle + thickness / 2), reason);
        draft.set(PostFields.UNDERLINE_THICKNESS, Math.round(thickness), reason);
        draft.set(PostFields.ITALIC_ANGLE, Fixed.toBits(number(draft, CffField.ITALIC_ANGLE)), reason);
        draft.set(
                PostFields.IS_FIXED_PITCH,
                Math.abs(number(draft, CffField.IS_FIXED_PITCH).signum()),
                reason);
    }

    private static BigDecimal number(Draft draft, CffField field) {
        return CffDraft.get(draft.face(), field)
                .map(BigDecimal::new)
                .or(field::fallback)
                .orElseThrow();
    }
}
