package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingCommandsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void saveFont() throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", TestFont.regular());
    }

    @Test
    void reportsEachChangeAsTextOrJsonOrNotAtAll() throws IOException {
        assertThat(shell.out(0, "set @A.ttf usWeightClass=Bold -o @B.ttf"))
                .isEqualTo("A.ttf -> B.ttf\n  OS/2.usWeightClass: 400 -> 700\n");
        assertThat(shell.bytes("B.ttf"))
                .isEqualTo(TestFont.regular().set("usWeightClass", 700).bytes());
        assertThat(shell.out(0, "set @A.ttf usWeightClass=Bold -o @B.ttf -q")).isEmpty();
        assertThat(shell.json(3, "set @A.ttf @No.ttf usWeightClass=410 -d @out --json")
                        .replace("\\\\", "/"))
                .isEqualTo(
                        "[ {'file':'A.ttf','face':0,'output':'out/A.ttf','changes':[ {'field':'OS/2.usWeightClass','old':400,'new':410,'reason':null} ],'warnings':[],'error':null},"
                                + " {'file':'No.ttf','face':null,'output':null,'changes':[],'warnings':[],'error':'no such file or folder'} ]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | sett @A.ttf                                | did you mean set?
            2 | set @A.ttf fsType=4                        | say where the result goes
            2 | set @A.ttf fsType=4 -i -d @out             | exclude each other
            2 | set @A.ttf fsType=4 --dryrun               | did you mean --dry-run?
            2 | set @A.ttf -i                              | FIELD=VALUE
            2 | set @A.ttf family=My Font -i               | in quotes
            2 | set fsType=4 -i                            | at least one font
            2 | set @A.ttf usWeightClass=1001 -o @B.ttf    | 1 to 1000
            2 | set @A.ttf name.9=Zo\uFFFD -i              | UTF-8
            2 | set - fsType=4 -i                          | stream
            2 | set @A.ttf fsType=4 -o @                   | is a folder
            2 | set @A.ttf fsType=4 -i --dsig burn         | keep, empty, drop
            2 | set @A.ttf fsType=4 -i -j 0                | from 1 to
            2 | upgrade @A.ttf --to 6 -i                   | 0 to 5
            2 | upgrade @A.ttf --keep ascender -i          | cannot be kept
            2 | convert @A.ttf --to woff -o @B.woff2       | extension
            2 | convert @A.ttf --to woff -i                | extension
            2 | apply @No.yaml @A.ttf -i                   | no such file
            2 | apply @A.ttf @No.yaml -i                   | patch comes first
            2 | fix @A.ttf --only nothing -i               | no rule
            2 | report @A.ttf -o @A.ttf                    | extension
            3 | set @A.ttf usLowerOpticalPointSize=20 -i   | --upgrade
            3 | set @A.ttf fsType=4 --face 1 -i            | no face 1
            3 | upgrade @No.ttf -o @B.ttf                  | no such file
            """)
    void aMistakeGetsOneLineAndWritesNothing(int exit, String line, String message) throws IOException {
        Shell.Result result = shell.run(line);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(shell.files()).containsExactly("A.ttf");
        assertThat(shell.bytes("A.ttf")).isEqualTo(TestFont.regular().bytes());
    }

    @Test
    void aStackTraceNeedsDebug() {
        assertThat(shell.run("show @No.ttf --debug").err()).contains("\tat ");
    }

    @Test
    void inPlaceLeavesAnUnchangedFileUntouchedAndAnOutputIsAlwaysMade() throws IOException {
        Path font = Files.setLastModifiedTime(folder.resolve("A.ttf"), FileTime.fromMillis(1000));
        assertThat(shell.out(0, "set @A.ttf usWeightClass=400 -i")).isEqualTo("A.ttf: unchanged\n");
        shell.out(0, "set @A.ttf usWeightClass=500 --dry-run");
        assertThat(Files.getLastModifiedTime(font).toMillis()).isEqualTo(1000);
        shell.out(0, "set @A.ttf usWeightClass=400 -o @B.ttf");
        assertThat(shell.bytes("B.ttf")).isEqualTo(shell.bytes("A.ttf"));
        shell.out(0, "set @A.ttf usWeightClass=500 -o @A.ttf");
        assertThat(shell.font("A.ttf").get("usWeightClass")).isEqualTo(500);
    }

    @Test
    void aFontGoesThroughAPipe() {
        shell.input = TestFont.regular().bytes();
        Shell.Result result = shell.run("set - usWeightClass=500 -o -");
        assertThat(result.bytes())
                .isEqualTo(TestFont.regular().set("usWeightClass", 500).bytes());
        assertThat(result.err()).contains("400 -> 500");
    }

    @Test
    void aFolderKeepsItsPathsAndOneBadFontStopsNoOther() throws IOException {
        shell.save("in/deep/B.OTF", TestFont.regular().set("usWeightClass", 500));
        shell.save("in/C.ttf", TestFont.regular());
        shell.save("in/Bad.ttf", new byte[0]);
        shell.save("in/notes.txt", new byte[0]);
        for (int run = 0; run < 2; run++) {
            Shell.Result result = shell.run("set @in usWeightClass=500 -d @in/out");
            assertThat(result.exit()).isEqualTo(3);
            assertThat(result.err()).contains("the file is empty").endsWith("1 changed, 1 unchanged, 1 failed\n");
        }
        assertThat(shell.files())
                .filteredOn(file -> file.contains("out"))
                .containsExactly("in/out/C.ttf", "in/out/deep/B.OTF");
    }

    @Test
    void aWalkSurvivesLinkLoopsAndEditsNoFileTwice() throws IOException {
        assumeTrue(File.separatorChar == '/');
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("Link.ttf"), folder.resolve("A.ttf"));
        assertThat(shell.out(0, "set @ @A.ttf usWeightClass=500 -i"))
                .isEqualTo("A.ttf\n  OS/2.usWeightClass: 400 -> 500\n");
        assertThat(folder.resolve("Link.ttf")).isSymbolicLink();
    }

    @Test
    void aBadPlanOrValueIsRefusedBeforeAnythingIsWritten() throws IOException {
        shell.save("other/A.ttf", TestFont.regular().set("usWeightClass", 0));
        shell.out(2, "upgrade @A.ttf @other -d @out");
        shell.out(2, "upgrade @A.ttf @other -o @B.ttf");
        shell.out(2, "set @ fsType=4 usWeightClass=0 -d @out");
        assertThat(shell.files()).containsExactly("A.ttf", "other/A.ttf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inter[opsz,wght].ttf", "two words.ttf", "fsType=4.ttf", "Café.ttf", "no-extension"})
    void anExistingPathIsTakenLiterally(String name) throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        shell.save(name, TestFont.regular());
        shell.out(0, "set '@" + name + "' usWeightClass=500 -i");
        assertThat(shell.font(name).get("usWeightClass")).isEqualTo(500);
    }

    @Test
    void theOutputsExtensionPicksTheContainer() throws IOException {
        shell.out(0, "set @A.ttf usWeightClass=500 -o @A.woff2");
        shell.out(0, "set @A.woff2 usWidthClass=3 -o @B.ttf");
        shell.out(0, "convert @B.ttf --to woff -d @web");
        assertThat(shell.bytes("A.woff2")).startsWith("wOF2".getBytes(UTF_8));
        assertThat(Stream.of("usWeightClass", "usWidthClass")
                        .map(TestFont.read(Woff.unpack(shell.bytes("web/B.woff")))::get))
                .containsExactly(500L, 3L);
    }

    @Test
    void facesAreChosenAndTakenOut() throws IOException {
        shell.save(
                "Both.ttc",
                Sfnt.collection(1, TestFont.regular(), TestFont.regular().named("Other", "Regular")));
        assertThat(shell.out(0, "set @Both.ttc usWeightClass=500 --face 1 -i")).startsWith("Both.ttc#1\n");
        shell.out(2, "convert @Both.ttc -o @One.ttf");
        shell.out(0, "convert @Both.ttc --to sfnt --face 0,1 -d @faces");
        assertThat(shell.font("faces/Both-0.ttf").get("usWeightClass")).isEqualTo(400);
        assertThat(shell.font("faces/Both-1.ttf").get("usWeightClass")).isEqualTo(500);
    }

    @Test
    void onlyTheCellsThatWereEditedChangeAFont() throws IOException {
        TestFont font = TestFont.regular().os2Version(1).name(5, "Version 3.15");
        shell.save("A.ttf", font);
        String sheet = shell.run("show @A.ttf -f usWeightClass,fontVersion,lineSpacing --csv")
                .out();
        shell.save("p.csv", sheet.replace(",400,", ",500,").getBytes(UTF_8));
        shell.out(0, "apply @p.csv -i");
        assertThat(shell.bytes("A.ttf"))
                .isEqualTo(font.set("usWeightClass", 500).bytes());
    }

    @Test
    void aRenameThatGivesTwoFacesOneNameWarns() throws IOException {
        shell.save("Copy.ttf", TestFont.regular());
        assertThat(shell.run("set @ family=Zed --dry-run").err()).doesNotContain("warning");
        shell.save("Serif.ttf", TestFont.regular().named("Serif", "Regular"));
        assertThat(shell.run("set @ family=Zed --dry-run").err())
                .contains("warning: Serif.ttf", "Zed-Regular", "A.ttf");
    }

    @Test
    void whatFixLeavesNeverPointsAtTheSource() throws IOException {
        shell.save("A.ttf", TestFont.regular().set("usWeightClass", 0));
        assertThat(shell.run("fix @A.ttf -d @out").err()).contains("fontmend set FONT usWeightClass=400");
    }

    @Test
    void applyCheckIsAGate() throws IOException {
        shell.save("p.yaml", "usWeightClass: 500".getBytes(UTF_8));
        shell.out(1, "apply @p.yaml @A.ttf --check");
        assertThat(shell.font("A.ttf").get("usWeightClass")).isEqualTo(400);
        shell.out(0, "apply @p.yaml @A.ttf -i");
        shell.out(0, "apply @p.yaml @A.ttf --check");
    }

    @Test
    void theLocaleAndTheTimeZoneChangeNothing() throws IOException {
        Supplier<String> transcript = () -> Stream.of(
                        "set @A.ttf FSSELECTION.ITALIC=TRUE italicAngle=-9.5 modified=2020-06-01T12:00 lineSpacing=123.5% STYLE=ITALIC -o @B.ttf --json",
                        "show @B.ttf --json",
                        "show @B.ttf --csv",
                        "show @B.ttf --yaml",
                        "check @B.ttf --json",
                        "report @B.ttf -o -")
                .map(line -> shell.out(0, line))
                .collect(Collectors.joining());
        String plain = transcript.get();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            for (String language : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(transcript.get()).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
