package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralNamesTest {
    private static TestFont font() {
        return TestFont.regular()
                .table(
                        "name",
                        Name.table(List.of(
                                Name.mac(1, "Old"),
                                Name.mac(9, "Old"),
                                Name.mac(18, "Only here"),
                                Name.windows(1, "Acme"),
                                Name.windows(2, "Regular"),
                                Name.windows(8, "山田"),
                                Name.windows(9, "山田"),
                                Name.windows(16, "Acme Pro"),
                                Name.windows(0x411, 1, "アクメ"))));
    }

    private static List<Name> macNames(TestFont font) {
        return font.names().stream().filter(name -> name.platform() == 1).toList();
    }

    @Test
    void mirrorsEachIdThatTheSourceHasAndTheEncodingHolds() {
        TestFont font = set(font(), "name.*@mac:={name.*@win}");
        assertThat(macNames(font))
                .containsExactly(
                        Name.mac(1, "Acme"),
                        Name.mac(2, "Regular"),
                        Name.mac(16, "Acme Pro"),
                        Name.mac(18, "Only here"));
        assertThat(outcome(font(), "name.*@mac:={name.*@win}").warnings())
                .anyMatch(warning -> warning.contains("name.*@mac leaves out name.8"));
        assertThat(outcome(font, "name.*@mac:={name.*@win}").changes()).isEmpty();
    }

    @Test
    void mirrorsChosenIdsThroughFilters() {
        assertThat(macNames(set(font(), "name.1-6@1/0/0:={name.*@win|upper}")))
                .containsExactly(
                        Name.mac(1, "ACME"), Name.mac(2, "REGULAR"), Name.mac(9, "Old"), Name.mac(18, "Only here"));
    }

    @Test
    void theSamePlatformInOtherWordsIsEachRecordsOwnText() {
        assertThat(set(font(), "name.1,16@win:={name.*@3}!").names())
                .contains(Name.windows(1, "Acme!"), Name.windows(0x411, 1, "アクメ!"), Name.windows(2, "Regular"));
    }

    @Test
    void deletesRangesAndLists() {
        assertThat(set(font(), "name.1-8,typographic-family=").names().stream().map(Name::id))
                .containsExactly(9, 18, 9);
        assertThat(macNames(set(font(), "name.1-9@mac="))).containsExactly(Name.mac(18, "Only here"));
    }

    @Test
    void givesSeveralIdsOneText() {
        TestFont font = set(font(), "name.11-12=x", "name.3,4:={name.3|or:a}b", "name.1,16+= NF", "name.1-2-=r");
        assertThat(font.names())
                .contains(
                        Name.windows(11, "x"),
                        Name.windows(12, "x"),
                        Name.windows(3, "ab"),
                        Name.windows(4, "ab"),
                        Name.mac(1, "Old NF"),
                        Name.windows(2, "Regula"),
                        Name.windows(16, "Acme Pro NF"));
    }

    @Test
    void readsAsAMapUnderTheWordsThatWereTyped() {
        assertThat(Property.named("name.*@mac").name()).isEqualTo("name.*@mac");
        assertThat(get(font(), "name.1-9@mac"))
                .contains("name.1@1/0/0", "name.9@1/0/0")
                .doesNotContain("Only");
        assertThat(Selection.of(List.of("name.8-9")).values(face(font()))).hasSize(3);
    }

    @Test
    void anEmptyTextMatchesAMissingName() {
        assertThat(Property.named("name.17").having("").test(face(font()))).isTrue();
        assertThat(Property.named("name.16").having("").test(face(font()))).isFalse();
        assertThat(Property.named("name.*@de").having("").test(face(font()))).isTrue();
        assertThat(Property.named("name.*@mac").having("").test(face(font()))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name.6-1=             # runs backwards
            name.1,,2=            # no name ''
            name.1-70000=         # 0 to 65535
            name.1-6000=x         # 256 names at most
            name.*@mac=x          # name.*@mac: all names
            name.*@mac:={name.1}  # name.*@mac: all names
            name.1:={name.*@win}  # {name.*@win} is many names
            """)
    void refuses(String assignment, String message) {
        assertThatThrownBy(() -> Assignments.of(assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }
}
