package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.check.Checker;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FontPageTest {
    static IntStream pages() {
        return IntStream.of(0xB1, 0xB2, 0xB3, 0xB4, 0xBA, 0xBB, 0xDE);
    }

    private static TestFont paged(int page) {
        return TestFont.regular()
                .os2Version(0)
                .table("cmap", Cmap.table(3, 0, 4, new TreeMap<>(Map.of(0xF120, 1, 0xF141, 2))))
                .set("usFirstCharIndex", 0xF120)
                .set("usLastCharIndex", 0xF141)
                .set("fsSelection", page << 8 | 0x40);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void isNoFaultAndSurvivesWhatKeepsTheVersion(int page) {
        assertThat(Checker.all().check(face(paged(page)))).isEmpty();
        for (Edit edit : List.of(
                Checker.all().fix(),
                Os2Upgrade.to(0),
                Assignments.of("style=bold", "style=regular", "embedding=editable", "family=Other")
                        .upgrading())) {
            assertThat(apply(paged(page).length("OS/2", 68), edit).get("fsSelection"))
                    .isEqualTo(page << 8 | 0x40);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void isLostOnlyByForce(int page) {
        List<Assignments> raising = List.of(
                Assignments.of("lineSpacing=120%"),
                Assignments.of("verticalMetrics=hhea"),
                Assignments.of("OS/2.version=1"),
                Assignments.of("sxHeight=500").upgrading());
        for (Assignments edit : raising) {
            assertRefusedUnlessForced(page, edit, edit.forcing());
        }
        assertRefusedUnlessForced(page, Os2Upgrade.to(5), Os2Upgrade.to(5).forcing());
    }

    private static void assertRefusedUnlessForced(int page, Edit edit, Edit forced) {
        assertThatThrownBy(() -> apply(paged(page), edit))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("font page")
                .isInstanceOfSatisfying(
                        FontException.class, e -> assertThat(e.option()).contains(FontException.Option.FORCE));
        assertThat(apply(paged(page), forced).get("fsSelection") >> 8).isZero();
        assertThat(forced.apply(face(paged(page))).warnings()).anyMatch(warning -> warning.contains("font page"));
    }

    @Test
    void anAssignmentThatOverwritesItIsWarnedOf() {
        assertThat(outcome(paged(0xDE), "fsSelection=REGULAR").warnings())
                .first()
                .asString()
                .contains("Thai");
    }

    @Test
    void aDowngradeMakesNone() {
        assertThat(set(TestFont.regular().set("fsSelection", 0xB440), "OS/2.version=0")
                        .get("fsSelection"))
                .isEqualTo(0x40);
    }
}
