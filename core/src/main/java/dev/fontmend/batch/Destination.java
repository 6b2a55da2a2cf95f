package dev.fontmend.batch;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where edited fonts go, and in what form. A file appears whole or not at all, and its folder is made if it is missing.
 */
public final class Destination {
    enum Kind {
        DRY_RUN,
        COMPARISON,
        IN_PLACE,
        FILE,
        STREAM,
        FOLDER,
        BUILD_FOLDER
    }

    final Kind kind;
    final @Nullable OutputStream stream;
    final boolean splits;
    final @Nullable OutputName naming;
    private final @Nullable Path path;
    private final List<Container> containers;

    private Destination(
            Kind kind,
            @Nullable Path path,
            @Nullable OutputStream stream,
            List<Container> containers,
            boolean splits,
            @Nullable OutputName naming) {
        this.kind = kind;
        this.path = path;
        this.stream = stream;
        this.containers = containers;
        this.splits = splits;
        this.naming = naming;
    }

    private static Destination of(Kind kind, @Nullable Path path) {
        return new Destination(kind, path, null, List.of(), false, null);
    }

    /** Nowhere: the changes are only reported. */
    public static Destination dryRun() {
        return of(Kind.DRY_RUN, null);
    }

    /**
     * A {@link #dryRun} that asks whether the fonts have had the edit already. A field that the edit changes anew each
     * time, as by adding to it, gives a warning that it cannot be judged, and does not count as a change.
     */
    public static Destination comparison() {
        return of(Kind.COMPARISON, null);
    }

    /** Over each font that changes. A link is followed, and a file with several names is edited once. */
    public static Destination inPlace() {
        return of(Kind.IN_PLACE, null);
    }

    /**
     * One file, whose extension picks the container, and with {@code .ttc} or {@code .otc} a collection. One
     * {@linkplain Batch#withFaces chosen face} is taken out of its collection, unless the extension is the input's own
     * or a collection's.
     *
     * @throws InvalidValueException if the extension is that of a format which fontmend does not write
     */
    public static Destination file(Path file) {
        FontName.requireWritable(file.toString());
        Optional<FontName> name = FontName.of(file.toString());
        return new Destination(
                Kind.FILE, file, null, name.isPresent() ? List.of(name.get().container()) : List.of(), false, null);
    }

    /** A stream that takes one font, and is flushed and left open. */
    public static Destination stream(OutputStream out) {
        return new Destination(Kind.STREAM, null, out, List.of(), false, null);
    }

    /** Every font, changed or not, under its path below the folder that it was found in. */
    public static Destination folder(Path folder) {
        return of(Kind.FOLDER, folder);
    }

    /**
     * A {@link #folder} that belongs to a build. A file that already holds its result is not touched, so that later
     * steps see it as up to date. A link in the folder is replaced, and never written through.
     */
    public static Destination buildFolder(Path folder) {
        return of(Kind.BUILD_FOLDER, folder);
    }

    /**
     * A copy that takes each font in each of these containers. In a folder, the extensions follow.
     *
     * @throws InvalidValueException in place, or for a file whose extension names another container
     */
    public Destination as(Container... wanted) {
        List<Container> chosen = List.copyOf(new LinkedHashSet<>(Arrays.asList(wanted)));
        if (kind == Kind.IN_PLACE) {
            throw new InvalidValueException(
                    "a font cannot change its container in place, since its extension would lie");
        }
        if (kind == Kind.FILE && FontName.of(path().toString()).isPresent() && !chosen.equals(containers)) {
            throw new InvalidValueException("the extension of " + path + " says "
                    + Spelling.ofConstant(containers.get(0)) + ", so it can take no other container");
        }
        return new Destination(kind, path, stream, chosen, splits, naming);
    }

    /**
     * The containers that were {@linkplain #as asked for} or that a file's extension names; none if fonts keep their
     * own.
     */
    public List<Container> containers() {
        return containers;
    }

    /**
     * A copy that takes each {@linkplain Batch#withFaces chosen face} of a collection as a font of its own. In a
     * folder, the face's index goes after the name.
     *
     * @throws InvalidValueException in place
     */
    public Destination splitting() {
        if (kind == Kind.IN_PLACE) {
            throw new InvalidValueException("a collection cannot be split in place");
        }
        return new Destination(kind, path, stream, containers, true, naming);
    }

    /**
     * A copy that names each file in a folder by a {@link dev.fontmend.edit.Template},
     * filled in from the edited face or a collection's first chosen one. The extension is added. A font keeps its
     * subfolder, unless the template has a slash and so gives the whole path. In a font's own text, whatever could lead
     * elsewhere becomes {@code _}. Names that differ only in letter case count as one.
     *
     * @throws InvalidValueException if this is no folder, or the template is wrong or ends with a font's extension
     */
    public Destination named(String template) {
        if (folder() == null) {
            throw new InvalidValueException("only the files in a folder can be named by a template; use -d DIR");
        }
        return new Destination(kind, path, stream, containers, splits, new OutputName(template));
    }

    boolean writesNothing() {
        return kind == Kind.DRY_RUN || kind == Kind.COMPARISON;
    }

    Path path() {
        return requireNonNull(path);
    }

    @Nullable
    Path folder() {
        return kind == Kind.FOLDER || kind == Kind.BUILD_FOLDER ? path : null;
    }
}
