package dev.fontmend.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Limits;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys {@code if}, {@code let}, {@code params} and {@code accept}, and a source for each font. */
class ComputingPatchTest {
    @TempDir
    Path folder;

    private Patch read(String text, Map<String, String> parameters) throws IOException {
        Path path = Files.writeString(folder.resolve("p.yaml"), text.replace('¶', '\n'));
        return Patch.read(path, Limits.defaults(), parameters);
    }

    private Patch read(String text) throws IOException {
        return read(text, Map.of());
    }

    private TestFont apply(Patch patch, TestFont font) throws IOException {
        return Bench.apply(patch, font.save(folder.resolve("A.ttf")));
    }

    private static Face face(TestFont font) {
        return FontFile.read(font.bytes()).face();
    }

    @Test
    void ifChoosesFontsAsTheStepsBeforeLeftThem() throws IOException {
        Patch patch = read("""
                - add: {usWeightClass: 200}
                - if: "{usWeightClass} >= 600 and not has({name.16})"
                  name.7: chosen
                """);
        assertThat(apply(patch, TestFont.regular()).name(7)).contains("chosen");
        assertThat(apply(patch, TestFont.regular().set("usWeightClass", 399)).name(7))
                .isEmpty();
        assertThat(apply(patch, TestFont.regular().name(16, "Test")).name(7)).isEmpty();
    }

    @Test
    void letKeepsValuesFromBeforeTheStepsAssignments() throws IOException {
        Patch patch = read("""
                if: "{$half} > 1"
                let: {stem: "{name.6|before:-}", half: "= {lineGap} / 2", more: "= {$half} + 1"}
                name.6: Other-Regular
                lineGap: 0
                fill: {name.7: "{$stem|upper} {$half}", ascender: "800 + {$more}", descender: "{-$half}"}
                name.8: "{$stem} {family}"
                add: {name.1: " {$stem}"}
                """);
        TestFont font = apply(patch, TestFont.regular().set("lineGap", 75));
        assertThat(font.name(7)).contains("TEST 37.5");
        assertThat(font.name(8)).contains("Test {family}");
        assertThat(patch.warnings(List.of())).singleElement().asString().contains("p.yaml:6", "under 'fill'");
        assertThat(List.of(font.get("ascender"), font.get("descender"))).containsExactly(839L, -38L);
    }

    @Test
    void aLetThatLacksItsValueFailsOnlyWhereItIsUsed() throws IOException {
        String let = "let: {long: \"{name.16}\"}¶";
        assertThat(apply(read(let + "if: has({$long})¶name.7: \"{$long}\""), TestFont.regular())
                        .name(7))
                .isEmpty();
        assertThat(apply(read(let + "name.7: \"{$long|or:none}\""), TestFont.regular())
                        .name(7))
                .contains("none");
    }

    @Test
    void parametersHaveDefaultsAndReachEveryKindOfValue() throws IOException {
        String text = """
                steps:
                  - files: "{$font}.ttf"
                    when: {name.1: "{$old}"}
                    fontVersion: "{$version}"
                    name.8: "{$vendor}"
                    gasp: {65535: "{$gasp}"}
                    fill: {name.7: "v{$version|decimals:1}"}
                params: {version: "1.000", vendor: "", font: A, old: Test, gasp: 2}
                """;
        TestFont plain = apply(read(text), TestFont.regular().name(8, "Old"));
        assertThat(plain.name(7)).contains("v1.0");
        assertThat(plain.name(8)).isEmpty();
        TestFont given = apply(
                read(text, Map.of("version", "2.5", "vendor", "{family} {$old}", "gasp", "3")), TestFont.regular());
        assertThat(given.get("fontRevision")).isEqualTo(0x28000);
        assertThat(given.name(8)).contains("{family} {$old}");
        assertThat(given.table("gasp")).endsWith(0xFF, 0xFF, 0, 3);
    }

    @Test
    void anIfGuardsAnEmptyDefault() throws IOException {
        String text = """
                params: {version: "", from: ""}
                steps:
                  - {if: "has({$version})", fontVersion: "{$version}"}
                  - {if: "has({$from})", copy: {from: "{$from}", fields: name}}
                """;
        assertThat(read(text).apply(face(TestFont.regular())).changes()).isEmpty();
        assertThat(apply(read(text, Map.of("version", "3")), TestFont.regular()).get("fontRevision"))
                .isEqualTo(0x30000);
    }

    @Test
    void aPatchWithoutVariablesKeepsTheirSignsAsText() throws IOException {
        assertThat(apply(read("name.7: \"{$x}\""), TestFont.regular()).name(7)).contains("{$x}");
    }

    @Test
    void refusesParametersThatAreUnknownOrDoNotFit() {
        String text = "params: {version: 1.0}¶fill: {fontVersion: \"{$version}\"}";
        assertThatThrownBy(() -> read(text, Map.of("verison", "2")))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("did you mean version?");
        assertThatThrownBy(() -> read(text, Map.of("version", "two"))).hasMessageContaining("p.yaml:2");
        assertThatThrownBy(() -> read("file,fsType¶-,4", Map.of("x", "1"))).hasMessageContaining("no parameter 'x'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            name.7: a¶if: "{usWeightClass} >"                     # missing after '>'
            name.7: a¶if: "{usWeightClass} + 1"                   # a condition is needed
            name.7: a¶fill: {ascender: "{ascender} * (2"}         # never closed
            let:¶  a: "= 1 +"¶name.7: a                           # missing after '+'
            let:¶  a: "{$b}"¶  b: x¶name.7: a                     # there is no {$b}
            let: {a: x}¶fill: {ascender: "{$a} +"}                # missing after '+'
            let: {a: x}¶name.7: "{$a|title}"                      # is not one of
            name.7: a¶let: {a: x}                                 # as the step begins
            - {let: {a: x}, name.7: a}¶- fill: {name.7: "{$a}"}   # there is no {$a}
            params: {a: x}¶let: {a: y}¶name.7: a                  # already
            params:¶  version:¶name.7: a                          # no value was given
            params:¶  1st: x¶name.7: a                            # start with a letter
            params: {a: x}¶name.7: "{$a|or:{family}}"             # only 'fill'
            let: {a: x}¶when: {name.1: "{$a}"}¶name.7: a          # differs from font to font
            - name.7: a¶- params: {a: x}                          # at the top
            name.7: a¶accept: [line-metric]                       # did you mean
            let: {a: x}¶copy: {from: "{$a}.ttf", fields: name}    # a font's text
            name.7: a¶copy: {from: "{family}.ttf", fields: name}  # only {file}
            name.7: a¶copy: {from: "{file|or:{family}}", fields: name} # a font's text
            name.7: a¶copy: {from: "{file}.ttf", fields: nmae.1}  # nmae
            """)
    void aMistakeCitesItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("p.yaml:2")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            name.7: a¶if: "{name.16} == 'x'"                      # the font has no name.16
            let: {a: "= 1 / {lineGap}"}¶fill: {ascender: "{$a}"}  # divides by zero
            let: {a: "{name.1}"}¶ascender: "{$a}"                 # not a number
            let: {a: "{name.10}"}¶family: "{$a}"                  # braces
            name.7: a¶copy: {from: "old/{file}.ttf", fields: name} # cannot copy from
            """)
    void aFontsOwnValuesFailOnlyThatFont(String text, String message) throws IOException {
        Patch patch = read(text);
        assertThatThrownBy(
                        () -> apply(patch, TestFont.regular().set("lineGap", 0).name(10, "{family} X")))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("A.ttf: ")
                .hasMessageContaining("p.yaml:2")
                .hasMessageContaining(message);
    }

    @Test
    void aValueFromLetStillLooksAcrossItsFamily() throws IOException {
        Face low = face(TestFont.regular().name(10, "hhea"));
        Face high =
                face(TestFont.regular().named("Test", "Bold").name(10, "hhea").set("ascender", 950));
        Edited edited = read("let: {set: \"{name.10}\"}¶name.10: \"\"¶verticalMetrics: \"{$set}\"")
                .acrossFamilies(List.of(low, high))
                .apply(low);
        assertThat(edited.changes())
                .anyMatch(change -> change.field().equals("hhea.ascender")
                        && change.newValue().orElseThrow().text().equals("950"));
    }

    @Test
    void eachFontCopiesFromItsOwnSource() throws IOException {
        TestFont.regular().name(9, "Ann").save(folder.resolve("old/A.ttf"));
        TestFont.regular().name(9, "Bo").save(folder.resolve("old/B.ttf"));
        Patch patch = read("params: {dir: old}¶copy: {from: \"{$dir}/{file|before:-}.ttf\", fields: name.9}");
        assertThat(apply(patch, TestFont.regular()).name(9)).contains("Ann");
        assertThat(Bench.apply(patch, TestFont.regular().save(folder.resolve("B-Hinted.ttf")))
                        .name(9))
                .contains("Bo");
    }

    @Test
    void acceptSilencesARule() throws IOException {
        Face face = face(TestFont.regular());
        assertThat(read("descender: 200").apply(face).warnings()).anyMatch(text -> text.contains("line-metrics"));
        assertThat(read("accept: line-metrics¶descender: 200").apply(face).warnings())
                .noneMatch(text -> text.contains("line-metrics"));
    }

    @Test
    void aMapUnderAPathIsOneValue() throws IOException {
        TestFont font = apply(read("""
                gasp: {65535: 2}
                add:
                  gasp.gaspRanges: {rangeMaxPPEM: 8, rangeGaspBehavior: 1}
                fill:
                  gasp.gaspRanges[0].rangeMaxPPEM: "{.rangeMaxPPEM} * 1.3"
                """), TestFont.regular());
        assertThat(font.table("gasp")).endsWith(0, 2, 0, 10, 0, 1, 0xFF, 0xFF, 0, 2);
    }
}
