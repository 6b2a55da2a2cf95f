package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An assignment whose value is worked out from each face, and is then read as if it had been typed. */
final class ComputedAssignment implements Target.Action {
    private final Target target;
    private final String reason;
    private final Function<Face, Optional<String>> value;
    private final Map<String, Target.Action> acrossFamilies;

    /** Where the function gives nothing, the face stays as it is. */
    ComputedAssignment(Target target, String reason, Function<Face, Optional<String>> value) {
        this(target, reason, value, Map.of());
    }

    private ComputedAssignment(
            Target target,
            String reason,
            Function<Face, Optional<String>> value,
            Map<String, Target.Action> acrossFamilies) {
        this.target = target;
        this.reason = reason;
        this.value = value;
        this.acrossFamilies = acrossFamilies;
    }

    @Override
    public void apply(Draft draft, Target.Options options) {
        try {
            Optional<String> text = value.apply(draft.face());
            if (text.isPresent()) {
                Target.Action bound = acrossFamilies.get(text.get());
                Operators.explained(bound != null ? bound : Operators.set(target, text.get()), reason)
                        .apply(draft, options);
            }
        } catch (InvalidValueException | EditException refusal) {
            // What was typed is sound, so it is this font that fails, and not the run.
            throw new EditException(reason + ": " + refusal.problem());
        }
    }

    @Override
    public Target.Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        // Numbers and text are each face's own, and the faces need not be read for them.
        if (target.sort() != Target.Sort.OTHER && target.sort() != Target.Sort.STRUCTURE) {
            return this;
        }
        Map<String, Target.Action> bound = new HashMap<>();
        for (Face face : faces) {
            try {
                value.apply(prepare.apply(face))
                        .ifPresent(text -> bound.computeIfAbsent(text, first -> Operators.set(target, text)));
            } catch (FontException e) {
                // Editing that face fails for the same reason, and reports it.
            }
        }
        bound.replaceAll((text, action) -> action.across(faces, prepare));
        return new ComputedAssignment(target, reason, value, bound);
    }
}
