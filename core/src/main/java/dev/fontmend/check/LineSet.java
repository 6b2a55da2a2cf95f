package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.table.Field;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import java.util.List;
import java.util.Optional;

/** The three sets of line metrics. */
enum LineSet {
    TYPO("typo", Os2Fields.S_TYPO_ASCENDER, Os2Fields.S_TYPO_DESCENDER, Os2Fields.S_TYPO_LINE_GAP),
    HHEA("hhea", HheaFields.ASCENDER, HheaFields.DESCENDER, HheaFields.LINE_GAP),
    WINDOWS("Windows", Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT);

    final String label;

    /** The ascender, the descender and, if the set has one, the line gap. */
    @SuppressWarnings("ImmutableEnumChecker") // A field never changes once it is built.
    final List<Field> fields;

    LineSet(String label, Field... fields) {
        this.label = label;
        this.fields = List.of(fields);
    }

    Optional<LineMetrics> of(Face face) {
        return switch (this) {
            case TYPO -> LineMetrics.typo(face);
            case HHEA -> LineMetrics.hhea(face);
            case WINDOWS -> LineMetrics.windows(face);
        };
    }

    /** What one of the set's fields holds. The descent of Windows is a distance, so it has the other sign. */
    int valueOf(Field field, LineMetrics metrics) {
        return switch (fields.indexOf(field)) {
            case 0 -> metrics.ascender();
            case 1 -> this == WINDOWS ? -metrics.descender() : metrics.descender();
            default -> metrics.gap();
        };
    }

    /** The assignments that turn the first metrics into the second. */
    List<String> assignments(LineMetrics from, LineMetrics to) {
        return fields.stream()
                .filter(field -> valueOf(field, from) != valueOf(field, to))
                .map(field -> assignment(field, valueOf(field, to)))
                .toList();
    }

    static String assignment(Field field, long value) {
        return (field.table().equals(Os2Fields.LAYOUT.tag()) ? field.name() : field.qualifiedName()) + "=" + value;
    }
}
