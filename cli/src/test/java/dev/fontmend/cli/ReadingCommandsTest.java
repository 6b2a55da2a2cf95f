package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.ExampleFont;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingCommandsTest {
    private Shell shell;

    @BeforeEach
    void saveFonts(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", TestFont.regular());
        shell.save("Old.ttf", ExampleFont.legacy());
        shell.save(
                "Both.ttc",
                Sfnt.collection(1, TestFont.regular(), TestFont.regular().named("Test", "Bold")));
    }

    @Test
    void showSpellsOutMeanings() {
        assertThat(shell.out(0, "show @Old.ttf"))
                .containsPattern("usWeightClass +400 +Regular")
                .containsPattern("fsType +0x000C +editable")
                .contains("\"Legacy-Regular\"")
                .doesNotContain("sxHeight", "\u001B");
    }

    @Test
    void showGivesTheJsonOfTheContract() {
        assertThat(shell.json(0, "show @Both.ttc --face 1 -f usWeightClass,fontRevision,name.family,style --json"))
                .isEqualTo(
                        "[ {'file':'Both.ttc','face':1,'container':'collection','tables':{'OS/2':{'usWeightClass':700},'head':{'fontRevision':1.0},'name':{'1':'Test'},'settings':{'style':'bold'}}} ]");
        assertThat(shell.json(0, "show @A.ttf --json"))
                .contains("'panose':[ 2, 11, 5, 3, 0, 0, 0, 0, 0, 0 ]", "'1':'Test','1@3/1/0x409':'Test'");
    }

    @Test
    void showGoesOnPastADamagedNameTable() throws IOException {
        shell.save("Bad.ttf", TestFont.regular().length("name", 9));
        assertThat(shell.out(3, "show @Bad.ttf")).contains("usWeightClass");
    }

    @Test
    void getPrintsALineForEachFace() {
        assertThat(shell.out(0, "get fsSelection @Both.ttc @Old.ttf")).isEqualTo("64\n32\n64\n");
        assertThat(shell.out(3, "get sxHeight @Old.ttf @Missing.ttf @A.ttf")).isEqualTo("\n\n530\n");
        shell.input = TestFont.regular().bytes();
        assertThat(shell.out(0, "get family -")).isEqualTo("Test\n");
    }

    @Test
    void checkExitsByTheWorstFinding() throws IOException {
        shell.save("Warn.ttf", TestFont.regular().set("advanceWidthMax", 1));
        shell.save("Error.ttf", TestFont.regular().set("ulCodePageRange1", 0));
        assertThat(shell.json(0, "check @A.ttf @Both.ttc --strict --skip family-panose --json"))
                .isEqualTo("[]");
        assertThat(shell.out(0, "check @Warn.ttf"))
                .contains("Warn.ttf: warning advance-width-max", "mend: fontmend fix");
        shell.out(1, "check @Warn.ttf --strict");
        shell.out(0, "check @Error.ttf --skip code-pages");
        shell.out(3, "check @Error.ttf @Missing.ttf");
        assertThat(shell.json(1, "check @Error.ttf --json"))
                .matches(
                        "\\[ \\{'file':'Error.ttf','face':0,'rule':'code-pages','severity':'error','field':'OS/2.ulCodePageRange','message':'.*Arial.*','fixable':true,'id':'[0-9a-f]{16}','problem':'[^']*Arial[^']*','advice':\\[.*],'affects':\\[ .*'windows'.* ]} ]");
    }

    @Test
    void checkComparesAFamily() throws IOException {
        shell.input =
                TestFont.regular().named("Test", "Bold").set("ascender", 900).bytes();
        assertThat(shell.out(0, "check @A.ttf -")).contains("-: warning family-metrics");
    }

    @Test
    void diffComparesAcrossContainersAndWritesAPatch() throws IOException {
        shell.save("A.woff", Woff.pack(TestFont.regular().bytes(), "", ""));
        assertThat(shell.out(0, "diff @A.ttf @A.woff")).isEmpty();
        assertThat(shell.out(1, "diff @A.ttf @Both.ttc --face 1")).contains("OS/2.fsSelection.BOLD: false -> true");
        assertThat(shell.json(1, "diff @Old.ttf @A.woff --json"))
                .contains("{'face':0,'kind':'field','field':'OS/2.sxHeight','old':null,'new':530}");
        for (List<String> pair : List.of(List.of("@Old.ttf", "@A.ttf"), List.of("@A.ttf", "@Old.ttf"))) {
            shell.save(
                    "p.yaml",
                    shell.out(1, "diff --yaml " + String.join(" ", pair)).getBytes(UTF_8));
            shell.out(0, "apply @p.yaml " + pair.get(0) + " -o @Patched.ttf");
            shell.out(0, "diff @Patched.ttf " + pair.get(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "csv"})
    void whatShowWritesAppliesBackToTheSameBytes(String format) throws IOException {
        TestFont odd = TestFont.regular()
                .set("achVendID", 0x54540000)
                .set("fsType", 0xF0F1)
                .name(7, "=1+1")
                .name(8, " two\nlines \\n ")
                .name(9, "007")
                .name(new Name(1, 31, 0, 10, "\u00FF"));
        shell.save("Odd [1].ttf", odd);
        shell.save("Blank.ttf", TestFont.regular().set("achVendID", 0));
        shell.save("p." + format, shell.run("show @ --" + format).bytes());
        shell.out(0, "apply @p." + format + " @ --check");
        shell.out(0, "set '@Odd [1].ttf' achVendID=X name.7=a name.8=b name.9=c -i");
        shell.out(0, "apply @p." + format + " --force -i");
        assertThat(shell.font("Odd [1].ttf").names()).isEqualTo(odd.names());
        assertThat(shell.font("Odd [1].ttf").table("OS/2")).isEqualTo(odd.table("OS/2"));
    }

    @Test
    void textFromAFontStaysText() throws IOException {
        shell.save(
                "Evil.ttf",
                TestFont.regular()
                        .name(1, "=<script>\u001B[2J")
                        .name(4, "\"><img src=x>")
                        .name(6, "<b>"));
        assertThat(shell.out(0, "show @Evil.ttf -f name.1 --csv")).contains("'=<script>");
        assertThat(shell.out(0, "report @Evil.ttf -o -"))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<img", "\u001B");
        assertThat(shell.out(0, "show @Evil.ttf") + shell.out(0, "get family @Evil.ttf"))
                .contains("\\x1B[2J")
                .doesNotContain("\u001B");
    }

    @Test
    void theReportDrawsOutlinesAndNeedsNothingElse() throws IOException {
        shell.save(
                "Broken.ttf",
                TestFont.regular().length("glyf", 30).without("OS/2").length("name", 3));
        shell.out(0, "report @ -o @report.html");
        assertThat(new String(shell.bytes("report.html"), UTF_8))
                .contains(
                        "Test Bold",
                        "Legacy Regular",
                        "<path transform",
                        "win ascender 800",
                        "Basic Latin",
                        "os2-missing")
                .doesNotContain("http:", "https:", "NaN", "Infinity");
    }

    @Test
    void fieldsDescribesTheCatalogue() {
        assertThat(shell.out(0, "fields")).contains("usUpperOpticalPointSize", "name.copyright", "lineSpacing");
        assertThat(shell.out(0, "fields fsSelection")).containsPattern("7 +USE_TYPO_METRICS +v4\\+");
        assertThat(shell.out(0, "fields usweightclass")).contains("1 to 1000").containsPattern("700 +Bold");
        assertThat(shell.out(0, "fields hhea")).contains("caretOffset").doesNotContain("usWeightClass");
    }

    @Test
    void colourIsForTerminals() {
        shell.terminal = true;
        assertThat(shell.out(0, "show @A.ttf")).contains("\u001B[1m");
        assertThat(shell.out(0, "show @A.ttf --json")).doesNotContain("\u001B");
        shell.out(2, "upgrade @A.ttf -o -");
    }
}
