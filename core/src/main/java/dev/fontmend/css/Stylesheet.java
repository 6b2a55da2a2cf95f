package dev.fontmend.css;

import dev.fontmend.FontFile;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The {@code @font-face} rules for some font files. The same files give the same text, in whatever order they are
 * added.
 *
 * <pre>{@code
 * Stylesheet sheet = Stylesheet.builder()
 *         .fallback(Fallback.ARIAL)
 *         .add(FontFile.read(Path.of("site/fonts/Acme.woff2")), Path.of("fonts/Acme.woff2"))
 *         .build();
 * Files.writeString(Path.of("site/fonts.css"), sheet.text());
 * }</pre>
 */
public final class Stylesheet {
    private final String text;
    private final List<String> warnings;

    private Stylesheet(String text, List<String> warnings) {
        this.text = text;
        this.warnings = warnings;
    }

    /** A builder with no fonts, no prefix and no fallback. */
    public static Builder builder() {
        return new Builder();
    }

    /** The rules, in ASCII. They are safe inside an HTML {@code style} element, whatever the fonts are called. */
    public String text() {
        return text;
    }

    /** What a person should know, such as that a font gets no fallback. */
    public List<String> warnings() {
        return warnings;
    }

    /** The {@link #text}. */
    @Override
    public String toString() {
        return text;
    }

    /**
     * Builds a stylesheet. It keeps only what the rules need from each font, and not the font itself. Several threads
     * may add fonts at once.
     */
    public static final class Builder {
        private final List<WebFont> fonts = new ArrayList<>();
        private final Map<String, String> problemsByPath = new HashMap<>();
        private String urlPrefix = "";
        private Optional<Fallback> fallback = Optional.empty();

        private Builder() {}

        /**
         * Starts each URL with this text, such as {@code /fonts/}. A slash is added if the text ends in a letter or a
         * digit.
         */
        public synchronized Builder urlPrefix(String prefix) {
            boolean endsInName =
                    !prefix.isEmpty() && Character.isLetterOrDigit(prefix.codePointBefore(prefix.length()));
            urlPrefix = endsInName ? prefix + "/" : prefix;
            return this;
        }

        /** Adds the family {@code NAME Fallback} for each family: an installed font, scaled to take the same room. */
        public synchronized Builder fallback(Fallback installed) {
            fallback = Optional.of(installed);
            return this;
        }

        /**
         * Adds a font. A collection is left out with a warning, since a rule cannot pick one of its faces.
         *
         * @param path where the file is served, starting from the stylesheet's folder or from the {@link #urlPrefix}
         * @throws InvalidValueException if the path is absolute
         * @throws FontFormatException if a table that the rules depend on is damaged
         */
        public Builder add(FontFile file, Path path) {
            if (path.getRoot() != null) {
                throw new InvalidValueException(
                        "a font's path in a stylesheet must be relative, and " + path + " is not");
            }
            StringJoiner names = new StringJoiner("/");
            path.forEach(name -> names.add(name.toString()));
            String served = names.toString();
            if (file.isCollection()) {
                return warn(served, "it is left out, since a rule cannot pick a face of a collection");
            }
            Optional<String> family = file.face().identity().family();
            String stem = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
            List<WebFont> described = WebFont.of(file, served, family.orElse(stem));
            synchronized (this) {
                fonts.addAll(described);
            }
            return family.isPresent()
                    ? this
                    : warn(served, "it names no family, so the stylesheet calls it " + Escapes.quoted(stem));
        }

        private synchronized Builder warn(String path, String problem) {
            problemsByPath.put(path, problem);
            return this;
        }

        /** The stylesheet for the fonts so far. */
        public synchronized Stylesheet build() {
            Warnings warnings = new Warnings();
            problemsByPath.forEach(warnings::add);
            FaceRules rules = new FaceRules(urlPrefix, fallback, warnings);
            StringJoiner text = new StringJoiner("\n");
            for (List<WebFont> family : Families.of(fonts, warnings)) {
                rules.of(family).forEach(text::add);
            }
            return new Stylesheet(text.toString(), List.copyOf(warnings.lines()));
        }
    }
}
