package dev.fontmend.internal.editing.variation;

import static dev.fontmend.internal.face.RegisteredAxes.ITALIC;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.FaceStyles;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.RegisteredAxis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A bare list of axes that says nothing of italics. gftools gives it to both files of a pair, and adds ital to each.
 */
record SharedStat(StatPlan plan, List<String> warnings, FamilyAxes families) implements CheckedAction {
    static boolean leavesSlopeOpen(StatPlan plan) {
        return !plan.axes().isEmpty()
                && !plan.tags().contains(ITALIC)
                && plan.terms().stream()
                        .noneMatch(term -> StyleName.of(term.name().text()).isItalic());
    }

    @Override
    public Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        return new SharedStat(plan, warnings, FamilyAxes.among(faces, prepare));
    }

    @Override
    public void apply(Draft draft) {
        StatAssignment.assign(completed(draft), draft);
    }

    private StatPlan completed(Draft draft) {
        FaceStyles styles = new FaceStyles(draft.face());
        FaceStyles.Slope slope = styles.slope();
        if (styles.space.axes().isEmpty() || slope == FaceStyles.Slope.BOTH) {
            return plan;
        }
        boolean italic = slope == FaceStyles.Slope.ITALIC;
        if (families.of(styles).contains(ITALIC)) {
            return withItalicAxis(italic);
        }
        if (italic
                || AxisTables.soundAttributes(draft.face())
                        .filter(stat -> stat.hasAxis(ITALIC))
                        .isPresent()) {
            draft.warn("the list for STAT has no ital axis, which links an upright file and its italic;"
                    + " editing both together, across the family, adds it as gftools does");
        }
        return plan;
    }

    private StatPlan withItalicAxis(boolean italic) {
        StatPlan.Term value = new StatPlan.Term(
                plan.line(),
                Label.of(RegisteredAxes.usualName(ITALIC, italic ? 1 : 0).orElseThrow()),
                italic ? 0 : StyleAttributes.ELIDABLE,
                italic ? new Placement.Point(ITALIC, 1) : new Placement.Link(ITALIC, 0, 1));
        int last = plan.axes().stream().mapToInt(StatPlan.Axis::ordering).max().orElseThrow();
        List<StatPlan.Axis> axes = new ArrayList<>(plan.axes());
        axes.add(new StatPlan.Axis(
                plan.line(),
                ITALIC,
                Label.of(RegisteredAxis.ITALIC.title()),
                Math.min(last + 1, Character.MAX_VALUE),
                List.of(value)));
        return new StatPlan(plan.line(), axes, plan.locations(), plan.fallback());
    }
}
