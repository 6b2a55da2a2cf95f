package dev.fontmend.patch.internal.step;

import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.file.Glob;
import dev.fontmend.internal.text.Line;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fonts that a step is for: one file, or any whose path ends as a pattern says. */
public final class FilePattern {
    private static final Pattern FROM_A_FOLDER = Pattern.compile("(\\.{1,2}|[A-Za-z]:)?[/\\\\]");
    private static final Pattern LEADING_FOLDER = Pattern.compile("^(\\./|/)");

    /** From the first bracket or brace to the last, or a wildcard. Two stars may match nothing, with their slash. */
    private static final Pattern VARYING = Pattern.compile("(?s)[\\[{].*[\\]}]/?|\\*+/?|[?\\[{]");

    final Line line;
    final String text;

    /** The text as a path, unless it has wildcards. */
    final @Nullable Path named;

    /** The one file that is meant, as {@link FileLookup#identity} gives it. */
    final @Nullable Path exact;

    private final FileLookup names;
    private final List<Glob> globs;

    private FilePattern(Line line, String text, @Nullable Path named, boolean exact, FileLookup names) {
        this.line = line;
        this.text = text;
        this.named = named;
        this.names = names;
        this.exact = exact && named != null ? names.identity(named) : null;
        this.globs = this.exact != null ? List.of() : line.citing(() -> Glob.readings(ending(text)));
    }

    private static String ending(String text) {
        return LEADING_FOLDER.matcher(FileLookup.comparable(text)).replaceFirst("");
    }

    /** In a patch file, only a path that starts with a dot or at the root means one file. */
    public static FilePattern ofGlob(String text, Line line, ReaderContext context) {
        Path path = line.citing(() -> context.names.locate(text));
        boolean exists = Files.exists(path);
        boolean wild = !exists && text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
        return new FilePattern(
                line,
                text,
                wild ? null : path,
                exists && FROM_A_FOLDER.matcher(text).lookingAt(),
                context.names);
    }

    /** In a sheet, a path means one file as long as that exists. */
    public static FilePattern ofPath(String text, Line line, ReaderContext context) {
        Path path = line.citing(() -> context.names.locate(text));
        return new FilePattern(line, text, path, Files.exists(path), context.names);
    }

    /** Pieces of text that stand in every path which matches. */
    List<String> literals() {
        List<String> literals = new ArrayList<>(List.of(VARYING.split(ending(text))));
        literals.removeIf(String::isEmpty);
        return literals;
    }

    /** Takes an absolute path as it is {@linkplain FileLookup#comparable compared}. */
    boolean matchesEndOf(String path) {
        return globs.stream().anyMatch(glob -> glob.matchesEndOf(path));
    }

    /**
     * Throws if the pattern has bytes that are not UTF-8, and the name of a second file reads the same, so that it is
     * unclear which is meant.
     */
    void requireNoNamesake(Face face) {
        try {
            if (text.indexOf(FileLookup.UNREADABLE) >= 0) {
                face.file().map(Path::of).ifPresent(names::single);
            }
        } catch (InvalidValueException e) {
            throw StepAction.cited(e, line, face);
        }
    }
}
