package dev.fontmend.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.FontFile;
import dev.fontmend.io.Container;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Looks at what the three builds of {@code src/it/site} left. */
class SiteIT {
    private static final Path SITE = Path.of("target/it-site/site");
    private static final Path SOURCES = SITE.resolve("web/src/main/fonts");
    private static final Path WEB = SITE.resolve("web/target/classes/fonts");

    private static String log() throws IOException {
        return Files.readString(SITE.resolve("build.log")).replace('\\', '/');
    }

    @Test
    void eachFormatHasTheSnapshotVersion() throws IOException {
        byte[] woff2 = Files.readAllBytes(WEB.resolve("Text.woff2"));
        assertThat(woff2).startsWith("wOF2".getBytes(US_ASCII));
        for (byte[] bytes : new byte[][] {
            Files.readAllBytes(WEB.resolve("Text.ttf")),
            Woff.unpack(Files.readAllBytes(WEB.resolve("Text.woff"))),
            FontFile.read(woff2).convertTo(Container.SFNT).toByteArray()
        }) {
            assertThat(TestFont.read(bytes).name(5).orElseThrow())
                    .startsWith("Version 1.203")
                    .contains("SNAPSHOT");
        }
    }

    @Test
    void aModuleWithoutFontsIsSkippedUnlessItNamesTheirFolder() throws IOException {
        assertThat(log())
                .containsPattern("Skipped: there is no folder .*/site/src/main/fonts")
                .containsPattern("Skipped: there is no folder .*/app/src/main/fonts")
                .containsPattern("ERROR.* There is no folder .*/app/src/main/fonts");
        assertThat(SITE.resolve("app/target")).doesNotExist();
    }

    @Test
    void onlyTheOutputsOfALostSourceAreRemoved() throws IOException {
        assertThat(log()).contains("9 fonts written, 0 up to date", "0 fonts written, 6 up to date");
        assertThat(WEB.resolve("old").toFile().list()).containsExactly("Foreign.ttf");
    }

    @Test
    void linksAreReplacedAndTheSourcesBehindThemStay() {
        assertThat(Files.isSymbolicLink(WEB.resolve("Text.ttf"))).isFalse();
        assertThat(Files.isSymbolicLink(WEB.resolve("icons"))).isFalse();
        assertThat(WEB.resolve("icons/Icons.woff2")).exists();
        assertThat(SOURCES.resolve("Text.ttf"))
                .hasBinaryContent(TestFont.regular().bytes());
        assertThat(SOURCES.resolve("icons").toFile().list()).containsExactly("Icons.ttf");
        assertThat(SOURCES.resolve("icons/Icons.ttf"))
                .hasBinaryContent(TestFont.regular().named("Icons", "Regular").bytes());
    }

    @Test
    void outputsAreNamedAndCollected() throws IOException {
        assertThat(SITE.resolve("desktop/target/classes/fonts").toFile().list())
                .containsExactlyInAnyOrder("Zed Sans.ttf", "Zed Serif.ttf", "Zed Tall.ttf");
        byte[] collection = Files.readAllBytes(SITE.resolve("desktop/target/Zed.ttc"));
        assertThat(collection).startsWith("ttcf".getBytes(US_ASCII));
        assertThat(ByteBuffer.wrap(collection).getInt(8)).isEqualTo(3);
    }

    @Test
    void clashingNamesAndFamilyRulesWarn() throws IOException {
        assertThat(log())
                .containsPattern("WARNING.*Serif.ttf: its PostScript name is now .*Zed-Regular")
                .containsPattern("WARNING.*Zed Tall.ttf: family-metrics");
    }

    @Test
    void theStylesheetAndTheFindingsAreWritten() {
        assertThat(WEB.resolve("fonts.css"))
                .content()
                .contains("icons/Icons.woff2", "Fallback")
                .doesNotContain("old/");
        assertThat(SITE.resolve("web/target/fonts.sarif")).content().contains("\"runs\"");
    }

    @Test
    void theReportShowsTheFonts() {
        assertThat(SITE.resolve("web/target/fonts.html")).content().contains("<!DOCTYPE html>", "Icons", "Text.woff2");
    }
}
