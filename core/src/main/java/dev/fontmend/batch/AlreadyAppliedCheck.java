package dev.fontmend.batch;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reports whether an edit would still change a face, for {@link Destination#comparison}. Some assignments, such as
 * adding 10 to a number, change a face every time. Their fields cannot show whether the edit was made, and are left
 * out.
 */
record AlreadyAppliedCheck(Edit edit) implements Edit {
    @Override
    public Edited apply(Face face) {
        Edited once = edit.apply(face);
        Set<String> changed = changedFields(once);
        Set<String> everChanging = changed.isEmpty() ? Set.of() : fieldsChangedEveryTime(once.face());
        if (everChanging.isEmpty()) {
            return once;
        }
        List<String> warnings = new ArrayList<>(once.warnings());
        warnings.add("cannot judge " + Spelling.some(List.copyOf(everChanging))
                + ", which the edit changes anew each time that it is applied; only the other fields are checked");
        if (everChanging.containsAll(changed)) {
            return Edited.of(face, List.of(), warnings.subList(warnings.size() - 1, warnings.size()));
        }
        List<Change> judged = new ArrayList<>(once.changes());
        judged.removeIf(change -> everChanging.contains(change.field()));
        return Edited.of(once.face(), judged, warnings);
    }

    /** Applies the edit twice more, since a field may also change once more and then stay, or follow the clock. */
    private Set<String> fieldsChangedEveryTime(Face edited) {
        try {
            Edited twice = edit.apply(edited);
            Set<String> fields = changedFields(twice);
            if (!fields.isEmpty()) {
                fields.retainAll(changedFields(edit.apply(twice.face())));
            }
            return fields;
        } catch (FontException notRepeatable) {
            return Set.of();
        }
    }

    /** A field that is changed and then changed back does not count. */
    private static Set<String> changedFields(Edited edited) {
        Map<String, Optional<Value>> originals = new HashMap<>();
        Set<String> fields = new LinkedHashSet<>();
        for (Change change : edited.changes()) {
            originals.putIfAbsent(change.field(), change.oldValue());
            if (change.newValue().equals(originals.get(change.field()))) {
                fields.remove(change.field());
            } else {
                fields.add(change.field());
            }
        }
        return fields;
    }
}
