package dev.fontmend.internal.editing.path;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.RecordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the rest of fontmend uses of paths. A table's declaration is loaded only when a path names it. */
public final class Paths {
    private Paths() {}

    /** The tag of the table of records that a name or a path starts with. An exact match wins, for feat and Feat. */
    public static Optional<String> tagOf(String name) {
        String head = name.split("[.\\[]", 2)[0];
        List<String> tags = RecordTables.tags();
        return tags.stream()
                .filter(tag -> tag.stripTrailing().equals(head))
                .findFirst()
                .or(() -> tags.stream().filter(tag -> Spelling.same(head, tag)).findFirst());
    }

    /** Throws unless the text is a path. */
    public static Target parse(String path) {
        return parse(path, List.of());
    }

    /** Takes the table's other targets, to suggest one for a misspelling. */
    public static Target parse(String path, List<String> otherNames) {
        return new PathTarget(PathParser.parse(shape(tagOf(path).orElseThrow()), path, otherNames));
    }

    /** The whole of a table, whose subpaths are the fields of its header. */
    public static Target table(String tag) {
        return new PathTarget(ValuePath.of(shape(tag)));
    }

    /** The path that a name with a misspelt table would be, such as MVAR.valueRecords for MVRA.valueRecords. */
    public static Optional<String> inNearestTable(String name) {
        String head = name.split("[.\\[]", 2)[0];
        String rest = name.substring(head.length());
        List<String> fitting = new ArrayList<>();
        for (String tag : rest.isEmpty() ? List.<String>of() : RecordTables.tags()) {
            try {
                fitting.add(parse(tag.stripTrailing() + rest).group());
            } catch (InvalidValueException notInThisTable) {
                // The next may have it.
            }
        }
        return Spelling.nearest(head, fitting).map(table -> table + rest);
    }

    /** The draft's face with an edited copy of one of its tables, under the rules that hold for an edit by a path. */
    public static Face with(Draft draft, RecordTable edited) {
        Shape shape = shape(edited.tag());
        FaceTables tables = new FaceTables(draft.face());
        return new TableWriter(draft, tables)
                .write(
                        tables.table(shape).orElseThrow(),
                        StoredTable.read(shape, edited.toByteArray()).content());
    }

    private static Shape shape(String tag) {
        return RecordTables.shape(tag).orElseThrow();
    }

    /** The values that differ, in the tables that both faces have and that can be read. */
    public static List<Change> differences(Face from, Face to) {
        List<Change> changes = new ArrayList<>();
        for (String tag : RecordTables.tags()) {
            if (!from.tags().contains(tag) || !to.tags().contains(tag)) {
                continue;
            }
            boolean mayDiffer = !from.hasSameTable(to, tag)
                    || (RecordTables.tagsThatReferenceNames().contains(tag) && !from.hasSameTable(to, Tag.NAME));
            try {
                changes.addAll(
                        mayDiffer
                                ? PathChanges.between(shape(tag), new FaceTables(from), new FaceTables(to))
                                : List.of());
            } catch (FontFormatException | LimitExceededException damaged) {
                // Its bytes can still be compared.
            }
        }
        return changes;
    }
}
