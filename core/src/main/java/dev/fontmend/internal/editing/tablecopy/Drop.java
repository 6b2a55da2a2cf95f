package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Drops a table, with the names that only it cited. */
final class Drop implements Action {

    private final TableTarget table;
    private final Optional<KnownTable> known;

    Drop(TableTarget table) {
        this.table = table;
        this.known = Dependencies.known(table.tag());
    }

    @Override
    public void apply(Draft draft) {
        Face before = draft.face();
        if (!before.tags().contains(table.tag())) {
            if (known.isEmpty()) {
                draft.warn("the font has no " + table.label() + " to drop"
                        + Spelling.suggestion(
                                table.tag(),
                                before.tags().stream().map(Tags::display).toList()));
            }
            return;
        }
        if (known.isPresent() && Dependencies.isRequired(before, known.get())) {
            draft.refuseUnlessForced(
                    new InvalidValueException(table.label() + " is required: the font cannot work without it"));
        }
        table.replace(draft, before.withoutTable(table.tag()), "dropped");
        BitSet orphans = NameReferences.orphanedBy(before, Set.of(table.tag()));
        if (!orphans.isEmpty()) {
            NameDraft names = new NameDraft(draft, "nothing cites it any more");
            names.delete(record -> orphans.get(record.key().nameId()));
            names.commit();
        }
    }

    /** Only now, since a later assignment may drop the other table of a pair. */
    @Override
    public void finish(Face before, Draft draft) {
        Face after = draft.face();
        if (known.isEmpty()
                || !before.tags().contains(table.tag())
                || after.tags().contains(table.tag())) {
            return;
        }
        List<String> stranded = Dependencies.dependents(after, known.get());
        if (!stranded.isEmpty()) {
            String problem = String.join(", ", stranded) + " cannot be used without "
                    + known.get().tag();
            draft.refuseUnlessForced(new EditException(problem + "; add "
                    + stranded.stream()
                            .map(tag -> TableTarget.PREFIX + "." + tag + "=")
                            .collect(Collectors.joining(" "))
                    + " to drop them together"));
            draft.warn(problem);
        }
        for (String served : known.get().serves()) {
            if (Dependencies.has(after, served) && before.table(table.tag()).orElseThrow().length > 0) {
                draft.warn(served + " stays and may rely on the dropped "
                        + known.get().tag() + ", so the font may render differently");
            }
        }
    }

    @Override
    public boolean isDoubtful() {
        return known.filter(KnownTable::required).isPresent();
    }
}
