package dev.fontmend.batch;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.check.Checker;
import dev.fontmend.check.FixPlan;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Limits;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A run over many fonts. It works on all cores within half of the heap, keeps no results, and tells a {@link Listener}
 * of each font in a stable order. A font that fails stops no other. A batch is immutable.
 *
 * <pre>{@code
 * Summary summary = Batch.of(Path.of("fonts"))
 *         .to(Destination.folder(Path.of("dist")))
 *         .edit(Os2Upgrade.to(5), System.out::println);
 * summary.failures().forEach(System.err::println);
 * }</pre>
 */
public final class Batch {
    /**
     * Takes what it needs from one face, on any thread.
     *
     * @param <T> what it takes, which should not hold on to the face
     */
    @FunctionalInterface
    public interface Reading<T> {
        /** What is wanted of the face. Whatever this throws is the failure of that font alone. */
        T read(FontInput input, FontFile file, Face face);
    }

    /** The bytes of a file that is no font. */
    @FunctionalInterface
    public interface Content {
        /** Writes them, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    // Each field is set only on a fresh copy, before anyone else sees it.
    private List<FontFinder.Root> roots = List.of();
    private Exclusions exclusions = Exclusions.NONE;
    private Limits limits = Limits.defaults();
    private Destination destination = Destination.dryRun();
    private WriteOptions options = WriteOptions.defaults();
    private FaceChoice faces = FaceChoice.ALL;
    private @Nullable Integer threads;
    private boolean acrossFamilies;
    private @Nullable List<FontInput> inputs;

    private Batch() {}

    private Batch copy() {
        Batch copy = new Batch();
        copy.roots = roots;
        copy.exclusions = exclusions;
        copy.limits = limits;
        copy.destination = destination;
        copy.options = options;
        copy.faces = faces;
        copy.threads = threads;
        copy.acrossFamilies = acrossFamilies;
        return copy;
    }

    /** A dry run over font files, and over the files with a font's extension at any depth in folders. */
    public static Batch of(Path... filesAndFolders) {
        return new Batch().and(List.of(filesAndFolders));
    }

    /** A copy with more files and folders. */
    public Batch and(List<Path> filesAndFolders) {
        List<FontFinder.Root> more = new ArrayList<>();
        for (Path path : filesAndFolders) {
            more.add(new FontFinder.Root(path, null));
        }
        return with(more);
    }

    /**
     * A copy with one more font, called {@code -}. The stream is read here, within the limits so far, and left open.
     */
    public Batch and(InputStream font) {
        return with(List.of(new FontFinder.Root(null, FontInput.of(font, limits))));
    }

    private Batch with(List<FontFinder.Root> more) {
        Batch copy = copy();
        copy.roots = new ArrayList<>(roots);
        copy.roots.addAll(more);
        return copy;
    }

    /**
     * A copy without the files and folders whose paths end as a pattern says. A pattern may hold {@code *}, {@code **},
     * {@code ?}, {@code [a-z]} and <code>{a,b}</code>.
     *
     * @throws InvalidValueException if the pattern is empty or has too many choices
     */
    public Batch excluding(String pattern) {
        Batch copy = copy();
        copy.exclusions = exclusions.and(pattern);
        return copy;
    }

    /** A copy with only those fonts that pass a test of their path below the folder that was named. */
    public Batch filter(Predicate<Path> test) {
        Batch copy = copy();
        copy.exclusions = exclusions.unless(test);
        return copy;
    }

    /** A copy that concerns only the faces with these indices. With none, it concerns all. */
    public Batch withFaces(Collection<Integer> indices) {
        Batch copy = copy();
        copy.faces = new FaceChoice(List.copyOf(new TreeSet<>(indices)));
        return copy;
    }

    /**
     * A copy whose edited fonts go there. The search for fonts keeps out of a destination's folder, unless it starts in
     * it.
     */
    public Batch to(Destination where) {
        Batch copy = copy();
        copy.destination = where;
        return copy;
    }

    /** A copy that writes by other options. */
    public Batch withOptions(WriteOptions writing) {
        Batch copy = copy();
        copy.options = writing;
        return copy;
    }

    /** A copy that reads within other limits. */
    public Batch withLimits(Limits reading) {
        Batch copy = copy();
        copy.limits = reading;
        return copy;
    }

    /**
     * A copy that works on at most this many fonts at once, rather than one for each core.
     *
     * @throws InvalidValueException if the count is less than 1
     */
    public Batch withThreads(int count) {
        if (count < 1) {
            throw new InvalidValueException("a run needs at least one thread, not " + count);
        }
        Batch copy = copy();
        copy.threads = count;
        return copy;
    }

    /** A copy that {@linkplain Edit#acrossFamilies shows an edit all the faces} before it changes any. */
    public Batch acrossFamilies() {
        Batch copy = copy();
        copy.acrossFamilies = true;
        return copy;
    }

    /**
     * The fonts, in the order of their results. They are looked for once, and not yet read. A path that is missing, or
     * a folder that holds no font, is among them and fails in its turn.
     */
    public synchronized List<FontInput> inputs() {
        if (inputs == null) {
            inputs = new FontFinder(destination.folder(), exclusions, limits).find(roots);
        }
        return inputs;
    }

    /**
     * Edits each font and delivers it. If any of its faces refuses the edit, a font is not written.
     *
     * @throws InvalidValueException before anything is written, if one result would replace another or an input
     */
    public Summary edit(Edit edit, Listener<? super Outcome> listener) {
        Iterable<Face> all = new RunFaces(scope(), null);
        Edit bound = acrossFamilies ? edit.acrossFamilies(all) : edit.preparedFor(all);
        return new EditRun(scope(), destination, options).edit(bound, listener);
    }

    /**
     * Gathers the faces in one collection, in which equal tables are stored once. If a font fails, nothing is written.
     * The collection's own file is left out where it is found in a folder.
     *
     * @throws InvalidValueException unless the destination is a dry run, a stream or a file that can hold a collection
     */
    public Summary collect(Listener<? super Outcome> listener) {
        List<FontInput> members = new ArrayList<>(inputs());
        if (destination.kind == Destination.Kind.FILE) {
            Path output = RealPaths.of(destination.path());
            members.removeIf(input -> input.isAt(output)
                    && !roots.contains(new FontFinder.Root(input.path().orElseThrow(), null)));
        }
        return new CollectRun(new Scope(members, faces, 1), destination, options).collect(listener);
    }

    /**
     * Reads all fonts and works out their {@linkplain Checker#fix fix}, without writing anything. Pass the plan to
     * {@link #edit} to carry it out. A font that cannot be read is skipped here, and is reported then.
     */
    public FixPlan planFix(Checker checker) {
        return checker.planFix(new RunFaces(scope(), null));
    }

    /**
     * Checks each face and the families that they form. Advice is chosen for a whole family, so the listener gets its
     * results only after all fonts have been read.
     */
    public Summary check(Checker checker, Listener<? super Checked> listener) {
        return new CheckRun(checker, listener).over(scope());
    }

    /** Reads each face. */
    public <T> Summary read(Reading<? extends T> reading, Listener<? super T> listener) {
        return scope().read(reading, listener);
    }

    /**
     * Writes something that was made of the fonts, such as a report, whole or not at all. Its folder is made if it is
     * missing.
     *
     * @throws InvalidValueException if the file is one of the inputs
     */
    public void writeFile(Path file, Content content) throws IOException {
        Path real = RealPaths.of(file);
        for (FontInput input : inputs()) {
            if (input.isAt(real)) {
                throw new InvalidValueException("the result would replace " + file + ", which is an input");
            }
        }
        try (OutputFiles files = new OutputFiles()) {
            files.write(file, content::writeTo, null);
        }
    }

    private Scope scope() {
        return new Scope(inputs(), faces, threads == null ? Runtime.getRuntime().availableProcessors() : threads);
    }
}
