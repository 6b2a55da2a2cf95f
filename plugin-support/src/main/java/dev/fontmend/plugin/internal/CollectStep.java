package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Gathers fonts in one collection. */
public final class CollectStep extends WritingStep {
    public CollectStep(Folders folders, BuildLog log) {
        super(folders, log);
    }

    /** The ignored files are the absolute paths of collections that the build made, which are no members of another. */
    public void collect(File folder, File collectionFile, Set<Path> ignored) throws IOException {
        folders.requireOutsideSources(
                "collectionFile", collectionFile.getAbsoluteFile().getParentFile());
        Path top = folder.toPath().toAbsolutePath();
        Batch empty = writingTo(Destination.file(Folders.withoutLink(collectionFile.toPath())))
                .filter(font -> !ignored.contains(top.resolve(font).normalize()));
        fontsIn(folder, empty).collect(logging(this::report));
        requireNoFailures();
    }

    private void report(Outcome outcome) {
        logChanges(outcome);
        logWarnings(outcome);
    }
}
