package dev.fontmend.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No rule reads what it does not declare. Each font that trips a rule is spoilt in one place at a time. A rule whose
 * declaration does not cover that place must find exactly what it found before.
 */
class SubjectsTest {
    private static final List<Rule> RULES =
            Checker.all().rules().stream().filter(rule -> rule.test != null).toList();

    /** Fonts that have tables which the others lack, so that adding and swapping those is tried too. */
    private static final List<Face> DONORS = Stream.of(
                    VariableFont.sound().build(),
                    Cff.font(Cff.Kind.CID_KEYED),
                    TestFont.of(Alphabet.shapes()).named("Other", "Bold Italic"))
            .map(Fixtures::face)
            .toList();

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.fontmend.check.RulesTest#broken")
    void aRuleFindsTheSameWhateverElseChanges(String tripped, byte[] font) {
        Face face = FontFile.read(font).faces().get(0);
        List<Rule> rule =
                RULES.stream().filter(one -> one.name().equals(tripped)).toList();
        assertThat(rule).hasSize(1);
        assertThat(undeclared(rule, face)).isEmpty();
    }

    @Test
    void noRuleIsTrippedInASoundFontByWhatItDoesNotDeclare() {
        for (Face sound : List.of(Fixtures.face(TestFont.regular().os2Version(5)), DONORS.get(0), DONORS.get(1))) {
            assertThat(undeclared(RULES, sound)).isEmpty();
        }
    }

    @Test
    void aFalseDeclarationIsCaught() {
        Rule liar = Rule.of("liar", Severity.WARNING, "Reads the width", font -> {
                    if (font.get(Os2Fields.US_WIDTH_CLASS) == 0) {
                        font.advise("OS/2.usWidthClass", "it is 0", "set it");
                    }
                })
                .reading(List.of(Os2Fields.US_WEIGHT_CLASS), List.of());
        assertThat(undeclared(List.of(liar), Fixtures.face(TestFont.regular())))
                .containsExactly("liar reads OS/2.usWidthClass");
    }

    private static Set<String> undeclared(List<Rule> rules, Face face) {
        Set<String> misses = new TreeSet<>();
        Map<Rule, Optional<List<String>>> expected =
                rules.stream().collect(Collectors.toMap(rule -> rule, rule -> found(rule, face)));
        spoil(face, (place, spoilt) -> {
            Subjects changed = Subjects.thatDiffer(face, spoilt);
            for (Rule rule : rules) {

                if (!rule.subjects.overlaps(changed) && differ(rule, expected.get(rule), found(rule, spoilt))) {
                    misses.add(rule + " reads " + place);
                }
            }
        });
        return misses;
    }

    /** A fault of the stored file goes when its table is replaced, and no edit can bring one. */
    private static boolean differ(Rule rule, Optional<List<String>> before, Optional<List<String>> after) {
        return before.isPresent()
                && after.isPresent()
                && (rule.test instanceof ContainerRules
                        ? !before.get().containsAll(after.get())
                        : !before.equals(after));
    }

    /** The fields that the rule finds wrong. Empty if a damaged table keeps it from running. */
    private static Optional<List<String>> found(Rule rule, Face face) {
        List<Finding> findings = new ArrayList<>();
        try {
            rule.test.accept(new Inspection(new Examination(face), rule, findings));
        } catch (FontException damaged) {
            return Optional.empty();
        }
        return Optional.of(findings.stream().map(Finding::field).toList());
    }

    private static void spoil(Face face, BiConsumer<String, Face> each) {
        for (TableLayout layout : FieldCatalogue.tables()) {
            face.fields(layout)
                    .ifPresent(table -> layout.storedFields().stream()
                            .filter(table::has)
                            .forEach(field -> LongStream.of(0, 1, 33, 700, -300)
                                    .mapToObj(BigInteger::valueOf)
                                    .filter(field::fits)
                                    .forEach(value -> each.accept(
                                            field.qualifiedName(), face.with(table.withUnchecked(field, value))))));
        }
        face.tags().forEach(tag -> each.accept(tag, face.withoutTable(tag)));
        for (Face donor : DONORS) {
            donor.tags()
                    .forEach(tag -> each.accept(
                            tag, face.withTable(tag, donor.table(tag).orElseThrow())));
        }
    }
}
