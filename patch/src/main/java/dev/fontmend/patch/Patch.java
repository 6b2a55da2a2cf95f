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
import dev.fontmend.patch.internal.step.StepAction;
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
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A patch file in YAML or JSON, a CSV sheet or a ttx fragment, as an edit. Steps that are limited to certain files go
 * by {@link Face#file}, and pass over a face that has none.
 *
 * <pre>{@code
 * FontFile file = FontFile.read(Path.of("Legacy.ttf"));
 * Edited result = Patch.read(Path.of("release.yaml")).apply(file.face());
 * }</pre>
 */
public final class Patch implements Edit {
    /**
     * What was learnt in reading the file, beside its steps.
     *
     * @param sources the file itself, and the fonts that were read with it
     * @param leftovers what makes the tables of a ttx file replace the font's; empty for other kinds of file
     */
    private record FileFacts(
            String name,
            List<String> warnings,
            List<String> acceptedRules,
            List<Path> sources,
            Optional<List<StepAction>> leftovers) {}

    private final Steps steps;
    private final FileFacts facts;

    private Patch(Steps steps, FileFacts facts) {
        this.steps = steps;
        this.facts = facts;
    }

    private Patch with(Steps other) {
        return new Patch(other, facts);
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
            return of(
                    TextFile.read(in, path.toString(), path.resolveSibling(""), limits),
                    List.of(path),
                    limits,
                    parameters);
        }
    }

    /** Reads a stream to its end, and leaves it open. Messages call it by the name. */
    public static Patch read(InputStream in, String name, Limits limits) throws IOException {
        return read(in, name, limits, Map.of());
    }

    /** Reads a stream, with values for the patch's {@linkplain #read(Path, Limits, Map) parameters}. */
    public static Patch read(InputStream in, String name, Limits limits, Map<String, String> parameters)
            throws IOException {
        return of(TextFile.read(in, name, Path.of(""), limits), List.of(), limits, parameters);
    }

    private static Patch of(TextFile file, List<Path> ownPath, Limits limits, Map<String, String> parameters) {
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
        List<Path> sources =
                Stream.concat(ownPath.stream(), context.sourcePaths().stream()).toList();
        return new Patch(
                Steps.of(steps, context),
                new FileFacts(file.name(), context.warnings(), context.acceptedRules(), sources, context.leftovers()));
    }

    /**
     * A copy of this patch, which was read from a ttx file, whose tables replace the font's as in {@code ttx -m}. Names
     * and other records that the file lacks are then removed from the font. By default they are kept.
     *
     * @throws InvalidValueException if the patch was not read from a ttx file
     */
    public Patch replacingTables() {
        return with(steps.followedBy(facts.leftovers.orElseThrow(
                () -> new InvalidValueException("it is no ttx file, so it has no tables to replace the font's")
                        .in(facts.name))));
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

    /** A copy whose {@code fix} steps, if they take advice, have seen the families of these faces. */
    @Override
    public Patch preparedFor(Iterable<Face> faces) {
        return with(steps.preparedFor(faces));
    }

    /** Whether any assignment {@linkplain Assignments#hasDoubtfulValue has a doubtful value}. */
    @Override
    public boolean hasDoubtfulValue() {
        return steps.hasDoubtfulValue();
    }

    /** The patch's own file, and every font that it may copy from when it is applied to these. */
    @Override
    public List<Path> sources(Collection<Path> fonts) {
        return Stream.concat(facts.sources.stream(), steps.sources(fonts).stream())
                .distinct()
                .toList();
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
        return Stream.concat(facts.warnings.stream(), steps.unmatched(fonts).stream())
                .toList();
    }

    @Override
    public Edited apply(Face face) {
        Checker checker =
                facts.acceptedRules.isEmpty() ? Checker.all() : Checker.all().skipping(facts.acceptedRules);
        return checker.reviewing(steps).apply(face);
    }
}
