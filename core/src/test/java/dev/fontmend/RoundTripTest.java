package dev.fontmend;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.changedTables;
import static dev.fontmend.Fixtures.edit;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.SignaturePolicy;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.Os2;
import dev.fontmend.table.Os2V0;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises, on single fonts that are odd in the ways that real ones are. */
class RoundTripTest {
    private static final Edit WEIGHT = Assignments.of("usWeightClass=433");

    static Stream<Arguments> oddFonts() {
        byte[] wrongSearchRange = TestFont.regular().bytes();
        wrongSearchRange[7] = 0;
        byte[] trailing =
                new Data().bytes(TestFont.regular().bytes()).text("trailing").toArray();
        return Stream.of(
                arguments(
                        "68 bytes",
                        TestFont.regular().os2Version(0).length("OS/2", 68).bytes()),
                arguments(
                        "version 3 in 78 bytes",
                        TestFont.regular().os2Version(3).length("OS/2", 78).bytes()),
                arguments(
                        "version 5 in 96 bytes",
                        TestFont.regular().set("version", 5).bytes()),
                arguments(
                        "version 1 in 96 bytes",
                        TestFont.regular().set("version", 1).bytes()),
                arguments(
                        "version 7",
                        TestFont.regular().os2Version(7).length("OS/2", 111).bytes()),
                arguments(
                        "reserved bits",
                        TestFont.regular()
                                .set("fsType", 0xF0F1)
                                .set("fsSelection", 0xFC40)
                                .set("ulUnicodeRange4", 0xF8000000L)
                                .set("macStyle", 0xFF80)
                                .bytes()),
                arguments(
                        "vendor with NULs",
                        TestFont.regular().set("achVendID", 0x54540000).bytes()),
                arguments(
                        "styles disagree", TestFont.regular().set("macStyle", 1).bytes()),
                arguments("Apple's flavor", TestFont.regular().flavor("true").bytes()),
                arguments(
                        "tables that nobody parses",
                        TestFont.regular()
                                .table("kern", new byte[70_001])
                                .table("Priv", new byte[] {1, 2, 3})
                                .bytes()),
                arguments(
                        "unsorted directory",
                        Sfnt.withUnsortedDirectory(TestFont.regular().bytes())),
                arguments("wrong searchRange", Sfnt.adjusted(wrongSearchRange)),
                arguments("bytes after the last table", Sfnt.adjusted(trailing)),
                arguments("CFF", Cff.font(Cff.Kind.NAME_KEYED).bytes()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oddFonts")
    void anEditChangesOnlyItsFieldAndTheChecksums(String oddity, byte[] font) {
        assertThat(FontFile.read(font).toByteArray()).isEqualTo(font);
        ByteBuffer expected = ByteBuffer.wrap(font.clone());
        Sfnt.Entry os2 = Sfnt.entry(font, 0, "OS/2");
        expected.putShort(os2.offset() + 4, (short) 433);
        expected.putInt(
                os2.position() + 4, Sfnt.sum(TestFont.read(expected.array()).table("OS/2")));
        assertThat(edit(font, WEIGHT).toByteArray()).isEqualTo(Sfnt.adjusted(expected.array()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oddFonts")
    void tablesMayGrowShrinkAppearAndGo(String oddity, byte[] font) {
        TestFont before = TestFont.read(font);
        FontFile file = FontFile.read(font);
        byte[] bytes = file.with(file.face()
                        .withTable("name", new byte[7])
                        .withTable("hmtx", new byte[999])
                        .withTable("new", new byte[] {9})
                        .withoutTable("post"))
                .toByteArray();
        TestFont after = TestFont.read(bytes);
        assertThat(Sfnt.wrongChecksums(bytes)).isEmpty();
        assertThat(changedTables(before, after)).containsExactlyInAnyOrder("name", "hmtx", "new ", "post");
        assertThat(after.tags()).containsSubsequence(before.without("post").tags());
        assertThat(Sfnt.entries(bytes, 0)).allMatch(entry -> entry.offset() % 4 == 0);
    }

    @Test
    void aStaleChecksumStaysUntilAnEditCorrectsAndReportsIt() {
        byte[] font = Sfnt.withStaleChecksum(TestFont.regular().bytes(), "glyf");
        font[Sfnt.entry(font, 0, "head").offset() + 9]++;
        assertThat(edit(font, Assignments.of("usWeightClass=400")).toByteArray())
                .isEqualTo(font);
        EncodedFont edited = edit(font, WEIGHT).encode(WriteOptions.defaults());
        assertThat(Sfnt.wrongChecksums(edited.toByteArray())).isEmpty();
        assertThat(edited.changes(0))
                .extracting(Change::field)
                .containsExactlyInAnyOrder("glyf.checksum", "head.checkSumAdjustment");
    }

    @Test
    void paddingSurvives() {
        byte[] font = TestFont.regular().bytes();
        int padding = Sfnt.entry(font, 0, "head").offset() + 54;
        font[padding] = 0x55;
        byte[] upgraded = edit(Sfnt.adjusted(font), Os2Upgrade.to(5)).toByteArray();
        assertThat(upgraded[padding]).isEqualTo((byte) 0x55);
        assertThat(Sfnt.wrongChecksums(upgraded)).isEmpty();
    }

    @Test
    void aFieldThatTheTableLacksIsAbsent() {
        Os2 apple =
                face(TestFont.regular().os2Version(0).length("OS/2", 68)).os2().orElseThrow();
        assertThat(apple).isInstanceOf(Os2V0.class);
        assertThat(apple.usLastCharIndex()).isEqualTo('z');
        assertThat(apple.sTypoAscender()).isEmpty();
        assertThat(apple.sxHeight()).isEmpty();
        assertThatThrownBy(() -> apple.withSxHeight(1))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("sxHeight");
        assertThat(face(TestFont.regular().without("OS/2")).os2()).isEmpty();
    }

    @Test
    void typedSettersCheckRangesAndUnsignedValuesAreNeverNegative() {
        Os2 os2 = face(TestFont.regular().set("usWinAscent", 0xFFFF).set("ulUnicodeRange1", 0xFFFFFFFFL))
                .os2()
                .orElseThrow();
        assertThat(os2.usWinAscent()).hasValue(65535);
        assertThat(os2.ulUnicodeRange1()).isEqualTo(4294967295L);
        assertThatThrownBy(() -> os2.withUsWeightClass(1001))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("1001");
        assertThat(apply(TestFont.regular(), face -> Edited.unchanged(face.with(os2.with(FsSelection.WWS, true))))
                        .get("fsSelection"))
                .isEqualTo(0x140);
    }

    @Test
    void anEditEmptiesASignatureUnlessToldOtherwise() {
        TestFont signed = TestFont.regular().signed();
        FontFile edited = edit(signed.bytes(), WEIGHT);
        Function<SignaturePolicy, TestFont> written =
                policy -> TestFont.read(edited.encode(WriteOptions.defaults().withSignaturePolicy(policy))
                        .toByteArray());
        assertThat(set(signed, "usWeightClass=400").table("DSIG")).isEqualTo(signed.table("DSIG"));
        assertThat(TestFont.read(edited.toByteArray()).table("DSIG")).containsExactly(0, 0, 0, 1, 0, 0, 0, 0);
        assertThat(edited.encode(WriteOptions.defaults()).changes(0))
                .extracting(Change::field)
                .containsExactly("DSIG");
        assertThat(written.apply(SignaturePolicy.KEEP).table("DSIG")).isEqualTo(signed.table("DSIG"));
        assertThat(written.apply(SignaturePolicy.DROP).tags()).doesNotContain("DSIG");
    }

    @Test
    void modifyingARestrictedFontWarns() {
        assertThat(edit(TestFont.regular().set("fsType", 2).bytes(), WEIGHT)
                        .encode(WriteOptions.defaults())
                        .warnings())
                .singleElement()
                .asString()
                .contains("Restricted License");
        assertThat(edit(TestFont.regular().set("fsType", 6).bytes(), WEIGHT)
                        .encode(WriteOptions.defaults())
                        .warnings())
                .isEmpty();
    }

    @Test
    void bytesAreCopiedOnTheWayInAndOut() throws IOException {
        byte[] font = TestFont.regular().bytes();
        FontFile file = FontFile.read(font);
        Arrays.fill(font, (byte) 0);
        Arrays.fill(file.toByteArray(), (byte) 0);
        Arrays.fill(file.face().table("glyf").orElseThrow(), (byte) 0);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FontFile.read(new ByteArrayInputStream(file.toByteArray())).write(out);
        assertThat(out.toByteArray()).isEqualTo(TestFont.regular().bytes());
    }
}
