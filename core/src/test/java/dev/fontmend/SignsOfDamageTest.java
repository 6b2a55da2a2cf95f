package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.io.Container;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.testfonts.BitmapFont;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file opens where it can, and writing it never hides the damage. */
class SignsOfDamageTest {
    private static final Edit LONGER_NAME = Assignments.of("name.9=Someone with a long name", "gasp=smooth");

    private static byte[] cutInLastTable(TestFont font, int lost) {
        byte[] file = font.bytes();
        return Arrays.copyOf(file, file.length - lost);
    }

    private static TestFont withLast(String... tags) {
        TestFont font = TestFont.regular();
        Stream.of(tags).forEach(tag -> font.table(tag, new byte[40]));
        return font;
    }

    private static List<String> faults(byte[] file) {
        return FontFile.read(file).face().faults().stream()
                .map(fault -> fault.kind() + " " + fault.field())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"DSIG,1", "DSIG,40", "kern,7", "Xy12,20"})
    void aFileCutInATableThatItCanDoWithoutOpensAndStaysCut(String tag, int lost) {
        byte[] file = cutInLastTable(withLast(tag), lost);
        assertThat(FontFile.read(file).toByteArray()).isEqualTo(file);
        assertThat(faults(file)).containsExactly("TABLE_CUT_SHORT " + tag);
        byte[] edited = Fixtures.edit(file, LONGER_NAME).toByteArray();
        Sfnt.Entry entry = Sfnt.entry(edited, 0, tag);
        assertThat(entry.offset() + entry.length() - edited.length).isEqualTo(lost);
        assertThat(Fixtures.edit(file, Assignments.of("table." + tag + "=")).toByteArray())
                .isEqualTo(TestFont.regular().bytes());
    }

    @Test
    void severalTablesMayBeCut() {
        byte[] file = cutInLastTable(withLast("kern", "hdmx"), 50);
        assertThat(faults(Fixtures.edit(file, LONGER_NAME).toByteArray()))
                .containsExactlyInAnyOrder("TABLE_CUT_SHORT kern", "TABLE_CUT_SHORT hdmx");
    }

    @Test
    void aLengthThatIsMerelyWrongClaimsNoOtherTable() {
        byte[] file = withLast("kern", "FFTM").bytes();
        ByteBuffer.wrap(file).putInt(Sfnt.entry(file, 0, "kern").position() + 12, -1);
        assertThat(faults(file)).containsExactly("TABLE_CUT_SHORT kern");
        assertThat(Fixtures.edit(file, Assignments.of("table.kern=")).toByteArray())
                .isEqualTo(withLast("FFTM").bytes());
    }

    @Test
    void aFileCutInATableThatItNeedsIsRefused() {
        for (TestFont font : List.of(TestFont.regular(), BitmapFont.plain(500), withLast("fvar", "gvar"))) {
            assertThatThrownBy(() -> FontFile.read(cutInLastTable(font, 6)))
                    .hasMessageContaining("the file is cut short");
        }
    }

    @Test
    void aCutTableIsNotPackedAsIfItWereWhole() {
        FontFile file = FontFile.read(cutInLastTable(withLast("kern"), 8));
        assertThatThrownBy(() -> file.convertTo(Container.WOFF).toByteArray()).hasMessageContaining("table.kern=");
        assertThatThrownBy(() -> FontFile.collect(file.faces())).hasMessageContaining("table.kern=");
    }

    @Test
    void aCollectionWhoseSignatureIsCutOpensAndIsMended() {
        byte[] file = Sfnt.collection(2, TestFont.regular());
        ByteBuffer.wrap(file).putInt(16, 0x44534947).putInt(20, 400).putInt(24, file.length - 4);
        assertThat(faults(file)).containsExactly("TABLE_PLACEMENT collection.DSIG");
        assertThat(faults(Fixtures.edit(file, Checker.all().fix()).toByteArray()))
                .isEmpty();
    }

    private static byte[] overwritten(TestFont font, String tag, int at, int... bytes) {
        byte[] file = font.bytes();
        System.arraycopy(
                new Data().u8(bytes).toArray(),
                0,
                file,
                Sfnt.entry(file, 0, tag).offset() + at,
                bytes.length);
        return file;
    }

    static Stream<Arguments> overwrittenOutlines() {
        TestFont cff = Cff.font(Cff.Kind.NAME_KEYED);
        // The first glyph ends four contours at 10 to 17, counts its instructions, and has its flags from 20.
        return Stream.of(
                Arguments.of("glyf", overwritten(TestFont.regular(), "glyf", 16, 0x75, 0x30)),
                Arguments.of("glyf", overwritten(TestFont.regular(), "glyf", 20, 0x81)),
                Arguments.of("glyf", overwritten(TestFont.regular(), "glyf", 2, 0x7F)),
                Arguments.of("loca", overwritten(TestFont.regular(), "loca", 6, 0, 0)),
                Arguments.of("CFF ", overwritten(cff, "CFF ", 5, 9)));
    }

    @ParameterizedTest
    @MethodSource("overwrittenOutlines")
    void overwrittenOutlinesKeepTheirStaleChecksum(String tag, byte[] file) {
        String fault = "DAMAGED_OUTLINES " + tag.strip();
        assertThat(faults(file)).containsExactlyInAnyOrder(fault, "CHECKSUM_ADJUSTMENT head.checkSumAdjustment");
        FontFile edited = Fixtures.edit(file, Assignments.of("usWeightClass=500"));
        assertThat(Sfnt.wrongChecksums(edited.toByteArray())).containsExactly(tag);
        for (FontFile result : List.of(edited, edited.convertTo(Container.WOFF), FontFile.collect(edited.faces()))) {
            assertThat(result.encode(WriteOptions.defaults()).warnings())
                    .singleElement()
                    .asString()
                    .contains("is not mended");
            assertThat(faults(result.toByteArray())).containsExactly(fault);
        }
    }

    @Test
    void soundOutlinesGetTheirChecksumMended() {
        byte[] file = Sfnt.withStaleChecksum(TestFont.regular().bytes(), "glyf");
        assertThat(Fixtures.edit(file, Checker.all().fix()).toByteArray())
                .isEqualTo(TestFont.regular().bytes());
    }
}
