package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    private static final String CHECK = "check --strict --baseline @b.yaml ";
    private static final String UPDATE = CHECK + "--update-baseline ";

    @TempDir
    Path folder;

    private Shell shell;

    private static TestFont font(String family) {
        return TestFont.regular().named(family, "Regular");
    }

    @BeforeEach
    void acceptTwoFindings() throws IOException {
        shell = new Shell(folder);
        shell.save("fonts/B.ttf", font("Bee").set("ulCodePageRange1", 0));
        shell.save("fonts/A, [1].ttf", font("Ay").set("advanceWidthMax", 1));
        shell.out(0, UPDATE + "@fonts");
    }

    private String stored() throws IOException {
        return new String(shell.bytes("b.yaml"), UTF_8);
    }

    private void store(String text) throws IOException {
        shell.save("b.yaml", text.getBytes(UTF_8));
    }

    private List<String> entries() throws IOException {
        return stored().lines().filter(line -> line.startsWith("  - ")).toList();
    }

    @Test
    void isSortedAndTheSameHoweverTheFontsAreNamed() throws IOException {
        String first = stored();
        assertThat(first).contains("\nfontmend-baseline: 1\n").doesNotContain(folder.toString());
        assertThat(entries()).hasSize(2).isSorted().last().asString().contains("\"fonts/B.ttf\", rule: code-pages");
        Files.delete(folder.resolve("b.yaml"));
        shell.out(0, UPDATE + "@fonts/../fonts/B.ttf '@fonts/A, [1].ttf'");
        assertThat(stored()).isEqualTo(first);
    }

    @Test
    void onlyANewFindingFails() throws IOException {
        assertThat(shell.out(0, CHECK + "@fonts")).isEmpty();
        shell.save("fonts/B.ttf", font("Bee").set("ulCodePageRange1", 0).set("advanceWidthMax", 1));
        shell.save("fonts/A, [1].ttf", font("Ay").set("advanceWidthMax", 2));
        assertThat(shell.out(1, CHECK + "@fonts").lines().filter(line -> !line.startsWith(" ")))
                .singleElement()
                .asString()
                .startsWith("fonts" + folder.getFileSystem().getSeparator() + "B.ttf: warning advance-width-max");
    }

    @Test
    void holdsForFontsThatMoved() throws IOException {
        Files.move(folder.resolve("fonts"), folder.resolve("dist"));
        Shell.Result result = shell.run(CHECK + "@dist");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("2 accepted").doesNotContain("no longer");
        shell.out(0, UPDATE + "@dist");
        assertThat(entries()).hasSize(2).allMatch(entry -> entry.contains("\"dist/"));
    }

    @Test
    void namesEntriesThatNoLongerOccurAndAnUpdateDropsThem() throws IOException {
        shell.save("fonts/B.ttf", font("Bee"));
        Files.move(folder.resolve("fonts/A, [1].ttf"), folder.resolve("gone"));
        Shell.Result result = shell.run(CHECK + "@fonts");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("b.yaml:5: advance-width-max", "b.yaml:6: code-pages", "no longer occurs");
        shell.out(0, UPDATE + "@fonts");
        assertThat(entries()).isEmpty();
        shell.out(0, CHECK + "@fonts");
    }

    @ParameterizedTest
    @CsvSource({"@fonts/B.ttf", "@fonts --only code-pages", "@fonts --errors", "@fonts --for apple"})
    void aPartialRunLosesNothing(String part) throws IOException {
        store(stored().replace("\"}", "\", reason: by design}"));
        String before = stored();
        assertThat(shell.run(CHECK + part).err()).doesNotContain("no longer");
        shell.out(0, UPDATE + part);
        assertThat(stored()).isEqualTo(before).contains("by design");
    }

    @Test
    void anUnreadableFontIsNeverAcceptedAndKeepsItsEntries() throws IOException {
        String before = stored();
        shell.save("fonts/B.ttf", new byte[40]);
        assertThat(shell.out(3, UPDATE + "@fonts")).contains("unreadable");
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void isReadAsWindowsSavesIt() throws IOException {
        String text = "\uFEFF" + stored().replace("\n", "\r\n");
        for (byte[] bytes : List.of(text.getBytes(UTF_8), text.getBytes(UTF_16LE))) {
            shell.save("b.yaml", bytes);
            assertThat(shell.run(CHECK + "@fonts").err()).endsWith("0 warnings, 2 accepted by the baseline\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            baseline: 1       | baseline: 2       | b.yaml:3: the baseline has format version '2'
            fontmend-baseline | usWeightClass     | b.yaml:1: this is no baseline
            accepted:         | acepted:          | b.yaml:4: a baseline has no key 'acepted'; did you mean accepted?
            accepted:         | <<<<<<< HEAD      | b.yaml:4: a merge conflict
            rule: code-pages  | rul: code-pages   | b.yaml:6: an entry has no key 'rul'
            rule: code-pages  | face: 0           | b.yaml:6: an entry needs the key 'rule'
            rule: code-pages  | face: x, rule: a  | b.yaml:6: a face is a number
            id: "             | id: "g            | b.yaml:5: an id has 16 hexadecimal digits
            B.ttf",           | B.ttf,            | b.yaml:6:
            """)
    void aBadOneIsRefusedWithItsLineAndNotReplaced(String good, String bad, String message) throws IOException {
        store(stored().replace(good, bad));
        String before = stored();
        for (String command : List.of(CHECK, UPDATE)) {
            Shell.Result result = shell.run(command + "@fonts --format sarif");
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err()).contains(message);
            assertThat(result.out()).isEmpty();
        }
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void anotherEncodingIsRefused() throws IOException {
        shell.save("b.yaml", stored().replace("B.ttf", "\u00DF.ttf").getBytes(ISO_8859_1));
        assertThat(shell.run(CHECK + "@fonts").err()).contains("b.yaml:6: this line is not Unicode");
    }

    @Test
    void aMissingOneIsRefused() {
        Shell.Result result = shell.run("check @fonts --baseline @other.yaml");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("other.yaml", "--update-baseline writes it");
    }
}
