package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.engine.Action;

/** An action whose list can only be judged against a font. A run tries it on all its fonts before it writes one. */
interface CheckedAction extends Action {

    @Override
    default boolean isDoubtful() {
        return true;
    }
}
