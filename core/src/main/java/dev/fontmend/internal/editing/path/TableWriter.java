package dev.fontmend.internal.editing.path;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.format.records.Flaw;
import dev.fontmend.internal.format.records.Member;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts an edited table into a face. It holds the table to its declared rules, and updates the tables that mirror it.
 */
final class TableWriter {
    private final Draft draft;
    private final FaceTables tables;
    private final List<Shape> followers = new ArrayList<>();

    /** The tables are those of the draft's face. */
    TableWriter(Draft draft, FaceTables tables) {
        this.draft = draft;
        this.tables = tables;
    }

    Face write(StoredTable old, Struct edited) {
        return withMirrors(with(draft.face(), old, edited), old.content(), edited);
    }

    /** The other tables that were changed. */
    List<Shape> followers() {
        return followers;
    }

    /** A flaw that the table already had does not stand in the way of an edit. */
    private Face with(Face face, StoredTable old, Struct edited) {
        Flaw.firstNew(old.content(), edited)
                .ifPresent(flaw -> draft.refuseUnlessForced(new InvalidValueException(
                        "in " + Tags.display(edited.shape().tag()) + ", " + flaw.problem())));
        try {
            return face.withTable(edited.shape().tag(), old.with(edited).toByteArray());
        } catch (FontFormatException unknownLayout) {
            throw new InvalidValueException("after this edit " + unknownLayout.problem());
        }
    }

    private Face withMirrors(Face face, Struct old, Struct edited) {
        Face result = face;
        for (Member member : old.shape().members()) {
            if (member instanceof Run run && run.mirror().isPresent()) {
                List<String> mirror = run.mirror().get();
                Shape other = RecordTables.shape(Tags.padded(mirror.get(0))).orElseThrow();
                result = withMirror(result, other, mirror.get(1), old.records(run.name()), edited.records(run.name()));
            }
        }
        return result;
    }

    private Face withMirror(Face face, Shape other, String array, List<Struct> old, List<Struct> edited) {
        try {
            StoredTable table = old.equals(edited) ? null : tables.table(other).orElse(null);
            if (table == null || old.size() != edited.size()) {
                return face;
            }
            Map<String, Integer> positions = new HashMap<>();
            for (int i = 0; i < old.size(); i++) {
                positions.putIfAbsent(Keys.of(tables, old.get(i)), i);
            }
            List<Struct> records = new ArrayList<>();
            for (Struct twin : table.content().records(array)) {
                Integer position = positions.get(Keys.of(tables, twin));
                records.add(position != null ? following(twin, old.get(position), edited.get(position)) : twin);
            }
            Struct content = table.content().withRecords(array, records);
            if (content.equals(table.content())) {
                return face;
            }
            followers.add(other);
            return with(face, table, content);
        } catch (FontFormatException damaged) {
            draft.warn(Tags.display(other.tag()) + " does not follow, since " + damaged.problem());
            return face;
        }
    }

    /** A field follows only if it agreed before. Names agree if their texts do. */
    private Struct following(Struct twin, Struct old, Struct edited) {
        Struct result = twin;
        for (Member member : twin.shape().members()) {
            String name = member.name();
            if (member instanceof Slot slot
                    && old.shape().member(name).isPresent()
                    && old.number(name) != edited.number(name)) {
                PathField field = new PathField(slot, slot.type() == Scalar.NAME);
                boolean agreed = tables.value(twin, field).equals(tables.value(old, field));
                result = agreed ? result.with(name, edited.number(name)) : result;
            }
        }
        return result;
    }
}
