package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parameters, assignments after the patch, sources, and the forms for whole tables that release patches use. */
class ApplyCommandTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", TestFont.regular());
    }

    private void patch(String text) throws IOException {
        shell.save("p.yaml", text.getBytes(UTF_8));
    }

    @Test
    void assignmentsComeAfterThePatch() throws IOException {
        patch("fontVersion: 3.0\nname.9: Jane");
        shell.out(0, "apply @p.yaml @A.ttf fontVersion=1.5 name.8:={name.9} -i");
        assertThat(shell.font("A.ttf").get("fontRevision")).isEqualTo(0x18000);
        assertThat(shell.font("A.ttf").name(8)).contains("Jane");
    }

    @Test
    void aBadAssignmentWritesNothing() throws IOException {
        patch("name.9: Jane");
        shell.out(2, "apply @p.yaml @A.ttf fontVerson=1.5 -i");
        assertThat(shell.font("A.ttf").name(9)).isEmpty();
    }

    @Test
    void checkCoversParametersAndExpressions() throws IOException {
        patch("params: {gap: 0}\nlet: {half: \"= {$gap} / 2\"}\nif: \"{$gap} > 0\"\nfill: {lineGap: \"{$half} + 1\"}");
        shell.out(0, "apply @p.yaml @A.ttf --check");
        shell.out(1, "apply @p.yaml @A.ttf --check --param gap=75");
        assertThat(shell.out(0, "apply @p.yaml @A.ttf --param gap=75 -i")).contains("-> 39", "lineGap:={$half} + 1");
        shell.out(0, "apply @p.yaml @A.ttf --check --param gap=75");
        assertThat(shell.run("apply @p.yaml @A.ttf --check --param gab=1").err())
                .contains("did you mean gap?");
        shell.out(2, "apply @p.yaml @A.ttf --check --param gap");
        shell.out(2, "apply @p.yaml @A.ttf --check --param gap=1 --param gap=2");
        shell.out(2, "apply @p.yaml @A.ttf --check --replace");
    }

    @Test
    void noSourceIsOverwritten() throws IOException {
        shell.save("old/A.ttf", TestFont.regular().name(9, "Jane"));
        byte[] source = shell.bytes("old/A.ttf");
        patch("copy: {from: \"old/{file}.ttf\", fields: name.9}\nname.8: Acme");
        shell.out(2, "apply @p.yaml @A.ttf -d @old");
        shell.out(2, "apply @p.yaml @A.ttf @old -i");
        patch("copy: {from: old/A.ttf, fields: name.9}\nname.8: Acme");
        shell.out(2, "apply @p.yaml @A.ttf -d @old");
        assertThat(shell.bytes("old/A.ttf")).isEqualTo(source);
    }

    @Test
    void aPatternDropsAndCopiesSeveralTables() throws IOException {
        byte[] bytes = new byte[4];
        shell.save(
                "B.ttf",
                TestFont.regular()
                        .table("TSI0", bytes)
                        .table("TSI1", bytes)
                        .table("TSXX", bytes)
                        .table("PfEd", bytes));
        shell.out(0, "copy @B.ttf @A.ttf -f table.TSI* -i");
        assertThat(shell.out(0, "get table.TS* @A.ttf")).isEqualTo("[TSI0, TSI1]\n");
        shell.out(0, "set @B.ttf table.TSI*,PfEd= -i");
        assertThat(shell.font("B.ttf").tags()).contains("TSXX").doesNotContain("TSI0", "TSI1", "PfEd");
        assertThat(shell.run("set @B.ttf table.h*= -i").err()).contains("is required");
        shell.out(2, "set @B.ttf table.*= -i");
    }

    @Test
    void smartDropoutIsOnlyForUnhintedTrueType() throws IOException {
        shell.out(0, "set @A.ttf table.prep=smart-dropout -i");
        // PUSHW[0] 511, SCANCTRL, PUSHB[0] 4, SCANTYPE
        assertThat(shell.font("A.ttf").table("prep")).containsExactly(0xB8, 0x01, 0xFF, 0x85, 0xB0, 0x04, 0x8D);
        shell.out(0, "set @A.ttf table.prep=smart-dropout -i");
        shell.save("Hinted.ttf", TestFont.regular().table("fpgm", new byte[] {(byte) 0xB0, 0, 0x2C, 0x2D}));
        assertThat(shell.run("set @Hinted.ttf table.prep=smart-dropout -i").err())
                .contains("unhinted", "--force");
        assertThat(shell.font("Hinted.ttf").tags()).doesNotContain("prep");
        shell.save("C.otf", Cff.font(Cff.Kind.NAME_KEYED));
        assertThat(shell.run("set @C.otf table.prep=smart-dropout -i").err()).contains("TrueType outlines");
    }

    @Test
    void severalNamesAnswerInTheWordsThatWereTyped() {
        assertThat(shell.run("get name.*@mac @A.ttf").err()).contains("the font has no name.*@mac");
        assertThat(shell.run("get name.4@mac @A.ttf").err()).contains("the font has no name.4@mac");
    }
}
