package dev.fontmend.internal.editing.assign;

import dev.fontmend.internal.cache.RecentResults;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.TableLayout;
import java.util.List;
import java.util.stream.Stream;

/** Says which fonts may take each table's values from a dump, which is what {@code show} writes as a patch. */
public final class Dumps {
    /** A dump asks this for each value of each font. */
    private static final RecentResults<String, Boolean> IS_OWN = new RecentResults<>(
            table -> is(KnownTable.InDump.OWN, table) || Paths.tagOf(table).isPresent());

    private Dumps() {}

    /** Whether the values of a table make sense in any font. Takes a tag without its padding. */
    public static boolean isForAnyFont(String table) {
        return is(KnownTable.InDump.SHARED, table);
    }

    /**
     * Whether they are the font's own, so that only a font with the same glyphs may take them. So it is with every
     * table of records.
     */
    public static boolean isOwn(String table) {
        return IS_OWN.of(table);
    }

    /** The tables that are a font's own, in the order in which they are shown. */
    public static List<String> ownTables() {
        return Stream.concat(
                        FieldCatalogue.tables().stream().map(TableLayout::tag),
                        Stream.of(OtherTable.values()).map(OtherTable::label))
                .filter(Dumps::isOwn)
                .toList();
    }

    private static boolean is(KnownTable.InDump kind, String table) {
        for (KnownTable known : KnownTable.values()) {
            if (known.tag().equals(table)) {
                return known.inDump() == kind;
            }
        }
        return false;
    }
}
