package dev.fontmend.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.spec.Mvar;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.testfonts.Data;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The declared tables against bytes that are laid out here, from the specification. */
class RecordTablesTest {
    private static final long ONE = 0x10000;

    private static BigDecimal number(double value) {
        return BigDecimal.valueOf(value);
    }

    private static byte[] changed(byte[] bytes, int at, int value) {
        byte[] copy = bytes.clone();
        copy[at] = (byte) (value >> 8);
        copy[at + 1] = (byte) value;
        return copy;
    }

    private static Data fvarHeader(int axisSize, int instanceCount, int instanceSize) {
        return new Data().u16(1, 0, 16, 2, 1, axisSize, instanceCount, instanceSize);
    }

    private static byte[] weightAxis() {
        return new Data()
                .text("wght")
                .u32(100 * ONE, 400 * ONE, 900 * ONE)
                .u16(0x8000, 256)
                .toArray();
    }

    /** Its records are longer than any version has them, and bytes follow the last. */
    private static byte[] longFvar() {
        return fvarHeader(22, 2, 12)
                .bytes(weightAxis())
                .text("AX")
                .u16(2, 0)
                .u32(400 * ONE)
                .u16(0xFFFF)
                .text("I0")
                .u16(257, 0)
                .u32(700 * ONE + ONE / 2)
                .u16(258)
                .text("I1")
                .text("end")
                .toArray();
    }

    private static Data statUpToValues(int minor, int... offsets) {
        return new Data()
                .u16(1, minor, 8, 1)
                .u32(20)
                .u16(offsets.length)
                .u32(28)
                .u16(2)
                .text("wght")
                .u16(256, 0)
                .u16(offsets);
    }

    private static byte[] statOfEveryFormat() {
        return statUpToValues(2, 8, 20, 40, 56)
                .u16(1, 0, 2, 300)
                .u32(400 * ONE)
                .u16(2, 0, 0, 301)
                .u32(500 * ONE, 450 * ONE, 550 * ONE)
                .u16(3, 0, 1, 302)
                .u32(400 * ONE, 700 * ONE)
                .u16(4, 1, 0, 303, 0)
                .u32(-ONE / 4)
                .toArray();
    }

    private static byte[] statWithUnknownFormat() {
        return statUpToValues(1, 4, 12)
                .u16(9)
                .text("future")
                .u16(1, 0, 0, 300)
                .u32(ONE)
                .toArray();
    }

    private static byte[] meta() {
        return new Data()
                .u32(1, 0, 40, 2)
                .text("dlng")
                .u32(43, 4)
                .text("appl")
                .u32(40, 3)
                .u8(1, 2, 3)
                .text("Latn")
                .toArray();
    }

    @Test
    void fvarIsReadByTheSizesThatItStates() {
        Fvar fvar = Fvar.read(longFvar());
        assertThat(fvar.axes())
                .hasToString("[Axis[axisTag=wght, minValue=100.0, defaultValue=400.0, maxValue=900.0, flags=32768,"
                        + " axisNameID=256]]");
        assertThat(fvar.instances().get(0).postScriptNameID()).isEmpty();
        assertThat(fvar.instances().get(1).postScriptNameID()).hasValue(258);
        assertThat(fvar.instances().get(1).coordinates()).containsExactly(number(700.5));
        assertThat(fvar.nameIds()).containsExactly(2, 256, 257, 258);
        assertThat(fvar.hasUnknownParts()).isTrue();
        assertThat(fvar.withInstances(fvar.instances()).toByteArray()).isEqualTo(longFvar());
    }

    @Test
    void anEditOfOneFieldChangesOnlyItsBytes() {
        Fvar fvar = Fvar.read(longFvar());
        Fvar.Axis hidden = fvar.axes().get(0).withFlagsSet(Set.of(Fvar.AxisFlag.HIDDEN_AXIS));
        assertThat(fvar.withAxes(List.of(hidden)).toByteArray()).isEqualTo(changed(longFvar(), 32, 0x8001));
        assertThat(fvar.withNameIds(id -> id == 2 ? 400 : id).toByteArray()).isEqualTo(changed(longFvar(), 38, 400));
        assertThat(Stat.read(statWithUnknownFormat())
                        .withNameIds(id -> id == 300 ? 9 : id)
                        .toByteArray())
                .isEqualTo(changed(statWithUnknownFormat(), 46, 9));
    }

    @Test
    void aRebuiltListKeepsLongerRecordsAndTrailingBytes() {
        Fvar fvar = Fvar.read(longFvar());
        Fvar.Instance added = Fvar.Instance.of(300, 0, List.of(number(100)));
        List<Fvar.Instance> instances = List.of(added, fvar.instances().get(1), added);
        byte[] padded = new Data().u16(300, 0).u32(100 * ONE).u16(0xFFFF, 0).toArray();
        assertThat(fvar.withInstances(instances).toByteArray())
                .isEqualTo(fvarHeader(22, 3, 12)
                        .bytes(weightAxis())
                        .text("AX")
                        .bytes(padded)
                        .u16(257, 0)
                        .u32(700 * ONE + ONE / 2)
                        .u16(258)
                        .text("I1")
                        .bytes(padded)
                        .text("end")
                        .toArray());
    }

    @Test
    void instancesGetRoomForPostScriptNamesOnlyIfOneHasThem() {
        Fvar.Instance plain = Fvar.Instance.of(2, 0, List.of(number(400)));
        Fvar fvar = Fvar.builder()
                .axes(List.of(Fvar.Axis.of("wght", number(100), number(400), number(900), 0x8000, 256)))
                .build();
        assertThat(fvar.toByteArray())
                .isEqualTo(fvarHeader(20, 0, 8).bytes(weightAxis()).toArray());
        assertThat(fvar.withInstances(List.of(plain)).toByteArray())
                .isEqualTo(fvarHeader(20, 1, 8)
                        .bytes(weightAxis())
                        .u16(2, 0)
                        .u32(400 * ONE)
                        .toArray());
        assertThat(fvar.withInstances(List.of(plain))
                        .withInstances(List.of(plain.withPostScriptNameID(6)))
                        .toByteArray())
                .isEqualTo(fvarHeader(20, 1, 10)
                        .bytes(weightAxis())
                        .u16(2, 0)
                        .u32(400 * ONE)
                        .u16(6)
                        .toArray());
    }

    @Test
    void statIsReadAndBuiltInEveryFormat() {
        List<Stat.AxisValue> values = List.of(
                Stat.SingleValue.of(0, 0, 300, number(400)).with(Stat.ValueFlag.ELIDABLE_AXIS_VALUE_NAME, true),
                Stat.RangeValue.of(0, 0, 301, number(500), number(450), number(550)),
                Stat.LinkedValue.of(0, 1, 302, number(400), number(700)),
                Stat.CombinedValue.of(0, 303, List.of(Stat.Coordinate.of(0, number(-0.25)))));
        Stat read = Stat.read(statOfEveryFormat());
        assertThat(read.axisValues()).isEqualTo(values);
        assertThat(read.nameIds()).containsExactly(2, 256, 300, 301, 302, 303);
        assertThat(read.hasUnknownParts()).isFalse();
        assertThat(Stat.builder()
                        .designAxes(List.of(Stat.Axis.of("wght", 256, 0)))
                        .axisValues(values)
                        .build()
                        .toByteArray())
                .isEqualTo(statOfEveryFormat());
        assertThat(Stat.builder().build().toByteArray())
                .isEqualTo(
                        new Data().u16(1, 1, 8, 0).u32(0).u16(0).u32(0).u16(2).toArray());
    }

    @Test
    void anUnknownFormatSurvivesARebuiltList() {
        Stat stat = Stat.read(statWithUnknownFormat());
        Stat.AxisValue unknown = stat.axisValues().get(0);
        assertThat(unknown).isInstanceOf(Stat.UnknownAxisValue.class);
        assertThat(unknown.format()).isEqualTo(9);
        assertThat(stat.hasUnknownParts()).isTrue();
        assertThat(stat.withAxisValues(List.of(stat.axisValues().get(1), unknown))
                        .toByteArray())
                .isEqualTo(statUpToValues(1, 4, 16)
                        .u16(1, 0, 0, 300)
                        .u32(ONE)
                        .u16(9)
                        .text("future")
                        .toArray());
    }

    @Test
    void ofTwoValuesThatShareTheirBytesOnlyOneChanges() {
        Stat stat = Stat.read(statUpToValues(1, 4, 4).u16(1, 0, 0, 300).u32(ONE).toArray());
        Stat.KnownAxisValue value = (Stat.KnownAxisValue) stat.axisValues().get(0);
        assertThat(stat.withAxisValues(List.of(value, value.withValueNameID(301)))
                        .toByteArray())
                .isEqualTo(statUpToValues(1, 4, 16)
                        .u16(1, 0, 0, 300)
                        .u32(ONE)
                        .u16(1, 0, 0, 301)
                        .u32(ONE)
                        .toArray());
    }

    @Test
    void theVersionRisesOnlyForSomethingNew() {
        byte[] first = new Data()
                .u16(1, 0, 8, 1)
                .u32(18)
                .u16(0)
                .u32(0)
                .text("wght")
                .u16(256, 0)
                .toArray();
        Stat stat = Stat.read(first);
        assertThat(stat.elidedFallbackNameID()).isEmpty();
        assertThat(stat.withAxisValues(List.of(Stat.SingleValue.of(0, 0, 2, number(1))))
                        .minorVersion())
                .isZero();
        assertThat(stat.withElidedFallbackNameID(2).toByteArray())
                .isEqualTo(new Data()
                        .u16(1, 1, 8, 1)
                        .u32(20)
                        .u16(0)
                        .u32(0)
                        .u16(2)
                        .text("wght")
                        .u16(256, 0)
                        .toArray());
        assertThat(stat.withElidedFallbackNameID(2).withMinorVersion(0).toByteArray())
                .isEqualTo(first);
        Stat combined = stat.withAxisValues(List.of(Stat.CombinedValue.of(0, 2, List.of())));
        assertThat(combined.minorVersion()).isEqualTo(2);
        assertThat(combined.elidedFallbackNameID()).hasValue(2);
        assertThat(combined.withAxisValues(List.of()).minorVersion()).isEqualTo(2);
        assertThatThrownBy(() -> combined.withMinorVersion(1))
                .hasMessage("STAT.minorVersion: 1 is too low for the table's content, which needs 2");
        Stat mislabelled = Stat.read(changed(statOfEveryFormat(), 2, 1));
        assertThat(mislabelled.withElidedFallbackNameID(17).minorVersion()).isEqualTo(1);
    }

    @Test
    void gaspNeedsVersionOneForTheClearTypeBits() {
        Gasp gasp = Gasp.read(new Data().u16(0, 2, 8, 2, 0xFFFF, 3).toArray());
        assertThat(gasp.gaspRanges().get(1).rangeGaspBehaviorSet())
                .containsExactly(Gasp.Behavior.GRIDFIT, Gasp.Behavior.DOGRAY);
        assertThat(gasp.withGaspRanges(List.of(Gasp.Range.of(0xFFFF, 3))).toByteArray())
                .isEqualTo(new Data().u16(0, 1, 0xFFFF, 3).toArray());
        assertThat(gasp.withGaspRanges(List.of(Gasp.Range.of(0xFFFF, 15))).toByteArray())
                .isEqualTo(new Data().u16(1, 1, 0xFFFF, 15).toArray());
    }

    @Test
    void metaKeepsItsOtherEntries() {
        Meta meta = Meta.read(meta());
        Meta.DataMap languages = meta.dataMaps().get(0);
        assertThat(languages.data()).asString(StandardCharsets.US_ASCII).isEqualTo("Latn");
        byte[] two = "Latn,Cyrl".getBytes(StandardCharsets.US_ASCII);
        assertThat(meta.withDataMaps(
                                List.of(languages.withData(two), meta.dataMaps().get(1)))
                        .toByteArray())
                .isEqualTo(new Data()
                        .u32(1, 0, 0, 2)
                        .text("dlng")
                        .u32(40, 9)
                        .text("appl")
                        .u32(49, 3)
                        .bytes(two)
                        .u8(1, 2, 3)
                        .toArray());
    }

    @Test
    void mvarListsItsMetrics() {
        byte[] bytes = new Data()
                .u16(1, 0, 0, 10, 2, 0)
                .text("hasc")
                .u16(0, 0, 0)
                .text("xhgt")
                .u16(0, 1, 0)
                .toArray();
        assertThat(Mvar.read(bytes).valueRecords()).map(Mvar.Metric::valueTag).containsExactly("hasc", "xhgt");
    }

    @Test
    void damageIsNamedAndSparesTheOtherLists() {
        Fvar cut = Fvar.read(Arrays.copyOf(longFvar(), 50));
        assertThat(cut.axes()).hasSize(1);
        assertThatThrownBy(cut::instances)
                .isInstanceOf(FontFormatException.class)
                .hasMessage("the fvar table is damaged: its instances reach to byte 62, and it has 50");
        assertThatThrownBy(() -> Fvar.read(changed(longFvar(), 10, 19)).axes())
                .hasMessageEndingWith("axisSize is 19, and each of its axes needs 20 bytes");
        assertThatThrownBy(() -> Fvar.read(changed(longFvar(), 0, 2)))
                .hasMessage("the fvar table cannot be read: its majorVersion is 2, and only 1 is known");
        assertThatThrownBy(() -> Stat.read(new byte[] {0, 1, 0})).hasMessageEndingWith("it ends before minorVersion");
        assertThatThrownBy(() -> Stat.read(changed(statOfEveryFormat(), 16, 0)).axisValues())
                .hasMessageEndingWith("its axisValues start at byte 0, inside its header");
    }

    @Test
    void aDamagedListCanBeReplacedButIsNeverDroppedUnasked() {
        Stat cut = Stat.read(Arrays.copyOf(statOfEveryFormat(), 60));
        assertThatThrownBy(() -> cut.withElidedFallbackNameID(17)).isInstanceOf(FontFormatException.class);
        assertThat(cut.withAxisValues(List.of(Stat.SingleValue.of(0, 0, 300, number(1))))
                        .toByteArray())
                .isEqualTo(statUpToValues(2, 2).u16(1, 0, 0, 300).u32(ONE).toArray());
    }

    @Test
    void whatCannotBeStoredIsRefused() {
        Fvar fvar = Fvar.read(longFvar());
        assertThatThrownBy(() -> fvar.withInstances(List.of(Fvar.Instance.of(2, 0, List.of()))))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageEndingWith("has 0 coordinates, and axisCount is 1");
        assertThatThrownBy(() -> Stat.Coordinate.of(0, number(32768)))
                .hasMessage("STAT.value: 32768.0 does not fit the field, which holds -32768.0 to 32767.99998");
        assertThatThrownBy(() -> fvar.withNameIds(id -> -1)).isInstanceOf(InvalidValueException.class);
        List<Stat.AxisValue> many = Collections.nCopies(5000, Stat.SingleValue.of(0, 0, 2, number(1)));
        assertThatThrownBy(() -> Stat.builder().axisValues(many).build()).hasMessageContaining("too many records");
    }

    @Test
    void recordsThatAllShareTheirDataAreBounded() {
        Data bytes = new Data().u32(1, 0, 0, 1000);
        for (int i = 0; i < 1000; i++) {
            bytes.text("appl").u32(0, 12000);
        }
        assertThatThrownBy(() -> Meta.read(bytes.toArray()).dataMaps()).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aMutatedTableIsRefusedOrKeepsItsBytesAndTakesAnEdit() {
        Random random = new Random(14);
        List<byte[]> tables = List.of(longFvar(), statOfEveryFormat(), statWithUnknownFormat(), meta());
        int readable = 0;
        for (int i = 0; i < 8000; i++) {
            byte[] bytes = tables.get(i % 4).clone();
            for (int changes = 0; changes < 2; changes++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 3 == 0 ? 256 : 40);
            }
            RecordTable table;
            Set<Integer> ids;
            try {
                table = RecordTables.read(
                                List.of("fvar", "STAT", "STAT", "meta").get(i % 4), bytes)
                        .orElseThrow();
                ids = table.nameIds();
            } catch (FontException refused) {
                continue;
            }
            readable++;
            assertThat(table.withNameIds(id -> id).toByteArray()).isEqualTo(bytes);
            assertThat(table.withNameIds(id -> id / 2).nameIds())
                    .isEqualTo(ids.stream().map(id -> id / 2).collect(Collectors.toSet()));
        }
        assertThat(readable).isBetween(2000, 7000);
    }
}
