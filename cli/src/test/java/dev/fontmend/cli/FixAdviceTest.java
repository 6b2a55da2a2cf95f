package dev.fontmend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A family whose bold differs from the other two, which no look at one face can see. */
class FixAdviceTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void saveAFamily() throws IOException {
        shell = new Shell(folder);
        shell.save("Regular.ttf", TestFont.regular());
        shell.save("Bold.ttf", TestFont.regular().named("Test", "Bold").set("ascender", 900));
        shell.save(
                "Light.ttf",
                TestFont.regular()
                        .named("Test Light", "Regular")
                        .name(16, "Test")
                        .name(17, "Light")
                        .set("usWeightClass", 300));
    }

    private long ascenderOfTheBold() throws IOException {
        return TestFont.read(Files.readAllBytes(folder.resolve("Bold.ttf"))).get("ascender");
    }

    @Test
    void onlyTheNamedAdviceIsTaken() throws IOException {
        shell.out(0, "fix @Regular.ttf @Bold.ttf @Light.ttf --advice family-panose -i");
        assertThat(ascenderOfTheBold()).isEqualTo(900);
        shell.out(0, "fix @Regular.ttf @Bold.ttf @Light.ttf --advice all -i");
        assertThat(ascenderOfTheBold()).isEqualTo(800);
        shell.out(2, "fix @Regular.ttf --advice no-such-rule -i");
    }

    @Test
    void aPatchTakesAdviceForTheFamilyUnasked() throws IOException {
        Files.writeString(folder.resolve("fix.yaml"), "fix: {advice: all}\n");
        shell.out(0, "apply @fix.yaml @Regular.ttf @Bold.ttf @Light.ttf -i");
        assertThat(ascenderOfTheBold()).isEqualTo(800);
    }
}
