package dev.fontmend.patch;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.diff.Difference;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Dumps;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.patch.internal.step.OwnValues;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.yaml.PatchText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Writes a YAML patch that {@link Patch} reads back, a step at a time. A patch whose one step is for any font is
 * written as a plain map.
 *
 * <pre>{@code
 * PatchWriter patch = new PatchWriter(System.out);
 * patch.add(Selection.all().assignableValues(face));
 * patch.finish();
 * }</pre>
 */
public final class PatchWriter {
    private final Appendable out;
    private final boolean force;

    /** A step for any font waits, in case it stays the only one. */
    private PatchText.@Nullable Part held;

    private boolean hasSteps;

    /** A writer of one patch, which is to be stored as UTF-8. */
    public PatchWriter(Appendable out) {
        this(out, false);
    }

    private PatchWriter(Appendable out, boolean force) {
        this.out = out;
        this.force = force;
    }

    /** Adds a step that gives any face these values, as {@link Selection#assignableValues} reads them. */
    public void add(Map<Property, Value> values) throws IOException {
        add(null, OptionalInt.empty(), values);
    }

    /**
     * Adds a step for certain faces.
     *
     * @param file the path of the font that it is for; null for any
     * @param face the position in a collection that it is for; empty for any
     */
    public void add(@Nullable String file, OptionalInt face, Map<Property, Value> values) throws IOException {
        write(new PatchText.Part(file, face, false, texts(values), null));
    }

    /**
     * Adds a step with these values of a face, and with those of its {@code vhea}, {@code CFF}, {@code fvar},
     * {@code STAT}, {@code gasp} and {@code meta}, which only a font with the same glyphs gets. One of those tables
     * that is damaged is left out.
     *
     * @param file the path of the font that it is for; null for any
     */
    public void addWithOwn(@Nullable String file, Face face, Map<Property, Value> values) throws IOException {
        Map<Property, String> texts = texts(values);
        for (String table : Dumps.ownTables()) {
            try {
                texts.putAll(texts(Selection.of(List.of(table)).assignableValues(face)));
            } catch (FontFormatException damaged) {
                // It must not hide the sound tables.
            }
        }
        write(new PatchText.Part(file, position(face), false, texts, OwnValues.fingerprint(face)));
    }

    private static Map<Property, String> texts(Map<Property, Value> values) {
        Map<Property, String> texts = new LinkedHashMap<>();
        values.forEach((property, value) -> texts.put(property, value.text()));
        return texts;
    }

    private static OptionalInt position(Face face) {
        return face.isInCollection() ? OptionalInt.of(face.index()) : OptionalInt.empty();
    }

    private void write(PatchText.Part part) throws IOException {
        if (part.values().isEmpty()) {
            return;
        }
        if (!hasSteps && held == null && part.file() == null && part.face().isEmpty()) {
            held = part;
            return;
        }
        if (!hasSteps) {
            out.append(PatchText.head(force)).append(PatchText.STEPS).append(held == null ? "" : PatchText.step(held));
            hasSteps = true;
        }
        out.append(PatchText.step(part));
    }

    /** Ends the patch. Call it once. */
    public void finish() throws IOException {
        if (!hasSteps) {
            out.append(PatchText.head(force)).append(held == null ? "" : PatchText.flat(held));
        }
    }

    /**
     * Writes the patch that gives each face the metadata of the face at its position in the other list. It asks for
     * force or an upgrade only where a trial needs it. A comment at its end names the differences that it leaves out.
     */
    public static void writeDifference(List<Face> from, List<Face> to, Appendable out) throws IOException {
        List<PatchText.Part> parts = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        boolean force = false;
        for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
            Face face = from.get(i);
            Map<Property, String> values = Difference.between(face, to.get(i)).assignments();
            Assignments plain = Assignments.none();
            for (Map.Entry<Property, String> value : values.entrySet()) {
                plain = plain.and(value.getKey(), value.getValue());
            }
            boolean completes = tried(plain.forcing(), face).isEmpty();
            Edit first = completes ? Os2Upgrade.to(0) : Assignments.none();
            Optional<Face> unforced = tried(first.andThen(plain), face);
            force |= unforced.isEmpty();
            Face reached = unforced.isPresent()
                    ? unforced.get()
                    : tried(first.andThen(plain.forcing()), face).orElse(face);
            String where = face.isInCollection() ? "face " + face.index() + ": " : "";
            linesOf(Difference.between(reached, to.get(i))).forEach(line -> leftOut.add(where + line));
            // A list that is the same but references other name IDs would count as unedited under 'own'.
            boolean renumbers = values.entrySet().stream()
                    .anyMatch(value -> value.getKey().isStructured()
                            && OwnValues.has(
                                    face,
                                    new Statement(
                                            Registry.resolve(value.getKey().name()),
                                            value.getValue(),
                                            new Line("the difference", 1))));
            parts.add(new PatchText.Part(
                    null, position(face), completes, values, renumbers ? null : OwnValues.fingerprint(face)));
        }
        PatchWriter writer = new PatchWriter(out, force);
        for (PatchText.Part part : parts) {
            writer.write(part);
        }
        writer.finish();
        if (from.size() != to.size()) {
            leftOut.add("the number of faces, " + from.size() + " and " + to.size());
        }
        out.append(leftOut.isEmpty() ? "" : "# This patch leaves out these differences:\n");
        for (String line : leftOut) {
            out.append("#   ").append(Escapes.controls(line)).append('\n');
        }
    }

    /** One line for the values of each table, of which there may be thousands, and one for the tables as a whole. */
    private static List<String> linesOf(Difference difference) {
        Map<String, List<String>> byTable = new LinkedHashMap<>();
        for (Change change : difference.fields()) {
            byTable.computeIfAbsent(change.field().split("\\.", 2)[0], first -> new ArrayList<>())
                    .add(change.field()
                            + change.reason().map(why -> " (" + why + ")").orElse(""));
        }
        List<String> lines = new ArrayList<>();
        byTable.values().forEach(names -> lines.add(Spelling.some(names)));
        List<String> tables = difference.tables().stream().map(Change::field).toList();
        if (!tables.isEmpty()) {
            lines.add((tables.size() == 1 ? "the table " : "the tables ") + String.join(", ", tables));
        }
        return lines;
    }

    /** Empty if the edit is refused. */
    private static Optional<Face> tried(Edit edit, Face face) {
        try {
            return Optional.of(edit.apply(face).face());
        } catch (InvalidValueException | EditException refused) {
            return Optional.empty();
        }
    }
}
