import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Does what many runs of {@code set -i --brotli-quality 1} would, in one JVM. The list has a font, a face and its
 * assignments for each run. Runs are separated by U+001E, and their parts by U+001F.
 */
public final class SetEach {
    private SetEach() {}

    public static void main(String[] arguments) throws IOException {
        for (String run : Files.readString(Path.of(arguments[0])).split("\u001E")) {
            String[] parts = run.split("\u001F");
            Path path = Path.of(parts[0]);
            FontFile font = FontFile.read(path);
            Assignments assignments = Assignments.of(Arrays.copyOfRange(parts, 2, parts.length));
            FontFile result = font.with(
                    assignments.apply(font.face(Integer.parseInt(parts[1]))).face());
            if (result.isChanged()) {
                result.encode(WriteOptions.defaults().withBrotliQuality(1)).write(path);
            }
        }
    }
}
