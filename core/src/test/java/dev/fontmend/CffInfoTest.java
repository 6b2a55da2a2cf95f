package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CffInfoTest {
    private static CffInfo cff(Face face) {
        return face.cff().orElseThrow();
    }

    private static CFFFont byFontBox(TestFont font) throws IOException {
        return new CFFParser()
                .parse(new RandomAccessReadBuffer(font.table("CFF ")))
                .get(0);
    }

    private static TestFont with(TestFont font, Map<String, String> values) {
        return Fixtures.apply(font, face -> Edited.unchanged(cff(face).with(values)));
    }

    @ParameterizedTest
    @EnumSource(names = {"NAME_KEYED", "CID_KEYED"})
    void everyValueIsWhatFontBoxReadsAndGlyphsStay(Cff.Kind kind) throws IOException {
        Map<String, String> values = Map.of(
                "FontName", "Acme-Bold",
                "version", "2.5",
                "Notice", "A notice",
                "Copyright", "\u00A9 Acme",
                "FullName", "Acme Bold",
                "Weight", "Bold",
                "isFixedPitch", "1",
                "ItalicAngle", "-11.25",
                "UnderlinePosition", "-125",
                "UnderlineThickness", "0.5");
        TestFont after = with(Cff.font(kind), values);
        CFFFont read = byFontBox(after);
        assertThat(read.getName()).isEqualTo("Acme-Bold");
        assertThat(read.getTopDict())
                .containsEntry("version", "2.5")
                .containsEntry("Notice", "A notice")
                .containsEntry("Copyright", "\u00A9 Acme")
                .containsEntry("FullName", "Acme Bold")
                .containsEntry("FamilyName", "Test")
                .containsEntry("Weight", "Bold")
                .containsEntry("isFixedPitch", true)
                .containsEntry("ItalicAngle", -11.25)
                .containsEntry("UnderlinePosition", -125)
                .containsEntry("UnderlineThickness", 0.5);
        assertThat(read.getType2CharString(kind == Cff.Kind.CID_KEYED ? 41 : 1)
                        .getBounds()
                        .getMaxY())
                .isEqualTo(Cff.CAP_HEIGHT);
        assertThat(cff(Fixtures.face(after)).values()).containsAllEntriesOf(values);
        assertThat(with(after, values).bytes()).isEqualTo(after.bytes());
    }

    @ParameterizedTest
    @CsvSource({"\u00C2\u00A9 Acme,\u00A9 Acme", "\u00C2 Acme,\u00C2 Acme"})
    void readsUtf8WhereTheBytesAreThat(String bytes, String text) {
        TestFont font = with(Cff.font(Cff.Kind.NAME_KEYED), Map.of("Notice", bytes));
        assertThat(cff(Fixtures.face(font)).values()).containsEntry("Notice", text);
    }

    @Test
    void anEmptyTextTakesTheEntryAndItsStringOut() throws IOException {
        TestFont after = with(Cff.font(Cff.Kind.NAME_KEYED), Map.of("FullName", ""));
        assertThat(byFontBox(after).getTopDict()).doesNotContainKey("FullName").containsEntry("FamilyName", "Test");
        assertThat(new String(after.table("CFF "), StandardCharsets.ISO_8859_1)).doesNotContain("Test Regular");
    }

    @ParameterizedTest
    @CsvSource({"Nonsense,x,has no", "Notice,\u8336,Latin-1", "FontName,'',font name", "ItalicAngle,1e9,not a number"})
    void refusesWhatTheTableCannotHold(String name, String value, String cause) {
        assertThatThrownBy(() -> with(Cff.font(Cff.Kind.NAME_KEYED), Map.of(name, value)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theOffsetOfAnEmptyPrivateDictMovesWithTheRest() {
        TestFont font =
                Cff.font(Cff.Kind.NAME_KEYED).table("CFF ", Cff.withEmptyPrivateDict("AVeryLongFamilyName-Regular"));
        byte[] table = with(font, Map.of("FontName", "Ab")).table("CFF ");
        byte[] entry =
                new Data().u8(29).u32(0).u8(29).u32(table.length - 1).u8(18).toArray();
        assertThat(table).containsSequence(entry);
    }

    /** A font whose FamilyName entry has become another, with this operand. Its five own strings end at 395. */
    private static TestFont withEntry(int operator, int operand) {
        TestFont font = Cff.font(Cff.Kind.NAME_KEYED);
        String table = new String(font.table("CFF "), StandardCharsets.ISO_8859_1);
        return font.table(
                "CFF ", table.replace(entry(3, 392), entry(operator, operand)).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String entry(int operator, int operand) {
        return new String(new Data().u8(28).u16(operand).u8(operator).toArray(), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(ints = {396, 9000, -1})
    void aNoticeThatCitesNoStringIsAFindingAndBlocksNoRename(int stringId) {
        TestFont font = withEntry(1, stringId);
        assertThat(Checker.all().check(Fixtures.face(font)))
                .singleElement()
                .asString()
                .contains("cff-structure", "Notice");
        TestFont renamed = Fixtures.apply(font, Assignments.of("family=Zed", "CFF.Copyright=Ours"));
        assertThat(cff(Fixtures.face(renamed)).values())
                .containsEntry("FontName", "Zed-Regular")
                .containsEntry("Copyright", "Ours")
                .doesNotContainKey("Notice");
    }

    @Test
    void assigningMendsAnEntryThatCitesNoString() throws IOException {
        TestFont after = with(withEntry(1, 9000), Map.of("Notice", "Ours"));
        assertThat(byFontBox(after).getTopDict()).containsEntry("Notice", "Ours");
    }

    private static Face following(Face face, String name) {
        return Draft.edit(face, draft -> CffDraft.follow(draft, Map.of("FontName", name), "a test"))
                .face();
    }

    private static EncodedFont renamed(String... names) {
        TestFont font = Cff.font(Cff.Kind.CID_KEYED);
        FontFile file = FontFile.read(
                Sfnt.collection(1, font, Cff.font(Cff.Kind.CID_KEYED).named("Other", "Regular")));
        for (int i = 0; i < names.length; i++) {
            file = file.with(following(file.face(i), names[i]));
        }
        EncodedFont encoded = file.encode(WriteOptions.defaults());
        byte[] bytes = encoded.toByteArray();
        assertThat(Sfnt.entry(bytes, 0, "CFF ").offset())
                .isEqualTo(Sfnt.entry(bytes, 1, "CFF ").offset());
        return encoded;
    }

    @Test
    void aSharedTableFollowsTheFirstFaceIfAllAreRenamed() throws IOException {
        EncodedFont file = renamed("One", "Two");
        assertThat(byFontBox(TestFont.read(file.toByteArray())).getName()).isEqualTo("One");
        assertThat(file.changes(0)).isEmpty();
        assertThat(file.changes(1)).singleElement().asString().contains("CFF.FontName: \"Two\" -> \"One\"");
    }

    @Test
    void aSharedTableStaysIfAFaceKeepsItsNames() throws IOException {
        EncodedFont file = renamed("One");
        assertThat(byFontBox(TestFont.read(file.toByteArray())).getName()).isEqualTo("Test-Regular");
        assertThat(file.changes(0)).singleElement().asString().contains("stays shared");
    }

    @Test
    void aFaceThatIsTakenOutHasItsOwnNames() throws IOException {
        FontFile file = FontFile.read(Sfnt.collection(1, Cff.font(Cff.Kind.CID_KEYED), Cff.font(Cff.Kind.CID_KEYED)));
        byte[] face = file.with(following(file.face(1), "Two")).extract(1).toByteArray();
        assertThat(byFontBox(TestFont.read(face)).getName()).isEqualTo("Two");
    }
}
