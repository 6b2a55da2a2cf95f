package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.testfonts.SampleTables;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths in each command and each kind of file. */
class PathCommandsTest {
    private static final String TABLES = "avar,BASE,CPAL,MVAR,PCLT,VDMX,VORG,fvar.instances[*],STAT.axisValues";

    private Shell shell;

    @BeforeEach
    void makeFont(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("A.ttf", SampleTables.font());
    }

    @Test
    void showPrintsTheseTablesOnlyWhenAsked() {
        assertThat(shell.out(0, "show @A.ttf") + shell.out(0, "show --yaml @A.ttf"))
                .doesNotContain("CPAL", "MVAR", "horizAxis", "gaspRanges");
        assertThat(shell.out(0, "show @A.ttf -f CPAL.colorRecords,VORG")).contains("""
                CPAL
                  colorRecords[0]  "#FF0000"
                  colorRecords[1]  "#00FF0080"
                """, """
                  defaultVertOriginY  880
                  vertOriginYMetrics
                         glyphIndex  vertOriginY
                    [0]  1           860
                    [1]  3           900
                """);
        assertThat(shell.out(0, "show --json @A.ttf -f VORG,MVAR.valueRecords[*].deltaSetInnerIndex"))
                .containsIgnoringWhitespaces(
                        "\"vertOriginYMetrics\": [{\"glyphIndex\": 1, \"vertOriginY\": 860}",
                        "\"valueRecords[xhgt].deltaSetInnerIndex\": 2");
    }

    @ParameterizedTest
    @CsvSource({"--yaml, dump.yaml", "--csv, dump.csv"})
    void aDumpChangesNoByteUntilItIsEdited(String format, String name) throws IOException {
        String dump = shell.out(0, "show " + format + " @A.ttf -f " + TABLES);
        shell.save(name, dump.getBytes(UTF_8));
        shell.out(0, "apply @" + name + " @A.ttf -o @B.ttf");
        assertThat(shell.bytes("B.ttf")).isEqualTo(shell.bytes("A.ttf"));
        shell.save(
                name,
                dump.replace("#0000FF", "#FF8800").replace("Light paper", "Day").getBytes(UTF_8));
        shell.out(0, "apply @" + name + " @A.ttf -o @C.ttf");
        assertThat(shell.out(1, "diff @A.ttf @C.ttf"))
                .contains(
                        "CPAL.colorRecords[2]: \"#0000FF\" -> \"#FF8800\"",
                        "CPAL.paletteLabels[0]: \"Light paper\" -> \"Day\"");
    }

    @Test
    void aPatchTakesPathsUnderEachOfItsWords() throws IOException {
        shell.save("p.yaml", """
                steps:
                  - when: {"MVAR.valueRecords[hasc].deltaSetInnerIndex": 0, "CPAL.colorRecords[0]": "#ff0000"}
                    CPAL:
                      colorRecords[3]: "#FF8800"
                    gasp.gaspRanges[0]: {rangeGaspBehavior: [GRIDFIT]}
                    add:
                      gasp.gaspRanges: {rangeMaxPPEM: 16, rangeGaspBehavior: 2}
                      avar.axisSegmentMaps[wght].axisValueMaps: {fromCoordinate: 0.75, toCoordinate: 0.5}
                      STAT.axisValues[Bold].flags: [ELIDABLE_AXIS_VALUE_NAME]
                    remove:
                      MVAR.valueRecords: [hasc, hdsc]
                    fill:
                      fvar.instances[*].postScriptName: "T-{.subfamilyName}"
                  - when: {"MVAR.valueRecords[xhgt]": ""}
                    PCLT.pitch: 1
                """.getBytes(UTF_8));
        shell.out(0, "apply @p.yaml @A.ttf -o @B.ttf");
        assertThat(shell.out(1, "diff @A.ttf @B.ttf"))
                .contains(
                        "CPAL.colorRecords[3]: \"#000000\" -> \"#FF8800\"",
                        "gasp.gaspRanges[0].rangeGaspBehavior: 2 -> 1",
                        "gasp.gaspRanges[\"16\"]: absent -> ",
                        "avar.axisSegmentMaps[wght].axisValueMaps[\"0.75\"]: absent -> ",
                        "STAT.axisValues[Bold].flags: 0 -> 2",
                        "fvar.instances[Bold].postScriptName: absent -> \"T-Bold\"")
                .doesNotContain("PCLT");
        assertThat(shell.out(0, "get MVAR.valueRecords[*].valueTag @B.ttf")).isEqualTo("[xhgt]\n");
        shell.save("d.yaml", shell.out(1, "diff --yaml @A.ttf @B.ttf").getBytes(UTF_8));
        shell.out(0, "apply @d.yaml @A.ttf -o @C.ttf");
        assertThat(shell.font("C.ttf").table("MVAR"))
                .isEqualTo(shell.font("B.ttf").table("MVAR"));
        assertThat(shell.font("C.ttf").table("CPAL"))
                .isEqualTo(shell.font("B.ttf").table("CPAL"));
    }

    @Test
    void aWrongValueInAPatchIsRefusedWithItsLine() throws IOException {
        shell.save("p.yaml", "CPAL.colorRecords:\n  - \"#000000\"\n  - blue\n".getBytes(UTF_8));
        Shell.Result result = shell.run("apply @p.yaml @A.ttf -o @B.ttf");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("p.yaml:3", "'blue' is not a colour");
    }

    @Test
    void aSelectorThatMatchesNothingFailsOnlyThatFont() throws IOException {
        shell.save("in/A.ttf", SampleTables.font());
        shell.save("in/B.ttf", SampleTables.font().without("VORG"));
        assertThat(shell.run("set @in VORG.vertOriginYMetrics[0].vertOriginY=1 -d @out")
                        .exit())
                .isEqualTo(3);
        assertThat(shell.out(0, "get VORG.vertOriginYMetrics[0].vertOriginY @out/A.ttf"))
                .isEqualTo("1\n");
    }

    @Test
    void fieldsAndCompletionListThePaths() {
        assertThat(shell.out(0, "fields")).contains("CPAL.colorRecords").doesNotContain("[*]");
        assertThat(shell.out(0, "fields fvar")).contains("fvar.instances[*].postScriptName ");
        assertThat(shell.out(0, "fields fvar.axes[0].minValue")).contains("fixed", "only an instancer");
        assertThat(shell.out(0, "fields gasp.gaspRanges[0].rangeGaspBehavior")).contains(".DOGRAY");
        assertThat(shell.out(0, "completion bash")).contains("avar.axisSegmentMaps[*].axisValueMaps[*].toCoordinate");
    }
}
