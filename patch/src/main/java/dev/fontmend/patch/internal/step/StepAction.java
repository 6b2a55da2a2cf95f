package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Face;

/** One thing that a step does. */
@FunctionalInterface
public interface StepAction {
    Edit with(Options options);

    /** The edit for a face that came to this action's step as {@code start}. */
    default Edit inStep(Face start, Options options) {
        return with(options);
    }

    /** The action once it has seen the faces that reach it. */
    default StepAction across(Iterable<Face> faces, Options options) {
        return this;
    }

    /** As {@link #across}, for an action that just one face reaches. */
    default StepAction alone() {
        return this;
    }

    /** As {@link Edit#hasDoubtfulValue}. */
    default boolean hasDoubtfulValue() {
        return false;
    }
}
