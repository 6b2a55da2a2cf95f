package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.FontFailure;
import dev.fontmend.internal.editing.engine.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An assignment whose value is worked out from each face, and is then parsed as if it had been typed.
 *
 * @param value gives nothing for a face that is to stay as it is
 * @param warning gives what a person should know about the value for a face
 * @param acrossFamilies for each value, the action that has seen the whole family
 */
record ComputedAssignment(
        Target target,
        String reason,
        Function<Face, Optional<String>> value,
        Function<Face, Optional<String>> warning,
        Map<String, Action> acrossFamilies)
        implements Action {
    ComputedAssignment(Target target, String reason, Function<Face, Optional<String>> value) {
        this(target, reason, value, face -> Optional.empty(), Map.of());
    }

    Action warning(Function<Face, Optional<String>> newWarning) {
        return new ComputedAssignment(target, reason, value, newWarning, acrossFamilies);
    }

    @Override
    public void apply(Draft draft) {
        try {
            warning.apply(draft.face()).ifPresent(draft::warn);
            Optional<String> text = value.apply(draft.face());
            if (text.isPresent()) {
                Action shared = acrossFamilies.get(text.get());
                new Explained(shared != null ? shared : parse(text.get()), reason).apply(draft);
            }
        } catch (InvalidValueException | EditException e) {
            throw FontFailure.from(e.within(reason));
        }
    }

    private Action parse(String text) {
        target.requireLiteral(text);
        return Operation.SET.parse(target, text);
    }

    @Override
    public Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        if (!target.looksAcrossFamily()) {
            return this;
        }
        Map<String, Action> shared = new HashMap<>();
        for (Face face : faces) {
            try {
                value.apply(prepare.apply(face)).ifPresent(text -> shared.computeIfAbsent(text, this::parse));
            } catch (FontException e) {
                // This face is skipped here. Editing it later fails for the same reason, and that is reported.
            }
        }
        if (!shared.isEmpty()) {
            UnaryOperator<Action> binding = shared.values()
                    .iterator()
                    .next()
                    .acrossOwnValues(faces, prepare, face -> value.apply(face).map(this::parse));
            shared.replaceAll((text, action) -> binding.apply(action));
        }
        return new ComputedAssignment(target, reason, value, warning, shared);
    }
}
