package dev.fontmend.internal.editing.cff;

import dev.fontmend.CffInfo;
import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.format.cff.TentativeValues;
import dev.fontmend.internal.spec.CffField;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and changes the values of a face's CFF table, with an account of each change. */
public final class CffDraft {
    private static final String PREFIX = "CFF.";

    private CffDraft() {}

    public static String labelOf(CffField field) {
        return PREFIX + field.label();
    }

    /** Empty if the face has no CFF table, or that lacks the text or cannot be read there. */
    public static Optional<String> get(Face face, CffField field) {
        return face.cff().map(cff -> cff.values().get(field.label()));
    }

    /** Sets a value that was asked for by name, even if a collection must then store the table once more. */
    static void assign(Draft draft, CffField field, String value) {
        CffInfo cff = draft.face().cff().orElseThrow(() -> new EditException("the font has no CFF table"));
        take(draft, cff, cff.with(Map.of(field.label(), value)), null);
    }

    /**
     * Brings values into line with other fields. Faces of a collection that share the table keep sharing it: it takes
     * the first one's values if all of them asked for some, and otherwise stays as it is. A face without CFF is left
     * alone.
     */
    public static void follow(Draft draft, Map<String, String> values, String reason) {
        Map<String, String> asked = draft.face().isInCollection() ? new TentativeValues(values) : values;
        draft.face().cff().ifPresent(cff -> take(draft, cff, cff.with(asked), reason));
    }

    private static void take(Draft draft, CffInfo cff, Face changed, @Nullable String reason) {
        Map<String, String> before = cff.values();
        Map<String, String> after = changed.cff().orElseThrow().values();
        Set<String> names = new LinkedHashSet<>(before.keySet());
        names.addAll(after.keySet());
        List<Change> changes = new ArrayList<>();
        for (String name : names) {
            if (!Objects.equals(before.get(name), after.get(name))) {
                Change change = Change.of(PREFIX + name, valueOf(name, before), valueOf(name, after));
                changes.add(reason == null ? change : change.because(reason));
            }
        }
        draft.replace(changed, changes);
    }

    static @Nullable Value valueOf(String name, Map<String, String> values) {
        String text = values.get(name);
        if (text == null) {
            return null;
        }
        return Stream.of(CffField.values())
                        .anyMatch(field -> field.label().equals(name) && field.kind() != CffField.Kind.TEXT)
                ? Value.ofDecimal(new BigDecimal(text))
                : Value.of(text);
    }
}
