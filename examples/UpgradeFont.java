import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.table.Os2;
import java.io.IOException;
import java.nio.file.Path;

/** Takes a font and an output path. Makes the font medium in weight, and upgrades its OS/2 table. */
public final class UpgradeFont {
    private UpgradeFont() {}

    public static void main(String[] args) throws IOException {
        FontFile file = FontFile.read(Path.of(args[0]));
        Face face = file.face();
        Os2 os2 = face.os2().orElseThrow();
        face = face.with(os2.withUsWeightClass(500));
        Edited result = Os2Upgrade.to(5).apply(face);
        result.changes().forEach(System.out::println);
        file.with(result.face()).write(Path.of(args[1]));
    }
}
