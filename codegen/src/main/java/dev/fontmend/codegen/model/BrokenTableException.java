package dev.fontmend.codegen.model;

/** A mistake in a field table. The message starts with file and line. */
public final class BrokenTableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BrokenTableException(String message) {
        super(message);
    }
}
