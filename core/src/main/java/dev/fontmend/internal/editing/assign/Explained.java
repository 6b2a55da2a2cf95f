package dev.fontmend.internal.editing.assign;

import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;

/** An action whose changes get a reason, unless they have one of their own. */
record Explained(Action action, String reason) implements Action {
    @Override
    public void apply(Draft draft) {
        action.warnings().forEach(draft::warn);
        draft.take(Draft.edit(draft.face(), draft.options(), action::apply), reason);
    }

    @Override
    public boolean isDoubtful() {
        return action.isDoubtful();
    }
}
