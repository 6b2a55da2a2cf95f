package dev.fontmend.testfonts;

/** Small tables of records, laid out by hand from the specification. The comments give each part's first byte. */
public final class SampleTables {
    private static final int ONE = 0x4000;

    private SampleTables() {}

    /** A font with a weight axis and all of these tables. */
    public static TestFont font() {
        return VariableFont.sound()
                .build()
                .name(400, "Light paper")
                .name(401, "Ink")
                .table("avar", avar(1))
                .table("BASE", base())
                .table("CPAL", cpal(1))
                .table("MVAR", mvar())
                .table("PCLT", pclt())
                .table("VDMX", vdmx())
                .table("VORG", vorg())
                .table("gasp", new Data().u16(1, 2, 8, 2, 0xFFFF, 3).toArray());
    }

    /** Deltas for one axis: three rows of one byte, in one region. Its own offsets count from its start. */
    public static byte[] variationStore() {
        return new Data()
                .u16(1)
                .u32(12)
                .u16(1)
                .u32(22)
                .u16(1, 1, 0, ONE, ONE)
                .u16(3, 0, 1, 0)
                .u8(10, 20, 30)
                .toArray();
    }

    /** One axis, on which 0.5 is drawn as 0.25. Version 2 has no index map, and its deltas start at byte 34. */
    public static byte[] avar(int version) {
        Data table = new Data().u16(version, 0, 0, 1).u16(4, -ONE, -ONE, 0, 0, ONE / 2, ONE / 4, ONE, ONE);
        return (version == 1 ? table : table.u32(0, 34).bytes(variationStore())).toArray();
    }

    /** Two palettes of two colours: red and half-clear green, then blue and black. Version 1 uses names 400 and 401. */
    public static byte[] cpal(int version) {
        Data table =
                new Data().u16(version, 2, 2, 4).u32(version == 0 ? 16 : 28).u16(0, 2);
        if (version > 0) {
            table.u32(44, 52, 56);
        }
        table.u8(0, 0, 255, 255, 0, 255, 0, 128, 255, 0, 0, 255, 0, 0, 0, 255);
        return (version == 0 ? table : table.u32(1, 2).u16(400, 0xFFFF).u16(401, 0xFFFF)).toArray();
    }

    /** hasc, hdsc and xhgt vary. The deltas start at byte 36. */
    public static byte[] mvar() {
        Data table = new Data().u16(1, 0, 0, 8, 3, 36);
        table.text("hasc").u16(0, 0).text("hdsc").u16(0, 1).text("xhgt").u16(0, 2);
        return table.bytes(variationStore()).toArray();
    }

    /** Horizontal baselines. DFLT and hani share their values; latn has its own, and extents in all three formats. */
    public static byte[] base() {
        return new Data()
                .u16(1, 0, 8, 0)
                .u16(4, 14) // 8: the axis
                .u16(2) // 12: the tags
                .text("ideoromn")
                .u16(3) // 22: the scripts
                .text("DFLT")
                .u16(20)
                .text("hani")
                .u16(20)
                .text("latn")
                .u16(26)
                .u16(18, 0, 0) // 42: DFLT and hani
                .u16(20, 28, 1) // 48: latn
                .text("TRK ")
                .u16(28)
                .u16(0, 2, 30, 34) // 60: the values of DFLT and hani
                .u16(1, 2, 22, 26) // 68: those of latn
                .u16(22, 30, 1) // 76: the extents
                .text("sups")
                .u16(0, 14)
                .u16(1, -120) // 90
                .u16(1, 0) // 94
                .u16(2, -250, 1, 3) // 98
                .u16(3, 900, 6) // 106
                .u16(11, 12, 1, 0x5000) // 112: a device table
                .toArray();
    }

    /** Two shapes of pixel that share one group of two sizes. */
    public static byte[] vdmx() {
        return new Data()
                .u16(1, 1, 2)
                .u8(1, 1, 1, 1, 1, 0, 0, 0)
                .u16(18, 18)
                .u16(2)
                .u8(8, 9)
                .u16(8, 7, -2, 9, 8, -2)
                .toArray();
    }

    public static byte[] vorg() {
        return new Data().u16(1, 0, 880, 2, 1, 860, 3, 900).toArray();
    }

    public static byte[] pclt() {
        return new Data()
                .u16(1, 0)
                .u32(0x80000001L)
                .u16(250, 450, 0, 0x6001, 700, 629)
                .text("Test Regular\0\0\0\0")
                .u32(0xFFFFFFFFL, 0x37FFFFFE)
                .text("TSTR00")
                .u8(-3, 0, 64, 0)
                .toArray();
    }
}
