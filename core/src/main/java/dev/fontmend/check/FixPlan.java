package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A {@linkplain Checker#fix fix} that was worked out in advance for a set of faces, by {@link Checker#planFix} or
 * {@code Batch.planFix}. Applying it to one of those faces makes the edits that were planned for that face. Unlike a
 * plain fix, it can tell which findings will {@linkplain #remaining remain}.
 *
 * <pre>{@code
 * FixPlan plan = batch.planFix(Checker.all().takingAdvice());
 * batch.edit(plan, System.out::println);
 * plan.remaining().forEach(System.out::println);
 * }</pre>
 */
public final class FixPlan implements Edit {
    private final Checker checker;
    private final Map<Object, Advisor.Result> results = new HashMap<>();
    private final List<Finding> remaining = new ArrayList<>();

    private final boolean hasSeenFaces;

    FixPlan(Checker checker) {
        this.checker = checker;
        this.hasSeenFaces = false;
    }

    FixPlan(Checker checker, Iterable<Face> faces) {
        this.checker = checker;
        this.hasSeenFaces = true;
        for (Map.Entry<Object, Advisor.Result> planned : new Advisor(checker).fix(PlainFaces.of(faces))) {
            results.put(planned.getKey(), planned.getValue());
            remaining.addAll(planned.getValue().findings);
        }
    }

    /**
     * Finds a face again when its file is read once more. The tables tell apart faces that were not read from files.
     */
    static Object keyOf(Face face) {
        List<Object> key = new ArrayList<>(List.of(Place.of(face)));
        for (String tag : List.of(Tag.NAME, Os2Fields.LAYOUT.tag(), HheaFields.LAYOUT.tag(), Tag.HMTX, Tag.FVAR)) {
            try {
                key.add(face.table(tag).map(Arrays::hashCode).orElse(0));
            } catch (FontFormatException | LimitExceededException damaged) {
                key.add(tag);
            }
        }
        return key;
    }

    /**
     * The findings that will be left once the plan has been applied to all its faces, including those about their
     * families. Each has its advice, if there is any.
     */
    public List<Finding> remaining() {
        return List.copyOf(remaining);
    }

    /** {@inheritDoc} A face that is not in the plan is fixed as if it were the only face of its family. */
    @Override
    public Edited apply(Face face) {
        Advisor.Result planned = results.isEmpty() ? null : results.get(keyOf(face));
        Advisor.Result result = planned != null ? planned : new Advisor(checker).fixAlone(face);
        Edited edited = Edited.unchanged(face);
        for (Edit edit : result.edits) {
            edited = edited.then(edit);
        }
        Face fixed = edited.face();
        // A later edit may mend what is left, so the findings are those of the final face.
        return edited.then(new EditReview(
                face,
                Set.of(checker.withBuiltIns()),
                List.of(last -> last.equals(fixed) ? result.findings : checker.check(last))));
    }

    /** {@inheritDoc} A plan that was made for some faces needs no preparing, and returns itself. */
    @Override
    public Edit preparedFor(Iterable<Face> faces) {
        // Checker.fix gives a plan that has seen no faces. It needs them only to choose advice for whole families.
        return hasSeenFaces || !checker.takesAnyAdvice() ? this : acrossFamilies(faces);
    }

    /** Plans the same fix again, for these faces. This plan and its {@link #remaining} findings do not change. */
    @Override
    public Edit acrossFamilies(Iterable<Face> faces) {
        return new FixPlan(checker, faces);
    }
}
