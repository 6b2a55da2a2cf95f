package dev.fontmend.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fontmend.Edit;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.table.Os2;
import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** DejaVu Sans in memory: its OS/2 table alone, and the whole font. */
@State(Scope.Thread)
public class FontBenchmark {
    private final Edit oneField = Assignments.of("usWeightClass=700");
    private byte[] font = new byte[0];
    private byte[] os2 = new byte[0];

    /** Made by JMH. */
    public FontBenchmark() {}

    @Setup
    public void load() throws IOException {
        try (InputStream in = requireNonNull(
                FontBenchmark.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"))) {
            font = in.readAllBytes();
        }
        os2 = FontFile.read(font).face().table("OS/2").orElseThrow();
    }

    @Benchmark
    public long readOs2Table() {
        return sample(Os2.read(os2));
    }

    @Benchmark
    public byte[] writeOs2Table() {
        return Os2.read(os2).withUsWeightClass(700).toByteArray();
    }

    @Benchmark
    public long readOs2FromFont() {
        return sample(FontFile.read(font).face().os2().orElseThrow());
    }

    /** FontBox has no public way to read one table without parsing the font. */
    @Benchmark
    public long readOs2FromFontWithFontBox() throws IOException {
        try (TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(font))) {
            OS2WindowsMetricsTable table = parsed.getOS2Windows();
            return table.getUnicodeRange1() + table.getWeightClass() + table.getFsSelection() + table.getWinAscent();
        }
    }

    @Benchmark
    public byte[] editOneField() {
        return rewritten(oneField);
    }

    @Benchmark
    public byte[] upgrade() {
        return rewritten(Os2Upgrade.to(5));
    }

    private static long sample(Os2 table) {
        return table.ulUnicodeRange1()
                + table.usWeightClass()
                + table.fsSelection()
                + table.usWinAscent().orElseThrow();
    }

    private byte[] rewritten(Edit edit) {
        FontFile file = FontFile.read(font);
        return file.with(edit.apply(file.face()).face()).toByteArray();
    }
}
