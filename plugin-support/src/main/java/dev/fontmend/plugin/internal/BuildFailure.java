package dev.fontmend.plugin.internal;

import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.IoProblems;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Ends the build, with a message for its user. */
public final class BuildFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Something that a plugin does. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    public BuildFailure(String message) {
        this(message, null);
    }

    BuildFailure(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Names the parameter that gets past an error, if there is one. The library's messages name none. */
    static String hintAfter(Throwable error) {
        if (!(error instanceof FontException known) || known.option().isEmpty()) {
            return "";
        }
        return switch (known.option().get()) {
            case FORCE -> " (the parameter force does it anyway)";
            case UPGRADE -> " (the parameter upgrade)";
            case FACE -> " (the parameter faces)";
        };
    }

    /** Runs the work, and turns what the library and the file system throw into failures of the build. */
    public static void translating(Work work) {
        try {
            work.run();
        } catch (FontException e) {
            throw new BuildFailure(e.getMessage() + hintAfter(e), e);
        } catch (IOException e) {
            throw new BuildFailure(IoProblems.describe(e), e);
        }
    }
}
