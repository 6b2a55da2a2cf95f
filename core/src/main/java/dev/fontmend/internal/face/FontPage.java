package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.Os2Fields;
import java.util.Optional;

/**
 * A Windows 3.1 font page: the high byte of fsSelection in OS/2 version 0, by which Windows and HarfBuzz find a
 * script's letters in a symbol cmap. In such a font the bits of that byte are no flags.
 */
public enum FontPage {
    HEBREW(0xB1, "Hebrew"),
    SIMPLIFIED_ARABIC(0xB2, "Simplified Arabic"),
    TRADITIONAL_ARABIC(0xB3, "Traditional Arabic"),
    OEM_ARABIC(0xB4, "OEM Arabic"),
    SIMPLIFIED_FARSI(0xBA, "Simplified Farsi"),
    TRADITIONAL_FARSI(0xBB, "Traditional Farsi"),
    THAI(0xDE, "Thai");

    /** The bits of fsSelection that hold it. */
    public static final int MASK = 0xFF00;

    private final int code;
    private final String script;

    FontPage(int code, String script) {
        this.code = code;
        this.script = script;
    }

    public static Optional<FontPage> of(Face face) {
        if (Tables.getOr(face, Os2Fields.VERSION, -1) == 0) {
            int code = Tables.getOr(face, Os2Fields.FS_SELECTION, 0) >> Byte.SIZE;
            for (FontPage page : values()) {
                if (page.code == code) {
                    return Optional.of(page);
                }
            }
        }
        return Optional.empty();
    }

    /** What follows when the byte is changed or the version raised. */
    public String loss() {
        return "Windows and HarfBuzz no longer find the font's " + script + " letters";
    }

    @Override
    public String toString() {
        return "the Windows 3.1 font page for " + script;
    }
}
