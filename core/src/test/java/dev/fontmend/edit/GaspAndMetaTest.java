package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.TestFont;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaspAndMetaTest {
    private static byte[] words(int... words) {
        return new Data().u16(words).toArray();
    }

    /** From tags and their data, in turn. */
    private static byte[] meta(String... entries) {
        int offset = 16 + 6 * entries.length;
        Data table = new Data().u32(1, 0, 0, entries.length / 2);
        Data storage = new Data();
        for (int i = 0; i < entries.length; i += 2) {
            table.text(entries[i]).u32(offset + storage.size(), entries[i + 1].length());
            storage.text(entries[i + 1]);
        }
        return table.bytes(storage.toArray()).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8:DOGRAY,65535:15",
                "8: gasp_dogray, 0xFFFF: GRIDFIT|DOGRAY|SYMMETRIC_GRIDFIT|SYMMETRIC_SMOOTHING",
                "{8: 2, 65535: 0x0F}",
                "{8: [DOGRAY], 65535: [0, 1, 2, 3]}"
            })
    void gaspIsCreatedFromEachOfItsForms(String value) {
        assertThat(set(TestFont.regular(), "gasp=" + value).table("gasp")).isEqualTo(words(1, 2, 8, 2, 65535, 15));
    }

    @Test
    void gaspKeepsAVersionThatWillDo() {
        TestFont old = TestFont.regular().table("gasp", words(0, 1, 65535, 1));
        assertThat(set(old, "gasp=65535:3").table("gasp")).isEqualTo(words(0, 1, 65535, 3));
        assertThat(set(old, "gasp=smooth").table("gasp")).isEqualTo(words(1, 1, 65535, 15));
        assertThat(set(old, "gasp=").tags()).doesNotContain("gasp");
        for (byte[] unusable : new byte[][] {words(768, 1, 65535, 1), words(1, 9)}) {
            assertThat(set(old.table("gasp", unusable), "gasp=65535:3").table("gasp"))
                    .isEqualTo(words(1, 1, 65535, 3));
        }
    }

    static Stream<byte[]> oddGasp() {
        return Stream.of(
                words(0, 1, 65535, 15),
                words(1, 0),
                words(1, 2, 65535, 0, 8, 0x8002),
                words(1, 2, 8, 1, 8, 2),
                words(768, 1, 20, 3, 99));
    }

    @ParameterizedTest
    @MethodSource("oddGasp")
    void theGaspThatIsShownChangesNoByte(byte[] gasp) {
        TestFont font = TestFont.regular().table("gasp", gasp);
        assertThat(set(font, "gasp=" + get(font, "gasp")).bytes()).isEqualTo(font.bytes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gasp=16:1,8:2,65535:3; 8 follows 16",
                "gasp=8:2; must have rangeMaxPPEM 65535",
                "gasp=65535:16; reserved bit",
                "gasp=65535:SMOOTH; not one of",
                "gasp=70000:1; from 0 to 65535",
                "gasp=15; SIZE:FLAGS",
                "meta.dlng=Latin; 'Latin' is no tag",
                "meta.slng=Latn Cyrl; a comma",
                "meta.slng=Latn,; '' is no tag"
            })
    void aBadValueIsRefused(String assignment, String cause) {
        assertThatThrownBy(() -> set(TestFont.regular(), assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void metaIsCreatedAndGoesWithItsLastEntry() {
        TestFont font = set(TestFont.regular(), "meta.slng=[Latn, sr-Cyrl]", "meta.dlng=Latn");
        assertThat(font.table("meta")).isEqualTo(meta("dlng", "Latn", "slng", "Latn,sr-Cyrl"));
        assertThat(set(font, "meta.dlng=", "meta.slng=").tags()).doesNotContain("meta");
    }

    @Test
    void anEntryCanBeRemovedFromAMetaThatIsNotSorted() {
        TestFont font = TestFont.regular().table("meta", meta("slng", "Hani", "dlng", "Jpan", "appl", "x"));
        assertThat(set(font, "meta.dlng=").table("meta")).isEqualTo(meta("slng", "Hani", "appl", "x"));
    }

    @Test
    void metaIsAsciiEvenByForce() {
        assertThatThrownBy(() -> apply(
                        TestFont.regular(),
                        Assignments.of("meta.dlng=\u65E5\u672C").forcing()))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("not ASCII");
    }

    @Test
    void otherEntriesOfMetaSurvive() {
        TestFont font = TestFont.regular().table("meta", meta("slng", "Hani", "appl", "\0\377"));
        assertThat(set(font, "meta.slng=Jpan").table("meta")).isEqualTo(meta("slng", "Jpan", "appl", "\0\377"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Latn, Cyrl", "", " Latin\0\351", " [Latn", "[Latn]"})
    void theLanguagesThatAreShownChangeNoByte(String languages) {
        TestFont font = TestFont.regular().table("meta", meta("dlng", languages));
        assertThat(set(font, "meta.dlng=" + get(font, "meta.dlng")).bytes()).isEqualTo(font.bytes());
    }
}
