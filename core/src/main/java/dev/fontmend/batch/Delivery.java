package dev.fontmend.batch;

import static java.util.Objects.requireNonNull;

import dev.fontmend.EncodedFont;
import dev.fontmend.batch.Destination.Kind;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How finished fonts leave a run. */
record Delivery(Destination destination, WriteOptions options, OutputFiles files) {
    /** @param warnings about the file that was replaced */
    record Receipt(boolean isWritten, List<String> warnings) {
        static final Receipt UNTOUCHED = new Receipt(false, List.of());
    }

    /** A dry run needs the changes that encoding forces, but not its compression. */
    WriteOptions encoding() {
        return destination.writesNothing() ? options.withBrotliQuality(0) : options;
    }

    Receipt deliver(@Nullable Path output, EncodedFont font, boolean changed, @Nullable FileSnapshot source)
            throws IOException {
        OutputStream stream = destination.stream;
        if (stream != null) {
            font.write(stream);
            stream.flush();
            return new Receipt(true, List.of());
        }
        if (output == null || (destination.kind == Kind.IN_PLACE && !changed)) {
            return Receipt.UNTOUCHED;
        }
        if (destination.kind == Kind.BUILD_FOLDER) {
            removeLinks(output);
            if (holds(output, font.toByteArray())) {
                return Receipt.UNTOUCHED;
            }
        }
        return new Receipt(true, files.write(output, font::write, source));
    }

    /** From the top down, so that nothing is removed behind a link, and one at a time, since outputs share folders. */
    private void removeLinks(Path output) throws IOException {
        synchronized (files) {
            Path path = requireNonNull(destination.folder());
            for (Path step : destination.path().relativize(output)) {
                path = path.resolve(step);
                if (Files.isSymbolicLink(path)) {
                    Files.delete(path);
                }
            }
        }
    }

    private static boolean holds(Path file, byte[] bytes) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }
}
