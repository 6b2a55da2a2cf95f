package dev.fontmend.maven;

import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.CollectStep;
import dev.fontmend.plugin.internal.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Gathers the fonts of outputDirectory, or else of sourceDirectory, in one collection. */
@Mojo(name = "collect", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
public final class CollectMojo extends WritingMojo {
    /** The file to write, with the extension .ttc, .otc or .woff2. */
    @Parameter(property = "fontmend.collectionFile", required = true)
    File collectionFile;

    @Override
    void run(Folders folders, BuildLog log) throws IOException {
        CollectStep step = new CollectStep(folders, log);
        configure(step);
        Ledger ledger = ledgerOf("collect");
        try {
            logRemoved(
                    ledger.removeAllBut(List.of(collectionFile.toPath()), outputDirectory.toPath()),
                    "which is no longer made");
            Set<Path> collections = ledger.outputsOfGoal();
            File folder = folders.patchedOrOriginal(collections);
            if (!folders.skipsForLackOf(folder, log)) {
                step.collect(folder, collectionFile, collections);
                ledger.add(collectionFile.toPath(), folder.toPath());
            }
        } finally {
            ledger.save();
        }
    }
}
