import dev.fontmend.Edited;
import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Applies a patch of its own to each of many faces in one JVM. Each line of the list has patch, font, face and output.
 */
public final class ApplyEach {
    private ApplyEach() {}

    public static void main(String[] arguments) throws IOException {
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            String[] job = line.split("\t");
            try {
                FontFile font = FontFile.read(Path.of(job[1]));
                Edited edited = Patch.read(Path.of(job[0])).apply(font.face(Integer.parseInt(job[2])));
                FontFile result = font.with(edited.face());
                if (result.isChanged()) {
                    result.write(Path.of(job[3]));
                }
                System.out.println(result.isChanged() ? "changed " + edited.changes() : "same");
            } catch (FontException e) {
                System.out.println("refused: " + e.getMessage());
            }
        }
    }
}
