package dev.fontmend.error;

/** The input is no font, is cut short, or has a damaged table that the work needs. */
public final class FontFormatException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public FontFormatException(String problem) {
        super(problem, null, null);
    }

    private FontFormatException(FontFormatException cause, String file) {
        super(cause.problem(), file, cause);
    }

    @Override
    public FontFormatException in(String file) {
        return new FontFormatException(this, file);
    }
}
