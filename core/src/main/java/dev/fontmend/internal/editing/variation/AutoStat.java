package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.FaceStyles;
import java.util.function.UnaryOperator;

/** {@code STAT=auto} and {@code STAT=auto-ranges}. */
record AutoStat(FamilyAxes families, boolean hasRanges) implements CheckedAction {
    static final AutoStat ALONE = new AutoStat(FamilyAxes.NONE, false);

    @Override
    public Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        return new AutoStat(FamilyAxes.among(faces, prepare), hasRanges);
    }

    @Override
    public void apply(Draft draft) {
        FaceStyles styles = new FaceStyles(draft.face());
        StatWriter writer = new StatWriter(draft);
        StatPlan inferred = new StatInference(draft.face(), styles, writer.stored(), families.of(styles)).plan();
        StatPlan plan = hasRanges ? StatRanges.widened(inferred, styles.space) : inferred;
        if (writer.isStored(plan)) {
            return;
        }
        writer.write(plan, hasRanges ? "auto-ranges" : "auto");
        if (styles.slope() == FaceStyles.Slope.ITALIC
                && !styles.saysSlope()
                && !styles.space.instances().isEmpty()) {
            draft.warn("the font is italic and its instances do not say so, so the names that STAT gives them end in"
                    + " Italic; fvar.instances=auto names them alike");
        }
    }
}
