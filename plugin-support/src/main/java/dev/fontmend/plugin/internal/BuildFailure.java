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

    /** Runs the work, and turns what the library and the file system throw into failures of the build. */
    public static void translating(Work work) {
        try {
            work.run();
        } catch (FontException e) {
            throw new BuildFailure(e.getMessage(), e);
        } catch (IOException e) {
            throw new BuildFailure(IoProblems.describe(e), e);
        }
    }
}
