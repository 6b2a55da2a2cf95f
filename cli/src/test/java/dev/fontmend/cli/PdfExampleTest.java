package dev.fontmend.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.TestFont;
import java.io.EOFException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each font fails in PDFBox or OpenPDF as it is, and embeds in both after examples/EmbedInPdf.java has mended it. */
class PdfExampleTest {
    private static final Path SOURCE = Path.of("../examples/EmbedInPdf.java");
    private static final String PDFBOX = "withPdfBox";
    private static final String OPENPDF = "withOpenPdf";
    private static final String TEXT = "Hax";

    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        loader = Programs.load(SOURCE, classes);
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    private static byte[] mended(TestFont font) throws ReflectiveOperationException {
        return (byte[])
                loader.loadClass("EmbedInPdf").getMethod("mended", byte[].class).invoke(null, font.bytes());
    }

    private static byte[] pdf(String library, byte[] font) throws ReflectiveOperationException {
        return (byte[]) loader.loadClass("EmbedInPdf")
                .getMethod(library, byte[].class, String.class)
                .invoke(null, font, TEXT);
    }

    /** The cap height that the PDF states, after checking that it shows the text in an embedded font. */
    private static int capHeightIn(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDResources resources = document.getPage(0).getResources();
            PDFont font = resources.getFont(resources.getFontNames().iterator().next());
            assertThat(font.isEmbedded()).isTrue();
            assertThat(font.getName()).endsWith("+Test-Regular");
            assertThat(new PDFTextStripper().getText(document)).isEqualToIgnoringNewLines(TEXT);
            return Math.round(font.getFontDescriptor().getCapHeight());
        }
    }

    private static void assertEmbedsOnceMended(TestFont font) throws Exception {
        for (String library : List.of(PDFBOX, OPENPDF)) {
            assertThat(capHeightIn(pdf(library, mended(font)))).as(library).isEqualTo(Alphabet.CAP_HEIGHT);
        }
    }

    @Test
    void aFontWithoutOs2() throws Exception {
        TestFont font = TestFont.regular().without("OS/2");
        assertThatThrownBy(() -> pdf(PDFBOX, font.bytes())).cause().hasMessageContaining("os2 table is missing");
        assertThatThrownBy(() -> pdf(OPENPDF, font.bytes())).cause().hasMessageContaining("'OS/2' does not exist");
        assertEmbedsOnceMended(font);
    }

    @ParameterizedTest
    @CsvSource({"0,62,withPdfBox", "0,68,withOpenPdf", "4,86,withOpenPdf"})
    void aShortTableAtTheEndOfTheFile(int version, int length, String library) throws Exception {
        byte[] table =
                TestFont.regular().os2Version(version).length("OS/2", length).table("OS/2");
        TestFont font = TestFont.regular().without("OS/2").table("OS/2", table);
        assertThatThrownBy(() -> pdf(library, font.bytes())).hasCauseInstanceOf(EOFException.class);
        assertEmbedsOnceMended(font);
    }

    @Test
    void aShortTableThatBothReadPastIntoTheNext() throws Exception {
        TestFont font = TestFont.regular().length("OS/2", 86);
        assertThat(capHeightIn(pdf(PDFBOX, font.bytes()))).isNotEqualTo(Alphabet.CAP_HEIGHT);
        assertThat(capHeightIn(pdf(OPENPDF, font.bytes()))).isNotEqualTo(Alphabet.CAP_HEIGHT);
        assertEmbedsOnceMended(font);
    }

    @ParameterizedTest
    @CsvSource({"0,0xFFFF,8", "1,0x020E,8", "1,0x0106,4"})
    void oldPermissionBitsThatContradictEachOther(int version, int fsType, int permission) throws Exception {
        TestFont font = TestFont.regular().os2Version(version).set("fsType", fsType);
        assertThatThrownBy(() -> pdf(PDFBOX, font.bytes())).cause().hasMessageContaining("does not permit");
        assertEmbedsOnceMended(font);
        assertThat(TestFont.read(mended(font)).get("fsType")).isEqualTo(permission);
    }

    @ParameterizedTest
    @CsvSource({"0,68", "1,86", "4,96"})
    void aRestrictedLicenseIsLeftAlone(int version, int length) throws Exception {
        TestFont font = TestFont.regular().os2Version(version).set("fsType", 2).length("OS/2", length);
        assertThat(mended(font)).isEqualTo(font.bytes());
        assertThatThrownBy(() -> pdf(PDFBOX, mended(font))).cause().hasMessageContaining("does not permit embedding");
        assertThatThrownBy(() -> pdf(OPENPDF, mended(font))).cause().hasMessageContaining("licensing restrictions");
    }

    @Test
    void aLimitThatItsVersionDefinesStays() throws Exception {
        TestFont bitmapsOnly = TestFont.regular().os2Version(2).set("fsType", 0x0204);
        assertThatThrownBy(() -> pdf(PDFBOX, mended(bitmapsOnly))).cause().hasMessageContaining("does not permit");
    }

    @Test
    void theProgramWritesBothFiles(@TempDir Path folder) throws Exception {
        TestFont.regular().without("OS/2").save(folder.resolve("Old.ttf"));
        Programs.run(SOURCE, folder, "Old.ttf", TEXT, ".");
        for (String file : List.of("pdfbox.pdf", "openpdf.pdf")) {
            assertThat(capHeightIn(Files.readAllBytes(folder.resolve(file)))).isEqualTo(Alphabet.CAP_HEIGHT);
        }
    }
}
