package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.EditOptions;

/**
 * A step's {@code fix}.
 *
 * @param needsFamily whether it takes advice, which must be chosen for the whole family
 */
public record FixAction(Edit fix, boolean needsFamily) implements StepAction {
    @Override
    public Edit with(EditOptions options) {
        return fix;
    }

    @Override
    public StepAction across(Iterable<Face> faces, EditOptions options) {
        return new FixAction(fix.acrossFamilies(faces), false);
    }
}
