package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Tags;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which tables a font cannot do without, and which go together. */
final class Dependencies {
    private Dependencies() {}

    static Optional<KnownTable> known(String tag) {
        return Stream.of(KnownTable.values())
                .filter(table -> Tags.padded(table.tag()).equals(tag))
                .findFirst();
    }

    static boolean has(Face face, String tag) {
        return face.tags().contains(Tags.padded(tag));
    }

    /** The tables that this one cannot be used without. */
    static List<String> needs(KnownTable table) {
        return Stream.concat(table.twin().stream(), table.needs().stream()).toList();
    }

    /** The face's tables that cannot be used without this one. */
    static List<String> dependents(Face face, KnownTable table) {
        return Stream.of(KnownTable.values())
                .filter(other -> has(face, other.tag()) && needs(other).contains(table.tag()))
                .map(KnownTable::tag)
                .toList();
    }

    /** Outlines of a second kind, and an empty glyf beside CFF, can go. */
    static boolean isRequired(Face face, KnownTable table) {
        boolean hasPostScript = has(face, Tag.CFF) || has(face, Tag.CFF2);
        boolean isSpare =
                switch (table) {
                    case GLYF, LOCA -> hasPostScript && face.sfntVersion().equals(Flavor.CFF);
                    case CFF, CFF2 -> has(face, Tag.GLYF) && !face.sfntVersion().equals(Flavor.CFF);
                    default -> false;
                };
        return table.required() && !isSpare;
    }
}
