package dev.fontmend.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the assignments that findings name, read from their text as a shell would read them. */
class AdviceTest {
    private static final Checker ALL = Checker.all();
    private static final Pattern COMMAND = Pattern.compile("fontmend set [A-Z_]+ (.*?) -i\\b");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\.|[^\\s'\\\\])+");
    /** A value that only the user knows is in capitals. A vendor's tag is too, and is meant as it stands. */
    private static final Pattern BLANK = Pattern.compile("(?!achVendID)[^=]*=[A-Z_]{4,}");

    /** The words of the command; empty if there is none, or it has a blank to fill in. */
    private static Optional<List<String>> words(Finding finding) {
        Matcher command = COMMAND.matcher(finding.remedy());
        return command.find()
                ? Optional.of(WORD.matcher(command.group(1))
                                .results()
                                .map(MatchResult::group)
                                .map(word -> word.replaceAll("'([^']*)'|\\\\(.)", "$1$2"))
                                .toList())
                        .filter(words -> words.stream().noneMatch(BLANK.asMatchPredicate()))
                : Optional.empty();
    }

    private static Assignments assignments(List<String> words) {
        Assignments plain =
                Assignments.of(words.stream().filter(word -> word.contains("=")).toArray(String[]::new));
        Assignments forced = words.contains("--force") ? plain.forcing() : plain;
        return words.contains("--upgrade") ? forced.upgrading() : forced;
    }

    private static List<String> faults(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.rule() + " " + finding.field())
                .toList();
    }

    /** The finding is gone, and what remains was there before. */
    private static void assertMended(Finding finding, List<Finding> before, List<Finding> after) {
        List<String> others = new ArrayList<>(faults(before));
        others.remove(faults(List.of(finding)).get(0));
        assertThat(after)
                .as(finding.toString())
                .allSatisfy(
                        left -> assertThat(others.remove(faults(List.of(left)).get(0)))
                                .as("%s is new or is still there", left)
                                .isTrue());
    }

    static Stream<Arguments> advised() {
        return Stream.concat(
                        RulesTest.broken().map(row -> (byte[]) row.get()[1]),
                        HarmlessFixTest.left().map(row -> ((TestFont) row.get()[1]).bytes()))
                .flatMap(font -> ALL.check(FontFile.read(font).faces().get(0)).stream()
                        .filter(finding -> words(finding).isPresent())
                        .map(finding -> arguments(finding, font)));
    }

    /** If commands were worded otherwise, the patterns would find none and the tests below would try nothing. */
    @Test
    void everyCommandIsRecognised() {
        assertThat(RulesTest.broken()
                        .flatMap(row -> ALL
                                .check(FontFile.read((byte[]) row.get()[1])
                                        .faces()
                                        .get(0))
                                .stream())
                        .map(Finding::remedy)
                        .filter(remedy -> remedy.contains("fontmend set")))
                .hasSizeGreaterThan(60)
                .allMatch(remedy -> COMMAND.matcher(remedy).find());
        assertThat(advised().map(row -> ((Finding) row.get()[0]).rule()).distinct())
                .hasSizeGreaterThan(40);
        assertThat(advisedFamilies().count())
                .isGreaterThanOrEqualTo(RulesTest.brokenFamilies().count() - 3);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("advised")
    void adviceMendsItsFindingAndBringsNoOther(Finding finding, byte[] font) {
        byte[] mended =
                Fixtures.edit(font, assignments(words(finding).orElseThrow())).toByteArray();
        assertMended(
                finding,
                ALL.check(FontFile.read(font).faces().get(0)),
                ALL.check(FontFile.read(mended).faces().get(0)));
    }

    private static List<Finding> findings(List<Face> family) {
        return Stream.concat(
                        ALL
                                .checkFamilies(family.stream()
                                        .flatMap(face -> FamilyMember.of(face).stream())
                                        .toList())
                                .stream(),
                        family.stream().flatMap(face -> ALL.check(face).stream()))
                .toList();
    }

    static Stream<Arguments> advisedFamilies() {
        return RulesTest.brokenFamilies()
                .filter(row -> words(findings(FontFile.read(
                                                Sfnt.collection(1, (TestFont) row.get()[1], (TestFont) row.get()[2]))
                                        .faces())
                                .get(0))
                        .isPresent());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("advisedFamilies")
    void adviceMendsAFamily(String rule, TestFont first, TestFont second) {
        List<Face> family = FontFile.read(Sfnt.collection(1, first, second)).faces();
        List<Finding> before = findings(family);
        Finding finding = before.get(0);
        assertThat(finding.rule().name()).isEqualTo(rule);
        List<String> words = words(finding).orElseThrow();
        boolean together = finding.remedy().contains("FAMILY_FONTS");
        Assignments edit =
                words.contains("--across-family") ? assignments(words).acrossFamilies(family) : assignments(words);
        assertMended(
                finding,
                before,
                findings(family.stream()
                        .map(face -> together || face.index() == finding.faceIndex()
                                ? edit.apply(face).face()
                                : face)
                        .toList()));
    }
}
