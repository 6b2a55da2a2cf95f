package dev.fontmend.error;

import org.jspecify.annotations.Nullable;

/** The input asks for more memory or work than the limits allow. */
public final class LimitExceededException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public LimitExceededException(String problem) {
        super(problem, null, null);
    }

    private LimitExceededException(String problem, @Nullable String file, FontException original) {
        super(problem, file, original);
    }

    @Override
    LimitExceededException copy(String newProblem, @Nullable String newFile) {
        return new LimitExceededException(newProblem, newFile, this);
    }

    @Override
    public LimitExceededException in(String file) {
        return copy(problem(), file);
    }
}
