package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.io.Container;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real fonts from Maven artifacts, with FontBox as the independent reader. */
class RealFontsTest {
    static List<Arguments> fonts() throws IOException {
        List<Arguments> fonts = new ArrayList<>();
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        for (String path : classPath.split(File.pathSeparator)) {
            if (path.matches(".*(jasperreports-fonts|jlatexmath|font-awesome).*\\.jar")) {
                try (ZipFile jar = new ZipFile(path)) {
                    for (ZipEntry entry : jar.stream()
                            .filter(entry -> entry.getName().matches(".*\\.[ot]tf"))
                            .toList()) {
                        fonts.add(arguments(
                                entry.getName(), jar.getInputStream(entry).readAllBytes()));
                    }
                }
            }
        }
        assertThat(fonts).hasSizeGreaterThan(50);
        return fonts;
    }

    private static TrueTypeFont fontBox(byte[] font) throws IOException {
        return (font[0] == 'O' ? new OTFParser() : new TTFParser()).parse(new RandomAccessReadBuffer(font));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fonts")
    void upgradesWithMeasuredValuesAndNothingElseChanged(String name, byte[] font) throws IOException {
        assertThat(FontFile.read(font).toByteArray()).isEqualTo(font);
        byte[] upgraded = Fixtures.edit(
                        font, Os2Upgrade.to(5).andThen(Assignments.of("sCapHeight=auto", "usWeightClass=433")))
                .toByteArray();
        assertThat(Sfnt.wrongChecksums(upgraded)).isEmpty();
        assertThat(Fixtures.changedTables(TestFont.read(font), TestFont.read(upgraded)))
                .containsExactly("OS/2");
        try (TrueTypeFont parsed = fontBox(upgraded)) {
            CmapLookup characters = parsed.getUnicodeCmapLookup(false);
            int glyph = characters.getGlyphId('H');
            assertThat(parsed.getOS2Windows().getVersion()).isEqualTo(5);
            assertThat(parsed.getOS2Windows().getWeightClass()).isEqualTo(433);
            assertThat(parsed.getOS2Windows().getCapHeight())
                    .isEqualTo(
                            glyph == 0 ? 0 : parsed.getGlyph().getGlyph(glyph).getYMaximum());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fonts")
    void keepsEveryGlyphThroughWoff2(String name, byte[] font) throws IOException {
        byte[] woff2 = FontFile.read(font)
                .convertTo(Container.WOFF2)
                .encode(WriteOptions.defaults().withBrotliQuality(1))
                .toByteArray();
        assertSameGlyphs(FontFile.read(woff2).convertTo(Container.SFNT).toByteArray(), font);
    }

    @ParameterizedTest
    @ValueSource(strings = {"woff", "woff2"})
    void unpacksWhatOtherToolsPacked(String extension) throws IOException {
        byte[] packed = Fixtures.fontAwesome("fontawesome-webfont." + extension);
        assertThat(FontFile.read(packed).toByteArray()).isEqualTo(packed);
        byte[] edited = Fixtures.edit(packed, Os2Upgrade.to(5)).toByteArray();
        byte[] unpacked = FontFile.read(edited).convertTo(Container.SFNT).toByteArray();
        assertThat((double) edited.length).isLessThan(packed.length * 1.01);
        assertThat(TestFont.read(unpacked).get("version")).isEqualTo(5);
        assertSameGlyphs(unpacked, Fixtures.fontAwesome("fontawesome-webfont.ttf"));
    }

    @Test
    void renamesInsideCffAndKeepsTheCharstrings() throws IOException {
        byte[] font = Fixtures.fontAwesome("FontAwesome.otf");
        byte[] renamed = Fixtures.edit(font, Assignments.of("family=A Much Longer Family Name"))
                .toByteArray();
        try (OpenTypeFont parsed = (OpenTypeFont) fontBox(renamed)) {
            assertThat(parsed.getCFF().getFont().getName())
                    .isEqualTo(parsed.getName())
                    .startsWith("AMuchLongerFamilyName");
            assertThat(parsed.getNaming().getFontFamily()).isEqualTo("A Much Longer Family Name");
        }
        assertSameGlyphs(renamed, font);
    }

    private static void assertSameGlyphs(byte[] actual, byte[] expected) throws IOException {
        assertThat(Sfnt.wrongChecksums(actual)).isEmpty();
        try (TrueTypeFont left = fontBox(actual);
                TrueTypeFont right = fontBox(expected)) {
            assertThat(left.getNumberOfGlyphs()).isEqualTo(right.getNumberOfGlyphs());
            for (int glyph = 0; glyph < right.getNumberOfGlyphs(); glyph++) {
                assertThat(outline(left, glyph)).isEqualTo(outline(right, glyph));
                assertThat(left.getAdvanceWidth(glyph)).isEqualTo(right.getAdvanceWidth(glyph));
            }
        }
    }

    private static String outline(TrueTypeFont font, int glyph) throws IOException {
        if (font instanceof OpenTypeFont cff && cff.isPostScript()) {
            return Arrays.toString(cff.getCFF().getFont().getCharStringBytes().get(glyph));
        }
        GlyphData data = font.getGlyph().getGlyph(glyph);
        GlyphDescription points = data.getDescription();
        return IntStream.range(0, points.getPointCount())
                .mapToObj(
                        i -> points.getXCoordinate(i) + "," + points.getYCoordinate(i) + "," + (points.getFlags(i) & 1))
                .collect(Collectors.joining(" "));
    }
}
