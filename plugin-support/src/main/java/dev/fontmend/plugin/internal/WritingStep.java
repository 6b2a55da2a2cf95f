package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Outcome;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.io.SignaturePolicy;
import dev.fontmend.io.WriteOptions;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the steps that write fonts share. */
public abstract class WritingStep extends Step {
    public @Nullable String dsig;
    public @Nullable Integer brotliQuality;

    /** A font that is written in several formats has its warnings in each. */
    private final Set<String> warned = new HashSet<>();

    WritingStep(Folders folders, BuildLog log) {
        super(folders, log);
    }

    final Batch writingTo(Destination destination) {
        WriteOptions options = WriteOptions.defaults();
        options = brotliQuality == null ? options : options.withBrotliQuality(brotliQuality);
        options = dsig == null ? options : options.withSignaturePolicy(Scalars.choice(dsig, SignaturePolicy.values()));
        return Batch.of().to(destination).withOptions(options);
    }

    final void logChanges(Outcome outcome) {
        String output = outcome.output()
                .map(path -> " -> " + Escapes.controls(path.toString()))
                .orElse("");
        for (Outcome.OfFace face : outcome.faces()) {
            log.info().accept(face.label() + output);
            face.changes().forEach(change -> log.info().accept("  " + Escapes.controls(change.toString())));
        }
    }

    final void logWarnings(Outcome outcome) {
        for (Outcome.OfFace face : outcome.faces()) {
            face.warnings().stream()
                    .map(warning -> face.label() + ": " + Escapes.controls(warning))
                    .filter(warned::add)
                    .forEach(log.warn());
        }
    }
}
