package dev.fontmend.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TtxTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = new Bench(folder);
    }

    private TestFont merge(String tables, TestFont font) throws IOException {
        return bench.apply("p.ttx", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>¶<ttFont>" + tables + "</ttFont>", font);
    }

    @Test
    void severalTablesNeedAnElementAroundThem() {
        assertThatThrownBy(() -> bench.read("p.ttx", "<OS_2/>¶<hhea/>")).hasMessageContaining("put <ttFont>");
    }

    @Test
    void replacingRemovesTheRecordsThatTheFileLacks() throws IOException {
        Patch patch = bench.read("p.ttx", """
                <ttFont>
                  <name><namerecord nameID="1" platformID="3" platEncID="1" langID="0x409">New</namerecord></name>
                  <fvar/>
                  <meta><text tag="dlng">Latn</text></meta>
                </ttFont>""");
        TestFont before =
                bench.apply("p.yaml", "meta.slng: Grek", TestFont.regular().variable(400));
        Path font = before.save(folder.resolve("A.ttf"));
        assertThat(Bench.apply(patch, font).names()).hasSameSizeAs(before.names());
        TestFont replaced = Bench.apply(patch.replacingTables(), font);
        assertThat(replaced.names()).containsExactly(Name.windows(1, "New"));
        assertThat(before.table("fvar")[13]).as("instanceCount").isPositive();
        assertThat(replaced.table("fvar")[13]).as("instanceCount").isZero();
        assertThat(replaced.table("meta")).asString().contains("dlng").doesNotContain("slng");
        assertThatThrownBy(() -> bench.read("p.yaml", "name.1: A").replacingTables())
                .hasMessageContaining("no ttx file");
    }

    @Test
    void onlyTheElementsThatAreThereChange() throws IOException {
        TestFont font = merge("""
                <OS_2>
                  <fsType value="00000000 00001000"/>
                  <ulUnicodeRange2 value="00000000 00000000 00000001 00000001"/>
                  <panose><bLetterForm value="3"/></panose>
                  <achVendID value="A\\x42  "/>
                  <usLowerOpticalPointSize value="8.5"/>
                </OS_2>
                <head>
                  <tableVersion value="1.0"/>
                  <checkSumAdjustment value="0x1234"/>
                  <fontRevision value="1.5"/>
                  <created value="Fri Jan 31 00:00:00 2020"/>
                  <indexToLocFormat value="7"/>
                </head>
                <hhea><tableVersion value="0x00010000"/><ascent value="900"/><numberOfHMetrics value="999"/></hhea>
                """, TestFont.regular().os2Version(5).panose(0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
        assertThat(font.bytes())
                .isEqualTo(TestFont.regular()
                        .os2Version(5)
                        .set("fsType", 8)
                        .set("ulUnicodeRange2", 0x101)
                        .panose(0, 0, 0, 0, 0, 0, 0, 3, 0, 0)
                        .set("achVendID", 0x41422020)
                        .set("usLowerOpticalPointSize", 170)
                        .set("fontRevision", 0x18000)
                        .set("created", 3_663_273_600L)
                        .set("ascender", 900)
                        .bytes());
    }

    @Test
    void whatADumpLosesChangesNothing() throws IOException {
        TestFont font = TestFont.regular().name(9, " Jane\n").set("created", 0).set("modified", 1_600_000_000);
        assertThat(merge("""
                <head><created value="Thu Jan  1 00:00:00 1970"/><modified value="Sun Sep 13 11:06:40 2020"/></head>
                <name><namerecord nameID="9" platformID="3" platEncID="1" langID="0x409">
                  Jane
                </namerecord></name>
                """, font).bytes()).isEqualTo(font.bytes());
    }

    @Test
    void aRecordIsAddedAndTheOthersStay() throws IOException {
        TestFont font = merge(
                "<name><namerecord nameID='9' platformID='3' platEncID='1' langID='0x409'>¶ Zo&#235; &amp; <![CDATA[<Co>]]>¶</namerecord></name>",
                TestFont.regular());
        assertThat(font.name(9)).contains("Zoë & <Co>");
        assertThat(font.name(1)).contains("Test");
    }

    @Test
    void tablesOfRecordsKeepTheIdsThatTheFileGives() throws IOException {
        TestFont font = merge("""
                <gasp><gaspRange rangeMaxPPEM="65535" rangeGaspBehavior="15"/></gasp>
                <meta><hexdata tag="appl">0102 03</hexdata></meta>
                <fvar><NamedInstance subfamilyNameID="4"><coord axis="wght" value="500.0"/></NamedInstance></fvar>
                <STAT>
                  <DesignAxisRecord>
                    <Axis index="0"><AxisTag value="wght"/><AxisNameID value="1"/><AxisOrdering value="0"/></Axis>
                  </DesignAxisRecord>
                  <AxisValueArray>
                    <AxisValue index="0" Format="3">
                      <AxisIndex value="0"/><Flags value="2"/><ValueNameID value="2"/>
                      <Value value="400.0"/><LinkedValue value="700.0"/>
                    </AxisValue>
                  </AxisValueArray>
                </STAT>
                """, TestFont.regular().variable(400));
        HexFormat hex = HexFormat.of();
        assertThat(hex.formatHex(font.table("gasp"))).isEqualTo("00010001ffff000f");
        assertThat(hex.formatHex(font.table("meta"))).contains("6170706c").endsWith("010203");
        assertThat(hex.formatHex(font.table("fvar"))).contains("0004" + "0000" + "01f40000");
        assertThat(hex.formatHex(font.table("STAT")))
                .contains("77676874" + "00010000", "0003000000020002" + "0190000002bc0000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <post/>¶<GSUB><Version value='1'/></GSUB><glyf/>                    | 3 | no fields for 'GSUB', 'glyf'
            <OS_2>¶<usWieghtClass value='1'/></OS_2>                            | 3 | did you mean usWeightClass
            <OS_2>¶<fsType value='8'/></OS_2>                                   | 3 | binary
            <OS_2><usWeightClass>500</usWeightClass></OS_2>                     | 2 | lacks the attribute
            <OS_2><usWeightClass value='500' vlaue='1'/></OS_2>                 | 2 | no attribute 'vlaue'
            <usWeightClass value='500'/>                                        | 2 | is no table
            <OS_2>500</OS_2>                                                    | 2 | stray text
            <OS_2><fsType value='0'/>¶<fsType value='1'/></OS_2>                | 3 | already on line 2
            <OS_2>¶¶<usWeightClass value='70000'/></OS_2>                       | 4 | does not fit
            <OS_2 src='other.ttx'/>                                             | 2 | another file
            <post>¶<formatType value='1.0'/></post>                             | 3 | post.version
            <OS_2>¶</os_2>                                                      | 3 | not valid XML
            <OS_2><achVendID value='&mine;'/></OS_2>                            | 2 | not valid XML
            <name><namerecord nameID='9' platformID='1' platEncID='0' langID='0'>&#168;</namerecord></name> | 2 | unicode="True"
            <fvar>¶<Axis><AxisTag>wght</AxisTag><MaxValue>2000</MaxValue></Axis></fvar>                     | 3 | cannot change
            <fvar><NamedInstance subfamilyNameID='2'/></fvar>                                               | 2 | each of the font's axes
            <fvar><NamedInstance subfamilyNameID='2'><coord axis='wght' value='5000'/></NamedInstance></fvar> | 2 | 5000
            """)
    void aMistakeIsRefusedWithItsLine(String tables, int line, String cause) {
        assertThatThrownBy(() -> merge(tables, TestFont.regular().variable(400)))
                .hasMessageContaining("p.ttx:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void noDtdIsReadAndDepthIsBounded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "ABCD");
        assertThatThrownBy(() -> bench.read(
                        "p.ttx", "<!DOCTYPE OS_2 [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><OS_2>&e;</OS_2>"))
                .hasMessageContaining("p.ttx:1")
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> bench.read("p.ttx", "<ttFont>" + "<glyf>".repeat(5000)))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aBareTableIsKnownByItsContent() throws IOException {
        assertThat(bench.apply("patch", "<OS_2><usWeightClass value='500'/></OS_2>")
                        .get("usWeightClass"))
                .isEqualTo(500);
    }
}
