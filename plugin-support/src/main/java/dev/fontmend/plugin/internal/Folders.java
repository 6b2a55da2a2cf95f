package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Where a project keeps its fonts.
 *
 * @param build the folder that the build tool owns, such as {@code target}
 * @param isSourceConfigured whether the user named the source folder, and so must have meant it to exist
 */
public record Folders(File source, File output, File build, boolean isSourceConfigured) {
    /** Whether this is a module without fonts, which only has the plugin because all modules do. It says so. */
    public boolean skipsForLackOf(File folder, BuildLog log) {
        boolean skips = folder.equals(source) && !folder.exists() && !isSourceConfigured;
        if (skips) {
            log.info().accept("Skipped: there is no folder " + folder);
        }
        return skips;
    }

    /**
     * The fonts as the build has them by now. The output folder may exist only for other files, or for ignored ones.
     */
    public File patchedOrOriginal(Set<Path> ignored) {
        boolean patched = Batch.of(output.toPath()).inputs().stream()
                .flatMap(font -> font.path().stream())
                .anyMatch(font -> !ignored.contains(font.toAbsolutePath().normalize()));
        return patched ? output : source;
    }

    /** The build's own folder is no source, even where the sources are the whole project. */
    public void requireOutsideSources(String parameter, File place) throws IOException {
        Path sources = source.getCanonicalFile().toPath();
        Path target = place.getCanonicalFile().toPath();
        if (target.equals(sources)
                || (target.startsWith(sources)
                        && !target.startsWith(build.getCanonicalFile().toPath()))) {
            throw new BuildFailure(parameter + " lies in sourceDirectory, and sources are never written to");
        }
    }

    /** A build replaces a link in the place of an output, since it may lead to a source. */
    static Path withoutLink(Path output) throws IOException {
        if (Files.isSymbolicLink(output)) {
            Files.delete(output);
        }
        return output;
    }
}
