package dev.fontmend.check;

import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.check.Cases.font;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.FontException;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.TestFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check after an edit warns of the findings that the edit brings. */
class EditReviewTest {
    private static final Checker ALL = Checker.all();
    private static final List<Edit> EDITS = Stream.concat(
                    Stream.of(Os2Upgrade.to(5), Os2Upgrade.toExactly(1), ALL.fix()),
                    Stream.of(
                                    "lineSpacing=150%",
                                    "verticalMetrics=win",
                                    "monospace=true",
                                    "style=italic",
                                    "fontVersion=2.5",
                                    "family=Other",
                                    "styleName=auto",
                                    "usWeightClass+=300",
                                    "usWidthClass-=2",
                                    "fsSelection+=ITALIC",
                                    "macStyle+=ITALIC",
                                    "italicAngle-=12",
                                    "caretSlopeRun+=1",
                                    "fontRevision+=1",
                                    "name.4+= Bold",
                                    "usWinDescent-=150",
                                    "yMax-=300",
                                    "descender=200",
                                    "usWeightClass=900",
                                    "name.1=Other",
                                    "name.6=",
                                    "fsSelection=1",
                                    "table.GSUB=")
                            .map(Assignments::of))
            .toList();

    @Test
    void anUpgradeWarnsOfWhatItCopied() {
        assertThat(Os2Upgrade.to(5)
                        .apply(face(font().without("OS/2").set("descender", 200)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("sTypoDescender", "new finding: line-metrics");
    }

    @Test
    void aFalsePitchIsWarnedOfOnce() {
        assertThat(List.of(
                        font(),
                        TestFont.of(Alphabet.shapes()),
                        TestFont.of(Alphabet.shapes()).set("isFixedPitch", 1)))
                .allSatisfy(font -> assertThat(Assignments.of("monospace=true")
                                .apply(face(font))
                                .warnings())
                        .singleElement()
                        .asString()
                        .contains("advances"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 9})
    void anImpossibleCountOfZonesIsWarnedOf(int zones) {
        assertThat(Assignments.of("maxZones=" + zones).apply(face(font())).warnings())
                .anyMatch(warning -> warning.contains("maxZones is " + zones));
    }

    @Test
    void aFixWarnsOfWhatARuleThatWasNotChosenWouldFind() {
        assertThat(ALL.only(List.of("os2-missing"))
                        .fix()
                        .apply(face(font().without("OS/2").set("lineGap", -5)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("sTypoLineGap", "new finding: line-metrics");
    }

    @Test
    void anOldFindingIsNotRepeated() {
        assertThat(outcome(font().set("caretSlopeRise", 0).set("yMax", 500), "lineSpacing=150%", "fontVersion=2")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aRuleRunsOnlyIfWhatItDeclaresHasChanged() {
        List<String> runs = new ArrayList<>();
        Function<String, Rule> spy = name -> Rule.of(name, Severity.WARNING, "Notes each run", font -> runs.add(name));
        Checker checker = ALL.with(
                spy.apply("field").reading(List.of(Os2Fields.B_WEIGHT), List.of()),
                spy.apply("table").reading(List.of(), List.of("name")),
                spy.apply("undeclared"));
        Function<String, List<String>> after = assignment -> {
            runs.clear();
            assertThat(checker.reviewing(Assignments.of(assignment))
                            .apply(face(font()))
                            .warnings())
                    .isEmpty();
            return List.copyOf(runs);
        };
        assertThat(after.apply("embedding=editable")).containsExactly("undeclared");
        assertThat(after.apply("panose.bWeight=3")).containsExactly("field", "undeclared");
        assertThat(after.apply("name.9=Ann")).containsExactly("table", "undeclared");
        assertThat(after.apply("name.9=")).isEmpty();
    }

    @Test
    void aChainIsCheckedOnceOnItsFinalFace() {
        List<Integer> seen = new ArrayList<>();
        Checker checker = ALL.with(Rule.of(
                "spy",
                Severity.WARNING,
                "Notes the descender",
                font -> seen.add(font.face().hhea().orElseThrow().descender())));
        Edited edited = checker.reviewing(Assignments.of("descender=200"))
                .andThen(Assignments.of("descender=-210"))
                .apply(face(font()));
        assertThat(edited.warnings()).isEmpty();
        assertThat(edited.warnings()).isEmpty();
        assertThat(seen).containsExactly(-210);
    }

    @Test
    void theSameBytesGiveTheSameWarnings() {
        TestFont font = font().set("descender", -200);
        assertThat(outcome(font, "descender=200").warnings())
                .isEqualTo(outcome(font, "descender+=400").warnings())
                .isEqualTo(outcome(font, "descender=300", "descender-=100").warnings())
                .singleElement()
                .asString()
                .contains("descender is 200")
                .endsWith("(new finding: line-metrics)");
    }

    @Test
    void aRuleThatOneEditOfAChainSkipsIsNotWarnedOf() {
        Edit lenient = ALL.skipping(List.of("line-metrics")).reviewing(Assignments.of("descender=200"));
        assertThat(lenient.andThen(Assignments.of("caretSlopeRise=0"))
                        .apply(face(font()))
                        .warnings())
                .singleElement()
                .asString()
                .endsWith("(new finding: caret)");
    }

    @Test
    void whatAFixLeavesIsToldOnceAndOnlyIfItRemains() {
        Edit breaking = Assignments.of("descender=200").andThen(ALL.fix());
        assertThat(breaking.apply(face(font())).warnings())
                .singleElement()
                .asString()
                .startsWith("left to you, warning line-metrics");
        assertThat(breaking.andThen(Assignments.of("descender=-200"))
                        .apply(face(font()))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theRulesOfEveryEditInAChainRun() {
        Function<String, Edit> finding =
                name -> ALL.with(Rule.of(name, Severity.WARNING, "Finds a changed vendor", font -> {
                            if (!font.face()
                                    .os2()
                                    .orElseThrow()
                                    .achVendID()
                                    .equals(face(font()).os2().orElseThrow().achVendID())) {
                                font.advise("OS/2.achVendID", name, "restore it");
                            }
                        }))
                        .reviewing(Assignments.of("achVendID=ACME"));
        assertThat(finding.apply("first")
                        .andThen(finding.apply("second"))
                        .apply(face(font()))
                        .warnings())
                .containsExactly("first (new finding: first)", "second (new finding: second)");
    }

    @Test
    void aSummaryChangesOnlyWithWhatItIsWorkedOutFrom() {
        Face face = face(font());
        Face nameless = face.withoutTable("name");
        Edit bolder = Assignments.of("usWeightClass=700");
        assertThat(Subjects.thatDiffer(face, bolder.apply(face).face()).summaries())
                .isEmpty();
        assertThat(Subjects.thatDiffer(nameless, bolder.apply(nameless).face()).summaries())
                .containsExactly(Subjects.Summary.FAMILY_AND_STYLE);
        assertThat(Subjects.thatDiffer(face, face.withoutTable("post")).summaries())
                .containsExactly(Subjects.Summary.TABLE_LIST);
        assertThat(Subjects.thatDiffer(face, face.withTable("EBLC", new byte[8]).withTable("EBDT", new byte[4]))
                        .summaries())
                .containsExactlyInAnyOrder(Subjects.Summary.TABLE_LIST, Subjects.Summary.GLYPHS);
        assertThat(Subjects.thatDiffer(face, face.withTable("hmtx", new byte[8]))
                        .summaries())
                .containsExactly(Subjects.Summary.GLYPHS);
    }

    @Test
    void aSideEffectThatIsUndoneIsNotWarnedOf() {
        assertThat(outcome(font(), "unitsPerEm=1001").warnings())
                .singleElement()
                .asString()
                .contains("all text changes size");
        assertThat(outcome(font(), "unitsPerEm=1001", "unitsPerEm=1000").warnings())
                .isEmpty();
    }

    @Test
    void renamingACffFontLeavesItsGlyphsOutOfTheCheck() {
        Face cff = face(Cff.font(Cff.Kind.CID_KEYED));
        Subjects changed = Subjects.thatDiffer(
                cff, Assignments.of("family=Other").apply(cff).face());
        assertThat(changed.tables()).containsExactlyInAnyOrder("name", "CFF ");
        assertThat(changed.summaries()).containsExactly(Subjects.Summary.FAMILY_AND_STYLE);
    }

    static List<Edit> edits() {
        return EDITS;
    }

    /** Skipping rules loses nothing that two whole checks would find. */
    @ParameterizedTest
    @MethodSource("edits")
    void everyNewFindingIsWarnedOf(Edit edit) {
        List<Face> faces = RulesTest.broken()
                .map(row -> FontFile.read((byte[]) row.get()[1]).faces().get(0))
                .toList();
        int made = 0;
        for (Face face : faces) {
            Optional<Edited> edited = attempt(edit, face);
            if (edited.isPresent()) {
                made++;
                // Without advice, which takes far longer to work out than the findings.
                List<Finding> before = new Examination(face).findingsOf(ALL.rules());
                assertThat(new Examination(edited.get().face()).findingsOf(ALL.rules()))
                        .filteredOn(
                                finding -> !finding.rule().name().equals("damaged-table") && !finding.isAmong(before))
                        .allSatisfy(finding -> assertThat(edited.get().warnings())
                                .anyMatch(warning -> warning.contains(finding.problem())));
            }
        }
        assertThat(made).as("the fonts that take the edit").isGreaterThan(faces.size() * 3 / 4);
    }

    private static Optional<Edited> attempt(Edit edit, Face face) {
        try {
            return Optional.of(edit.apply(face));
        } catch (FontException refused) {
            return Optional.empty();
        }
    }
}
