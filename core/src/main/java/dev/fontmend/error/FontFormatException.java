package dev.fontmend.error;

import org.jspecify.annotations.Nullable;

/** The input is no font, is cut short, or has a damaged table that the work needs. */
public final class FontFormatException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public FontFormatException(String problem) {
        super(problem, null, null);
    }

    private FontFormatException(String problem, @Nullable String file, FontException original) {
        super(problem, file, original);
    }

    @Override
    FontFormatException copy(String newProblem, @Nullable String newFile) {
        return new FontFormatException(newProblem, newFile, this);
    }

    @Override
    public FontFormatException in(String file) {
        return copy(problem(), file);
    }
}
