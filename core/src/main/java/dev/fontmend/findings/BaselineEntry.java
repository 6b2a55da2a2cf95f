package dev.fontmend.findings;

import dev.fontmend.internal.text.Escapes;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;

/**
 * One finding that a baseline accepts.
 *
 * @param file the font's path from the baseline's folder, with forward slashes
 * @param reason why it is accepted, if a user wrote that into the file; otherwise empty
 */
record BaselineEntry(String file, int face, String rule, String field, String id, String problem, String reason) {
    static final Comparator<BaselineEntry> ORDER = Comparator.comparing(BaselineEntry::file)
            .thenComparing(BaselineEntry::face)
            .thenComparing(BaselineEntry::rule)
            .thenComparing(BaselineEntry::field)
            .thenComparing(BaselineEntry::id);

    /**
     * Two entries are about the same finding if they share either of these keys. The id outlasts a move to another
     * folder and a change of values. The exact words in the same file outlast a change of id, as when a run also holds
     * a copy of the font, or macOS stores the accent of a file's name apart from its letter.
     */
    List<Object> keys() {
        return List.of(id, List.of(Normalizer.normalize(file, Normalizer.Form.NFC), face, rule, field, problem));
    }

    BaselineEntry withReason(String text) {
        return new BaselineEntry(file, face, rule, field, id, problem, text);
    }

    @Override
    public String toString() {
        return Escapes.controls(rule + " (" + field + ") in " + file + (face == 0 ? "" : "#" + face));
    }
}
