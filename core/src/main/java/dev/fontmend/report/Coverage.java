package dev.fontmend.report;

import dev.fontmend.Face;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.NamedBit;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.BitSet;

/** The Unicode ranges that a face claims, beside the characters that it has. */
final class Coverage {
    private Coverage() {}

    static String of(Face face) {
        BitSet characters = face.measurements().characters();
        BigInteger claims = Tables.get(face, Os2Fields.UL_UNICODE_RANGE).orElse(BigInteger.ZERO);
        StringBuilder rows = new StringBuilder();
        for (int number = 0; number < Byte.SIZE * Os2Fields.UL_UNICODE_RANGE.size(); number++) {
            NamedBit bit = Os2Fields.UL_UNICODE_RANGE.bit(number).orElse(null);
            if (bit != null && !bit.characters().isEmpty()) {
                rows.append(row(bit, characters, claims.testBit(number)));
            }
        }
        return Html.fill(
                "<p class=\"note\">{} characters. Each bar is the share of the range's code points that have a glyph.</p><div class=\"coverage\">{}</div>\n",
                characters.cardinality(),
                rows);
    }

    private static String row(NamedBit bit, BitSet characters, boolean claimed) {
        int present = bit.characters().stream()
                .mapToInt(
                        block -> characters.get(block.first(), block.last() + 1).cardinality())
                .sum();
        int size = bit.characters().stream()
                .mapToInt(block -> block.last() - block.first() + 1)
                .sum();
        if (present == 0 && !claimed) {
            return "";
        }
        String verdict = !claimed ? "unclaimed" : present == 0 ? "empty" : "claimed";
        return Html.fill(
                "<div class=\"{}\"><span title=\"bit {}\">{}</span><svg viewBox=\"0 0 100 8\"><rect class=\"track\" width=\"100\" height=\"8\"/><rect width=\"{}\" height=\"8\"/></svg><span>{}</span><span>{}</span></div>\n",
                verdict,
                bit.number(),
                Html.text(bit.characters().get(0).name()),
                present == 0 ? 0.0 : Math.max(1.5, 100.0 * present / size),
                present,
                !claimed ? "not claimed" : present == 0 ? "claimed, empty" : "claimed");
    }
}
