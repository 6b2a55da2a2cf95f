package dev.fontmend.error;

/** The input asks for more memory or work than the limits allow. */
public final class LimitExceededException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public LimitExceededException(String problem) {
        super(problem, null, null);
    }

    private LimitExceededException(LimitExceededException cause, String file) {
        super(cause.problem(), file, cause);
    }

    @Override
    public LimitExceededException in(String file) {
        return new LimitExceededException(this, file);
    }
}
