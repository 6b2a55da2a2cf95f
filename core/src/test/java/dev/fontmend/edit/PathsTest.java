package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.diff.Difference;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.SampleTables;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths into the declared tables, against bytes that are laid out from the specification. */
class PathsTest {
    private static final String SCRIPTS = "BASE.horizAxis.baseScriptList.baseScriptRecords";

    private static Edited edit(String... assignments) {
        return Assignments.of(assignments).apply(face(SampleTables.font()));
    }

    private static List<String> texts(List<Change> changes) {
        return changes.stream().map(Change::toString).toList();
    }

    private static String path(String shortened) {
        return shortened.replace("SCRIPTS", SCRIPTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            gasp.gaspRanges[-1].rangeGaspBehavior                     ; 3
            gasp.gaspRanges["0xFFFF"].rangeGaspBehavior.GRIDFIT       ; true
            GASP.gaspranges[0]                                        ; {rangeMaxPPEM: 8, rangeGaspBehavior: 2}
            gasp.numRanges                                            ; 2
            avar.axisSegmentMaps[wght].axisValueMaps[2].toCoordinate  ; 0.25
            avar.axisSegmentMaps[0].axisValueMaps[*].fromCoordinate   ; [-1, 0, 0.5, 1]
            CPAL.colorRecords                                         ; ["#FF0000", "#00FF0080", "#0000FF", "#000000"]
            CPAL.paletteTypes[1].USABLE_WITH_DARK_BACKGROUND          ; true
            CPAL.paletteLabels                                        ; [Light paper, ""]
            CPAL.paletteEntryLabelIDs                                 ; [401, 65535]
            MVAR.valueRecords[xhgt].deltaSetInnerIndex                ; 2
            SCRIPTS[hani].baseScript.baseValues.baseCoords[ideo].coordinate ; -120
            SCRIPTS[latn].baseScript.baseValues.defaultBaselineIndex  ; 1
            SCRIPTS[latn].baseScript.baseLangSysRecords[TRK].minMax   ; {minCoord: {format: 2, coordinate: -250, referenceGlyph: 1, baseCoordPoint: 3}, maxCoord: {format: 3, coordinate: 900}, featMinMaxRecords: [{featureTag: sups, maxCoord: {format: 1, coordinate: -120}}]}
            VDMX.groups[1].entries["9"]                               ; {yPelHeight: 9, yMax: 8, yMin: -2}
            VORG.vertOriginYMetrics["3"].vertOriginY                  ; 900
            PCLT.typeface                                             ; Test Regular
            PCLT.strokeWeight                                         ; -3
            PCLT.characterComplement                                  ; 0xFFFFFFFF37FFFFFE
            fvar.axes[wght].axisName                                  ; Weight
            fvar.instances[Bold].coordinates[wght]                    ; 700
            STAT.axisValues[Bold].value                               ; 700
            """)
    void reads(String path, String value) {
        assertThat(get(SampleTables.font(), path(path))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            gasp.gaspRanges[-1].rangeGaspBehavior=15                       ; gasp ; 10  ; 000f
            gasp.gaspRanges[0].rangeGaspBehavior+=GRIDFIT                  ; gasp ; 6   ; 0003
            gasp.gaspRanges[1].rangeGaspBehavior-=[0]                      ; gasp ; 10  ; 0002
            gasp.gaspRanges[0].rangeGaspBehavior.DOGRAY=no                 ; gasp ; 6   ; 0000
            gasp.gaspRanges[0]={rangeMaxPPEM: 9}                           ; gasp ; 4   ; 0009
            avar.axisSegmentMaps[0].axisValueMaps[2].toCoordinate+=0.125   ; avar ; 20  ; 1800
            CPAL.colorRecords[3]=#FF8800                                   ; CPAL ; 40  ; 0088ffff
            CPAL.colorRecords[0]=#10203040                                 ; CPAL ; 28  ; 30201040
            SCRIPTS[*].baseScript.baseValues.baseCoords[romn].coordinate=5 ; BASE ; 96  ; 0005
            VDMX.groups[*].entries[0].yMax:={.yPelHeight}                  ; VDMX ; 24  ; 0008
            VORG.defaultVertOriginY=0.9em                                  ; VORG ; 4   ; 0384
            PCLT.typeface-= Regular                                        ; PCLT ; 24  ; 0000000000000000
            PCLT.widthType=-1                                              ; PCLT ; 51  ; ff
            """)
    void anEditOfOneValueChangesOnlyItsBytes(String assignment, String tag, int at, String hex) {
        TestFont font = SampleTables.font();
        font.table(tag, new Data().bytes(font.table(tag)).text("end").toArray());
        byte[] expected = font.table(tag).clone();
        byte[] changed = HexFormat.of().parseHex(hex);
        System.arraycopy(changed, 0, expected, at, changed.length);
        assertThat(set(font, path(assignment)).bytes())
                .isEqualTo(font.table(tag, expected).bytes());
    }

    @Test
    void removingAMetricKeepsTheDeltasOfTheOthers() {
        Edited edited = edit("MVAR.valueRecords[hasc]=", "MVAR.valueRecords-=[hdsc, hlgp]");
        assertThat(edited.face().table("MVAR"))
                .hasValue(new Data()
                        .u16(1, 0, 0, 8, 1, 20)
                        .text("xhgt")
                        .u16(0, 2)
                        .bytes(SampleTables.variationStore())
                        .toArray());
        assertThat(edited.changes())
                .map(Change::field)
                .containsExactly("MVAR.valueRecords[hasc]", "MVAR.valueRecords[hdsc]");
        assertThat(edit("MVAR.valueRecords[*]=").face().tags()).doesNotContain("MVAR");
    }

    @Test
    void aSelectorThatMatchesNothingFailsTheFontExceptInARemoval() {
        assertThat(edit("MVAR.valueRecords[cpht]=", "meta.dataMaps[0]=").changes())
                .isEmpty();
        assertThatThrownBy(() -> edit("STAT.axisValues[Bolt].flags=2"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("did you mean Bold?");
        assertThatThrownBy(() -> edit("CPAL.colorRecords[4]=#000000"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("has 4 records");
        assertThatThrownBy(() -> set(TestFont.regular(), "PCLT.pitch=1")).hasMessageContaining("no PCLT table");
    }

    @Test
    void aRecordIsAddedInItsPlaceAndOnlyOnce() {
        String adding = "gasp.gaspRanges+={rangeMaxPPEM: 16, rangeGaspBehavior: GRIDFIT}";
        Edited edited = edit(adding, adding);
        assertThat(edited.face().table("gasp"))
                .hasValue(new Data().u16(1, 3, 8, 2, 16, 1, 0xFFFF, 3).toArray());
        assertThat(edited.changes()).map(Change::field).containsExactly("gasp.gaspRanges[\"16\"]");
        assertThat(set(TestFont.regular(), "gasp.gaspRanges+={rangeMaxPPEM: 65535, rangeGaspBehavior: 15}")
                        .table("gasp"))
                .isEqualTo(new Data().u16(1, 1, 0xFFFF, 15).toArray());
    }

    @Test
    void avarKeepsTheDataOfVersionTwoWhenItGrows() {
        TestFont font = SampleTables.font().table("avar", SampleTables.avar(2));
        assertThat(set(font, "avar.axisSegmentMaps[wght].axisValueMaps+={fromCoordinate: -0.5, toCoordinate: -0.75}")
                        .table("avar"))
                .isEqualTo(new Data()
                        .u16(2, 0, 0, 1, 5, -0x4000, -0x4000, -0x2000, -0x3000, 0, 0, 0x2000, 0x1000, 0x4000, 0x4000)
                        .u32(0, 38)
                        .bytes(SampleTables.variationStore())
                        .toArray());
    }

    @Test
    void labelsRaiseCpalToVersionOneAndTheirNamesComeAndGo() {
        TestFont font = set(TestFont.regular().table("CPAL", SampleTables.cpal(0)), "CPAL.paletteLabels=[Day, '']");
        assertThat(font.table("CPAL"))
                .isEqualTo(new Data()
                        .u16(1, 2, 2, 4)
                        .u32(28)
                        .u16(0, 2)
                        .u32(0, 44, 0)
                        .bytes(Arrays.copyOfRange(SampleTables.cpal(0), 16, 32))
                        .u16(256, 0xFFFF)
                        .toArray());
        assertThat(font.name(256)).hasValue("Day");
        assertThat(set(font, "CPAL.paletteLabels[0]=").name(256)).isEmpty();
    }

    @Test
    void ofScriptsThatShareTheirBaselinesOnlyTheChosenOneChanges() {
        String coordinate = ".baseScript.baseValues.baseCoords[ideo].coordinate";
        TestFont font = set(SampleTables.font(), SCRIPTS + "[hani]" + coordinate + "=-100");
        assertThat(get(font, SCRIPTS + "[*]" + coordinate)).isEqualTo("[-120, -100, -120]");
        assertThat(get(font, SCRIPTS + "[latn].baseScript.defaultMinMax.maxCoord.device"))
                .isEqualTo("0x000B000C00015000");
        // A script, its values and one coordinate are new. All else is still shared.
        assertThat(font.table("BASE")).hasSize(SampleTables.base().length + 6 + 8 + 4);
    }

    @Test
    void vdmxCountsAGroupThatIsNoLongerShared() {
        assertThat(set(SampleTables.font(), "VDMX.groups[1].entries[0].yMin=-3").table("VDMX"))
                .isEqualTo(new Data()
                        .u16(1, 2, 2)
                        .u8(1, 1, 1, 1, 1, 0, 0, 0)
                        .u16(18, 34)
                        .u16(2, 0x0809, 8, 7, -2, 9, 8, -2)
                        .u16(2, 0x0809, 8, 7, -3, 9, 8, -2)
                        .toArray());
    }

    @Test
    void eachInstanceGetsAPostScriptNameFromItsOwnName() {
        TestFont font = set(
                SampleTables.font().name(25, "TestVF"),
                "fvar.instances+={name: Semi Bold, coordinates: {wght: 600}}",
                "fvar.instances[*].postScriptName:={name.25}-{.subfamilyName|replace: :}");
        assertThat(get(font, "fvar.instances[Semi Bold].postScriptName")).isEqualTo("TestVF-SemiBold");
        int id = Integer.parseInt(get(font, "fvar.instances[Bold].postScriptNameID"));
        assertThat(font.name(id)).hasValue("TestVF-Bold");
        assertThat(set(font, "fvar.instances[*].postScriptName=").name(id)).isEmpty();
    }

    @Test
    void aNewInstanceLiesAtTheDefaultOfEachAxisThatItLeavesOut() {
        TestFont font = VariableFont.weightAxis()
                .axis("opsz", "Optical size", 8, 14.5, 72)
                .build();
        TestFont edited = set(font, "fvar.instances+={name: Book, coordinates: {wght: 450}}");
        assertThat(edited.table("fvar"))
                .endsWith(new Data().u16(450, 0, 14, 0x8000).toArray());
    }

    @Test
    void aNewScriptNeedsACoordinateForEachBaseline() {
        String script =
                SCRIPTS + "+={baseScriptTag: arab, baseScript: {baseValues: {defaultBaselineIndex: 0, baseCoords: ";
        assertThatThrownBy(() -> edit(script + "[{coordinate: 1}]}}}"))
                .hasMessageContaining("baseCoords has 1 record, and needs one for each of ideo");
        assertThatThrownBy(() -> edit(script + "{ideo: {coordinate: 1}}}}}"))
                .hasMessageContaining("needs a value for 'romn'");
        assertThat(edit(script + "[{coordinate: 1}, {coordinate: 2}]}}}").changes())
                .hasSize(1);
    }

    @Test
    void statFollowsAnAxisThatIsRetaggedOrRenamed() {
        Edited edited = edit("fvar.axes[wght].axisTag=WGHT", "fvar.axes[0].axisName=Heft");
        assertThat(edited.face().stat().orElseThrow().designAxes().get(0).axisTag())
                .isEqualTo("WGHT");
        assertThat(texts(edited.changes()))
                .contains(
                        "fvar.axes[wght].axisTag: \"wght\" -> \"WGHT\"",
                        "STAT.designAxes[wght].axisTag: \"wght\" -> \"WGHT\" (it follows fvar)",
                        "STAT.designAxes[WGHT].axisName: \"Weight\" -> \"Heft\" (it follows fvar)");
    }

    @Test
    void aValueChangesItsFormatAndAnUnknownFormatSurvives() {
        TestFont font =
                VariableFont.sound().value(new Data().u16(9).text("future")).build();
        TestFont edited =
                set(font, "STAT.axisValues[Bold]={nominalValue: 700, rangeMinValue: 600, rangeMaxValue: 800}");
        assertThat(get(edited, "STAT.axisValues[Bold].format")).isEqualTo("2");
        assertThat(edited.table("STAT"))
                .endsWith(new Data().u16(9).text("future").toArray());
        assertThat(set(font, "STAT.axisValues=" + get(font, "STAT.axisValues")).bytes())
                .isEqualTo(font.bytes());
    }

    @Test
    void theCheckAfterAnEditRuns() {
        assertThat(edit("STAT.axisValues[Bold]=").warnings()).anyMatch(warning -> warning.contains("Bold"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            fvar.axes[wght].maxValue=1000                          ; false ; maxValue is locked
            fvar.axes[0]=                                          ; false ; know the axes by their order
            STAT.designAxes[0]=                                    ; false ; know the axes by their order
            STAT.axisValues[Bold].format=2                         ; false ; format is locked
            avar.axisSegmentMaps[0]=                               ; false ; one for each axis
            MVAR.valueRecords[hasc].deltaSetInnerIndex=1           ; false ; is locked
            CPAL.colorRecords[0]=                                  ; false ; by position
            CPAL.numPaletteEntries=1                               ; false ; is locked
            CPAL.version=0                                         ; false ; too low
            CPAL.paletteLabels=[One]                               ; false ; numPalettes is 2
            CPAL.colorRecords[0]=red                               ; false ; #RRGGBB
            CPAL=                                                  ; false ; table.CPAL=
            BASE.horizAxis.baseTagList=                            ; false ; is locked
            gasp.numRanges=1                                       ; false ; follows from the rest
            gasp.gaspRanges+={rangeGaspBehavior: 1}                ; false ; needs rangeMaxPPEM
            gasp.gaspRanges+={size: 1}                             ; false ; no field 'size'
            gasp.gaspRanges[0].rangeMaxPPEM=1.5                    ; false ; not a whole number
            fvar.instances+={name: New, coordinates: {wdth: 1}}    ; false ; it has wght
            fvar.instances[Bold].postScriptName=Test Bold          ; true  ; is no PostScript name
            gasp.gaspRanges[-1]=                                   ; true  ; must have rangeMaxPPEM 65535
            gasp.gaspRanges[0].rangeGaspBehavior=16                ; true  ; reserved bit 4
            avar.axisSegmentMaps[0].axisValueMaps[1].toCoordinate=0.1  ; true ; fromCoordinate 0 and toCoordinate 0
            avar.axisSegmentMaps[0].axisValueMaps[2].toCoordinate=-0.5 ; true ; -0.5 follows 0
            CPAL.colorRecordIndices[1]=3                           ; true  ; past the end of colorRecords
            STAT.axisValues[Bold].axisIndex=5                      ; true  ; past the end of designAxes
            MVAR.valueRecords[hasc].valueTag=xhgt                  ; true  ; two of the valueRecords
            MVAR.valueRecords+={valueTag: cpht, deltaSetOuterIndex: 0, deltaSetInnerIndex: 2} ; true ; is locked
            """)
    void whatWouldHarmTheFontIsRefused(String assignment, boolean canBeForced, String cause) {
        assertThatThrownBy(() -> edit(assignment))
                .isInstanceOfSatisfying(
                        InvalidValueException.class,
                        e -> assertThat(e.option().isPresent()).isEqualTo(canBeForced))
                .hasMessageContaining(cause);
        Face face = face(SampleTables.font());
        if (canBeForced) {
            assertThat(Assignments.of(assignment).forcing().apply(face).changes())
                    .isNotEmpty();
        } else {
            assertThatThrownBy(() -> Assignments.of(assignment).forcing().apply(face))
                    .isInstanceOf(FontException.class);
        }
    }

    @Test
    void aFlawThatTheFontHasDoesNotStopAnotherEdit() {
        TestFont font = TestFont.regular()
                .table("gasp", new Data().u16(1, 2, 20, 0x8001, 8, 2).toArray());
        assertThat(set(font, "gasp.gaspRanges[0].rangeGaspBehavior+=DOGRAY").table("gasp"))
                .isEqualTo(new Data().u16(1, 2, 20, 0x8003, 8, 2).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            gasp.gaspRange[0].rangeMaxPPEM       ; did you mean gasp.gaspRanges[0].rangeMaxPPEM?
            gasp.gaspRanges[0].maxPPEM           ; did you mean gasp.gaspRanges[0].rangeMaxPPEM?
            gasp.gaspRanges.rangeMaxPPEM         ; did you mean gasp.gaspRanges[*].rangeMaxPPEM?
            avar.toCoordinate                    ; did you mean avar.axisSegmentMaps[*].axisValueMaps[*].toCoordinate?
            CPAL.colourRecords[3]                ; did you mean CPAL.colorRecords[3]?
            CPAL.colorRecords[red]               ; did you mean CPAL.colorRecords[0]?
            MVAR[hasc]                           ; did you mean MVAR.valueRecords[hasc]?
            MVRA.valueRecords[hasc]              ; did you mean MVAR.valueRecords[hasc]?
            STAT.axisValues[0].flags.ELIDABLE    ; did you mean STAT.axisValues[0].flags.ELIDABLE_AXIS_VALUE_NAME?
            PCLT.pitch[0]                        ; did you mean PCLT.pitch?
            VORG.zzz                             ; it has majorVersion, minorVersion
            gasp.gaspRanges[0                    ; lacks a closing ]
            gasp.gaspRanges[]                    ; selects nothing
            typeface                             ; did you mean PCLT.typeface?
            """)
    void aBadPathIsRefusedWithTheNearestGoodOne(String path, String hint) {
        assertThatThrownBy(() -> Property.named(path))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(hint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"avar", "BASE", "CPAL", "MVAR", "PCLT", "VDMX", "VORG", "fvar.instances[*]", "STAT.axisValues"})
    void whatIsShownChangesNoByte(String name) {
        TestFont font = SampleTables.font();
        Map<Property, Value> shown = Selection.of(List.of(name)).assignableValues(face(font));
        assertThat(shown).isNotEmpty().isEqualTo(Selection.of(List.of(name)).values(face(font)));
        shown.forEach((property, value) ->
                assertThat(set(font, property + "=" + value.text()).bytes()).isEqualTo(font.bytes()));
        assertThat(Selection.all().values(face(font)))
                .doesNotContainKeys(shown.keySet().toArray(new Property[0]));
    }

    @Test
    void aDifferenceNamesEachPathAndCanBeApplied() {
        Face from = face(SampleTables.font());
        Face to = edit(
                        "CPAL.colorRecords[1]=#123456",
                        "MVAR.valueRecords[hdsc]=",
                        "VORG.vertOriginYMetrics+={glyphIndex: 2, vertOriginY: 7}",
                        "STAT.axisValues[Bold].flags+=OLDER_SIBLING_FONT_ATTRIBUTE")
                .face();
        Difference difference = Difference.between(from, to);
        assertThat(texts(difference.fields()))
                .contains(
                        "CPAL.colorRecords[1]: \"#00FF0080\" -> \"#123456\"",
                        "STAT.axisValues[Bold].flags: 0 -> 1",
                        "VORG.vertOriginYMetrics[\"2\"]: absent -> {glyphIndex: 2, vertOriginY: 7}")
                .anyMatch(line -> line.startsWith("MVAR.valueRecords[hdsc]: "));
        Assignments all = Assignments.none();
        for (Map.Entry<Property, String> one : difference.assignments().entrySet()) {
            all = all.and(one.getKey(), one.getValue());
        }
        assertThat(Difference.between(all.apply(from).face(), to).fields()).isEmpty();
    }

    @Test
    void aDifferenceRetagsAnAxisOnlyIfTheOutlinesVaryAlike() {
        TestFont font = VariableFont.sound().build();
        TestFont retagged = set(font, "fvar.axes[wght].axisTag=HEFT", "fvar.axes[0].axisName=Heft");
        Assignments all = Assignments.none().forcing();
        for (Map.Entry<Property, String> one :
                Difference.between(face(font), face(retagged)).assignments().entrySet()) {
            all = all.and(one.getKey(), one.getValue());
        }
        assertThat(apply(font, all).table("fvar")).isEqualTo(retagged.table("fvar"));
        Face other = face(retagged.table("gvar", new byte[20]));
        assertThat(Difference.between(face(font), other).assignments().keySet())
                .noneMatch(property -> property.name().endsWith("axisTag"));
    }

    @Test
    void aCopyTakesTheTextOfANameAndNotItsId() {
        TestFont other = TestFont.regular().name(400, "Something else").table("CPAL", SampleTables.cpal(0));
        other = set(other, "CPAL.colorRecords[*]=#111111");
        TestFont copied = apply(other, Copy.from(face(SampleTables.font()), List.of("CPAL")));
        assertThat(get(copied, "CPAL.colorRecords")).isEqualTo(get(SampleTables.font(), "CPAL.colorRecords"));
        assertThat(get(copied, "CPAL.paletteLabels")).isEqualTo("[Light paper, \"\"]");
        assertThat(copied.name(400)).hasValue("Something else");
        TestFont all = apply(other, Copy.from(face(SampleTables.font()), List.of("CPAL.colorRecords[*]")));
        assertThat(all.table("CPAL")).isEqualTo(SampleTables.cpal(0));
    }

    @Test
    void anAdvanceCanOnlyBeRead() {
        TestFont font = TestFont.of(new TreeMap<>(Map.of((int) 'i', Shape.box(321, 0, 700))));
        assertThat(set(font, "xAvgCharWidth:={advance.U+0069}").get("xAvgCharWidth"))
                .isEqualTo(321);
        assertThat(get(font.without("glyf", "loca"), "advance.u+69")).isEqualTo("321");
        assertThat(Property.named("advance.U+4E00").get(face(font))).isEmpty();
        assertThat(Property.named("advance.U+0069").having("321")).accepts(face(font));
        assertThatThrownBy(() -> Assignments.of("advance.U+0069+=1")).hasMessageContaining("can only be read");
        assertThatThrownBy(() -> Property.named("advance.W")).hasMessageContaining("advance.U+0057");
    }

    @Test
    void autoRangesMeetMidwayAndKeepTheLinkToBold() {
        TestFont font = new VariableFont(TestFont.regular())
                .axis("wght", "Weight", 100, 400, 900)
                .instance("Light", 300)
                .instance("Regular", 400)
                .instance("Bold", 700)
                .build();
        TestFont ranged = set(font, "STAT=auto-ranges");
        assertThat(get(ranged, "STAT.axisValues[*].valueName")).isEqualTo("[Light, Regular, Regular, Bold]");
        assertThat(get(ranged, "STAT.axisValues[*].rangeMinValue")).isEqualTo("[100, 350, 550]");
        assertThat(get(ranged, "STAT.axisValues[*].rangeMaxValue")).isEqualTo("[350, 550, 900]");
        assertThat(get(ranged, "STAT.axisValues[Regular].linkedValue")).isEqualTo("700");
        assertThat(get(ranged, "STAT.axisValues[Regular].flags")).isEqualTo("2");
        assertThat(set(ranged, "STAT=auto-ranges", "STAT=auto").bytes()).isEqualTo(ranged.bytes());
    }

    @Test
    void pathsWorkInTemplatesAndConditions() {
        Face face = face(SampleTables.font());
        assertThat(Template.of("{PCLT.typeface|before: } {-VORG.defaultVertOriginY} {BASE.vertAxis|or:none}")
                        .fill(face))
                .isEqualTo("Test -880 none");
        assertThat(Property.named("CPAL.colorRecords[0]").having("#ff0000ff")).accepts(face);
        assertThat(Property.named("VDMX.groups[*].entries[*].yMin").having("-2"))
                .accepts(face);
        assertThat(Property.named("VDMX.groups[*].entries[*].yMax").having("7")).rejects(face);
        assertThat(Property.named("MVAR.valueRecords[cpht]").having("")).accepts(face);
        assertThat(Property.named("MVAR.valueRecords[hasc]").having("")).rejects(face);
        assertThatThrownBy(() -> Assignments.of("name.9:={.subfamilyName}")).hasMessageContaining("only in");
        assertThatThrownBy(() -> Assignments.of("fvar.instances[*].postScriptName:={.subfamily}"))
                .hasMessageContaining("did you mean {.subfamilyName");
    }
}
