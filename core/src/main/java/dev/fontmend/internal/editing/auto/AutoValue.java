package dev.fontmend.internal.editing.auto;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Decorations;
import dev.fontmend.internal.face.LetterHeight;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.metrics.VerticalAdvances;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.VheaFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code auto} does for a field that takes more than one measurement. */
public enum AutoValue {
    CARET(HheaFields.CARET_SLOPE_RUN, HheaFields.CARET_SLOPE_RISE) {
        /** A shorter rise cannot give the angle to a tenth of a degree. */
        private static final int LEAST_RISE = 1000;

        @Override
        public void apply(Draft draft, Field field) {
            Face face = draft.face();
            BigDecimal angle = angleOf(face);
            if (angle.abs().intValue() >= RIGHT_ANGLE) {
                throw new EditException("no caret follows from a " + PostFields.ITALIC_ANGLE + " of " + angle);
            }
            int old = Tables.require(face, HheaFields.CARET_SLOPE_RISE);
            int usual = angle.signum() == 0 ? 1 : Math.max(LEAST_RISE, Tables.require(face, HeadFields.UNITS_PER_EM));
            // The rise is kept if MVAR varies the run, since those deltas were made for this rise.
            boolean stays = angle.signum() == 0
                    ? old > 0
                    : old >= LEAST_RISE && face.tags().contains(Tag.MVAR);
            int rise = stays ? old : usual;
            String reason = "from the italic angle, " + angle;
            draft.set(HheaFields.CARET_SLOPE_RISE, rise, reason);
            draft.set(
                    HheaFields.CARET_SLOPE_RUN,
                    Math.round(rise * Math.tan(Math.toRadians(-angle.doubleValue()))),
                    reason);
        }
    },
    ITALIC_ANGLE(PostFields.ITALIC_ANGLE) {
        /** What rounding the points of a stem to whole units can do to its angle. */
        private static final double PRECISION = 0.15;

        @Override
        public void apply(Draft draft, Field field) {
            Stems stems = Stems.of(draft.face());
            if (Math.abs(angleOf(draft.face()).doubleValue() - stems.degrees()) > PRECISION) {
                boolean whole = Math.abs(stems.degrees() - Math.rint(stems.degrees())) <= PRECISION;
                BigDecimal angle = BigDecimal.valueOf(stems.degrees()).setScale(whole ? 0 : 1, RoundingMode.HALF_UP);
                draft.set(field, Fixed.toBits(angle), "measured from the stems of " + stems.letters());
                CffDraft.follow(
                        draft, Map.of(CffField.ITALIC_ANGLE.label(), angle.toPlainString()), "follows " + field);
            }
        }
    },
    LETTER_HEIGHT(Os2Fields.SX_HEIGHT, Os2Fields.S_CAP_HEIGHT) {
        @Override
        public void apply(Draft draft, Field field) {
            LetterHeight height = LetterHeight.of(draft.face(), field);
            if (!height.isKnown()) {
                throw new EditException(field + " cannot be measured: " + height.reason());
            }
            draft.set(field, height.units(), height.reason());
        }
    },
    STRIKEOUT(Os2Fields.Y_STRIKEOUT_POSITION) {
        @Override
        public void apply(Draft draft, Field field) {
            draft.set(
                    field,
                    Decorations.strikeoutPosition(draft.face())
                            .orElseThrow(
                                    () -> new EditException(field + " cannot be measured: the font has no x-height")),
                    "through the middle of the x");
        }
    },
    TALLEST_ADVANCE(VheaFields.ADVANCE_HEIGHT_MAX) {
        @Override
        public void apply(Draft draft, Field field) {
            Face face = draft.face();
            VerticalAdvances advances = Tables.bytes(face, Tag.VMTX)
                    .flatMap(vmtx -> VerticalAdvances.of(
                            vmtx,
                            Tables.require(face, VheaFields.NUM_OF_LONG_VER_METRICS),
                            Tables.require(face, MaxpFields.NUM_GLYPHS)))
                    .orElseThrow(
                            () -> new EditException(field + " cannot be measured: no vmtx fits the count in vhea"));
            draft.set(field, advances.tallest(), "the tallest advance");
        }
    };

    private static final int RIGHT_ANGLE = 90;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Field> fields;

    AutoValue(Field... fields) {
        this.fields = List.of(fields);
    }

    public static Optional<AutoValue> of(Field field) {
        for (AutoValue derivation : values()) {
            if (derivation.fields.contains(field)) {
                return Optional.of(derivation);
            }
        }
        return Optional.empty();
    }

    /** Sets the field, and any that belong with it. */
    public abstract void apply(Draft draft, Field field);

    private static BigDecimal angleOf(Face face) {
        return Fixed.toDecimal(Tables.require(face, PostFields.ITALIC_ANGLE));
    }
}
