package dev.fontmend.internal.layout;

import dev.fontmend.internal.binary.Bytes;
import dev.fontmend.internal.sfnt.TableData;
import dev.fontmend.internal.sfnt.TableSet;
import dev.fontmend.internal.sfnt.Tag;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads fvar, MVAR and STAT. A face that lacks one simply has nothing of its kind. */
public final class Variations {
    private static final int NO_NAME = 0xFFFF;

    private Variations() {}

    /** The default position on an axis, as 16.16 bits. */
    public static OptionalInt axisDefault(TableSet face, String axis) {
        Bytes fvar = bytes(face, Tag.FVAR);
        for (int i = 0; fvar != null && i < fvar.u16(8); i++) {
            Bytes record = fvar.from(fvar.u16(4) + (long) i * fvar.u16(10));
            if (record.tag(0).equals(axis)) {
                return OptionalInt.of(record.i32(8));
            }
        }
        return OptionalInt.empty();
    }

    /** The name IDs that hold the PostScript names of named instances. */
    public static Set<Integer> instancePostScriptNameIds(TableSet face) {
        Set<Integer> ids = new TreeSet<>();
        Bytes fvar = bytes(face, Tag.FVAR);
        int nameAt = fvar == null ? 0 : 4 + 4 * fvar.u16(8);
        for (int i = 0; fvar != null && fvar.u16(14) >= nameAt + 2 && i < fvar.u16(12); i++) {
            ids.add(fvar.from(fvar.u16(4) + (long) fvar.u16(8) * fvar.u16(10) + (long) i * fvar.u16(14))
                    .u16(nameAt));
        }
        ids.remove(NO_NAME);
        return ids;
    }

    /** Whether MVAR has deltas for the metric with this tag. */
    public static boolean varies(TableSet face, String metric) {
        Bytes mvar = bytes(face, Tag.MVAR);
        for (int i = 0; mvar != null && i < mvar.u16(8); i++) {
            if (mvar.from(12 + (long) i * mvar.u16(6)).tag(0).equals(metric)) {
                return true;
            }
        }
        return false;
    }

    /** The name IDs that STAT gives its axes, their values and the fallback style. */
    public static Set<Integer> styleNameIds(TableSet face) {
        Set<Integer> ids = new TreeSet<>();
        Bytes stat = bytes(face, Tag.STAT);
        if (stat == null) {
            return ids;
        }
        for (int i = 0; i < stat.u16(6); i++) {
            ids.add(stat.from(stat.u32(8) + (long) i * stat.u16(4)).u16(4));
        }
        for (int i = 0; i < stat.u16(12); i++) {
            Bytes offsets = stat.from(stat.u32(14));
            ids.add(offsets.u16(offsets.u16(2 * i) + 6));
        }
        if (stat.u16(2) >= 1) {
            ids.add(stat.u16(18));
        }
        return ids;
    }

    private static @Nullable Bytes bytes(TableSet face, String tag) {
        TableData table = face.get(tag);
        return table == null ? null : table.bytes();
    }
}
