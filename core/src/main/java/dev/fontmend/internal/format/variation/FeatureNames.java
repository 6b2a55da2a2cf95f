package dev.fontmend.internal.format.variation;

import dev.fontmend.internal.format.binary.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The name IDs that layout features refer to, which share their range with those of fvar and STAT. */
public final class FeatureNames {
    private static final int FEATURE_RECORD = 6;
    private static final int NO_LABEL = 0xFFFF;

    /** A field that holds the first of so many IDs in a row. */
    private record Site(int position, int count) {}

    private FeatureNames() {}

    /** Of GSUB or GPOS: the labels of stylistic sets, character variants and the size feature. */
    public static BitSet ofLayout(Bytes layout) {
        return ids(layout, inLayout(layout));
    }

    /** The table with other IDs. The function must keep IDs that follow one another together. */
    public static byte[] renumberedLayout(Bytes layout, IntUnaryOperator newId) {
        return renumbered(layout, inLayout(layout), newId);
    }

    private static BitSet ids(Bytes table, List<Site> sites) {
        BitSet ids = new BitSet();
        sites.forEach(site -> ids.set(table.u16(site.position), table.u16(site.position) + site.count));
        return ids;
    }

    private static byte[] renumbered(Bytes table, List<Site> sites, IntUnaryOperator newId) {
        ByteBuffer copy = ByteBuffer.wrap(table.toArray());
        sites.forEach(site -> copy.putChar(site.position, (char) newId.applyAsInt(table.u16(site.position))));
        return copy.array();
    }

    private static List<Site> inLayout(Bytes layout) {
        List<Site> sites = new ArrayList<>();
        int features = layout.u16(6);
        for (int i = 0; features != 0 && i < layout.u16(features); i++) {
            String tag = layout.tag(features + 2 + FEATURE_RECORD * i);
            int feature = features + layout.u16(features + 6 + FEATURE_RECORD * i);
            int offset = layout.u16(feature);
            int parameters = feature + offset;
            if (offset == 0) {
                continue;
            }
            if (tag.startsWith("ss")) {
                add(layout, parameters + 2, 1, sites);
            } else if (tag.startsWith("cv")) {
                for (int at = 2; at <= 6; at += 2) {
                    add(layout, parameters + at, 1, sites);
                }
                add(layout, parameters + 10, layout.u16(parameters + 8), sites);
            } else if (tag.equals("size")) {
                // Early tools counted this offset from the list of features, and readers still try both.
                int size = isSizeRange(layout, parameters) ? parameters : features + offset;
                if (isSizeRange(layout, size)) {
                    add(layout, size + 4, 1, sites);
                }
            }
        }
        return sites;
    }

    /** A design size, alone or within its range. */
    private static boolean isSizeRange(Bytes layout, int at) {
        return layout.contains(at, 10)
                && layout.u16(at) != 0
                && (layout.slice(at + 2, 8).isAllZero()
                        || (layout.u16(at + 6) <= layout.u16(at) && layout.u16(at) <= layout.u16(at + 8)));
    }

    private static void add(Bytes table, int position, int count, List<Site> sites) {
        int id = table.u16(position);
        if (id != 0 && id != NO_LABEL && count > 0) {
            sites.add(new Site(position, count));
        }
    }
}
