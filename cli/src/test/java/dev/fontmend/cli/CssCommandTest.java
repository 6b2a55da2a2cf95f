package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CssCommandTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void saveAFont() throws IOException {
        shell = new Shell(folder);
        shell.save("site/fonts/text/A.ttf", TestFont.regular());
    }

    @Test
    void urlsStartFromTheStylesheetsFolder() throws IOException {
        assertThat(shell.out(0, "css @site/fonts -o @site/css/fonts.css")).isEmpty();
        assertThat(folder.resolve("site/css/fonts.css")).content().contains("url(\"../fonts/text/A.ttf\")");
    }

    @Test
    void aPrefixStandsForTheFolderThatWasNamed() {
        assertThat(shell.out(0, "css @site/fonts --url-prefix /static")).contains("url(\"/static/text/A.ttf\")");
        assertThat(shell.out(0, "css @site/fonts/text/A.ttf --url-prefix /static/ --fallback arial -o -"))
                .contains("url(\"/static/A.ttf\")", "\"Test Fallback\"", "local(\"Arial\")");
    }

    @Test
    void aFontThatFailsLeavesTheEarlierStylesheet() throws IOException {
        shell.save("site/fonts/B.ttf", "<html>".getBytes(UTF_8));
        shell.save("fonts.css", "earlier".getBytes(UTF_8));
        Shell.Result result = shell.run("css @site/fonts -o @fonts.css");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).contains("B.ttf", "no stylesheet was written");
        assertThat(folder.resolve("fonts.css")).hasContent("earlier");
    }

    @Test
    void wrongUsageWritesNothing() throws IOException {
        shell.out(2, "css @site/fonts -o @site/fonts/text/A.ttf");
        shell.out(2, "css - -o @fonts.css");
        shell.out(2, "css @site/fonts --fallback helvetica -o @fonts.css");
        assertThat(shell.files()).containsExactly("site/fonts/text/A.ttf");
    }
}
