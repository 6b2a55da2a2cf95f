package dev.fontmend.internal.editing.setting;

import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PanoseFamily;
import dev.fontmend.table.PostFields;
import java.util.Map;

/** Says in post and in PANOSE whether the glyphs are equally wide. */
final class Monospace implements Action {
    private final boolean fixed;

    Monospace(boolean fixed) {
        this.fixed = fixed;
    }

    @Override
    public void apply(Draft draft) {
        SettingTarget.requireOs2(draft);
        String reason = "monospace=" + fixed;
        // The check after the edit already warns if both fields come to contradict the advances, so this must not warn
        // twice.
        boolean told = Pitch.isFixedByPost(draft.face()) != fixed
                && Pitch.isFixedByPanose(draft.face()) != fixed
                && (fixed ? Pitch.isProportionalByAdvances(draft.face()) : Pitch.isFixedByAdvances(draft.face()));
        if (Pitch.isFixedByPost(draft.face()) != fixed) {
            draft.set(PostFields.IS_FIXED_PITCH, fixed ? 1 : 0, reason);
        }
        CffDraft.follow(draft, Map.of(CffField.IS_FIXED_PITCH.label(), fixed ? "1" : "0"), reason);
        if (fixed && !Pitch.hasProportions(Tables.getOr(draft.face(), Os2Fields.B_FAMILY_TYPE, 0))) {
            draft.set(
                    Os2Fields.B_FAMILY_TYPE,
                    PanoseFamily.TEXT_AND_DISPLAY.value(),
                    "the proportion means nothing without a family type");
        }
        if (Pitch.isFixedByPanose(draft.face()) != fixed) {
            draft.set(
                    Os2Fields.B_PROPORTION,
                    Pitch.proportion(
                                    Tables.require(draft.face(), Os2Fields.B_FAMILY_TYPE),
                                    fixed ? "Monospaced" : "Proportional")
                            .orElse(0),
                    reason);
        }
        if (!told
                && !draft.face().measurements().asciiAdvances().isEmpty()
                && Pitch.cellWidth(draft.face()).isPresent() != fixed) {
            draft.warn(reason + ", but the advances of the ASCII characters " + (fixed ? "differ" : "are all equal"));
        }
    }
}
