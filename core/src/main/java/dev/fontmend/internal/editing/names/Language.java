package dev.fontmend.internal.editing.names;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.spec.NameLanguage;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The name records that a language tag stands for: {@code de} those of every region, {@code de-CH} those of one. */
public final class Language {
    private static final int SCRIPT_LETTERS = 4;

    private final String tag;
    private final List<NameLanguage> rows;

    private Language(String tag, List<NameLanguage> rows) {
        this.tag = tag;
        this.rows = rows;
    }

    /** Refuses a tag that Windows has no ID for, or that leaves open which script is meant. */
    public static Language named(String typed) {
        String[] parts = Scalars.trim(typed).split("[-_]", -1);
        int last = parts.length - 1;
        boolean hasScript = last > 0 && parts[1].length() == SCRIPT_LETTERS;
        boolean hasRegion = last > (hasScript ? 1 : 0);
        List<NameLanguage> rows = Stream.of(NameLanguage.values())
                .filter(row -> last == (hasScript ? 1 : 0) + (hasRegion ? 1 : 0)
                        && row.language().equalsIgnoreCase(parts[0])
                        && (!hasScript || row.script().orElse("").equalsIgnoreCase(parts[1]))
                        && (!hasRegion || row.region().equalsIgnoreCase(parts[last])))
                .toList();
        if (rows.isEmpty()) {
            throw unknown(typed, parts[0]);
        }
        List<String> scripts =
                rows.stream().map(row -> tag(row, true, hasRegion)).distinct().toList();
        if (scripts.size() > 1) {
            throw new InvalidValueException(
                    Escapes.quoted(typed) + " is written in several scripts; write " + String.join(" or ", scripts));
        }
        return new Language(tag(rows.get(0), hasScript, hasRegion), rows);
    }

    private static InvalidValueException unknown(String typed, String language) {
        List<String> known = Stream.of(NameLanguage.values())
                .filter(row -> row.language().equalsIgnoreCase(language))
                .map(row -> tag(row, true, true))
                .distinct()
                .toList();
        return new InvalidValueException(Escapes.quoted(typed)
                + " is not a language that name records have an ID for; write "
                + (known.isEmpty() ? "a tag such as ja, de-CH or zh-Hant" : "one of " + String.join(", ", known)));
    }

    private static String tag(NameLanguage row, boolean withScript, boolean withRegion) {
        return row.language()
                + row.script()
                        .filter(script -> withScript)
                        .map(script -> "-" + script)
                        .orElse("")
                + (withRegion ? "-" + row.region() : "");
    }

    /** As it was asked for, in the usual letter case. */
    public String tag() {
        return tag;
    }

    public boolean isEnglish() {
        return rows.get(0).language().equals(NameLanguage.EN_US.language());
    }

    /** Records of the Unicode platform have no language, and count as US English. */
    public boolean covers(NameKey key) {
        return rows.stream().anyMatch(row -> switch (key.platform()) {
            case Encodings.WINDOWS -> row.windows() == key.language();
            case Encodings.MACINTOSH -> row.macintosh().contains(key.language());
            default -> row == NameLanguage.EN_US && key.isEnglish();
        });
    }

    /** The Windows record to add: for the region that the font already has names in, or else for the usual one. */
    public NameKey keyFor(NameTable names, int nameId) {
        List<NameKey> windows = names.records().stream()
                .map(NameRecord::key)
                .filter(key -> key.platform() == Encodings.WINDOWS)
                .toList();
        NameLanguage row = rows.stream()
                .filter(each -> windows.stream().anyMatch(key -> key.language() == each.windows()))
                .findFirst()
                .orElse(rows.get(0));
        // Windows reads a symbol font's names only from records in the symbol encoding.
        boolean isSymbol = windows.stream().anyMatch(key -> key.encoding() == 0 && key.nameId() == NameId.FAMILY);
        return new NameKey(Encodings.WINDOWS, isSymbol ? 0 : 1, row.windows(), nameId);
    }

    /** The text of a name ID, from a Windows record of the most usual region where there is one. */
    public Optional<String> text(NameTable names, int nameId) {
        List<Integer> regions = rows.stream().map(NameLanguage::windows).toList();
        return names.records().stream()
                .filter(record -> record.key().nameId() == nameId && covers(record.key()))
                .sorted(Comparator.comparingInt(record -> record.key().platform() == Encodings.WINDOWS
                        ? regions.indexOf(record.key().language())
                        : regions.size()))
                .flatMap(record -> record.text().stream())
                .findFirst();
    }
}
