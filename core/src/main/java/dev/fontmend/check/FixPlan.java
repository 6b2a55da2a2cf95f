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
 * A {@linkplain Checker#fix fix} that has seen all the faces that it is for. It knows what each of them needs, and what will
 * remain.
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

    /** Finds a face again when its file is read once more. The tables tell apart faces that were not read from files. */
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

    /** The findings that the faces will still have, those about their families included, each with its advice. */
    public List<Finding> remaining() {
        return List.copyOf(remaining);
    }

    /** {@inheritDoc} A face that the plan has not seen is taken for a family of its own. */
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
        return edited.reviewedBy(new EditReview(
                face,
                Set.of(checker.withBuiltIns()),
                List.of(last -> last.equals(fixed) ? result.findings : checker.check(last))));
    }

    /** Advice must be chosen for the family, so a fix that takes any looks at the faces first, unless it has done so. */
    @Override
    public FixPlan preparedFor(Iterable<Face> faces) {
        return hasSeenFaces || !checker.takesAnyAdvice() ? this : acrossFamilies(faces);
    }

    /** A new plan, for these faces. */
    @Override
    public FixPlan acrossFamilies(Iterable<Face> faces) {
        return new FixPlan(checker, faces);
    }
}
