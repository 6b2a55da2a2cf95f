package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptTest {
    private Shell shell;

    @BeforeEach
    void saveFonts(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", TestFont.regular());
        shell.save("Bad.ttf", TestFont.regular().set("descender", 200).set("advanceWidthMax", 1));
        shell.save("p.yaml", "descender: 200\nadvanceWidthMax: 1\n".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set @A.ttf descender=200 advanceWidthMax=1",
                "apply @p.yaml @A.ttf",
                "copy @Bad.ttf @A.ttf -f descender,advanceWidthMax"
            })
    void anEditWarnsOfAllButTheAcceptedRules(String edit) throws IOException {
        assertThat(shell.run(edit + " -o @Warned.ttf").err()).contains("line-metrics", "advance-width-max");
        assertThat(shell.run(edit + " -o @Quiet.ttf --accept line-metrics").err())
                .contains("advance-width-max")
                .doesNotContain("line-metrics");
        assertThat(shell.bytes("Quiet.ttf")).isEqualTo(shell.bytes("Warned.ttf"));
    }

    @Test
    void anUnknownRuleIsRefusedBeforeAnythingIsWritten() throws IOException {
        Shell.Result result = shell.run("set @A.ttf descender=200 -o @B.ttf --accept line-metric");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("did you mean line-metrics?");
        assertThat(shell.files()).doesNotContain("B.ttf");
    }
}
