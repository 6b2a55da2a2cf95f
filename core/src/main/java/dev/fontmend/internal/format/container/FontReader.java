package dev.fontmend.internal.format.container;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.SfntFile;
import dev.fontmend.internal.format.sfnt.StoredFont;
import dev.fontmend.internal.format.woff.WoffFile;
import dev.fontmend.internal.format.woff2.Woff2File;
import dev.fontmend.io.Limits;

/** Opens a file by what its bytes say that it is. */
public final class FontReader {
    private FontReader() {}

    public static StoredFont read(Bytes file, Limits limits) {
        String signature = file.length() < 4 ? "" : file.tag(0);
        boolean sfnt = Flavor.isFace(signature) || signature.equals(Flavor.COLLECTION);
        if (!sfnt && !signature.equals(WoffFile.SIGNATURE) && !signature.equals(Woff2File.SIGNATURE)) {
            throw new FontFormatException("not a font: " + Impostors.describe(file));
        }
        if (Impostors.wasReencodedAsText(file)) {
            throw new FontFormatException(
                    "the font was re-encoded as text and its bytes are lost (runs of EF BF BD), as Maven resource filtering does; "
                            + "restore the original and list its extension under nonFilteredFileExtensions");
        }
        if (sfnt) {
            SfntFile font = new SfntFile(file, limits);
            if (!font.cutTables().isEmpty()) {
                CutTables.requireDispensable(font, file);
            }
            return font;
        }
        return signature.equals(WoffFile.SIGNATURE) ? new WoffFile(file, limits) : new Woff2File(file, limits);
    }
}
