package dev.fontmend.error;

import org.jspecify.annotations.Nullable;

/** A name, value or patch that the caller supplied is wrong. */
public final class InvalidValueException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public InvalidValueException(String problem) {
        super(problem, null, null);
    }

    private InvalidValueException(String problem, @Nullable String file, FontException original) {
        super(problem, file, original);
    }

    @Override
    InvalidValueException copy(String newProblem, @Nullable String newFile) {
        return new InvalidValueException(newProblem, newFile, this);
    }

    @Override
    public InvalidValueException in(String file) {
        return copy(problem(), file);
    }
}
