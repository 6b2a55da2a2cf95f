package dev.fontmend.internal.format.container;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.needs.Removal;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.internal.format.sfnt.SfntFile;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.text.Tags;
import java.util.LinkedHashSet;
import java.util.List;

/** Decides what can be done with a file that ends before some of its tables do. */
final class CutTables {
    private CutTables() {}

    /** The file opens if each face still works once those tables are dropped. */
    static void requireDispensable(SfntFile font, Bytes file) {
        for (TableSet face : new LinkedHashSet<>(font.faces())) {
            List<TableData> cut =
                    face.tables().stream().filter(TableData::isCutShort).toList();
            if (!cut.isEmpty()
                    && !Removal.of(face, cut.stream().map(TableData::tag).toList())
                            .leavesAWorkingFont()) {
                TableData first = cut.get(0);
                DeclaredSizes.requireInFile(
                        file, 0, font.cutTables().getOrDefault(first, 0L), TableData.label(first.tag()));
            }
        }
    }

    /** In a file that is laid out anew, what is left of such a table would pass for the whole. */
    static void requireNone(TableSet face) {
        for (TableData table : face.tables()) {
            if (table.isCutShort()) {
                throw new FontFormatException(TableData.label(table.tag())
                        + " is cut short, and a file that is laid out anew would hide that; first drop it with table."
                        + Tags.display(table.tag()) + "=");
            }
        }
    }
}
