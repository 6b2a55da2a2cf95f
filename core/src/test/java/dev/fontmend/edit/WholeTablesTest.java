package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.changedTables;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.SignaturePolicy;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeTablesTest {
    private static final byte[] EMPTY_SIGNATURE = new Data().u32(1).u16(0, 0).toArray();

    private static TestFont with(String... tags) {
        TestFont font = TestFont.regular();
        Stream.of(tags).forEach(tag -> font.table(tag, new byte[36]));
        return font;
    }

    @ParameterizedTest
    @CsvSource({"FFTM,FFTM", "fftm,FFTM", "cvt,'cvt '", "Xy12,Xy12", "a\\x01,'a\u0001  '"})
    void dropsOneTableAndNoOther(String typed, String tag) {
        TestFont font = with(tag, "hdmx");
        TestFont dropped = set(font, "table." + typed + "=");
        assertThat(dropped.tags()).doesNotContain(tag);
        assertThat(changedTables(font, dropped)).containsExactly(tag);
        assertThat(outcome(dropped, "table." + typed + "=").changes()).isEmpty();
    }

    @Test
    void warnsOfATagThatMayBeMisspelt() {
        assertThat(outcome(with("hdmx"), "table.hmdx=").warnings())
                .singleElement()
                .asString()
                .contains("no table.hmdx to drop");
        assertThat(outcome(with(), "table.MVAR=").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmap", "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post", "glyf", "loca"})
    void aRequiredTableGoesOnlyByForce(String tag) {
        Assignments drop = Assignments.of("table." + tag + "=");
        assertThatThrownBy(() -> apply(with(), drop))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("required");
        assertThat(TestFont.read(Fixtures.edit(with().bytes(), drop.forcing()).toByteArray())
                        .tags())
                .hasSize(with().tags().size() - 1)
                .doesNotContain(tag);
    }

    @ParameterizedTest
    @CsvSource({"vhea,vmtx", "CBLC,CBDT", "EBDT,EBLC", "CPAL,COLR", "fvar,gvar"})
    void aTableThatAnotherNeedsGoesOnlyWithIt(String needed, String other) {
        TestFont font = with(needed, other);
        assertThatThrownBy(() -> set(font, "table." + needed + "="))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("add table." + other + "=");
        assertThat(set(font, "table." + needed + "=", "table." + other + "=").tags())
                .containsExactlyInAnyOrderElementsOf(with().tags());
    }

    @Test
    void namesGoWithTheLastTableThatCitesThem() {
        TestFont font =
                TestFont.regular().variable(400).name(300, "Nobody's").table("GSUB", CopyTest.stylisticSet(256));
        TestFont dropped = set(font, "table.fvar=");
        assertThat(Stream.of(2, 256, 257, 300).map(id -> dropped.name(id).isPresent()))
                .containsExactly(true, true, false, true);
        assertThat(set(dropped, "table.GSUB=").name(256)).isEmpty();
        assertThat(set(font.table("feat", new byte[12]), "table.fvar=").name(257))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"KEEP", "EMPTY", "DROP"})
    void anEmptySignatureSurvivesEveryPolicy(SignaturePolicy policy) {
        for (TestFont font : List.of(with(), with().signed())) {
            byte[] written = Fixtures.edit(font.bytes(), Assignments.of("table.DSIG=empty"))
                    .encode(WriteOptions.defaults().withSignaturePolicy(policy))
                    .toByteArray();
            assertThat(TestFont.read(written).table("DSIG")).isEqualTo(EMPTY_SIGNATURE);
        }
    }

    @Test
    void aDroppedSignatureIsNotReplacedByAnEmptyOne() {
        assertThat(set(with().signed(), "table.DSIG=").tags()).doesNotContain("DSIG");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"table.MVAR=empty", "table.DSIG=x", "table.=", "table.TOOLONG=", "table.FEAT=", "table.MVAR+=1"})
    void refusesAnythingElse(String assignment) {
        assertThatThrownBy(() -> Assignments.of(assignment)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aConditionAsksWhetherATableIsThere() {
        Predicate<Face> hinted = Property.named("table.fpgm").having("true");
        assertThat(Stream.of(with("fpgm"), with()).map(Fixtures::face).map(hinted::test))
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x10000, 0x20000, 0x25000, 0x40000})
    void versionThreeOfPostDropsTheGlyphNames(int version) {
        TestFont font = TestFont.regular().set("underlinePosition", -77);
        byte[] header = font.set("post.version", 0x30000).table("post").clone();
        font.length("post", 60).set("post.version", version);
        TestFont bare = set(font, "post.version=3");
        assertThat(bare.table("post")).hasSize(32).isEqualTo(header);
        assertThat(changedTables(font, bare)).containsExactly("post");
        assertThat(outcome(font, "post.version=3.0").changes())
                .singleElement()
                .asString()
                .contains("glyph names");
        assertThat(outcome(bare, "post.version=3").changes()).isEmpty();
        assertThatThrownBy(() -> apply(bare, Assignments.of("post.version=2").forcing()))
                .isInstanceOf(InvalidValueException.class);
    }
}
