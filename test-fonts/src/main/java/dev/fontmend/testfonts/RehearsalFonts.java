package dev.fontmend.testfonts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Makes the collection that the command line rehearses on, to learn which classes it should archive. Its faces have the
 * tables and the faults that real fonts commonly have, since code that was not rehearsed starts slower.
 */
public final class RehearsalFonts {
    private RehearsalFonts() {}

    public static byte[] collection() {
        return Sfnt.collection(1, trueType(), Cff.font(Cff.Kind.NAME_KEYED), variable());
    }

    private static TestFont trueType() {
        TestFont font = withCompositeB(DependentTables.hinted(2));
        int standardNames = 258;
        byte[] post = new Data()
                .u32(0x20000)
                .bytes(Arrays.copyOfRange(font.table("post"), 4, 32))
                .u16(3, 0, 36, standardNames)
                .u8(1)
                .text("b")
                .toArray();
        return font.table("post", post)
                .table("cvt ", new byte[2])
                .table("gasp", new Data().u16(0, 1, 0xFFFF, 3).toArray())
                .table("GDEF", DependentTables.oneMarkSet())
                .table("GSUB", Layout.ligature(2))
                .table("GPOS", Layout.lookup(2, 1, 18, 4, 0, 1, 12, 1, 2, -50, 1, 1, 1))
                .named("Test", "Book")
                .name(16, "Test")
                .name(17, "Book")
                .name(Name.mac(0, "Another notice"))
                .name(Name.mac(1, "Test"))
                .name(Name.mac(2, "Book"))
                .name(Name.mac(4, "Test Book"))
                .name(5, "Version 2.1")
                .set("usWinAscent", 600)
                .set("usWinDescent", 0);
    }

    /** B, the last glyph, becomes a copy of A that reaches below the baseline. */
    private static TestFont withCompositeB(TestFont font) {
        ByteBuffer loca = ByteBuffer.wrap(font.table("loca"));
        int wordOffsets = 3;
        Data glyf = new Data()
                .bytes(Arrays.copyOf(font.table("glyf"), 2 * loca.getChar(4)))
                .u16(-1, 50, -100, 250, 600)
                .u16(wordOffsets, 1, 0, -100);
        loca.putChar(6, (char) (glyf.size() / 2));
        return font.table("glyf", glyf.toArray());
    }

    private static TestFont variable() {
        TestFont varying = DependentTables.kerned("wght", 5);
        return new VariableFont(DependentTables.plain())
                .axis("wght", "Weight", 100, 400, 900)
                .instance("Regular", 400)
                .instance("Bold", 700)
                .statAxis("wght", "Weight")
                .weightValues()
                .build()
                .table("gvar", varying.table("gvar"))
                .table("GDEF", varying.table("GDEF"))
                .table("GPOS", varying.table("GPOS"))
                .table("avar", DependentTables.avar(40))
                .table("HVAR", DependentTables.around("HVAR", DependentTables.store(1, 5)))
                .table("MVAR", DependentTables.around("MVAR", DependentTables.store(1, 5)));
    }

    /** Takes the path to write. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0]), collection());
    }
}
