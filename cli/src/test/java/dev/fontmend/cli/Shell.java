package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.cli.output.Channel;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.testfonts.TestFont;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs command lines in this process, with the paths of one folder. */
final class Shell {
    record Result(int exit, byte[] bytes, String err) {
        String out() {
            return new String(bytes, UTF_8);
        }
    }

    private final Path folder;
    byte[] input = new byte[0];
    boolean terminal;

    Shell(Path folder) {
        this.folder = folder;
    }

    /** Words are split at spaces outside single quotes. One that starts with @ is a path in the folder. */
    Result run(String line) {
        List<String> words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                words,
                new Terminal(
                        new ByteArrayInputStream(input),
                        new Channel(out, terminal, terminal, UTF_8),
                        new Channel(err, terminal, terminal, UTF_8)));
        return new Result(exit, out.toByteArray(), err.toString(UTF_8).replace(folder + File.separator, ""));
    }

    /** Standard output without the folder's path, after making sure of the exit code. */
    String out(int exit, String line) {
        Result result = run(line);
        assertThat(result.exit()).as("%s%n%s", line, result.err()).isEqualTo(exit);
        return result.out()
                .replace(folder + File.separator, "")
                .replace((folder + File.separator).replace("\\", "\\\\"), "");
    }

    /** The same with the white space between JSON tokens taken out, and apostrophes for quotation marks. */
    String json(int exit, String line) {
        return out(exit, line).replaceAll("\\n *", "").replace("\": ", "\":").replace('"', '\'');
    }

    Path save(String name, TestFont font) throws IOException {
        return font.save(folder.resolve(name));
    }

    Path save(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    TestFont font(String name) throws IOException {
        return TestFont.read(bytes(name));
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}
