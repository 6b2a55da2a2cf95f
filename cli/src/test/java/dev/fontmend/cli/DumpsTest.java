package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.SampleTables;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code show --yaml} and {@code diff --yaml} write, applied to the same font and to others. */
class DumpsTest {
    private final TestFont other = TestFont.of(new TreeMap<>(Map.of((int) 'A', Shape.box(333, 0, 700))));
    private Shell shell;

    @BeforeEach
    void makeFonts(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("Other.ttf", other);
        shell.save("Static.ttf", TestFont.regular());
        shell.save("A.otf", Cff.font(Cff.Kind.NAME_KEYED));
        shell.save("Bare.ttf", TestFont.regular().variable(400));
        shell.out(
                0,
                "set @Bare.ttf -o @Variable.ttf gasp=smooth meta.dlng=Latn"
                        + " 'fvar.instances=[{name: Heavy, coordinates: {wght: 700}}]'"
                        + " 'STAT=[{tag: wght, name: Weight, values: [{name: Heavy, value: 700}]}]'");
    }

    private Shell.Result apply(String patch, String font) {
        shell.input = patch.getBytes(UTF_8);
        Shell.Result result = shell.run("apply - @" + font + " -q -o -");
        assertThat(result.exit()).as(result.err()).isZero();
        return result;
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.otf", "Variable.ttf"})
    void anotherFontGetsTheFieldsAndNamesAlone(String source) throws IOException {
        String dump = shell.out(0, "show @" + source + " --yaml");
        assertThat(dump).contains("\nOS/2.usWeightClass: 400\n", "\nown:\n");
        Shell.Result result = apply(dump, "Other.ttf");
        assertThat(result.bytes())
                .isEqualTo(apply(shell.out(0, "show @" + source + " -f OS/2,head,hhea,post,name --yaml"), "Other.ttf")
                        .bytes());
        assertThat(TestFont.read(result.bytes()).tags()).isEqualTo(other.tags());
        assertThat(result.err()).contains("are left out");
        shell.save("Done.ttf", result.bytes());
        assertThat(apply(dump, "Done.ttf").bytes()).isEqualTo(result.bytes());
    }

    @Test
    void aStaticFontWithTheSameAdvancesIsAnotherFont() {
        byte[] after =
                apply(shell.out(0, "show @Variable.ttf --yaml"), "Static.ttf").bytes();
        assertThat(TestFont.read(after).tags()).doesNotContain("fvar", "STAT", "gasp", "meta");
    }

    @Test
    void theSameFontGetsItsTablesBack() throws IOException {
        shell.save(
                "Back.ttf",
                apply(shell.out(0, "show @Variable.ttf --yaml"), "Bare.ttf").bytes());
        assertThat(shell.out(0, "show @Back.ttf -f fvar,STAT,gasp,meta --yaml"))
                .contains("Heavy")
                .isEqualTo(shell.out(0, "show @Variable.ttf -f fvar,STAT,gasp,meta --yaml"));
    }

    @Test
    void aTableThatIsNamedGoesToAnyFont() {
        byte[] after = apply(shell.out(0, "show @Variable.ttf -f gasp --yaml"), "Other.ttf")
                .bytes();
        assertThat(TestFont.read(after).table("gasp")).containsExactly(0, 1, 0, 1, -1, -1, 0, 15);
    }

    @Test
    void anUneditedListKeepsTheEditOfANameThatItCites() throws IOException {
        String dump = shell.out(0, "show @Variable.ttf --yaml");
        Shell.Result result = apply(dump.replace(": \"Heavy\"", ": \"Fat\""), "Variable.ttf");
        shell.save("Done.ttf", result.bytes());
        assertThat(shell.out(0, "show @Done.ttf -f fvar,STAT")).contains("Fat").doesNotContain("Heavy");
        assertThat(result.err()).contains("fvar.instances follows the edits above it");
    }

    @Test
    void aDifferenceBetweenCffFontsSuitsTrueType() throws IOException {
        shell.out(0, "set @A.otf CFF.Notice=Ours name.9=Jane -o @B.otf");
        String patch = shell.out(1, "diff @A.otf @B.otf --yaml");
        assertThat(TestFont.read(apply(patch, "Other.ttf").bytes()).name(9)).contains("Jane");
        assertThat(apply(patch, "A.otf").bytes())
                .isEqualTo(apply("name.9: Jane", "B.otf").bytes());
    }

    @Test
    void aDifferenceDropsTablesAndKeepsTheirNamesIfTheOtherFontDoes() throws IOException {
        shell.save("Full.ttf", SampleTables.font().table("TSI0", new byte[4]));
        shell.save("Less.ttf", SampleTables.font().without("CPAL", "VDMX"));
        String patch = shell.out(1, "diff @Full.ttf @Less.ttf --yaml");
        assertThat(patch).doesNotContain("#", "force");
        TestFont result = TestFont.read(apply(patch, "Full.ttf").bytes());
        assertThat(result.tags())
                .containsExactlyInAnyOrderElementsOf(shell.font("Less.ttf").tags());
        assertThat(result.name(400)).contains("Light paper");
    }

    @Test
    void aDifferenceDropsNoTableThatTheFontMayNeed() throws IOException {
        shell.save(
                "Full.ttf",
                TestFont.regular().table("VDMX", SampleTables.vdmx()).table("TSI*", new byte[4]));
        assertThat(shell.out(1, "diff @Full.ttf @Other.ttf --yaml"))
                .doesNotContain("table.")
                .containsPattern("#   the tables .*VDMX");
        shell.save("Less.ttf", TestFont.regular().without("cmap"));
        assertThat(shell.out(1, "diff @Full.ttf @Less.ttf --yaml")).isEqualTo("""
                fontmend: 1
                table.VDMX: ""
                # This patch leaves out these differences:
                #   the tables TSI*, cmap
                """);
    }

    @Test
    void aDifferenceNamesWhatItLeavesOut() throws IOException {
        shell.save(
                "A.ttf",
                VariableFont.weightAxis()
                        .statAxis("wght", "Weight")
                        .statAxis("wdth", "Width")
                        .value("wght", "#1", 0, 400)
                        .value("wdth", "#2", 0, 100)
                        .build());
        shell.save(
                "B.ttf",
                VariableFont.weightAxis()
                        .statAxis("wght", "Weight")
                        .statAxis("wdth", "Width")
                        .value("wdth", "#2", 0, 100)
                        .value("wght", "#1", 0, 400)
                        .build());
        String patch = shell.out(1, "diff @A.ttf @B.ttf --yaml");
        assertThat(patch).contains("\n#   STAT.axisValues (the order of the records)\n");
        assertThat(apply(patch, "A.ttf").err()).isEmpty();
        assertThat(shell.out(1, "diff @Bare.ttf @Variable.ttf --yaml")).doesNotContain("#");
    }

    @Test
    void aSheetHasThoseTablesOnlyByName() {
        assertThat(shell.out(0, "show @A.otf @Variable.ttf --csv"))
                .doesNotContain("CFF", "fvar", "STAT", "gasp", "meta.");
        assertThat(shell.out(0, "show @A.otf -f CFF --csv")).contains("CFF.FontName");
    }

    /** Patches on disk hold the number, so it is pinned. */
    @Test
    void ownValuesNeedTheirFingerprint() {
        assertThat(shell.out(0, "show @Variable.ttf --yaml")).contains("glyphs: \"2b0191dc\"");
        shell.input = "own: {gasp: smooth}".getBytes(UTF_8);
        assertThat(shell.run("apply - @Other.ttf --check").err()).contains(":1: 'own' needs the line 'glyphs'");
    }
}
