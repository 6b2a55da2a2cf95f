package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import java.util.function.UnaryOperator;

/** An action whose changes get a reason, unless they have one of their own. */
record Explained(Action action, String reason) implements Action {
    @Override
    public void apply(Draft draft) {
        action.warnings().forEach(draft::warn);
        draft.take(Draft.edit(draft.face(), draft.options(), action::apply), reason);
    }

    @Override
    public void finish(Face before, Draft draft) {
        action.finish(before, draft);
    }

    @Override
    public Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        return new Explained(action.across(faces, prepare), reason);
    }

    @Override
    public boolean isDoubtful() {
        return action.isDoubtful();
    }
}
