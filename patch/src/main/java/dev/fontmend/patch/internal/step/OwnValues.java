package dev.fontmend.patch.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Fvar;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The values under {@code own} in a dump, which would be wrong in another font. Only a face with the same glyphs gets
 * them.
 *
 * <p>A value that the face already had when the step began is skipped, since the user did not edit it. Otherwise a dump
 * in which only {@code name.256} was edited would undo that edit with its unedited {@code fvar.instances}.
 *
 * @param glyphs the {@link #fingerprint} of the font that was dumped
 */
public record OwnValues(String glyphs, Statements values, Line line) implements StepAction {
    /**
     * A checksum of the advances and axes, which no edit of a value changes. Patches store it, so it is fixed for good.
     */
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

    /** Whether the face has the value, however a list is laid out. An empty text stands for no value. */
    public static boolean has(Face face, Statement one) {
        try {
            return one.target().isStructured()
                    ? Statement.parse(List.of(one), EditOptions.DEFAULTS.forcing())
                            .apply(face)
                            .changes()
                            .isEmpty()
                    : one.target().get(face).map(Value::text).orElse("").equals(one.text());
        } catch (FontException unfit) {
            return false;
        }
    }

    @Override
    public boolean hasDoubtfulValue() {
        return values.hasDoubtfulValue();
    }

    @Override
    public Edit with(EditOptions options) {
        return face -> inStep(face, options).apply(face);
    }

    @Override
    public Edit inStep(Face start, EditOptions options) {
        return face -> fingerprint(start).equalsIgnoreCase(glyphs)
                ? Statement.parse(
                                values.all().stream()
                                        .filter(one -> !has(start, one))
                                        .toList(),
                                options)
                        .apply(face)
                        .then(edited -> Edited.of(edited, List.of(), overtaken(start, face)))
                : Edited.of(face, List.of(), leftOut(face));
    }

    private List<String> overtaken(Face start, Face face) {
        List<String> warnings = new ArrayList<>();
        for (Statement one : values.all()) {
            if (has(start, one) && !has(face, one)) {
                warnings.add(
                        one.line() + ": " + one.target().label() + " follows the edits above it; edit it here too, or"
                                + " delete it, since a second run would bring back its old value");
            }
        }
        return warnings;
    }

    private List<String> leftOut(Face face) {
        List<String> tables = values.all().stream()
                .filter(one -> !has(face, one))
                .map(one -> one.target().group())
                .distinct()
                .toList();
        return tables.isEmpty()
                ? List.of()
                : List.of(line + ": the values of " + Spelling.some(tables) + " are left out, since they are those of a"
                        + " font with other glyphs; to give one to any font, move it out of 'own'");
    }
}
