package dev.fontmend.internal.editing.names;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.table.NameId;
import dev.fontmend.table.RecordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * An instance or a STAT value may reference name ID 2 or 17, the font's own style name. When that name changes, they
 * get an ID of their own with the old text. So the instance Regular stays Regular when the font is renamed Book.
 */
public final class BorrowedNames {
    private BorrowedNames() {}

    /** To be called after anything that may have changed name ID 2 or 17, with the face as it was before. */
    public static void keep(Face before, Draft draft) {
        if (before.hasSameTable(draft.face(), Tag.NAME)) {
            return;
        }
        for (int id : new int[] {NameId.SUBFAMILY, NameId.TYPOGRAPHIC_SUBFAMILY}) {
            if (!textOf(id, before).equals(textOf(id, draft.face()))) {
                keep(id, new NameTexts(before), borrowers(id, draft.face()), draft);
            }
        }
    }

    /** Empty for a name table that cannot be read, which has lent no text. */
    private static String textOf(int id, Face face) {
        try {
            return new NameTexts(face, nameId -> nameId == id).text(id);
        } catch (FontFormatException damaged) {
            return "";
        }
    }

    private static List<RecordTable> borrowers(int id, Face face) {
        List<RecordTable> tables = new ArrayList<>();
        for (String tag : RecordTables.tagsThatReferenceNames()) {
            try {
                face.table(tag)
                        .flatMap(bytes -> RecordTables.read(tag, bytes))
                        .filter(table -> table.nameIds().contains(id))
                        .ifPresent(tables::add);
            } catch (FontFormatException damaged) {
                // No application reads a name from such a table, and it must not stand in the way of a rename.
            }
        }
        return tables;
    }

    private static void keep(int id, NameTexts old, List<RecordTable> borrowers, Draft draft) {
        String text = old.text(id);
        if (borrowers.isEmpty() || text.isEmpty()) {
            return;
        }
        NameAllocator names = new NameAllocator(draft, null);
        int own = names.copyOf(old.records(id));
        Face face = draft.face();
        StringJoiner tags = new StringJoiner(" and ");
        for (RecordTable table : borrowers) {
            face = face.with(table.withNameIds(used -> used == id ? own : used));
            tags.add(table.tag());
        }
        names.commit(face, tags + " borrowed this text from name ID " + id);
    }
}
