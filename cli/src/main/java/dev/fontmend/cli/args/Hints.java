package dev.fontmend.cli.args;

import dev.fontmend.error.FontException;

/**
 * Tells the user which flag gets past an error. The library's messages cannot, since other front ends have no flags.
 */
public final class Hints {
    private Hints() {}

    /** The words that follow the error's message; empty if no flag would help. */
    public static String after(Throwable error) {
        if (!(error instanceof FontException known) || known.option().isEmpty()) {
            return "";
        }
        return switch (known.option().get()) {
            case FORCE -> " (" + Flag.FORCE + " does it anyway)";
            case UPGRADE -> " (" + Flag.UPGRADE + ")";
            case FACE -> " (" + Flag.FACE + ")";
        };
    }
}
