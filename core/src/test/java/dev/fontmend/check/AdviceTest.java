package dev.fontmend.check;

import static dev.fontmend.check.Cases.bold;
import static dev.fontmend.check.Cases.font;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes the advice of findings as a user would: as assignments to the file, which is then read again. */
class AdviceTest {
    private static final Checker ALL = Checker.all();

    private static List<Face> faces(TestFont... fonts) {
        return FontFile.read(Sfnt.collection(1, fonts)).faces();
    }

    private static Edit edit(Finding finding) {
        return Assignments.of(finding.advice().toArray(String[]::new));
    }

    private static List<String> faults(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.faceIndex() + " " + finding.key())
                .toList();
    }

    /** Each finding as "FACE RULE ADVICE". */
    private static List<String> advice(TestFont... fonts) {
        return ALL.check(faces(fonts)).stream()
                .map(finding ->
                        (finding.faceIndex() + " " + finding.rule() + " " + String.join(" ", finding.advice())).strip())
                .toList();
    }

    private static TestFont light() {
        return font().named("Test Light", "Regular")
                .name(16, "Test")
                .name(17, "Light")
                .set("usWeightClass", 300);
    }

    static Stream<Arguments> advised() {
        return Stream.concat(
                        RulesTest.broken().map(row -> (byte[]) row.get()[1]),
                        HarmlessFixTest.left().map(row -> ((TestFont) row.get()[1]).bytes()))
                .flatMap(font -> ALL.check(FontFile.read(font).faces().get(0)).stream()
                        .filter(finding -> !finding.advice().isEmpty())
                        .map(finding -> arguments(finding, font)));
    }

    /** A trial withholds advice that does not work, so without this count the next test could pass on none. */
    @Test
    void mostRulesHaveAdvice() {
        assertThat(advised().map(row -> ((Finding) row.get()[0]).rule()).distinct())
                .hasSizeGreaterThan(60);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("advised")
    void adviceMendsItsFindingAndBringsNoOther(Finding finding, byte[] font) {
        List<String> others =
                new ArrayList<>(faults(ALL.check(FontFile.read(font).faces().get(0))));
        others.removeAll(faults(List.of(finding)));
        byte[] mended = Fixtures.edit(font, edit(finding)).toByteArray();
        assertThat(faults(ALL.check(FontFile.read(mended).faces().get(0)))).isSubsetOf(others);
        assertThat(finding.problem()).doesNotContain("=", "fontmend");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.fontmend.check.RulesTest#brokenFamilies")
    void aFixLeavesWhatItSaysAndNothingNew(String rule, TestFont first, TestFont second) {
        List<Face> family = faces(first, second);
        FixPlan plan = ALL.takingAdvice().planFix(family);
        List<Face> fixed = family.stream().map(face -> plan.apply(face).face()).toList();
        assertThat(faults(ALL.check(fixed))).isEqualTo(faults(plan.remaining())).isSubsetOf(faults(ALL.check(family)));
        assertThat(plan.remaining()).allMatch(left -> left.advice().isEmpty() || left.adviceWidensEmbedding());
        FixPlan again = ALL.takingAdvice().planFix(fixed);
        assertThat(fixed)
                .allSatisfy(face -> assertThat(again.apply(face).changes()).isEmpty());
    }

    @Test
    void aFamilyGetsOneWindowsAscentEvenInTheFaceThatFits() {
        TestFont small =
                TestFont.of(new TreeMap<>(Map.of((int) 'x', Alphabet.shapes().get((int) 'x'))));
        assertThat(advice(small.set("usWinAscent", 600), bold().set("usWinAscent", 600)))
                .contains("0 windows-clipping usWinAscent=710", "1 windows-clipping usWinAscent=710");
    }

    @Test
    void theOddFaceIsTheOneThatDiffersFromTheMajority() {
        assertThat(advice(font().set("ascender", 900).set("fsType", 4), bold(), light()))
                .containsExactly("0 family-metrics hhea.ascender=800", "0 family-embedding embedding=installable");
    }

    @Test
    void aWindowsMetricIsAdvisedOnceWhereTheUsualOneWouldClip() {
        TestFont small =
                TestFont.of(new TreeMap<>(Map.of((int) 'x', Alphabet.shapes().get((int) 'x'))));
        TestFont smallLight = TestFont.of(
                        new TreeMap<>(Map.of((int) 'x', Alphabet.shapes().get((int) 'x'))))
                .named("Test Light", "Regular")
                .name(16, "Test")
                .name(17, "Light")
                .set("usWeightClass", 300);
        assertThat(advice(small.set("usWinAscent", 600), smallLight.set("usWinAscent", 600), bold()))
                .contains("0 family-metrics usWinAscent=710", "2 family-metrics usWinAscent=710");
    }

    @Test
    void aFileThatCannotBeReadIsNotTakenForDamagedAtOnce() {
        assertThat(Finding.unreadable("fonts", "permission denied").remedy(Shell.POSIX))
                .startsWith("make sure that the path exists and may be read")
                .contains("a folder with fonts; if a font is damaged");
    }

    @Test
    void copiesHaveOneVoteAndATieGivesNoAdvice() {
        assertThat(advice(font(), font(), bold().set("ascender", 900))).containsExactly("2 family-metrics");
    }

    @Test
    void rightsAreWidenedOnlyIfTheRuleIsNamed() {
        List<Face> family = faces(font().set("fsType", 4), bold(), light());
        assertThat(ALL.takingAdvice().planFix(family).remaining())
                .singleElement()
                .matches(Finding::adviceWidensEmbedding);
        assertThat(ALL.takingAdvice(List.of("family-embedding")).planFix(family).remaining())
                .isEmpty();
    }

    @Test
    void theClassAndStatOutvoteTheNamesThatAnInstancerLeft() {
        assertThat(advice(new VariableFont(font().set("usWeightClass", 700))
                        .statAxis("wght", "Weight")
                        .value("wght", "Bold", 0, 700)
                        .build()))
                .containsExactly("0 weight-name styleName=Bold", "0 stat-style styleName=Bold");
    }

    @Test
    void anItalicIsLinkedToItsUpright() {
        assertThat(advice(
                        font(),
                        font().named("Test Regular", "Italic")
                                .name(16, "Test")
                                .name(4, "Test Italic")
                                .name(6, "Test-Italic")
                                .set("fsSelection", 1)
                                .set("macStyle", 2)
                                .set("italicAngle", -10 << 16)
                                .set("caretSlopeRise", 1000)
                                .set("caretSlopeRun", 176)))
                .containsExactly("1 family-no-regular name.1=Test");
    }

    @Test
    void aChineseFontClaimsOnlyThePageThatItCovers() {
        assertThat(Fixtures.apply(ValueCases.chinese(), Assignments.of("ulCodePageRange=auto"))
                        .get("ulCodePageRange1"))
                .isEqualTo(1 << 18);
    }

    @Test
    void idsAreUniqueAndOutliveTheValues() {
        assertThat(ALL.check(
                        List.of(Fixtures.face(font().set("flags", 0x63)), Fixtures.face(font().set("flags", 0x63)))))
                .hasSize(4)
                .extracting(Finding::id)
                .doesNotHaveDuplicates();
        assertThat(ALL.check(Fixtures.face(font().set("usWinAscent", 1))).get(0).id())
                .isEqualTo(ALL.check(Fixtures.face(font().set("usWinAscent", 2)))
                        .get(0)
                        .id());
    }

    @Test
    void theCommandIsQuotedForTheShell() {
        Finding finding = ALL.only(List.of("name-spaces"))
                .check(Fixtures.face(font().name(4, "Test  Regular")))
                .get(0);
        assertThat(finding.remedy(Shell.POSIX)).endsWith("=Test Regular' -i");
        assertThat(finding.remedy(Shell.of("cmd", "", Map.of()))).endsWith("=Test Regular\" -i");
        assertThat(finding.with(Remedy.assigning("name.4=100%")).remedy(Shell.WINDOWS))
                .doesNotContain("%");
    }
}
