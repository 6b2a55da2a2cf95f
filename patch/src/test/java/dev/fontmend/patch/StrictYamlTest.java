package dev.fontmend.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictYamlTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fsType: 0¶name.8: &Sons Studio                  | 2 | '&Sons' is an anchor
            name.8: !Bang Studio                            | 1 | '!Bang' is a YAML tag
            name.8: ! Studio                                | 1 | YAML tag
            name.8: !!binary U3R1ZGlv                       | 1 | '!!binary'
            set: !mine {name.8: Studio}                     | 1 | YAML tag
            {"name.designer": null}                         | 1 | has no value
            name.9: ~                                       | 1 | has no value
            name.9: #1 Fonts                                | 1 | starts with #
            usWeightClass: {}                               | 1 | takes one value
            fill: {name.7: {family}}                        | 1 | quote a text that starts with
            name:¶9: Jane                                   | 1 | indent the lines
            usWieghtClass: {}                               | 1 | did you mean usWeightClass
            steps: [{fsType: 0}]¶Steps: [{fsType: 4}]       | 2 | already on line 1
            upgrade: {to: 4, To: 5}                         | 1 | already on line 1
            set!: {fsType: 0}                               | 1 | no field
            usWinAscent+: 50                                | 1 | under 'add'
            usWinAscent-=: 50                               | 1 | under 'remove'
            fsType: 0¶name.9: "Jane¶name.8: Doe¶            | 2 | not valid YAML
            fsType: 0¶usWeightClass:\u00A0500¶¶name.8: Doe  | 2 | no-break space
            OS/2:¶\u00A0\u00A0usWeightClass: 500            | 2 | no-break
            when:¶  fsType: 0¶\u00A0 macStyle: 1¶fsType: 4  | 3 | no-break
            usWeight\u200BClass: 500                        | 1 | zero width space
            usWeightClass\uFF1A 500                         | 1 | fullwidth colon
            [{"file": "A.ttf", "face": 0, "tables": {}}]    | 1 | the JSON that 'show' writes
            [{"field": "a", "old": 0, "new": 1}]            | 1 | the JSON that 'diff' writes
            """)
    void whatIsNotFullyUnderstoodIsRefusedWithItsCause(String patch, int line, String cause) {
        assertThatThrownBy(() -> bench.read("p.yaml", patch))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("p.yaml:" + line + ":")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name.9: Studio #1 Fonts        | Studio    | starts a comment
            name.8: 😀😀¶name.9: A  # who  | A         | starts a comment
            name.9: “Jane”                 | “Jane”    | curly quotes
            name.9: „Jane“                 | „Jane“    | curly quotes
            name.9: NULL                   | NULL      | no value
            name.9: ZoÃ«                   | ZoÃ«      | wrong encoding
            """)
    void doubtfulTextIsReadAsItStandsWithAWarning(String patch, String text, String warning) throws IOException {
        assertThat(bench.apply("p.yaml", patch).name(9)).contains(text);
        assertThat(bench.warnings("p.yaml", patch)).singleElement().asString().contains("p.yaml:", warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name.9: \"Studio #1\" # ours¶usWeightClass: 500 # medium",
                "name.9: !!str 'Studio #1'¶usWeightClass: !!int 500",
                "name.8: &us 'Studio #1'¶name.9: *us¶set: &spare {usWeightClass: 500}",
                "- set: &a {usWeightClass: 300, name.9: 'Studio #1'}¶- set: {<<: *a, usWeightClass: 500}",
                "{¶\t\"OS/2\":\t{¶\t\t\"usWeightClass\": 500¶\t},¶\t\"name.9\": \"Studio\\u0020#1\"¶}",
                "{\"OS\\/2\":{\"usWeightClass\":500},\"name\":{\"9\":\"Studio #1\"}}"
            })
    void soundYamlAndJsonAreReadWithoutAWord(String patch) throws IOException {
        TestFont font = bench.apply("p.json", patch);
        assertThat(font.name(9)).contains("Studio #1");
        assertThat(font.get("usWeightClass")).isEqualTo(500);
        assertThat(bench.warnings("p.json", patch)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fsType: [2]             | fsType          | 4
            fsType: []              | fsType          | 0
            fsSelection: [BOLD, 7]  | fsSelection     | 160
            macStyle: [0, 1]        | macStyle        | 3
            """)
    void numbersInAListAreBits(String patch, String field, long value) throws IOException {
        assertThat(bench.apply("p.yaml", patch, TestFont.regular().set("fsType", 8))
                        .get(field))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''     | 81   | 0x81
            ''     | 00   | zero byte
            efbbbf | e9   | 0xE9
            ''     | e9e28099 | 0xE9
            """)
    void aStrayByteIsNamedWithItsLine(String mark, String stray, String cause) throws IOException {
        String start = new String(HexFormat.of().parseHex(mark), ISO_8859_1);
        String end = new String(HexFormat.of().parseHex(stray), ISO_8859_1);
        Path patch =
                Files.writeString(folder.resolve("p.yaml"), start + "fsType: 0\r\nname.9: J" + end + "x\n", ISO_8859_1);
        assertThatThrownBy(() -> Patch.read(patch))
                .hasMessageContaining("p.yaml:2")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "#."})
    void aCharacterOfTwoHalvesMayStandWhereTheParserRefills(String start) throws IOException {
        assertThat(bench.apply("p.yaml", start + "😀".repeat(1_100_000) + "¶name.9: Jane")
                        .name(9))
                .contains("Jane");
    }
}
