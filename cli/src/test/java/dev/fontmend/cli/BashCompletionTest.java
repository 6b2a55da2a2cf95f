package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class BashCompletionTest {
    @Test
    void aFileNameWithBracketsIsOfferedAsItIs(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        // The second file is what the first one's name matches as a pattern.
        Files.createFile(folder.resolve("Inter[wght].ttf"));
        Files.createFile(folder.resolve("Interw.ttf"));
        String script = new Shell(folder).out(0, "completion bash")
                + "COMP_WORDS=(fontmend set Inter); COMP_CWORD=2; _fontmend; printf '%s\\n' \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder(
                        "/bin/bash",
                        Files.writeString(folder.resolve("try.sh"), script).toString())
                .directory(folder.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactlyInAnyOrder("Inter[wght].ttf", "Interw.ttf");
    }
}
