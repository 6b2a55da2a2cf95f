package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.cache.RecentResults;
import dev.fontmend.internal.text.Escapes;

/** Reads an assignment that a rule wrote, such as {@code name.3:={name.6}}. What a person types needs more care. */
public final class AssignmentText {
    /** Many fonts of a run get the same advice. */
    private static final RecentResults<String, Assignment> PARSED = new RecentResults<>(AssignmentText::read);

    private AssignmentText() {}

    public static Assignment parse(String written) {
        return PARSED.of(written);
    }

    private static Assignment read(String written) {
        int equals = written.indexOf('=');
        if (equals < 0) {
            throw new InvalidValueException(Escapes.quoted(written) + " is not of the form FIELD=VALUE");
        }
        Operation operation = Operation.SET;
        for (Operation other : Operation.values()) {
            operation = other != Operation.SET && written.startsWith(other.toString(), equals - 1) ? other : operation;
        }
        String name = written.substring(0, equals + 1 - operation.toString().length());
        return Assignment.parse(Registry.resolve(name.strip()), operation, written.substring(equals + 1));
    }
}
