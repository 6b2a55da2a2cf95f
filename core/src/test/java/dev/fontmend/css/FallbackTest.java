package dev.fontmend.css;

import static dev.fontmend.css.StylesheetTest.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.FontFile;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FallbackTest {
    private static final int ONE = 0x4000;

    /** Every character has this advance, of 1000 units to the em, but for those that the map gives. */
    private static TestFont font(int advance, Map<Character, Integer> others) {
        SortedMap<Integer, Shape> shapes = Alphabet.shapes();
        shapes.replaceAll(
                (character, shape) -> Shape.box(others.getOrDefault((char) character.intValue(), advance), 0, 700));
        return TestFont.of(shapes);
    }

    private static Stylesheet sheet(TestFont font) {
        Fallback local = Fallback.of(
                FontFile.read(font(500, Map.of()).named("Local", "Regular").bytes())
                        .faces());
        return sheet(font, local);
    }

    private static Stylesheet sheet(TestFont font, Fallback fallback) {
        return Stylesheet.builder()
                .add(FontFile.read(font.bytes()), Path.of("A.ttf"))
                .fallback(fallback)
                .build();
    }

    /** One region, which peaks at the heaviest weight, and one row with this delta. */
    private static byte[] store(int delta) {
        return new Data()
                .u16(1)
                .u32(12)
                .u16(1)
                .u32(22)
                .u16(1, 1, 0, ONE, ONE)
                .u16(1, 1, 1, 0, delta)
                .toArray();
    }

    /** Weights from 100 over 400 to 900, where each advance has grown from 500 to 750. */
    private static TestFont variable() {
        byte[] everyGlyphToRowZero = new Data().u8(0, 0).u16(1).u8(0, 0).toArray();
        return new VariableFont(font(500, Map.of()))
                .axis("wght", "Weight", 100, 400, 900)
                .build()
                .table(
                        "HVAR",
                        new Data()
                                .u16(1, 0)
                                .u32(26, 20, 0, 0)
                                .bytes(everyGlyphToRowZero)
                                .bytes(store(250))
                                .toArray());
    }

    @Test
    void theFallbackIsScaledAndItsLineIsScaledBack() {
        assertThat(sheet(font(625, Map.of()).set("lineGap", 100)).text()).endsWith("""
                  font-display: swap;
                }

                @font-face {
                  font-family: "Test Fallback";
                  font-weight: 400;
                  font-stretch: 100%;
                  font-style: normal;
                  src: local("Local Regular"), local("Local-Regular");
                  size-adjust: 125%;
                  ascent-override: 64%;
                  descent-override: 16%;
                  line-gap-override: 8%;
                }
                """);
    }

    @Test
    void aCommonLetterCountsForMoreThanARareOne() {
        // An e is a tenth of English text with its spaces, and a z a 2,500th.
        assertThat(values(sheet(font(500, Map.of('e', 1000))), "size-adjust").get(0))
                .startsWith("109.9");
        assertThat(values(sheet(font(500, Map.of('z', 1000))), "size-adjust").get(0))
                .startsWith("100.0");
    }

    @Test
    void theTypographicLineCountsWhereTheFontAsksForIt() {
        TestFont font = font(500, Map.of()).set("sTypoAscender", 900);
        assertThat(values(sheet(font), "ascent-override")).containsExactly("80%");
        assertThat(values(sheet(font.set("fsSelection", 0xC0)), "ascent-override"))
                .containsExactly("90%");
    }

    @Test
    void aVariableFontIsMeasuredAtEachWeightAndEqualNeighboursShareARule() {
        Stylesheet sheet = sheet(variable());
        assertThat(values(sheet, "font-weight"))
                .containsExactly("100 900", "100 400", "500", "600", "700", "800", "900");
        assertThat(values(sheet, "size-adjust")).containsExactly("100%", "110%", "120%", "130%", "140%", "150%");
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void avarBendsTheWeightsAndMvarMovesTheLine() {
        Data avar = new Data().u16(1, 0, 0, 1, 4, -ONE, -ONE, 0, 0, ONE / 2, ONE / 4, ONE, ONE);
        Data mvar = new Data().u16(1, 0, 0, 8, 1, 20).text("hasc").u16(0, 0).bytes(store(100));
        Stylesheet sheet = sheet(variable().table("avar", avar.toArray()).table("MVAR", mvar.toArray()));
        assertThat(values(sheet, "size-adjust")).containsExactly("100%", "105%", "110%", "120%", "135%", "150%");
        assertThat(values(sheet, "ascent-override")).startsWith("80%").endsWith("60%");
    }

    @Test
    void theSecondVersionOfAvarMovesTheLocationByDeltas() {
        Data avar = new Data().u16(2, 0, 0, 1, 0).u32(0, 18).bytes(store(-ONE / 2));
        assertThat(values(sheet(variable().table("avar", avar.toArray())), "size-adjust"))
                .containsExactly("100%", "105%", "110%", "115%", "120%", "125%");
    }

    @Test
    void damagedDeltasAreAnErrorOfTheFont() {
        Random random = new Random(25);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            TestFont font = variable();
            font.table("HVAR")[random.nextInt(font.table("HVAR").length)] = (byte) random.nextInt();
            try {
                sheet(font, Fallback.ARIAL);
            } catch (FontException e) {
                assertThat(e).hasMessageContaining("HVAR");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void whatKeepsAFallbackFromFittingIsWarnedOf() {
        Stylesheet greek = sheet(TestFont.of(new TreeMap<>(Map.of(0x3B1, Shape.box(500, 0, 700)))));
        assertThat(greek.text()).doesNotContain("Fallback", "font-display");
        assertThat(greek.warnings()).singleElement().asString().contains("A.ttf", "no fallback", "Latin letters");
        assertThat(sheet(variable().without("HVAR")).warnings())
                .singleElement()
                .asString()
                .contains("HVAR");
        assertThat(sheet(TestFont.regular().set("usWinAscent", 1500)).warnings())
                .singleElement()
                .asString()
                .contains("Windows");
    }

    @Test
    void aBoldFaceGetsTheBoldOfABuiltInFamilyOrOfAFolder(@TempDir Path folder) throws IOException {
        TestFont bold = TestFont.regular().named("Test", "Bold");
        assertThat(sheet(bold, Fallback.read("Times", folder)).text())
                .contains("local(\"Times New Roman Bold\"), local(\"TimesNewRomanPS-BoldMT\")");
        for (String style : List.of("Regular", "Bold")) {
            TestFont.regular().named("Local", style).save(folder.resolve("local/" + style + ".ttf"));
        }
        assertThat(sheet(bold, Fallback.read("local", folder)).text()).contains("local(\"Local Bold\")");
    }

    @Test
    void anUnfitFallbackIsRefused(@TempDir Path folder) throws IOException {
        TestFont.regular().without("name").save(folder.resolve("Nameless.ttf"));
        assertThatThrownBy(() -> Fallback.read("Nameless.ttf", folder))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("Nameless.ttf");
        assertThatThrownBy(() -> Fallback.read("helvetica", folder))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("arial, times and courier");
    }
}
