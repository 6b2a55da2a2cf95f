package dev.fontmend.internal.editing.names;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.text.Phrases;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Appends to name records and removes from them. Each record is edited from its own text. */
public final class NamePhrases {
    private NamePhrases() {}

    /**
     * Whether the ID holds one of the font's names or its version, such as ID 1, rather than a notice such as the
     * copyright.
     */
    static boolean namesTheFont(int nameId) {
        return (nameId >= NameId.FAMILY && nameId <= NameId.POSTSCRIPT_NAME)
                || (nameId >= NameId.TYPOGRAPHIC_FAMILY && nameId != NameId.SAMPLE_TEXT);
    }

    /** Appends the phrase to each chosen record. Returns false if no record is chosen. */
    static boolean append(Draft draft, Predicate<NameRecord> chosen, String phrase) {
        NameDraft names = new NameDraft(draft, null);
        boolean found = records(draft, chosen).findAny().isPresent();
        records(draft, chosen)
                .filter(record -> record.text().isEmpty())
                .forEach(record -> draft.warn(record.key() + " cannot be read as text, so nothing was appended to it"));
        names.rewrite(record ->
                record.text().filter(text -> chosen.test(record)).map(text -> Phrases.appended(text, phrase)));
        names.commit();
        return found;
    }

    /** Removes the phrase from each chosen record, and deletes a record that held nothing else. */
    static void remove(Draft draft, Predicate<NameRecord> chosen, String phrase) {
        List<String> cut = records(draft, chosen)
                .filter(record -> Phrases.isInsideWord(record.text().orElse(""), phrase))
                .map(record -> "name." + record.key().nameId())
                .distinct()
                .toList();
        if (!cut.isEmpty()) {
            draft.warn(Phrases.cutWarning(phrase, Spelling.some(cut)));
        }
        rewrite(draft, chosen, text -> Phrases.removed(text, phrase));
    }

    /**
     * Gives each chosen record a new text, and deletes it if that is empty. A record that cannot be decoded is left
     * alone.
     */
    public static void rewrite(Draft draft, Predicate<NameRecord> chosen, UnaryOperator<String> newText) {
        Function<NameRecord, Optional<String>> rest = record -> record.text()
                .filter(text -> chosen.test(record) && !text.isEmpty())
                .map(newText);
        NameDraft names = new NameDraft(draft, null);
        names.delete(record -> rest.apply(record).filter(String::isEmpty).isPresent());
        names.rewrite(rest);
        names.commit();
    }

    private static Stream<NameRecord> records(Draft draft, Predicate<NameRecord> chosen) {
        return draft.face().names().orElse(NameTable.empty()).records().stream().filter(chosen);
    }
}
