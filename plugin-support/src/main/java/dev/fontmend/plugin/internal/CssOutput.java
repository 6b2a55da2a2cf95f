package dev.fontmend.plugin.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.FontInput;
import dev.fontmend.css.Fallback;
import dev.fontmend.css.Stylesheet;
import dev.fontmend.internal.text.Escapes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stylesheet that goes with the patched fonts. */
public final class CssOutput {
    /** The parameter {@code css}. */
    public @Nullable String name;

    public @Nullable String urlPrefix;
    public @Nullable String fallback;

    /** Where the path of a fallback font starts. */
    public File projectDirectory = new File("");

    CssOutput() {}

    /** Looks at the parameters before any font is written. Empty if no stylesheet is wanted. */
    Optional<Stylesheet.Builder> builder() throws IOException {
        if (name == null) {
            if (urlPrefix != null || fallback != null) {
                throw new BuildFailure("urlPrefix and fallback are for the stylesheet; give it a name in css");
            }
            return Optional.empty();
        }
        if (!name.matches("[^/\\\\:]*[^/\\\\:.]") || FontInput.hasFontExtension(name)) {
            throw new BuildFailure("css is " + Escapes.quoted(name)
                    + ", and must be a name for a stylesheet in outputDirectory, such as fonts.css");
        }
        Stylesheet.Builder builder = Stylesheet.builder().urlPrefix(urlPrefix == null ? "" : urlPrefix);
        return Optional.of(
                fallback == null ? builder : builder.fallback(Fallback.read(fallback, projectDirectory.toPath())));
    }

    /** Like a font, a stylesheet that is already right is left untouched, so that later steps see it as up to date. */
    Path write(Stylesheet.Builder builder, Collection<Path> outputs, Step step) throws IOException {
        Path folder = step.folders.output().toPath();
        Batch fonts = Batch.of().and(List.copyOf(outputs));
        fonts.read(
                (input, file, face) ->
                        builder.add(file, folder.relativize(input.path().orElseThrow())),
                step.logging(added -> {}));
        step.requireNoFailures();
        Stylesheet sheet = builder.build();
        sheet.warnings().forEach(step.log.warn());
        if (sheet.text().isEmpty()) {
            throw new BuildFailure("No font is left for the stylesheet; split takes collections apart");
        }
        Path file = Folders.withoutLink(folder.resolve(String.valueOf(name)));
        byte[] bytes = sheet.text().getBytes(US_ASCII);
        if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
            fonts.writeFile(file, out -> out.write(bytes));
            step.log.info().accept("The stylesheet is " + file);
        }
        return file;
    }
}
