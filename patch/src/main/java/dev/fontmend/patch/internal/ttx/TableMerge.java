package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.StepAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Replaces records of a table. An assignment cannot do it, since ttx references names by their IDs.
 *
 * @param merged gives the same face if it has these records already
 */
record TableMerge(Element table, UnaryOperator<Face> merged) implements StepAction {
    @Override
    public Edit with(EditOptions options) {
        return face -> apply(face, options);
    }

    @Override
    public boolean hasDoubtfulValue() {
        return true;
    }

    private Edited apply(Face face, EditOptions options) {
        String tag = table.name();
        Face after = StepAction.citing(table.line(), start -> Edited.unchanged(merged.apply(start)))
                .apply(face)
                .face();
        if (after.hasSameTable(face, tag)) {
            return Edited.unchanged(face);
        }
        List<Change> changes = new ArrayList<>();
        for (Target target : OtherTable.valueOf(tag.toUpperCase(Locale.ROOT)).targets()) {
            Optional<Value> old = target.get(face);
            Optional<Value> value = target.get(after);
            if (!value.equals(old)) {
                if (value.isPresent() && !options.force()) {
                    // A list that 'set' would refuse is refused here too.
                    Statement.parse(List.of(new Statement(target, value.get().text(), table.line())), options)
                            .apply(face);
                }
                changes.add(Change.of(target.label(), old.orElse(null), value.orElse(null)));
            }
        }
        if (changes.isEmpty()) {
            changes.add(
                    Change.of("table." + tag, Value.of("the font's records"), Value.of("those of " + table.line())));
        }
        return Edited.of(after, changes, List.of());
    }
}
