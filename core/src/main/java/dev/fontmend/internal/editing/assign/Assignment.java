package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One parsed assignment.
 *
 * @param line where it stands in a patch; null if it was typed or made in Java
 * @param isFromTree whether the value is a list or a map of that patch, whose items know their own lines there
 */
public record Assignment(
        Target target, Action action, @Nullable Line line, boolean isFromTree) {
    /** An assignment that stands in no file. */
    public Assignment(Target target, Action action) {
        this(target, action, null, false);
    }

    /** Parses a typed value. The exception for a bad one names the target. */
    public static Assignment parse(Target target, Operation operation, String text) {
        return parse(target, operation, text, Variables.NONE);
    }

    private static Assignment parse(Target target, Operation operation, String text, Variables variables) {
        try {
            return new Assignment(
                    target,
                    operation == Operation.FILL ? Fill.parse(target, text, variables) : operation.parse(target, text));
        } catch (InvalidValueException e) {
            throw e.within(lineInText(e).orElse(target.label()));
        }
    }

    /** Parses a value from a patch. The exception for a bad one names the target and the line. */
    public static Assignment parse(Target target, Operation operation, Node value, Line line, Variables variables) {
        if (value instanceof Node.Text || !target.isStructured()) {
            String text = target.textOf(value);
            return new Assignment(
                    target, line.citing(() -> parse(target, operation, text, variables)).action, line, false);
        }
        try {
            return new Assignment(target, operation.parseStructure(target, value), line, true);
        } catch (InvalidValueException e) {
            throw e.within(target.label()).in(line.file(), e.line().orElse(line.number()));
        }
    }

    /** A list that is typed as text has lines of its own. Gives "STAT:3" for its third, and nothing for its first. */
    private static Optional<String> lineInText(FontException e) {
        return e.line().orElse(1) > 1 ? e.file() : Optional.empty();
    }

    /** Runs a part of the action. If the face refuses it, the problem says which line asked for it. */
    void citing(Runnable part) {
        try {
            part.run();
        } catch (InvalidValueException | EditException e) {
            if (line != null && isFromTree) {
                throw e.within(new Line(line.file(), e.line().orElse(line.number())).toString());
            }
            FontException inText = lineInText(e).map(e::within).orElse(e);
            throw line == null ? inText : inText.within(line.toString());
        }
    }
}
