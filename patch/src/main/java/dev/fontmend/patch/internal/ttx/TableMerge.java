package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.patch.internal.step.Options;
import dev.fontmend.patch.internal.step.Refusals;
import dev.fontmend.patch.internal.step.StepAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Replaces records of a table. An assignment cannot do it, since ttx cites names by their IDs.
 *
 * @param merged gives the same face if it has these records already
 */
record TableMerge(Element table, UnaryOperator<Face> merged) implements StepAction {
    @Override
    public Edit with(Options options) {
        return Refusals.citing(table.line(), face -> apply(face, options));
    }

    @Override
    public boolean hasDoubtfulValue() {
        return true;
    }

    private Edited apply(Face face, Options options) {
        String tag = table.name();
        Face after = merged.apply(face);
        if (after.hasSameTable(face, tag)) {
            return Edited.unchanged(face);
        }
        List<Change> changes = new ArrayList<>();
        for (Property property : PropertyGroup.named(tag).orElseThrow().properties()) {
            Optional<Value> old = property.get(face);
            Optional<Value> value = property.get(after);
            if (!value.equals(old)) {
                if (value.isPresent() && !options.force()) {
                    // A list that 'set' would refuse is refused here too.
                    Assignments.none().and(property, value.get().text()).apply(face);
                }
                changes.add(Change.of(property.name(), old.orElse(null), value.orElse(null)));
            }
        }
        if (changes.isEmpty()) {
            changes.add(
                    Change.of("table." + tag, Value.of("the font's records"), Value.of("those of " + table.line())));
        }
        return Edited.of(
                after,
                changes,
                Checker.all().checkEdit(face, Edited.of(after, changes, List.of())).stream()
                        .map(finding -> finding.rule() + ": " + finding.problem())
                        .toList());
    }
}
