package dev.fontmend.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.table.Field;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.testfonts.TestFont;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A fix runs a rule again exactly where its result may have changed. */
class RepeatedRulesTest {
    private final List<String> runs = new ArrayList<>();
    private final FontFile file = FontFile.read(TestFont.regular().bytes());

    /** Makes the assignment while the field has this value. */
    private Rule rule(String name, Field field, int wrong, String assignment) {
        return Rule.withFix(name, Severity.WARNING, name, font -> {
            runs.add(name);
            if (font.get(field) == wrong) {
                font.fix(field.toString(), "it is " + wrong, Assignments.of(assignment));
            }
        });
    }

    private Checker checker(boolean isFollowerDeclared) {
        Rule follower = rule("follower", Os2Fields.US_WEIGHT_CLASS, 450, "yStrikeoutSize=77");
        return Checker.NONE.with(
                isFollowerDeclared ? follower.reading(List.of(Os2Fields.US_WEIGHT_CLASS), List.of()) : follower,
                rule("bystander", Os2Fields.US_WIDTH_CLASS, 1, "usWidthClass=5")
                        .reading(List.of(Os2Fields.US_WIDTH_CLASS), List.of()),
                rule("cause", Os2Fields.US_WEIGHT_CLASS, 400, "usWeightClass=450")
                        .reading(List.of(Os2Fields.US_WEIGHT_CLASS), List.of()));
    }

    private TestFont fixedBy(Checker checker) {
        Face fixed = checker.planFix(file.faces()).apply(file.face()).face();
        return TestFont.read(file.with(fixed).toByteArray());
    }

    @Test
    void aRuleThatHasPassedMendsWhatALaterFixBrings() {
        for (boolean isDeclared : List.of(true, false)) {
            TestFont fixed = fixedBy(checker(isDeclared));
            assertThat(List.of(fixed.get("usWeightClass"), fixed.get("yStrikeoutSize")))
                    .containsExactly(450L, 77L);
        }
    }

    @Test
    void aRuleThatNoFixConcernsRunsOnceForPlanningAndWritingTogether() {
        fixedBy(checker(true));
        assertThat(Collections.frequency(runs, "bystander")).isEqualTo(1);
    }
}
