import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfWriter;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.edit.Setting;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Takes a TrueType font, a line of text and a folder. Writes the line to a PDF with PDFBox, and to one with OpenPDF.
 */
public final class EmbedInPdf {
    private EmbedInPdf() {}

    public static void main(String[] args) throws IOException {
        byte[] font = mended(Files.readAllBytes(Path.of(args[0])));
        Files.write(Path.of(args[2], "pdfbox.pdf"), withPdfBox(font, args[1]));
        Files.write(Path.of(args[2], "openpdf.pdf"), withOpenPdf(font, args[1]));
    }

    /** The font with an OS/2 table that is whole and states one permission. Its owner's limits stay. */
    public static byte[] mended(byte[] font) {
        FontFile file = FontFile.read(font);
        Face face = file.face();
        if (Setting.EMBEDDING.get(face).equals(Optional.of(Setting.Embedding.RESTRICTED))) {
            return font;
        }
        // Forcing gives up a Windows 3.1 font page, which no PDF library reads.
        Edited upgraded = Os2Upgrade.to(3).forcing().apply(face);
        upgraded.warnings().forEach(System.err::println);
        return file.with(upgraded.face()).toByteArray();
    }

    public static byte[] withPdfBox(byte[] font, String text) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            document.addPage(page);
            PDType0Font embedded = PDType0Font.load(document, new ByteArrayInputStream(font));
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.beginText();
                content.setFont(embedded, 24);
                content.newLineAtOffset(72, 720);
                content.showText(text);
                content.endText();
            }
            document.save(pdf);
        }
        return pdf.toByteArray();
    }

    public static byte[] withOpenPdf(byte[] font, String text) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        // The name tells OpenPDF only the kind of font, and would be its key if the font were cached.
        BaseFont embedded = BaseFont.createFont(
                "font.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, font, null);
        try (Document document = new Document()) {
            PdfWriter.getInstance(document, pdf);
            document.open();
            document.add(new Paragraph(text, new Font(embedded, 24)));
        }
        return pdf.toByteArray();
    }
}
