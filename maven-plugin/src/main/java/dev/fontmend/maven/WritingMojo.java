package dev.fontmend.maven;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.plugin.internal.WritingStep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals that write fonts share. */
abstract class WritingMojo extends FontsMojo {
    /** What becomes of a signature that the edit voids: keep, empty or drop. */
    @Parameter(property = "fontmend.dsig", defaultValue = "empty")
    String dsig = "empty";

    /** WOFF2 compression, from 0 to 11. */
    @Parameter(property = "fontmend.brotliQuality", defaultValue = "11")
    int brotliQuality = WriteOptions.defaults().brotliQuality();

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
    String executionId = "default";

    final void configure(WritingStep step) {
        chooseFonts(step);
        step.dsig = dsig;
        step.brotliQuality = brotliQuality;
    }

    final Ledger ledgerOf(String goal) throws IOException {
        return new Ledger(buildDirectory.toPath(), goal, executionId);
    }

    final void logRemoved(List<Path> files, String why) {
        files.forEach(file -> getLog().info("Removed " + Escapes.controls(file.toString()) + ", " + why));
    }
}
