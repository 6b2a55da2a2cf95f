package dev.fontmend.testfonts;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Fonts whose tables need one another: variations, hinting and colour. All have the glyphs of {@link #plain}. */
public final class DependentTables {
    /** Of the glyph for A, which is the one that varies and has instructions. */
    public static final int POINTS = 4;

    private static final int ONE = 0x4000;

    private DependentTables() {}

    /** The missing glyph, A and B. */
    public static TestFont plain() {
        return withA(Shape.box(500, 0, 700));
    }

    public static TestFont withA(Shape shape) {
        return TestFont.of(new TreeMap<>(Map.of((int) 'A', shape, (int) 'B', Shape.box(500, 0, 600))));
    }

    /** With one axis, along which gvar moves every point of A. */
    public static TestFont variable(String axis) {
        Data deltas = new Data().u8(POINTS + 3).u8(10, 10, 30, 30, 0, 0, 0, 0).u8(0x80 | (POINTS + 3));
        return new VariableFont(plain())
                .axis(axis, "Axis", 400, 400, 900)
                .build()
                .table("gvar", gvar(0, deltas));
    }

    /** A gvar that moves only this point of A. */
    public static byte[] gvarOfPoint(int point) {
        return gvar(1, new Data().u8(0, point).u8(0, 10, 0x80));
    }

    private static byte[] gvar(int listedPoints, Data rest) {
        byte[] tuple = new Data().u8(listedPoints).bytes(rest.toArray()).toArray();
        Data glyph =
                new Data().u16(1, 10, tuple.length, 0xA000, ONE).bytes(tuple).pad();
        return new Data()
                .u16(1, 0, 1, 0)
                .u32(28)
                .u16(3, 0)
                .u32(28)
                .u16(0, 0, glyph.size() / 2, glyph.size() / 2)
                .bytes(glyph.toArray())
                .toArray();
    }

    /** An item variation store with one region on each of so many axes, and one delta. */
    public static byte[] store(int axes, int delta) {
        Data store = new Data().u16(1).u32(12).u16(1).u32(16 + 6L * axes).u16(axes, 1);
        IntStream.range(0, axes).forEach(axis -> store.u16(0, ONE, ONE));
        return store.u16(1, 1, 1, 0, delta).toArray();
    }

    /** A table that varies by this store and does nothing else. */
    public static byte[] around(String tag, byte[] store) {
        Data table = new Data();
        switch (tag) {
            case "GDEF" -> table.u16(1, 3, 0, 0, 0, 0, 0).u32(18);
            case "BASE" -> table.u16(1, 1, 0, 0).u32(12);
            case "COLR" -> table.u16(1, 0).u32(0, 0).u16(0).u32(0, 0, 0, 0, 34);
            case "MVAR" -> table.u16(1, 0, 0, 8, 1, 20).text("xhgt").u16(0, 0);
            case "CFF2" ->
                table.u8(2, 0, 5)
                        .u16(8)
                        .u8(28, 0, 17, 17, 28, 0, 26, 24)
                        .u32(0, 3)
                        .u8(1, 1, 1, 1, 1)
                        .u16(store.length);
            default -> table.u16(1, 0).u32(20, 0, 0, 0);
        }
        return table.bytes(store).toArray();
    }

    /** The same as {@link #variable}, with a pair of glyphs whose kerning varies by this much. */
    public static TestFont kerned(String axis, int delta) {
        byte[] pair = Layout.lookup(2, 1, 26, 0x44, 0, 1, 12, 1, 2, -50, 8, 0, 0, 0x8000, 1, 1, 1);
        return variable(axis).table("GDEF", around("GDEF", store(1, delta))).table("GPOS", pair);
    }

    /** A GSUB whose features change from the middle of this axis on. */
    public static byte[] featureVariations(int axis) {
        return new Data()
                .u16(1, 1, 14, 16, 18)
                .u32(20)
                .u16(0, 0, 0)
                .u16(1, 0)
                .u32(1, 16, 0)
                .u16(1)
                .u32(6)
                .u16(1, axis, ONE / 2, ONE)
                .toArray();
    }

    /** A GSUB whose one lookup skips all marks but those of a set in GDEF. */
    public static byte[] usingMarkSet(int set) {
        return new Data()
                .u16(1, 0, 10, 12, 14, 0, 0)
                .u16(1, 4)
                .u16(1, 0x10, 0, set)
                .toArray();
    }

    /** A GDEF with one set of marks. */
    public static byte[] oneMarkSet() {
        return new Data()
                .u16(1, 2, 0, 0, 0, 0, 14)
                .u16(1, 1)
                .u32(8)
                .u16(1, 1, 2)
                .toArray();
    }

    /** An avar that maps the middle of the one axis to this share of it, in hundredths. */
    public static byte[] avar(int middle) {
        return new Data()
                .u16(1, 0, 0, 1, 4, -ONE, -ONE, 0, 0, ONE / 2, ONE * middle / 100, ONE, ONE)
                .toArray();
    }

    /** A cvar for one axis that varies this control value. */
    public static byte[] cvar(int index) {
        return new Data().u16(1, 0, 1, 14, 5, 0xA000, ONE).u8(1, 0, index, 0, 7).toArray();
    }

    /** With so many functions. The pre-program and A call the last, and maxp has room for it all. */
    public static TestFont hinted(int functions) {
        Data fpgm = new Data();
        IntStream.range(0, functions).forEach(number -> fpgm.u8(0xB0, number, 0x2C, 0x2D));
        byte[] call = new Data().u8(0xB0, functions - 1, 0x2B).toArray();
        return instructed(plain(), call)
                .table("fpgm", fpgm.toArray())
                .table("prep", call)
                .set("maxFunctionDefs", functions)
                .set("maxStorage", 20)
                .set("maxStackElements", 10);
    }

    /** Gives A, which must have one contour, a program. */
    public static TestFont instructed(TestFont font, byte[] program) {
        ByteBuffer loca = ByteBuffer.wrap(font.table("loca"));
        byte[] glyf = font.table("glyf");
        int lengthAt = 2 * loca.getChar(2) + 12;
        int end = 2 * loca.getChar(4);
        Data grown = new Data()
                .bytes(Arrays.copyOf(glyf, lengthAt))
                .u16(program.length)
                .bytes(program)
                .bytes(Arrays.copyOfRange(glyf, lengthAt + 2, end))
                .pad();
        int shift = (grown.size() - end) / 2;
        loca.putChar(4, (char) (loca.getChar(4) + shift)).putChar(6, (char) (loca.getChar(6) + shift));
        return font.table(
                        "glyf",
                        grown.bytes(Arrays.copyOfRange(glyf, end, glyf.length)).toArray())
                .set("maxSizeOfInstructions", program.length);
    }

    /** With a palette of so many entries. A is B painted with the last of them, by COLR version 0. */
    public static TestFont coloured(int entries) {
        byte[] colr = new Data()
                .u16(0, 1)
                .u32(14, 20)
                .u16(1)
                .u16(1, 0, 1)
                .u16(2, entries - 1)
                .toArray();
        byte[] cpal = new Data()
                .u16(0, entries, 1, entries)
                .u32(14)
                .u16(0)
                .bytes(new byte[4 * entries])
                .toArray();
        return plain().table("COLR", colr).table("CPAL", cpal);
    }

    /** COLR version 1: A is B, moved and filled with a gradient whose second stop has this palette entry. */
    public static byte[] gradient(int entry) {
        return new Data()
                .u16(1, 0)
                .u32(0, 0)
                .u16(0)
                .u32(34, 0, 0, 0, 0)
                .u32(1)
                .u16(1)
                .u32(10)
                .u8(14, 0, 0, 8)
                .u16(5, 5)
                .u8(10, 0, 0, 6)
                .u16(2)
                .u8(4, 0, 0, 16)
                .u16(0, 0, 100, 0, 0, 100)
                .u8(0)
                .u16(2, 0, 0xFFFF, ONE, ONE, entry, ONE)
                .toArray();
    }
}
