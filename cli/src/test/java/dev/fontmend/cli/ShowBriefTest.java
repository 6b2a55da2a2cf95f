package dev.fontmend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowBriefTest {
    @TempDir
    Path folder;

    private String brief(TestFont font) throws IOException {
        Shell shell = new Shell(folder);
        shell.save("A.ttf", font);
        return shell.out(0, "show @A.ttf --brief").replaceAll(" +", " ");
    }

    @Test
    void saysWhatAFontIsInTenLines() throws IOException {
        String brief = brief(TestFont.regular()
                .named("Acme", "Bold")
                .set("ascender", 905)
                .set("descender", -300)
                .set("lineGap", 10)
                .set("fsSelection", 0x20)
                .name(9, "Zo\u00EB\u001B[2J")
                .name(13, "Free\nto use. " + "More terms. ".repeat(100)));
        assertThat(brief.lines().filter(line -> line.startsWith(" "))).hasSize(10);
        assertThat(brief)
                .contains(
                        "Family Acme\n",
                        "Style Bold",
                        "Made by Zo\u00EB\\x1B[2J\n",
                        "Licence Free to use. More",
                        "Line height 121.5% (ascender 905, descender -300, gap 10, em 1000)",
                        "Axes none",
                        "TrueType outlines");
    }

    @Test
    void aDamagedTableSpoilsOnlyItsLines() throws IOException {
        assertThat(brief(TestFont.regular().length("name", 3)))
                .contains("Licence cannot be read: ", "TrueType outlines");
    }

    @Test
    void takesNoOtherForm() {
        assertThat(new Shell(folder).run("show @A.ttf --brief --json").err()).contains("exclude each other");
        assertThat(new Shell(folder).run("show @A.ttf --brief -f family").err()).contains("exclude each other");
    }
}
