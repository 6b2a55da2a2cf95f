package dev.fontmend.patch.internal.step;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import java.util.List;
import java.util.function.Predicate;

/**
 * Actions for the faces that pass a filter.
 *
 * @param files any of which the font must match; none for every font
 * @param faces the positions in a collection that it is for; none for every face
 * @param condition tested once, on the face as the earlier steps left it
 */
public record Step(List<FilePattern> files, List<Integer> faces, Predicate<Face> condition, List<StepAction> actions) {
    /** A step for every face. */
    public static Step of(List<StepAction> actions) {
        return new Step(List.of(), List.of(), face -> true, actions);
    }

    boolean isFor(Face face) {
        return faces.isEmpty() || faces.contains(face.index());
    }

    Step with(List<StepAction> otherActions) {
        return new Step(files, faces, condition, otherActions);
    }

    Edited applyActions(Edited soFar, EditOptions options) {
        Edited result = soFar;
        for (StepAction action : actions) {
            result = result.then(action.inStep(soFar.face(), options));
        }
        return result;
    }

    /** The face number of a step or a row. */
    public static int faceIndex(String text, Line line) {
        return Scalars.decimal(text)
                .filter(number -> number.signum() >= 0
                        && number.stripTrailingZeros().scale() <= 0
                        && number.toBigInteger().bitLength() <= Short.SIZE)
                .orElseThrow(() ->
                        line.error("face: " + Escapes.quoted(text) + " is not a face number, which counts from 0"))
                .intValue();
    }
}
