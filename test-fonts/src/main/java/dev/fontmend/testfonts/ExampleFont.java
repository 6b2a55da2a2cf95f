package dev.fontmend.testfonts;

import java.io.IOException;
import java.nio.file.Path;

/** Makes {@code examples/Legacy.ttf}: a font as tools wrote them in 1995, with an OS/2 table of version 0. */
public final class ExampleFont {
    /** The old weighted average of the alphabet's small letters and space. */
    private static final int WEIGHTED_WIDTH = 454;

    private ExampleFont() {}

    public static TestFont legacy() {
        return TestFont.regular()
                .os2Version(0)
                .named("Legacy", "Regular")
                .name(0, "Made by the fontmend project, as an example")
                .set("ulUnicodeRange1", 0)
                .set("fsType", 0x000C)
                .set("xAvgCharWidth", WEIGHTED_WIDTH);
    }

    /** Takes the path to write. */
    public static void main(String[] args) throws IOException {
        legacy().save(Path.of(args[0]));
    }
}
