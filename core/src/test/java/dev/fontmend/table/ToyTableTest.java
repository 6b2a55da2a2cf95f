package dev.fontmend.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generator is general: tables and lists that it has never seen compile against the library and run. */
class ToyTableTest {
    private static final String FIELDS = """
            table toys Toy | A toy.
            version 0
            length 9
            field version uint16 | The version.
              selects-version
            field wheels uint8 | How many wheels.
              range 1 8
              default 4
            field paint uint16 | The colours.
              enum Paint
              bit 0 RED | Red.
              bit 9 BLUE | Blue.
            field maker tag | Who made it.
            """;

    private static final String RECORDS = """
            table rail Train | A train.
            exported
            field kind uint8 | The layout.
              requires 7
            field revision uint8 | The version.
              selects-version
            field doors uint8 | How many doors each car has.
            field carCount uint8 | How many cars.
            field carSize uint8 | The size of each.
            field signCount uint8 | How many signs.
            field loadCount uint8 | How many loads.
            field loadsAt uint16 | Where they are.
            field title name | Its name.
              since 1
              default 9
            array cars Car carCount | The cars.
              size carSize
            array signs Sign signCount | The signs, after the cars.
            array loads Load loadCount | The loads.
              at loadsAt null-when-empty
              offsets uint32

            record Car | A car.
            field lamps uint8 | Which are lit.
              enum Lamp
              bit 0 FRONT | At the front.
              bits-since 2
              bit 1 REAR | At the rear.
            array widths int16 doors | The width of each door.
            field label name | Its name.
              optional
              none 0

            record Sign | A sign.
            field textAt uint8 | Where its text is.
            field textSize uint8 | How long that is.
            array text bytes textSize | The text.
              at textAt

            choice Load | A load.
            field sort uint8 | Which.
            format 1 Coal | Coal.
            field owner name | Whose it is.
            format 5 Logs | Logs.
            since 3
            same owner
            field logCount uint8 | How many.
            array logs Log logCount | The logs.

            record Log | A log.
            field wood name | Its tree.
            """;

    private static final String LISTS = """
            list Gauge | Tracks.
            exported
            constants
            column width int | In millimetres.
            column words text[] | What it is called.
            row NARROW 0x10 "very narrow",slim | Narrow.
            row WIDE   40   -                  | Wide.

            list Shop | Shops.
            column code tag | Its code.
            row NORTH "NO  "

            list Engine | Engines.
            column fuel one-of COAL OIL | What it burns.
            column power int? | How strong it is.
            column price decimal | What it costs.
            column loud boolean | Whether it is.
            column shops Shop[] | Where it is sold.
            row OLD COAL -  1.50 yes NORTH,NORTH
            row NEW OIL  -7 2    no  -
            """;

    private static final String PROBE = """
            public static String toy(byte[] bytes) {
                Toy toy = Toy.read(bytes);
                return toy.getClass().getSimpleName() + " " + toy.wheels() + " " + toy.paintSet() + " " + toy.maker() + " "
                        + toy.tilt() + " " + ToyFields.TILT.offset() + " " + hex(toy.withWheels(3).with(Paint.RED, true));
            }
            public static String builtToys(byte[] bytes) {
                ToyV1 raised = ToyV1.builder(ToyV0.read(bytes)).paint(Set.of(Paint.RED)).build();
                return hex(raised) + " " + raised.tiltValue() + " " + hex(ToyV0.builder().build());
            }
            public static String train(byte[] bytes) {
                Train train = Train.read(bytes);
                return train + " " + train.nameIds() + " " + train.hasUnknownParts();
            }
            public static String renamed(byte[] bytes) {
                return hex(Train.read(bytes).withNameIds(id -> id + 0x100));
            }
            public static String rebuilt(byte[] bytes) {
                Train train = Train.read(bytes);
                Train.Car added = Train.Car.of(0, List.of(5)).with(Train.Lamp.REAR, true);
                return hex(Train.builder(train)
                        .cars(List.of(added, train.cars().get(0)))
                        .signs(List.of(train.signs().get(0).withText(new byte[] {1, 2, 3})))
                        .loads(train.loads().subList(1, 2))
                        .build());
            }
            public static String built(byte[] bytes) {
                return hex(Train.builder().build()) + " "
                        + hex(Train.builder().loads(List.of(Train.Logs.of(1, List.of(Train.Log.of(2))))).build());
            }
            public static String lists(byte[] bytes) {
                String text = Gauge.all() + " " + Gauge.words(Gauge.NARROW) + " " + Gauge.words(1);
                for (var engine : dev.fontmend.internal.spec.Engine.values()) {
                    text += " " + List.of(engine, engine.fuel(), engine.power(), engine.price(), engine.loud(), engine.shops());
                }
                return text + " '" + dev.fontmend.internal.spec.Shop.NORTH.code() + "'";
            }
            """;

    /**
     * A header, a car with a byte to spare, a sign, its text, two offsets, a load of coal and one of an unknown sort.
     */
    private static final String TRAIN =
            "07 00 01 01 06 01 02 0013  81 fffe 0021 aa  11 02  6869  00000008 0000000b  01 0022  09 bbcc";

    private static Toys toys;

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("toy-v0.table"), FIELDS);
        Files.writeString(
                folder.resolve("toy-v1.table"),
                "table toys Toy\nversion 1\nlength 11\nfield tilt int16 | The lean.\ndefault -1\n");
        Files.writeString(folder.resolve("train.records"), RECORDS);
        Files.writeString(folder.resolve("engines.list"), LISTS);
        toys = new Toys(folder, PROBE);
    }

    @AfterAll
    static void unload() throws IOException {
        toys.close();
    }

    @Test
    void readsAndWritesBothVersionsOfATableOfFields() throws Exception {
        assertThat(toys.call("toy", "000004820041434d45"))
                .isEqualTo("ToyV0 4 [BLUE] ACME OptionalInt.empty 9 000003820141434d45");
        assertThat(toys.call("toy", "0001ff000041434d45fffe77"))
                .isEqualTo("ToyV1 255 [] ACME OptionalInt[-2] 9 000103000141434d45fffe77");
        assertThat(toys.call("builtToys", "000002820041434d45"))
                .isEqualTo("000102800141434d45ffff -1 000004000000000000");
    }

    @Test
    void readsEveryKindOfRecord() throws Exception {
        assertThat(toys.call("train", TRAIN))
                .isEqualTo("Train[kind=7, revision=0, doors=1, cars=[Car[lamps=129, widths=[-2], label=33]],"
                        + " signs=[Sign[text=hi]], loads=[Coal[sort=1, owner=34], Load[sort=9]]] [33, 34] true");
    }

    @Test
    void checksTheBoundsOfEachKind() {
        assertThatThrownBy(() -> toys.call("train", TRAIN.replace("11 02", "11 20")))
                .hasRootCauseMessage("the rail table is damaged: its text of a Sign reaches to byte 49, and it has 33");
        assertThatThrownBy(() -> toys.call("train", TRAIN.replace("0000000b", "ffffffff")))
                .hasRootCauseMessage("the rail table is damaged: its loads reach to byte 4294967315, and it has 33");
        assertThatThrownBy(() -> toys.call("train", TRAIN.replace("01 0022", "05 0022")))
                .hasRootCauseMessage("the rail table is damaged: its logs of a Logs reach to byte 49, and it has 33");
    }

    @Test
    void remapsNamesWhereTheyLie() throws Exception {
        assertThat(toys.call("renamed", TRAIN))
                .isEqualToIgnoringWhitespace(TRAIN.replace("0021", "0121").replace("0022", "0122"));
    }

    @Test
    void rebuildsListsAndRaisesTheVersionForANewBit() throws Exception {
        assertThat(toys.call("rebuilt", TRAIN))
                .isEqualToIgnoringWhitespace(
                        "07 02 01 02 06 01 01 0019 0009  02 0005 0000 00  81 fffe 0021 aa  20 03  00000004 09 bbcc  010203");
    }

    @Test
    void buildsRecordsFromNothing() throws Exception {
        assertThat(toys.call("built", ""))
                .isEqualToIgnoringWhitespace(
                        "07 00 00 00 01 00 00 0000" + "07 03 00 00 01 00 01 000b 0009  00000004 05 0001 01 0002");
    }

    @Test
    void turnsListsIntoConstantsAndEnums() throws Exception {
        assertThat(toys.call("lists", ""))
                .isEqualTo("[16, 40] [very narrow, slim] [] [OLD, COAL, OptionalInt.empty, 1.50, true, [NORTH, NORTH]]"
                        + " [NEW, OIL, OptionalInt[-7], 2, false, []] 'NO  '");
    }
}
