package dev.fontmend.batch;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontException;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a run gives one PostScript name to faces that had different ones, of which only one can be installed.
 * The names of faces that keep theirs are read only in a run that has renamed another, since most runs rename none.
 */
final class NameClashes {
    private static final String FIELD =
            NameKey.windowsEnglish(NameId.POSTSCRIPT_NAME).toString();

    private record Holder(String label, String oldName) {}

    private record Bystander(FontInput input, int index, String label) {}

    private final Map<String, Holder> holders = new HashMap<>();
    private final List<Bystander> unread = new ArrayList<>();
    private boolean anyRenamed;
    private @Nullable FontInput lastRead;
    private List<String> lastNames = List.of();

    Outcome withWarnings(Outcome outcome) {
        List<Outcome.OfFace> faces = new ArrayList<>();
        for (Outcome.OfFace face : outcome.faces()) {
            faces.add(face.withWarnings(warnings(outcome.input(), face)));
        }
        return outcome.with(faces);
    }

    /** Only the name that a face started with and the one that it ends with count, however often it was renamed. */
    private List<String> warnings(FontInput input, Outcome.OfFace face) {
        Change first = null;
        Change last = null;
        for (Change change : face.changes()) {
            if (change.field().equals(FIELD)) {
                first = first == null ? change : first;
                last = change;
            }
        }
        if (first == null || last == null) {
            Bystander bystander = new Bystander(input, face.index(), face.label());
            if (anyRenamed) {
                return claim(bystander);
            }
            unread.add(bystander);
            return List.of();
        }
        anyRenamed = true;
        unread.forEach(this::claim);
        unread.clear();
        return claim(text(last.newValue()), new Holder(face.label(), text(first.oldValue())));
    }

    private static String text(Optional<Value> name) {
        return name.map(Value::text).orElse("");
    }

    private List<String> claim(Bystander face) {
        if (!face.input().equals(lastRead)) {
            lastRead = face.input();
            lastNames = namesIn(face.input());
        }
        String name = face.index() < lastNames.size() ? lastNames.get(face.index()) : "";
        return claim(name, new Holder(face.label(), name));
    }

    private List<String> claim(String name, Holder face) {
        Holder rival = name.isEmpty() ? null : holders.putIfAbsent(name, face);
        if (rival == null
                || rival.label().equals(face.label())
                || rival.oldName().equals(face.oldName())) {
            return List.of();
        }
        return List.of("its PostScript name is " + (name.equals(face.oldName()) ? "" : "now ") + Value.of(name)
                + ", like that of " + rival.label()
                + "; only one of them can be installed, so rename each family on its own");
    }

    private static List<String> namesIn(FontInput input) {
        List<String> names = new ArrayList<>();
        try {
            for (Face face : input.read().faces()) {
                names.add(face.names()
                        .orElse(NameTable.empty())
                        .english(NameId.POSTSCRIPT_NAME)
                        .orElse(""));
            }
        } catch (IOException | FontException unreadable) {
            // A name that cannot be read clashes with none.
        }
        return names;
    }
}
