package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import java.io.IOException;
import java.util.List;

/** Writes findings in one format as they arrive. It keeps little, since one collection can have a million findings. */
interface FormatWriter {
    /** The findings of one face, which may be none. Those that compare it with its family come in a later call. */
    void add(Location location, List<Finding> findings) throws IOException;

    /** Ends the output. */
    default void finish() throws IOException {}
}
