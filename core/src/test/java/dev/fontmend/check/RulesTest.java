package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    private static final Checker ALL = Checker.all();

    static Stream<Arguments> broken() {
        return Stream.of(
                        StructureCases.containers(),
                        StructureCases.tables(),
                        ValueCases.values(),
                        IdentityCases.styles(),
                        IdentityCases.names(),
                        VariationCases.variations())
                .flatMap(cases -> cases);
    }

    static Stream<Arguments> brokenFamilies() {
        return Stream.concat(IdentityCases.families(), VariationCases.families());
    }

    private static List<String> familyFindings(TestFont... fonts) {
        return ALL
                .checkFamilies(Stream.of(fonts)
                        .map(font -> FamilyMember.of(Fixtures.face(font)).orElseThrow())
                        .toList())
                .stream()
                .map(finding -> finding.rule().name())
                .toList();
    }

    @Test
    void everyRuleHasAFontThatTripsIt() {
        assertThat(Stream.concat(broken(), brokenFamilies())
                        .map(row -> row.get()[0])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(ALL.skipping(List.of("unreadable")).rules().stream()
                        .map(Rule::name)
                        .toList());
    }

    @Test
    void everyRuleIsExplainedOnce() {
        assertThat(RuleText.BUILT_IN.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        ALL.rules().stream().map(Rule::name).toList());
        assertThat(ALL.rules()).extracting(Rule::title).doesNotHaveDuplicates();
        assertThat(ALL.rules()).allSatisfy(rule -> assertThat(rule.affects()).isNotEmpty());
    }

    @Test
    void soundFontsTripNone() {
        assertThat(Stream.of(
                        font(),
                        font().os2Version(0),
                        font().os2Version(2).set("fsType", 0xC),
                        font().os2Version(5),
                        VariableFont.sound().build(),
                        font().named("Test", "Bold"),
                        Cff.font(Cff.Kind.CID_KEYED)))
                .allSatisfy(font -> assertThat(ALL.check(Fixtures.face(font))).isEmpty());
        assertThat(familyFindings(
                        font(),
                        font(),
                        Cases.bold(),
                        font().named("Other", "Regular").set("ascender", 900)))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("broken")
    void isFoundAndIsMendedOnlyIfItSaysSo(String rule, byte[] font) {
        Checker one = ALL.only(List.of(rule));
        Finding finding = ALL.check(FontFile.read(font).face()).stream()
                .filter(found -> found.rule().name().equals(rule))
                .findFirst()
                .orElseThrow();
        assertThat(finding.isFixable()).isEqualTo(finding.rule().hasFix());
        byte[] fixed = Fixtures.edit(font, one.fix()).toByteArray();
        if (finding.isFixable()) {
            assertThat(finding.remedy()).contains("fontmend fix", rule);
            assertThat(one.check(FontFile.read(fixed).face())).isEmpty();
            assertThat(fixed).isNotEqualTo(font);
        } else {
            assertThat(fixed).isEqualTo(font);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("broken")
    void aSecondFixChangesNothing(String rule, byte[] font) {
        byte[] once = Fixtures.edit(font, ALL.fix()).toByteArray();
        assertThat(Fixtures.edit(once, ALL.fix()).toByteArray()).isEqualTo(once);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenFamilies")
    void isFoundAcrossAFamily(String rule, TestFont first, TestFont second) {
        assertThat(familyFindings(first, second)).containsOnly(rule);
    }

    @Test
    void fixFollowsFsSelectionAndLeavesSpacingWeightAndRights() {
        TestFont font = font().named("Test", "Bold")
                .set("macStyle", 0)
                .set("usWeightClass", 0)
                .set("fsType", 0xC)
                .set("sTypoLineGap", -5)
                .set("usWinAscent", 1);
        assertThat(ALL.fix().apply(Fixtures.face(font)).warnings())
                .hasSize(4)
                .allMatch(warning -> warning.startsWith("left to you"));
        assertThat(Fixtures.apply(font, ALL.fix()).bytes())
                .isEqualTo(font.set("macStyle", 1).bytes());
    }
}
