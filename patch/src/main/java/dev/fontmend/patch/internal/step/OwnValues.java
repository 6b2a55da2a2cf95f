package dev.fontmend.patch.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Fvar;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The values in a dump that would be wrong in another font. Only a face with the same glyphs gets them, and only those
 * that it lacked when the step began: the others were not edited, and must not undo an edit of the names that they cite.
 *
 * @param glyphs as {@link #fingerprint} gives it
 */
public record OwnValues(String glyphs, List<Assignment> assignments, Line line, boolean hasDoubtfulValue)
        implements StepAction {
    /** The tables that a dump writes this way. */
    public static final List<String> TABLES = List.of("vhea", "CFF", "fvar", "STAT", "gasp", "meta");

    public static OwnValues of(String glyphs, List<Assignment> assignments, Line line) {
        return new OwnValues(
                glyphs,
                List.copyOf(assignments),
                line,
                Assignment.join(assignments).hasDoubtfulValue());
    }

    /** Patches store it, so it must never be worked out otherwise. No edit of a value changes it. */
    public static String fingerprint(Face face) {
        StringBuilder kind = new StringBuilder();
        Stream.of("CFF ", "vhea", "fvar").filter(face.tags()::contains).forEach(kind::append);
        try {
            for (Fvar.Axis axis : face.fvar().map(Fvar::axes).orElse(List.of())) {
                kind.append(axis.axisTag());
                Stream.of(axis.minValue(), axis.defaultValue(), axis.maxValue())
                        .forEach(value -> kind.append(' ').append(value.intValue()));
            }
        } catch (FontFormatException damaged) {
            // The advances still tell the font from others.
        }
        CRC32 sum = new CRC32();
        sum.update(kind.toString().getBytes(UTF_8));
        face.table("hmtx").ifPresent(sum::update);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** Whether the face has that value, however a list is laid out. An empty text stands for none. */
    public static boolean has(Face face, Property property, String text) {
        try {
            return property.isStructured()
                    ? Assignments.none()
                            .forcing()
                            .and(property, text)
                            .apply(face)
                            .changes()
                            .isEmpty()
                    : property.get(face).map(Value::text).orElse("").equals(text);
        } catch (FontException unfit) {
            return false;
        }
    }

    private static boolean has(Face face, Assignment assignment) {
        return has(face, assignment.property(), assignment.value());
    }

    @Override
    public Edit with(Options options) {
        return face -> inStep(face, options).apply(face);
    }

    @Override
    public Edit inStep(Face start, Options options) {
        return face -> fingerprint(start).equalsIgnoreCase(glyphs)
                ? CitedAssignments.of(assignments, (one, any) -> !has(start, one))
                        .with(options)
                        .apply(face)
                        .then(edited -> Edited.of(edited, List.of(), overtaken(start, face)))
                : Edited.of(face, List.of(), leftOut(face));
    }

    private List<String> overtaken(Face start, Face face) {
        List<String> warnings = new ArrayList<>();
        for (Assignment one : assignments) {
            if (has(start, one) && !has(face, one)) {
                warnings.add(one.line() + ": " + one.property() + " follows the edits above it; edit it here too, or"
                        + " delete it, since a second run would bring back its old value");
            }
        }
        return warnings;
    }

    private List<String> leftOut(Face face) {
        List<String> tables = assignments.stream()
                .filter(one -> !has(face, one))
                .map(one -> one.property().group())
                .distinct()
                .toList();
        return tables.isEmpty()
                ? List.of()
                : List.of(line + ": the values of " + Spelling.some(tables) + " are left out, since they are those of a"
                        + " font with other glyphs; to give one to any font, move it out of 'own'");
    }
}
