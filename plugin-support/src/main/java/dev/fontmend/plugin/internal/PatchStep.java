package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Outcome;
import dev.fontmend.batch.Summary;
import dev.fontmend.css.Stylesheet;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes patched copies of the source fonts, and their stylesheet, to the output folder. */
public final class PatchStep extends WritingStep {
    public final Edits edits = new Edits();
    public final CssOutput css = new CssOutput();
    public boolean acrossFamily;
    public List<String> formats = List.of();
    public @Nullable String outputName;
    public boolean split;

    public PatchStep(Folders folders, BuildLog log) {
        super(folders, log);
    }

    /** Whether the outputs would be plain copies of the sources. */
    public boolean onlyCopies() {
        return edits.isEmpty() && formats.isEmpty() && outputName == null && !split && css.name == null;
    }

    /** Puts each output with its source in the map, even if the build then fails for another font. */
    public void write(Map<Path, Path> sourcesByOutput) throws IOException {
        Optional<Stylesheet.Builder> stylesheet = css.builder();
        Destination folder = shaped(Destination.buildFolder(folders.output().toPath()));
        List<Path> written = new ArrayList<>();
        patch(outputName == null ? folder : folder.named(outputName), outcome -> {
            Path output = outcome.output().orElseThrow();
            sourcesByOutput.put(output, outcome.input().path().orElseThrow());
            if (outcome.isWritten()) {
                written.add(output);
                logChanges(outcome);
            }
        });
        int upToDate = sourcesByOutput.size() - written.size();
        log.info().accept(Spelling.count(written.size(), "font") + " written, " + upToDate + " up to date");
        requireNoFailures();
        if (stylesheet.isPresent()) {
            sourcesByOutput.put(
                    css.write(stylesheet.get(), sourcesByOutput.keySet(), this),
                    folders.source().toPath());
        }
    }

    /** Logs the changes and writes nothing. With {@code failOnChange}, a source that would change fails the build. */
    public void preview(boolean failOnChange) {
        Summary summary = patch(failOnChange ? Destination.comparison() : shaped(Destination.dryRun()), outcome -> {
            if (outcome.isChanged()) {
                logChanges(outcome);
            }
        });
        String tally = Spelling.count(summary.changed(), "font") + " would change";
        if (failOnChange && summary.changed() > 0) {
            throw new BuildFailure(tally);
        }
        log.info().accept(tally);
        requireNoFailures();
    }

    private Destination shaped(Destination plain) {
        Destination converted = plain.as(formats.stream()
                .filter(Objects::nonNull)
                .map(format -> Scalars.choice(format, Container.values()))
                .toArray(Container[]::new));
        return split ? converted.splitting() : converted;
    }

    private Summary patch(Destination destination, Consumer<Outcome> onOutcome) {
        Batch empty = writingTo(destination);
        Batch fonts = fontsIn(folders.source(), acrossFamily ? empty.acrossFamilies() : empty);
        List<Path> paths =
                fonts.inputs().stream().flatMap(font -> font.path().stream()).toList();
        Summary summary = fonts.edit(edits.toEdit(paths, log), logging(onOutcome.andThen(this::logWarnings)));
        if (summary.isCalledOff()) {
            log.error().accept(summary.toString());
        }
        return summary;
    }
}
