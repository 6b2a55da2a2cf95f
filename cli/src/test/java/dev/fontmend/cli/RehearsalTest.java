package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.cli.output.Channel;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.testfonts.RehearsalFonts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void everyCommandRunsToItsEnd(@TempDir Path folder) throws IOException {
        assertThat(Rehearsal.run(folder, () -> new Terminal(InputStream.nullInputStream(), unheard(), unheard())))
                .isEmpty();
    }

    @Test
    void theFontsAreWhatTheirGeneratorMakes() {
        assertThat(Path.of("src/main/resources/dev/fontmend/cli/Rehearsal.ttc"))
                .hasBinaryContent(RehearsalFonts.collection());
    }

    private static Channel unheard() {
        return new Channel(OutputStream.nullOutputStream(), false, false, UTF_8);
    }
}
