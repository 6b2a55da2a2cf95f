package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.engine.Target;

/** A list can only be judged against a font, so a run tries it on all its fonts before it writes one. */
interface CheckedAction extends Target.Action {
    /** Ends a refusal that the option lifts. */
    String FORCE = " (--force admits it)";

    @Override
    default boolean isDoubtful() {
        return true;
    }
}
