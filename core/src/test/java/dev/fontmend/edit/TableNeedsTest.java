package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static dev.fontmend.testfonts.DependentTables.around;
import static dev.fontmend.testfonts.DependentTables.coloured;
import static dev.fontmend.testfonts.DependentTables.hinted;
import static dev.fontmend.testfonts.DependentTables.kerned;
import static dev.fontmend.testfonts.DependentTables.plain;
import static dev.fontmend.testfonts.DependentTables.store;
import static dev.fontmend.testfonts.DependentTables.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Change;
import dev.fontmend.Fixtures;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.error.EditException;
import dev.fontmend.testfonts.BitmapFont;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.DependentTables;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A drop or a copy is judged by the font that results: by what each table needs, also one that stays. */
class TableNeedsTest {
    private static final Shape TRIANGLE = new Shape(500, List.<int[]>of(new int[] {50, 0, 150, 700, 250, 0}));

    /** Reads control value 3. */
    private static final byte[] READING = new Data().u8(0xB0, 3, 0x45, 0x21).toArray();

    private static String[] names(String tags, String suffix) {
        return Stream.of(tags.split(" ", -1))
                .map(tag -> "table." + tag + suffix)
                .toArray(String[]::new);
    }

    private static Copy copy(TestFont source, String tags) {
        return Copy.from(face(source), List.of(names(tags, "")));
    }

    private static List<String> unmetNeeds(TestFont font) {
        return Checker.all().only(List.of("table-needs", "maxp-limits")).check(face(font)).stream()
                .map(Finding::problem)
                .toList();
    }

    private static TestFont withControlValues(int... values) {
        return DependentTables.instructed(plain(), READING)
                .table("cvt ", new Data().u16(values).toArray());
    }

    private static TestFont withAxes(TestFont font, double maximum) {
        return new VariableFont(font).axis("wght", "Axis", 400, 400, maximum).build();
    }

    private static TestFont mapped(int middle) {
        return variable("wght").table("avar", DependentTables.avar(middle));
    }

    private static TestFont cff2() {
        return withAxes(Cff.font(Cff.Kind.CFF2), 900).table("CFF2", around("CFF2", store(1, 5)));
    }

    private static TestFont blank() {
        Shape nothing = new Shape(500, List.of());
        return TestFont.of(new TreeMap<>(Map.of((int) 'A', nothing, (int) 'B', nothing)));
    }

    private static TestFont marks() {
        return plain().table("GSUB", DependentTables.usingMarkSet(0)).table("GDEF", DependentTables.oneMarkSet());
    }

    static Stream<Arguments> harmfulDrops() {
        byte[] any = new byte[8];
        return Stream.of(
                Arguments.of(kerned("wght", 9), "fvar", "instancer"),
                Arguments.of(kerned("wght", 9), "fvar gvar", "instancer"),
                Arguments.of(cff2(), "fvar", "instancer"),
                Arguments.of(variable("wght").table("BASE", around("BASE", store(1, 5))), "fvar gvar", "BASE varies"),
                Arguments.of(
                        withAxes(coloured(1), 900).table("COLR", around("COLR", store(1, 5))), "fvar", "COLR varies"),
                Arguments.of(
                        variable("wght").table("GSUB", DependentTables.featureVariations(0)),
                        "fvar gvar",
                        "GSUB varies"),
                Arguments.of(kerned("wght", 9), "GDEF", "GPOS cannot be used without GDEF"),
                Arguments.of(marks(), "GDEF", "GSUB cannot be used without GDEF"),
                Arguments.of(hinted(3), "fpgm", "cannot be used without fpgm"),
                Arguments.of(hinted(3), "fpgm prep", "remove the hinting"),
                Arguments.of(withControlValues(1, 2, 3, 4), "cvt", "glyf cannot be used without cvt"),
                Arguments.of(BitmapFont.plain(500), "EBDT EBLC", "only EBDT can draw"),
                Arguments.of(BitmapFont.colour(), "CBDT CBLC", "only CBDT can draw"),
                Arguments.of(blank().table("sbix", any), "sbix", "only sbix can draw"),
                Arguments.of(blank().table("SVG ", any), "SVG", "only SVG can draw"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("harmfulDrops")
    void aDropThatBreaksANeedTakesForce(TestFont font, String tags, String cause) {
        assertThat(unmetNeeds(font)).isEmpty();
        Assignments drop = Assignments.of(names(tags, "="));
        assertThatThrownBy(() -> apply(font, drop))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("to drop them together");
        assertThat(drop.forcing().apply(face(font)).warnings()).isNotEmpty();
    }

    static Stream<Arguments> harmlessDrops() {
        TestFont rich =
                mapped(30).table("HVAR", around("HVAR", store(1, 5))).table("MVAR", around("MVAR", store(1, 5)));
        return Stream.of(
                Arguments.of(rich, "MVAR"),
                Arguments.of(rich, "fvar gvar avar HVAR MVAR"),
                Arguments.of(variable("wght").table("GDEF", DependentTables.oneMarkSet()), "fvar gvar"),
                Arguments.of(kerned("wght", 9), "fvar gvar GDEF GPOS"),
                Arguments.of(mapped(50), "avar"),
                Arguments.of(coloured(2), "COLR CPAL"),
                Arguments.of(plain().table("fpgm", hinted(3).table("fpgm")).table("cvt ", new byte[4]), "fpgm cvt"),
                Arguments.of(plain().table("EBDT", new byte[4]).table("EBLC", new byte[8]), "EBDT EBLC"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("harmlessDrops")
    void aDropThatBreaksNoneIsMadeQuietly(TestFont font, String tags) {
        assertThat(outcome(font, names(tags, "=")).warnings()).isEmpty();
        assertThat(unmetNeeds(set(font, names(tags, "=")))).isEmpty();
    }

    @Test
    void adviceToDropMoreIsCompleteAtOnce() {
        TestFont font = mapped(30).table("HVAR", around("HVAR", store(1, 5)));
        assertThatThrownBy(() -> set(font, "table.fvar="))
                .hasMessageContaining("add table.gvar= table.avar= table.HVAR= to");
    }

    static Stream<Arguments> harmfulCopies() {
        TestFont moved = DependentTables.withA(Shape.box(500, 0, 650));
        TestFont varyingValues = withAxes(withControlValues(1, 2, 3, 4), 900).table("cvar", DependentTables.cvar(3));
        return Stream.of(
                Arguments.of(kerned("wght", 9), plain(), "GDEF GPOS", "GDEF cannot be used without fvar"),
                Arguments.of(kerned("wght", 9), variable("wdth"), "GDEF GPOS", "GDEF is made for other axes"),
                Arguments.of(kerned("wght", 9), withAxes(plain(), 700), "GDEF GPOS", "GDEF is made for other axes"),
                Arguments.of(kerned("wght", 9), kerned("wght", 5), "GDEF", "GPOS varies by the deltas of another GDEF"),
                Arguments.of(kerned("wght", 9), variable("wght"), "GPOS", "copy table.GDEF too"),
                Arguments.of(variable("wdth"), variable("wght"), "fvar", "gvar is made for other axes"),
                Arguments.of(variable("wght"), plain(), "fvar", "outlines that do not vary"),
                Arguments.of(
                        DependentTables.withA(TRIANGLE),
                        variable("wght"),
                        "glyf loca",
                        "gvar is made for other outlines"),
                Arguments.of(moved, variable("wght"), "glyf loca", "gvar is made for other outlines"),
                Arguments.of(variable("wght"), withAxes(moved, 900), "gvar", "gvar is made for other outlines"),
                Arguments.of(mapped(30), withAxes(plain(), 900), "gvar", "copy table.avar too"),
                Arguments.of(coloured(1), coloured(4), "CPAL", "palette entries to be at least 4, and in CPAL it is 1"),
                Arguments.of(coloured(4), coloured(1), "COLR", "copy table.CPAL too"),
                Arguments.of(coloured(2), coloured(4).table("COLR", DependentTables.gradient(2)), "CPAL", "at least 3"),
                Arguments.of(hinted(3), plain(), "glyf loca", "copy table.fpgm too"),
                Arguments.of(hinted(3), hinted(9), "fpgm", "calls the functions of another fpgm"),
                Arguments.of(withControlValues(1), withControlValues(1, 2, 3, 4), "cvt", "more control values"),
                Arguments.of(varyingValues, withAxes(withControlValues(1), 900), "cvar", "control values"),
                Arguments.of(marks(), plain(), "GSUB", "copy table.GDEF too"),
                Arguments.of(plain().table("kern", new byte[0]), plain(), "kern", "is damaged in the source"));
    }

    @ParameterizedTest(name = "{2}: {3}")
    @MethodSource("harmfulCopies")
    void aCopyThatBreaksANeedTakesForce(TestFont source, TestFont font, String tags, String cause) {
        assertThatThrownBy(() -> apply(font, copy(source, tags)))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(cause);
        assertThat(copy(source, tags).forcing().apply(face(font)).warnings()).isNotEmpty();
    }

    static Stream<Arguments> harmlessCopies() {
        return Stream.of(
                Arguments.of(kerned("wght", 9), variable("wght"), "GDEF GPOS"),
                Arguments.of(hinted(3), variable("wght"), "glyf loca fpgm prep"),
                Arguments.of(variable("wght"), plain(), "fvar gvar"),
                Arguments.of(coloured(4), coloured(2), "CPAL"),
                Arguments.of(coloured(2), coloured(4), "COLR CPAL"),
                Arguments.of(plain(), hinted(100), "maxp"),
                Arguments.of(coloured(4), coloured(4).without("CPAL"), "CPAL"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("harmlessCopies")
    void aCopyThatBreaksNoneIsMadeOnce(TestFont source, TestFont font, String tags) {
        assertThat(copy(source, tags).apply(face(font)).warnings()).noneMatch(warning -> warning.contains("render"));
        TestFont result = apply(font, copy(source, tags));
        assertThat(unmetNeeds(result)).isEmpty();
        assertThat(copy(source, tags).apply(face(result)).changes()).isEmpty();
    }

    @Test
    void tuningWhatAnotherTableUsesIsWarnedOf() {
        assertThat(Stream.of(
                        outcome(mapped(30), "table.avar="),
                        outcome(variable("wght"), "table.gvar="),
                        outcome(hinted(3), "table.prep="),
                        copy(mapped(70), "avar").apply(face(mapped(30))),
                        copy(withControlValues(5, 6, 7, 8), "cvt").apply(face(withControlValues(1, 2, 3, 4))),
                        copy(DependentTables.withA(TRIANGLE), "glyf loca").apply(face(plain()))))
                .allSatisfy(edited ->
                        assertThat(edited.warnings()).anyMatch(warning -> warning.contains("may render differently")));
    }

    @Test
    void theLimitsOfMaxpFollowTheHintingAndAreReported() {
        Copy copy = copy(hinted(100).set("maxSizeOfInstructions", 0), "fpgm prep glyf loca");
        assertThat(Stream.of("maxFunctionDefs", "maxStorage", "maxStackElements", "maxSizeOfInstructions")
                        .map(apply(plain().set("maxStackElements", 50), copy)::get))
                .containsExactly(100L, 20L, 50L, 3L);
        assertThat(copy.apply(face(plain())).changes())
                .map(Change::toString)
                .contains("maxp.maxFunctionDefs: 0 -> 100 (glyf needs it)");
    }

    static Stream<Arguments> inconsistent() {
        return Stream.of(
                Arguments.of(
                        kerned("wght", 9).table("GDEF", around("GDEF", store(2, 9))),
                        "axes to be 2, and in fvar it is 1"),
                Arguments.of(
                        variable("wght").table("GSUB", DependentTables.featureVariations(1)), "axes to be at least 2"),
                Arguments.of(variable("wght").table("MVAR", around("MVAR", store(3, 9))), "axes to be 3"),
                Arguments.of(cff2().without("fvar"), "CFF2 cannot be used without fvar"),
                Arguments.of(
                        withAxes(DependentTables.withA(TRIANGLE), 900)
                                .table("gvar", variable("wght").table("gvar")),
                        "points of glyph 1 to be 4, and in glyf it is 3"),
                Arguments.of(variable("wght").table("gvar", DependentTables.gvarOfPoint(8)), "to be at least 5"),
                Arguments.of(withAxes(withControlValues(1), 900).table("cvar", DependentTables.cvar(3)), "at least 4"),
                Arguments.of(
                        marks().table("GSUB", DependentTables.usingMarkSet(1)), "mark glyph sets to be at least 2"),
                Arguments.of(plain().table("vmtx", new byte[12]), "vmtx cannot be used without vhea"),
                Arguments.of(hinted(100).set("maxFunctionDefs", 99), "fpgm needs 100"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("inconsistent")
    void checkFindsANeedThatIsNotMet(TestFont font, String problem) {
        assertThat(unmetNeeds(font)).singleElement().asString().contains(problem);
    }

    @Test
    void theLastPhantomPointIsStillAPoint() {
        assertThat(unmetNeeds(variable("wght").table("gvar", DependentTables.gvarOfPoint(7))))
                .isEmpty();
    }

    @Test
    void anEmptyTableIsToBeDroppedWithItsTwin() {
        TestFont font = TestFont.regular().table("TSI2", new byte[8]).table("TSI3", new byte[0]);
        assertThat(Checker.all().check(face(font)).get(0).remedy()).contains("table.TSI3=", "table.TSI2=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "name.*", "name.2", "table.name"})
    void anInstanceKeepsTheStyleNameThatItBorrowed(String copied) {
        TestFont font = VariableFont.weightAxis().instance("#2", 400).build();
        TestFont result = apply(font, Copy.from(face(TestFont.regular().named("Test", "Italic")), List.of(copied)));
        assertThat(result.name(2)).contains("Italic");
        assertThat(Fixtures.get(result, "fvar.instances")).contains("Regular").doesNotContain("Italic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lineSpacing=200%", "ascender+=100", "usWinDescent=500"})
    void aNewLineHeightWarnsOfTheOldOneInVdmx(String assignment) {
        TestFont font = TestFont.regular().table("VDMX", new Data().u16(1, 0, 0).toArray());
        assertThat(outcome(font, assignment).warnings()).anyMatch(warning -> warning.endsWith("table.VDMX="));
        assertThat(outcome(font, assignment, "table.VDMX=").warnings()).noneMatch(warning -> warning.contains("VDMX"));
    }

    @Test
    void adviceThatChangesTheLineHeightWarnsOfVdmxToo() {
        TestFont clipped = TestFont.regular()
                .set("usWinAscent", 300)
                .table("VDMX", new Data().u16(1, 0, 0).toArray());
        assertThat(Checker.all().takingAdvice().fix().apply(face(clipped)).warnings())
                .anyMatch(warning -> warning.endsWith("table.VDMX="));
    }
}
