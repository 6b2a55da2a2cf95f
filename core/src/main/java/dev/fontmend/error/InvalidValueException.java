package dev.fontmend.error;

/** A name, value or patch that the caller supplied is wrong. */
public final class InvalidValueException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public InvalidValueException(String problem) {
        super(problem, null, null);
    }

    private InvalidValueException(InvalidValueException cause, String file) {
        super(cause.problem(), file, cause);
    }

    @Override
    public InvalidValueException in(String file) {
        return new InvalidValueException(this, file);
    }
}
