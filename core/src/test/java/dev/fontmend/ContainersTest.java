package dev.fontmend;

import static dev.fontmend.Fixtures.edit;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.io.Container;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    private static final Edit WEIGHT = Assignments.of("usWeightClass=433");

    private static byte[] collection(int version) {
        return Sfnt.collection(
                version,
                TestFont.regular(),
                TestFont.regular().named("Other", "Regular"),
                TestFont.regular().named("Third", "Regular"));
    }

    private static long copiesOf(byte[] collection, String tag) {
        return IntStream.range(0, 3)
                .map(face -> Sfnt.entry(collection, face, tag).offset())
                .distinct()
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theSameEditOfAllFacesKeepsATableShared(int version) {
        byte[] before = collection(version);
        byte[] after = edit(before, Os2Upgrade.to(5)).toByteArray();
        assertThat(FontFile.read(before).toByteArray()).isEqualTo(before);
        assertThat(after).hasSize(before.length + 4).startsWith(Arrays.copyOf(before, 12));
        assertThat(copiesOf(after, "OS/2")).isEqualTo(1);
        assertThat(Sfnt.faces(after)).allMatch(face -> face.get("version") == 5);
        assertThat(Sfnt.wrongChecksums(after)).isEmpty();
    }

    @Test
    void anEditOfOneFaceSplitsOffOnlyWhatItChanged() {
        FontFile file = FontFile.read(collection(1));
        byte[] after = file.with(WEIGHT.apply(file.face(1)).face()).toByteArray();
        assertThat(Sfnt.faces(after))
                .extracting(face -> face.get("usWeightClass"))
                .containsExactly(400L, 433L, 400L);
        assertThat(after).hasSize(collection(1).length + 96);
        assertThat(Sfnt.wrongChecksums(after)).isEmpty();
        assertThat(file.faces()).allMatch(face -> face.faults().isEmpty());
    }

    @Test
    void aCollectionsSignatureIsVoidedAndReported() {
        byte[] unsigned = collection(2);
        byte[] signature = TestFont.regular().signed().table("DSIG");
        ByteBuffer signed =
                ByteBuffer.wrap(new Data().bytes(unsigned).bytes(signature).toArray());
        signed.put(24, "DSIG".getBytes(US_ASCII)).putInt(28, signature.length).putInt(32, unsigned.length);
        EncodedFont edited = edit(signed.array(), WEIGHT).encode(WriteOptions.defaults());
        ByteBuffer after = ByteBuffer.wrap(edited.toByteArray());
        assertThat(edited.changes(0)).extracting(Change::field).containsExactly("collection.DSIG");
        assertThat(after.getInt(28)).isEqualTo(8);
        assertThat(after.getLong(after.getInt(32))).isEqualTo(1L << 32);
    }

    @Test
    void aFaceComesOutOfACollectionAsAWholeFont() {
        byte[] face = FontFile.read(collection(1)).extract(1).toByteArray();
        assertThat(Sfnt.wrongChecksums(face)).isEmpty();
        assertThat(Fixtures.changedTables(TestFont.regular().named("Other", "Regular"), TestFont.read(face)))
                .isEmpty();
        assertThatThrownBy(() -> FontFile.read(collection(1)).face()).hasMessageContaining("3 faces");
        assertThatThrownBy(() -> FontFile.read(collection(1)).convertTo(Container.WOFF))
                .hasMessageContaining("cannot hold a collection");
    }

    @Test
    void aCollectionGoesThroughWoff2WithItsSharing() {
        byte[] woff2 = FontFile.read(collection(1)).convertTo(Container.WOFF2).toByteArray();
        byte[] back = edit(woff2, WEIGHT).convertTo(Container.SFNT).toByteArray();
        assertThat(new String(woff2, 0, 8, US_ASCII)).isEqualTo("wOF2ttcf");
        assertThat(Sfnt.faces(back))
                .extracting(face -> face.name(1).orElseThrow())
                .containsExactly("Test", "Other", "Third");
        assertThat(copiesOf(back, "glyf") + copiesOf(back, "OS/2")).isEqualTo(2);
    }

    @Test
    void woffKeepsPackedTablesAndBlocksAndHasTheChecksumsOfTheUnpackedFont() {
        byte[] before = Woff.pack(TestFont.regular().os2Version(1).bytes(), "<metadata version=\"1.0\"/>", "private");
        byte[] after = edit(before, Os2Upgrade.to(5)).toByteArray();
        assertThat(FontFile.read(before).toByteArray()).isEqualTo(before);
        assertThat(Woff.stored(after).keySet())
                .containsExactlyElementsOf(Woff.stored(before).keySet());
        assertThat(Woff.stored(after).get("glyf")).isEqualTo(Woff.stored(before).get("glyf"));
        assertThat(Woff.metadata(after)).isEqualTo(Woff.metadata(before));
        assertThat(Woff.privateData(after)).isEqualTo("private");
        assertThat(Sfnt.wrongChecksums(Woff.unpack(after))).isEmpty();
        assertThat(TestFont.read(Woff.unpack(after)).get("version")).isEqualTo(5);
    }

    @Test
    void wrappingInWoffLosesNothing() {
        byte[] font = TestFont.regular().signed().bytes();
        assertThat(Woff.unpack(FontFile.read(font).convertTo(Container.WOFF).toByteArray()))
                .isEqualTo(font);
        assertThat(FontFile.read(Woff.pack(font, "", ""))
                        .convertTo(Container.SFNT)
                        .toByteArray())
                .isEqualTo(font);
    }

    @Test
    void metadataSurvivesFromWoffToWoff2AndBack() {
        byte[] woff2 = FontFile.read(Woff.pack(TestFont.regular().bytes(), "<metadata/>", "private"))
                .convertTo(Container.WOFF2)
                .toByteArray();
        byte[] woff = FontFile.read(edit(woff2, WEIGHT).toByteArray())
                .convertTo(Container.WOFF)
                .toByteArray();
        assertThat(Woff.metadata(woff)).isEqualTo("<metadata/>");
        assertThat(Woff.privateData(woff)).isEqualTo("private");
    }

    @Test
    void woff2DropsTheSignatureAndSetsBit11AndSaysSo() {
        EncodedFont woff2 = FontFile.read(TestFont.regular().signed().bytes())
                .convertTo(Container.WOFF2)
                .encode(WriteOptions.defaults());
        TestFont back = TestFont.read(
                FontFile.read(woff2.toByteArray()).convertTo(Container.SFNT).toByteArray());
        assertThat(woff2.changes(0)).extracting(Change::field).containsExactly("DSIG", "head.flags");
        assertThat(back.tags()).doesNotContain("DSIG");
        assertThat(back.get("flags")).isEqualTo(0x803);
    }

    @Test
    void theOverlapFlagSurvivesWoff2() {
        TestFont font = TestFont.regular();
        int firstFlag = 10 + 2 * ByteBuffer.wrap(font.table("glyf")).getShort(0) + 2;
        font.table("glyf")[firstFlag] |= 0x40;
        byte[] woff2 = FontFile.read(font.bytes()).convertTo(Container.WOFF2).toByteArray();
        assertThat(TestFont.read(FontFile.read(woff2).convertTo(Container.SFNT).toByteArray())
                                .table("glyf")[firstFlag]
                        & 0x41)
                .isEqualTo(0x41);
    }
}
