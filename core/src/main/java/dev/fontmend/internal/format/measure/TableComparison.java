package dev.fontmend.internal.format.measure;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.woff2.GlyfEncoder;
import java.util.List;
import java.util.Optional;

/** Tells whether two faces hold the same table. */
public final class TableComparison {
    private TableComparison() {}

    public static boolean same(TableSet first, TableSet second, String tag) {
        TableData left = first.get(tag);
        TableData right = second.get(tag);
        if (left == null || right == null) {
            return first.has(tag) == second.has(tag);
        }
        if (left.equals(right)
                || left.derive(right, Boolean.class, () -> left.bytes().hasSameContent(right.bytes()))) {
            return true;
        }
        return (tag.equals(Tag.GLYF) || tag.equals(Tag.LOCA))
                && left.derive(List.of(right, Tag.GLYF), Boolean.class, () -> sameGlyphs(first, second));
    }

    /** WOFF2 keeps every point but not how points were packed, so equal glyphs are those that it stores alike. */
    private static boolean sameGlyphs(TableSet first, TableSet second) {
        Optional<Bytes> left = GlyfEncoder.streams(first);
        Optional<Bytes> right = GlyfEncoder.streams(second);
        return left.isPresent() && right.isPresent() && left.get().hasSameContent(right.get());
    }
}
