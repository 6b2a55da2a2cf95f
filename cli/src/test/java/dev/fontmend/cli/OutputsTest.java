package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which fonts a command takes, where its results go and what they are called. */
class OutputsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void saveFont() throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", TestFont.regular());
    }

    private static void assumeUnix() {
        assumeTrue(File.separatorChar == '/');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            set @A.ttf fsType=4 -o @B.eot                | Embedded OpenType
            set @A.ttf fsType=4 -o @B.SVG                | says SVG
            set @A.ttf fsType=4 -o @B.ttf.gz             | an archive
            convert @A.ttf --to sfnt -o @B.dfont         | suitcase
            set -Bold.ttf fsType=4 -i                    | ./-Bold.ttf
            show -italic.otf                             | ./-italic.otf
            set @A.ttf usWeightClass = 700 -i            | usWeightClass=700
            set @A.ttf usWeightClass =700 -i             | usWeightClass=700
            set @A.ttf name.9= Jane -i                   | name.9=Jane
            set @A.ttf descender = -200 -i               | descender=-200
            set @A.ttf descender= -200 -i                | descender=-200
            set @A.ttf usWinAscent -= 50 -i              | usWinAscent-=50
            set @A.ttf fsType=4 usWinAscent += 50 -i     | usWinAscent+=50
            set @A.ttf name.7 := {family} -i             | name.7:={family}
            set @A.ttf usWinAscent+50 fsType=4 -i        | lacks an equals sign
            set @A.ttf fsType=4 family:Acme -i           | lacks an equals sign
            set @A.ttf usWinAscent*=2 -i                 | *=
            set @A.ttf fsType=4 -i --name {name.6}       | -d DIR
            fix @A.ttf -d @out --name {name.6}.ttf       | leave the extension out
            fix @A.ttf -d @out --name ../{name.6}        | out of the folder
            fix @A.ttf -d @out --name {famly}            | family
            fix @A.ttf -i --exclude *.ttf                | leaves no font
            """)
    void aMistakeIsNamedAndNothingIsWritten(String line, String message) throws IOException {
        Shell.Result result = shell.run(line);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(shell.files()).containsExactly("A.ttf");
        assertThat(shell.bytes("A.ttf")).isEqualTo(TestFont.regular().bytes());
    }

    @Test
    void anEmptyValueMayComeBeforeAFolderOrAnOption() throws IOException {
        shell.out(0, "set name.4= @ name.5= -i");
        assertThat(shell.font("A.ttf").name(4)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"})
    void standardOutputUnderAnotherNameTakesOnlyTheFont(String name) {
        assumeUnix();
        Shell.Result result = shell.run("set @A.ttf usWeightClass=500 -o " + name);
        assertThat(result.bytes())
                .isEqualTo(TestFont.regular().set("usWeightClass", 500).bytes());
        assertThat(result.err()).contains("400 -> 500");
    }

    @Test
    void aReadOnlyFileAndOneWithOtherNamesGiveWarnings() throws IOException {
        assumeUnix();
        Path font = folder.resolve("A.ttf");
        assertThat(shell.run("set @A.ttf usWeightClass=410 -i").err()).isEmpty();
        Files.setPosixFilePermissions(font, PosixFilePermissions.fromString("r--r-----"));
        Files.createLink(folder.resolve("Twin.ttf"), font);
        assertThat(shell.run("set @A.ttf usWeightClass=420 -i").err()).contains("read-only", "hard links");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(font)))
                .isEqualTo("r--r-----");
        assertThat(shell.bytes("A.ttf"))
                .isEqualTo(TestFont.regular().set("usWeightClass", 420).bytes());
    }

    @Test
    void aCollectionsExtensionGivesACollection() throws IOException {
        assertThat(shell.out(0, "set @A.ttf usWeightClass=500 -o @One.ttc")).contains("\"sfnt\" -> \"collection\"");
        shell.save(
                "Two.ttc",
                Sfnt.collection(1, TestFont.regular(), TestFont.regular().set("usWeightClass", 500)));
        shell.out(0, "convert @Two.ttc --face 1 -o @Second.otc");
        for (String name : new String[] {"One.ttc", "Second.otc"}) {
            assertThat(shell.bytes(name)).startsWith("ttcf".getBytes(UTF_8));
            assertThat(Sfnt.faces(shell.bytes(name)))
                    .extracting(face -> face.get("usWeightClass"))
                    .containsExactly(500L);
        }
    }

    @Test
    void anExtensionThatMisleadsAboutTheOutlinesWarns() throws IOException {
        shell.save("B.otf", TestFont.regular().flavor("OTTO"));
        assertThat(shell.run("convert @B.otf -o @B.ttf").err()).contains("PostScript outlines");
        assertThat(shell.run("convert @A.ttf -o @A.otb").err()).contains("no bitmaps");
        assertThat(shell.run("convert @A.ttf -o @A.otf").err()).isEmpty();
    }

    @Test
    void aFolderYieldsBitmapFontsAndNamesWhatItCannotRead() throws IOException {
        shell.save("in/Bits.OTB", TestFont.regular());
        shell.out(0, "convert @in --to sfnt -d @out");
        assertThat(shell.files()).contains("out/Bits.otb");
        shell.save("mac/Geneva.dfont", TestFont.regular());
        assertThat(shell.run("check @mac").err()).contains("Geneva.dfont is a Mac font suitcase");
    }

    @Test
    void aResultIsNotWrittenOverItsSourceByWayOfALink() throws IOException {
        assumeUnix();
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("out")).resolve("A.ttf"), folder.resolve("A.ttf"));
        shell.out(2, "set @A.ttf usWeightClass=500 -d @out");
        assertThat(shell.bytes("A.ttf")).isEqualTo(TestFont.regular().bytes());
        shell.out(0, "set @A.ttf usWeightClass=500 -d @");
    }

    @Test
    void outputsAreNamedAfterTheEditedFont() throws IOException {
        shell.save("in/sub/x.otf", TestFont.regular().named("Serif", "Bold"));
        shell.out(0, "set @in name.6=New-Bold -d @out --name {name.6}");
        shell.out(0, "convert @in --to woff -d @web --name {name.1}/{file}-{usWeightClass}");
        shell.out(0, "convert @in -d @flat --name ./{name.6}");
        assertThat(shell.files()).contains("out/sub/New-Bold.otf", "web/Serif/x-700.woff", "flat/Serif-Bold.otf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../../Up   | _._.._Up
            /etc/Font  | _etc_Font
            ..         | _.
            C:\\Font   | C__Font
            .hidden    | _hidden
            nul        | _nul
            """)
    void aFontsTextStaysInTheFolder(String text, String name) throws IOException {
        shell.save("A.ttf", TestFont.regular().name(9, text));
        shell.out(0, "convert @A.ttf -d @out/deep --name {name.9}/{name.9}");
        assertThat(shell.files()).containsExactly("A.ttf", "out/deep/" + name + "/" + name + ".ttf");
    }

    @Test
    void twoFontsWithOneNameAreRefusedEvenInAnotherCase() throws IOException {
        shell.save("B.ttf", TestFont.regular().name(6, "TEST-regular"));
        assertThat(shell.run("fix @ -d @out --name {name.6}").err()).contains("A.ttf and B.ttf would both");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFontThatCannotBeNamedFailsAlone() throws IOException {
        shell.save("B.ttf", TestFont.regular().name(9, "Jane"));
        assertThat(shell.run("convert @ -d @out --name {name.9}").err())
                .contains("error: A.ttf", "name.9")
                .endsWith("1 failed\n");
        assertThat(shell.files()).containsExactly("A.ttf", "B.ttf", "out/Jane.ttf");
        shell.out(3, "convert @A.ttf -d @out --name {name.9|or:}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old                  | A.ttf new/B.ttf new/C.otf
            old/                 | A.ttf new/B.ttf new/C.otf
            **/old/**            | A.ttf new/B.ttf new/C.otf
            *.ttf                | new/C.otf
            new/{B,C}.?tf        | A.ttf old/deep/D.ttf
            A.* --exclude deep   | new/B.ttf new/C.otf
            ld                   | A.ttf new/B.ttf new/C.otf old/deep/D.ttf
            """)
    void patternsLeaveOutFilesAndFolders(String pattern, String left) throws IOException {
        for (String name : new String[] {"new/B.ttf", "new/C.otf", "old/deep/D.ttf"}) {
            shell.save(name, TestFont.regular());
        }
        assertThat(shell.out(0, "set @ usWeightClass=400 --dry-run --exclude " + pattern)
                        .replace('\\', '/')
                        .split(": unchanged\n", -1))
                .containsExactly((left + " ").split(" ", -1));
    }

    @Test
    void editingInPlaceWarnsOnceOfEachFolderThatOtherToolsKeep() throws IOException {
        for (String name : new String[] {"node_modules/a/B.ttf", "node_modules/C.ttf", "src/.cache/D.ttf"}) {
            shell.save(name, TestFont.regular());
        }
        assertThat(shell.run("set @ usWeightClass=410 -i --exclude node_modules --exclude .cache")
                        .err())
                .isEmpty();
        assertThat(shell.font("node_modules/C.ttf").get("usWeightClass")).isEqualTo(400);
        assertThat(shell.run("set @ usWeightClass=420 -i").err())
                .contains("exclude node_modules", "hidden folder .cache")
                .hasLineCount(3);
        assertThat(shell.run("set @node_modules usWeightClass=400 -i").err()).doesNotContain("warning");
    }

    @Test
    void aCheckSaysWhatItCannotJudgeAndJudgesTheRest() throws IOException {
        shell.save("p.yaml", "- set: {usWeightClass: 500}\n- add: {usWinAscent: 50}\n".getBytes(UTF_8));
        assertThat(shell.out(1, "apply @p.yaml @A.ttf --check")).isEqualTo("A.ttf\n  OS/2.usWeightClass: 400 -> 500\n");
        shell.out(0, "apply @p.yaml @A.ttf -i");
        Shell.Result result = shell.run("apply @p.yaml @A.ttf --check");
        assertThat(result.err()).contains("cannot judge OS/2.usWinAscent");
        assertThat(result.exit()).isZero();
    }
}
