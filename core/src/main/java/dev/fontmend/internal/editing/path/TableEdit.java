package dev.fontmend.internal.editing.path;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One assignment to one face: it follows the path, has the table and its names written, and reports each change. */
final class TableEdit {
    private final ValuePath path;
    private final Shape shape;
    private final Draft draft;
    private final FaceTables tables;
    private final TableWriter writer;
    private @Nullable NameAllocator names;

    private TableEdit(ValuePath path, Draft draft, FaceTables tables) {
        this.path = path;
        this.shape = path.table();
        this.draft = draft;
        this.tables = tables;
        this.writer = new TableWriter(draft, tables);
    }

    /**
     * Edits each place that the path leads to.
     *
     * @param isRemoval whether it is no error that there is no such place
     * @param change gives the record of a match as it is to be, or nothing to remove it from its array
     */
    static void run(
            ValuePath path, Draft draft, boolean isRemoval, BiFunction<Match, RecordBuilder, Optional<Struct>> change) {
        FaceTables before = new FaceTables(draft.face());
        List<Shape> followers = new ArrayList<>();
        Edited edited = Draft.edit(draft.face(), draft.options(), inner -> {
            TableEdit edit = new TableEdit(path, inner, before);
            edit.make(isRemoval, change);
            followers.addAll(edit.writer.followers());
        });
        edited.warnings().forEach(draft::warn);
        if (edited.face().hasSameTable(draft.face(), path.table().tag())) {
            return;
        }
        FaceTables after = new FaceTables(edited.face());
        List<Change> changes = account(path.table(), before, after);
        for (Shape follower : followers) {
            account(follower, before, after)
                    .forEach(one -> changes.add(one.because(
                            "it follows " + Tags.display(path.table().tag()))));
        }
        changes.addAll(edited.changes());
        draft.replace(edited.face(), changes);
    }

    private static List<Change> account(Shape shape, FaceTables before, FaceTables after) {
        List<Change> changes = PathChanges.between(shape, before, after);
        Optional<Value> from = before.face().table(shape.tag()).map(bytes -> Value.of(bytes.length + " bytes"));
        Optional<Value> to = after.face().table(shape.tag()).map(bytes -> Value.of(bytes.length + " bytes"));
        if (from.isEmpty() || to.isEmpty()) {
            changes.add(Change.of("table." + Tags.display(shape.tag()), from.orElse(null), to.orElse(null))
                    .because(to.isEmpty() ? "its last record is gone" : "it holds the new records"));
        }
        return changes;
    }

    private void make(boolean isRemoval, BiFunction<Match, RecordBuilder, Optional<Struct>> change) {
        Optional<StoredTable> stored = tables.table(shape);
        if (stored.isEmpty() && isRemoval) {
            return;
        }
        StoredTable old = stored.orElseGet(this::newTable);
        RecordBuilder builder = new RecordBuilder(new FieldWriter(tables, draft, this::names));
        PathWalker walker = new PathWalker(path, tables, match -> change.apply(match, builder));
        Struct edited = walker.walk(old.content());
        if (walker.miss().isPresent() && !isRemoval) {
            throw new EditException(
                    "the font has no " + path + ": " + walker.miss().get());
        }
        if (edited.equals(old.content())) {
            return;
        }
        if (shape.isReadOnly()) {
            throw new InvalidValueException(Tags.display(shape.tag()) + " can only be read");
        }
        Face face = losesAllRecords(old.content(), edited)
                ? draft.face().withoutTable(shape.tag())
                : writer.write(old, edited);
        if (RecordTables.tagsThatReferenceNames().contains(shape.tag())) {
            names().commit(face, Tags.display(shape.tag()) + " refers to it");
            warnOfMissingNames(old);
        } else {
            draft.replace(face, List.of());
        }
    }

    private void warnOfMissingNames(StoredTable old) {
        FaceTables after = new FaceTables(draft.face());
        Set<Integer> known = old.nameIds();
        for (int id : after.table(shape).map(StoredTable::nameIds).orElseGet(TreeSet::new)) {
            if (!known.contains(id) && after.name(id).isEmpty()) {
                draft.warn(Tags.display(shape.tag()) + " now refers to name ID " + id + ", which the font lacks");
            }
        }
    }

    /** Only a table that is nothing but a list can be made from nothing. */
    private StoredTable newTable() {
        boolean hasKeptPart =
                shape.members().stream().anyMatch(member -> new PathField(member, false).is(Run.Kind.KEPT));
        if (hasKeptPart
                || path.steps().size() != 1
                || !path.isArray()
                || !path.last().field().run().isWholeTable()) {
            throw new EditException("the font has no " + Tags.display(shape.tag()) + " table");
        }
        return StoredTable.empty(shape);
    }

    private NameAllocator names() {
        if (names == null) {
            names = NameAllocator.forTable(draft, shape.tag());
        }
        return names;
    }

    private boolean losesAllRecords(Struct old, Struct edited) {
        return shape.members().stream()
                .anyMatch(member -> member instanceof Run run
                        && run.isWholeTable()
                        && old.has(run.name())
                        && !edited.has(run.name()));
    }
}
