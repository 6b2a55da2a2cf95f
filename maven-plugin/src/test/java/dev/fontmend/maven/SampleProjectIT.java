package dev.fontmend.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.ExampleFont;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Looks at what the invoker plugin made of {@code examples/maven-build}. */
class SampleProjectIT {
    private static final Path PROJECT = Path.of("target/it/maven-build");
    private static final long SECONDS_FROM_1904_TO_1970 = 2_082_844_800L;

    @Test
    void theJarHoldsThePatchedFont() throws IOException {
        byte[] bytes;
        try (ZipFile jar =
                new ZipFile(PROJECT.resolve("target/brand-fonts-2.100.jar").toFile())) {
            bytes = jar.getInputStream(jar.getEntry("fonts/Legacy.ttf")).readAllBytes();
        }
        TestFont font = TestFont.read(bytes);
        assertThat(Sfnt.wrongChecksums(bytes)).isEmpty();
        assertThat(font.get("version")).isEqualTo(5);
        assertThat(font.name(1)).contains("Brand Sans");
        assertThat(font.name(5)).contains("Version 2.100");
        assertThat(font.get("modified") - SECONDS_FROM_1904_TO_1970)
                .isEqualTo(Instant.parse("2026-01-15T12:00:00Z").getEpochSecond());
        assertThat(PROJECT.resolve("src/main/fonts/Legacy.ttf"))
                .hasBinaryContent(ExampleFont.legacy().bytes());
    }

    @Test
    void checkAndHelpRan() {
        assertThat(PROJECT.resolve("build.log"))
                .content()
                .contains("0 errors and 0 warnings", "fontmend:patch", "fontmend:check");
    }
}
