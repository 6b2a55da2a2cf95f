package dev.fontmend.patch;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.io.Limits;
import dev.fontmend.patch.internal.sheet.SheetReader;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.step.Steps;
import dev.fontmend.patch.internal.text.TextFile;
import dev.fontmend.patch.internal.ttx.TtxReader;
import dev.fontmend.patch.internal.yaml.Parameters;
import dev.fontmend.patch.internal.yaml.PatchReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A patch file in YAML or JSON, a CSV sheet or a ttx fragment, as an edit. Steps that are limited to certain files go by {@link Face#file}, and
 * pass over a face that has none.
 *
 * <pre>{@code
 * FontFile file = FontFile.read(Path.of("Legacy.ttf"));
 * Edited result = Patch.read(Path.of("release.yaml")).apply(file.face());
 * }</pre>
 */
public final class Patch implements Edit {
    private final Steps steps;
    private final List<String> readerWarnings;
    private final List<String> acceptedRules;

    private Patch(Steps steps, List<String> readerWarnings, List<String> acceptedRules) {
        this.steps = steps;
        this.readerWarnings = readerWarnings;
        this.acceptedRules = acceptedRules;
    }

    private Patch with(Steps other) {
        return new Patch(other, readerWarnings, acceptedRules);
    }

    /**
     * Reads and validates a patch file, a sheet or a ttx fragment, and any font that it copies from.
     *
     * @throws InvalidValueException for any mistake in it, with its file and line
     * @throws LimitExceededException if it is past the default {@link Limits}
     */
    public static Patch read(Path path) throws IOException {
        return read(path, Limits.defaults());
    }

    /** Reads a patch file or a sheet within other limits. */
    public static Patch read(Path path, Limits limits) throws IOException {
        return read(path, limits, Map.of());
    }

    /**
     * Reads a patch with values for the parameters that it declares under {@code params}.
     *
     * @throws InvalidValueException also for a parameter that the patch does not declare, and for a value that does not
     *     fit where it is used
     */
    public static Patch read(Path path, Limits limits, Map<String, String> parameters) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return of(TextFile.read(in, path.toString(), path.resolveSibling(""), limits), limits, parameters);
        }
    }

    /** Reads a stream to its end, and leaves it open. Messages call it by the name. */
    public static Patch read(InputStream in, String name, Limits limits) throws IOException {
        return read(in, name, limits, Map.of());
    }

    /** Reads a stream, with values for the patch's {@linkplain #read(Path, Limits, Map) parameters}. */
    public static Patch read(InputStream in, String name, Limits limits, Map<String, String> parameters)
            throws IOException {
        return of(TextFile.read(in, name, Path.of(""), limits), limits, parameters);
    }

    private static Patch of(TextFile file, Limits limits, Map<String, String> parameters) {
        ReaderContext context = new ReaderContext(file.folder(), limits);
        if (file.isCodePageGuessed()) {
            context.warn(file.name()
                    + " is not Unicode and was read as Windows-1252; if accents come out wrong, save it as UTF-8");
        }
        boolean isTtx = TtxReader.isTtx(file);
        List<Step> steps;
        if (isTtx || SheetReader.isSheet(file)) {
            Parameters.requireKnown(List.of(), parameters, file.name());
            steps = isTtx ? TtxReader.read(file, context) : SheetReader.read(file, context);
        } else {
            steps = PatchReader.read(file, parameters, context);
        }
        return new Patch(Steps.of(steps, context), context.warnings(), context.acceptedRules());
    }

    /** A copy whose assignments are {@linkplain Assignments#forcing forced}. */
    public Patch forcing() {
        return with(steps.with(EditOptions::forcing));
    }

    /** A copy whose assignments {@linkplain Assignments#upgrading raise OS/2} where they need to. */
    public Patch upgrading() {
        return with(steps.with(EditOptions::upgrading));
    }

    /** A copy in which {@code now} is this time. */
    public Patch withNow(Instant now) {
        return with(steps.with(options -> options.withNow(now)));
    }

    /** A copy whose assignments {@linkplain Assignments#acrossFamilies have seen the families} of these faces. */
    @Override
    public Patch acrossFamilies(Iterable<Face> faces) {
        return with(steps.acrossFamilies(faces));
    }

    /** Whether any assignment {@linkplain Assignments#hasDoubtfulValue has a doubtful value}. */
    @Override
    public boolean hasDoubtfulValue() {
        return steps.hasDoubtfulValue();
    }

    /** The fonts that the rows of a sheet name, or that steps name without wildcards. */
    public List<Path> files() {
        return steps.files();
    }

    /**
     * What a person should know before the patch is applied to these fonts: text that may have been meant otherwise, or
     * a pattern that matches none.
     */
    public List<String> warnings(Collection<Path> fonts) {
        return Stream.concat(readerWarnings.stream(), steps.unmatched(fonts).stream())
                .toList();
    }

    @Override
    public Edited apply(Face face) {
        Checker checker =
                acceptedRules.isEmpty() ? Checker.all() : Checker.all().skipping(acceptedRules);
        return checker.reviewing(steps).apply(face);
    }
}
