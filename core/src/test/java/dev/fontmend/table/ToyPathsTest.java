package dev.fontmend.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.codegen.Generator;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A data file alone gives a table its paths. Between them, these toys use each construct of the language. */
class ToyPathsTest {
    private record Toy(String declaration, String bytes) {}

    private static final Map<String, Toy> TOYS = Map.of(
            "toyN", new Toy("""
                    table toyN ToyNumbers | Each type.
                    field small int8 | A.
                      range -7 7
                    field wide uint24 | B.
                    field long32 int32 | C.
                      unit font-units
                    field share f2dot14 | D.
                    field paint colour | E.
                    field title text[4] | F.
                    field code bytes[2] | G.
                      locked | it is a serial number
                    field inner Pair | H.
                    array three uint8 3 | I.
                    array rest int16 * | J.
                    record Pair | Two.
                    field left uint8 | L.
                    field right uint8 | R.
                      none 255
                    """, "fe 010203 ffffff00 e000 0088ff80 41420000 beef 01ff 010203 0005 fffb"),
            "toyK", new Toy("""
                    table toyK ToyKerning | Records that state their own size, and are searched.
                    field count uint8 | N.
                    array parts Part count | Parts.
                    field last uint8 | After the array.
                    record Part | A part.
                    field length uint8 | Its size.
                      holds-size
                    field pairCount uint8 | N.
                    field searchRange uint8 | S.
                    field entrySelector uint8 | E.
                    field rangeShift uint8 | R.
                    array pairs Pair pairCount | Pairs.
                      sorted
                      search searchRange entrySelector rangeShift
                      includes 9
                    record Pair | A pair.
                    field glyph uint8 | G.
                      key
                    field amount int8 | A.
                      rising
                    """, "02  0a 02 04 01 00 0101 0903 ee  07 01 02 00 00 09ff  77"),
            "toyT", new Toy("""
                    table toyT ToyTracks | Offsets inside records, and a count from a record further out.
                    field acrossAt uint8 | Where.
                    field downAt uint8 | Where.
                    field across Data | One record.
                      at acrossAt
                    field down Data | Another.
                      at downAt
                      optional
                    record Data | Data.
                    field trackCount uint8 | N.
                    field sizeCount uint8 | N.
                    field sizesAt uint8 | Where.
                    array tracks Track trackCount | Tracks.
                    array sizes uint8 sizeCount | Sizes.
                      at sizesAt from Data
                      key
                    record Track | A track.
                    field nameIndex name | Its name.
                      key
                    field valuesAt uint8 | Where.
                    array values int8 sizeCount | A value for each size.
                      at valuesAt
                      parallels sizes
                    """, "02 00  01 02 06 0100 0a  090c  fffe  e0e1e2"),
            "toyS", new Toy("""
                    table toyS ToyStore | Shared records, text at an offset, and a part that is kept.
                    field version uint8 | V.
                      requires 0 1
                      selects-version
                    field different uint8 | N.
                    field count uint8 | N.
                    field first uint8 | A position.
                      indexes words
                    array words Word count | Words.
                      offsets uint16 from ToyStore
                      distinct different
                      append-only | they are used by position
                    field storeAt uint8 | Where.
                      since 1
                    field store bytes | Kept.
                      at storeAt
                    record Word | A word.
                    field textAt uint8 | Where.
                    field length uint8 | How long.
                    array spelling text length | The text.
                      at textAt
                    """, "01 01 02 00 0009 0009 0d  0b 02  6869  c0c1c2"),
            "toyH", new Toy("""
                    table toyH ToyWidths | An array that fills its record.
                    field count uint8 | N.
                    field size uint8 | S.
                    array rows Row count | Rows.
                      size size
                    record Row | A row.
                    field ppem uint8 | P.
                      key
                    array widths uint8 * | Widths.
                    """, "02 03  08 0405  09 0506"),
            "toyR", new Toy("""
                    table toyR ToyGlimpse | Only its start is declared.
                    read-only
                    field first uint8 | F.
                    """, "07 aabb"));

    private static URLClassLoader loader;
    private static Function<List<String>, String> probe;

    /** Generates all tables with the toys among them, and compiles only the sources that the toys add or change. */
    @BeforeAll
    @SuppressWarnings("unchecked")
    static void addTheToys(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Path tables = Files.createDirectory(folder.resolve("tables"));
        try (Stream<Path> real = Files.list(Path.of("../spec-tables/tables"))) {
            for (Path file : real.toList()) {
                Files.copy(file, tables.resolve(file.getFileName()));
            }
        }
        for (Map.Entry<String, Toy> toy : TOYS.entrySet()) {
            Files.writeString(tables.resolve(toy.getKey() + ".records"), toy.getValue().declaration);
        }
        Generator.generate(tables, folder.resolve("sources"));
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String classPath = System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath));
        try (Stream<Path> files = Files.walk(folder.resolve("sources"))) {
            files.filter(file -> file.getFileName().toString().matches("(Toy.*|RecordTables)\\.java"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (String entry : classPath.split(File.pathSeparator)) {
            urls.add(new File(entry).toURI().toURL());
        }
        loader = new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        probe = (Function<List<String>, String>)
                loader.loadClass(PathProbe.class.getName()).getConstructor().newInstance();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    private static String run(String command, String argument) {
        String tag = argument.substring(0, 4);
        return probe.apply(List.of(command, tag, TOYS.get(tag).bytes, argument));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            toyN ; {small: -2, wide: 66051, long32: -256, share: -0.5, paint: "#FF880080", title: AB, code: "0xBEEF", inner: {left: 1}, three: [1, 2, 3], rest: [5, -5]}
            toyK ; {parts: [{pairs: [{glyph: 1, amount: 1}, {glyph: 9, amount: 3}]}, {pairs: [{glyph: 9, amount: -1}]}], last: 119}
            toyT ; {across: {tracks: [{nameIndex: 256, nameIndexText: Tight, values: [-1, -2]}], sizes: [9, 12]}}
            toyS ; {version: 1, first: 0, words: [{spelling: hi}, {spelling: hi}]}
            toyH ; {rows: [{ppem: 8, widths: [4, 5]}, {ppem: 9, widths: [5, 6]}]}
            toyK.parts[0].pairs["9"].amount        ; 3
            toyK.parts[*].length                   ; [10, 7]
            toyT.across.tracks[Tight].values["12"] ; -2
            toyT.down                              ; absent
            toyS.store                             ; 0xC0C1C2
            toyR.first                             ; 7
            """)
    void reads(String path, String value) {
        assertThat(run("get", path)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            toyN={small: 7, wide: 0xFFFFFF, share: 1.5}   ; 07 ffffff ffffff00 6000 0088ff80 41420000 beef 01ff 010203 0005 fffb
            toyN={long32: 1, paint: "#010203", title: X}  ; fe 010203 00000001 e000 030201ff 58000000 beef 01ff 010203 0005 fffb
            toyN.long32+=0.1em                            ; fe 010203 ffffff64 e000 0088ff80 41420000 beef 01ff 010203 0005 fffb
            toyN.inner.right=2                            ; fe 010203 ffffff00 e000 0088ff80 41420000 beef 0102 010203 0005 fffb
            toyN.rest+=[7, 8]                             ; fe 010203 ffffff00 e000 0088ff80 41420000 beef 01ff 010203 0005 fffb 0007 0008
            toyK.parts[0].pairs+={glyph: 4, amount: 2}    ; 02  0c 03 04 01 02 0101 0402 0903 ee  07 01 02 00 00 09ff  77
            toyK.parts[0]=                                ; 01  07 01 02 00 00 09ff  77
            toyK.last=1                                   ; 02  0a 02 04 01 00 0101 0903 ee  07 01 02 00 00 09ff  01
            toyT.across.tracks[0].values[*]+=3            ; 02 00  01 02 06 0100 0a  090c  0201  e0e1e2
            toyT.down={sizes: [5]}                        ; 02 08  01 02 0b 0100 0b  00 01 07  fffe 090c 05  e0e1e2
            toyS.words[*].spelling=ho                     ; 01 01 02 00 0009 0009 0d  0b 02  686f  c0c1c2
            toyS.words[1].spelling=hey                    ; 01 02 02 00 0009 000b 12  0d 02  0f 03  6869 686579  c0c1c2
            toyH.rows+={ppem: 10, widths: [6, 7]}         ; 03 03  08 0405  09 0506  0a 0607
            """)
    void writes(String assignment, String bytes) {
        assertThat(run("set", assignment)).isEqualToIgnoringWhitespace(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            toyN.small=8                     ; the specification allows -7 to 7
            toyN.share=2                     ; not a number from -2 to 1.99994
            toyN.title=Longer                ; has 6 bytes, and title holds 4
            toyN.code=0x0000                 ; code is locked: it is a serial number
            toyN.three+=4                    ; has 4 three, and needs 3
            toyN.inner=                      ; inner cannot be removed
            toyK.parts[0].pairs["9"]=        ; must have glyph 9
            toyK.parts[0].pairs[0].amount=4  ; must rise through the pairs, and 3 follows 4
            toyK.parts[0].pairs[0].glyph=9   ; two of the pairs have the glyph 9
            toyK.parts[0].length=3           ; it follows from the rest of the table
            toyT.across.sizes+=14            ; has 3 sizes, and sizeCount is 2
            toyS.words[0]=                   ; they are used by position
            toyS.first=2                     ; past the end of words
            toyS.store=0x00                  ; it is kept as it is
            toyR.first=8                     ; can only be read
            """)
    void refuses(String assignment, String cause) {
        assertThat(run("set", assignment)).startsWith("refused: ").contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toyN", "toyK", "toyT", "toyS", "toyH", "toyR"})
    void whatIsShownChangesNoByte(String tag) {
        assertThat(run("reassign", tag)).isEqualToIgnoringWhitespace(TOYS.get(tag).bytes);
    }

    @Test
    void comparesAndLists() {
        assertThat(run("diff", "toyK.parts[1].pairs[0].amount=5"))
                .isEqualTo("[toyK.parts[1].pairs[0].amount: -1 -> 5]");
        assertThat(run("diff", "toyT.across.tracks[0].nameIndexText=Loose"))
                .contains("name.256@3/1/0x409: \"Tight\" -> absent", "name.257@3/1/0x409: absent -> \"Loose\"")
                .contains("toyT.across.tracks[Tight].nameIndex: 256 -> 257");
        assertThat(run("fields", "toyK")).isEqualTo("[toyK.parts, toyK.last]");
    }
}
