package dev.fontmend.check;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.editing.naming.NameBuilder;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The names that Windows needs and has no record of. Those that another platform has can be copied. */
final class MissingNames {
    private static final List<Integer> NEEDED = List.of(
            NameId.FAMILY,
            NameId.SUBFAMILY,
            NameId.UNIQUE_ID,
            NameId.FULL_NAME,
            NameId.VERSION,
            NameId.POSTSCRIPT_NAME);

    private final Inspection font;
    private final NameTable table;
    private final List<Integer> missing = new ArrayList<>(NEEDED);
    private final Set<Integer> onWindows = new HashSet<>();

    MissingNames(Inspection font) {
        this.font = font;
        this.table = font.face.names().orElseThrow();
        for (NameRecord record : table.records()) {
            int id = record.key().nameId();
            // A record in a legacy encoding may be one that Windows reads and fontmend does not.
            if (record.key().platform() == Encodings.WINDOWS
                    && (!missing.contains(id) || !record.toString().isBlank())) {
                onWindows.add(id);
                missing.remove(Integer.valueOf(id));
            }
        }
    }

    void report(String rule) {
        if (missing.isEmpty()) {
            return;
        }
        Map<Integer, String> copies = copies();
        List<Integer> copied = missing.stream().filter(copies::containsKey).toList();
        List<Integer> unknown =
                missing.stream().filter(id -> !copies.containsKey(id)).toList();
        if (!copied.isEmpty()) {
            font.fixable("name." + copied.get(0), problem(copied), draft -> copy(draft, copies, rule));
        }
        if (!unknown.isEmpty()) {
            font.report(
                    "name." + unknown.get(0),
                    "unknown",
                    problem(unknown),
                    unknown.equals(List.of(NameId.VERSION))
                                    || font.face.identity().family().isPresent()
                            ? Remedy.assigning(assignments(unknown))
                            : Remedy.inWords("give the font a name, with family"));
        }
    }

    private static String problem(List<Integer> ids) {
        return "there is no Windows record for "
                + ids.stream().map(id -> "name." + id).collect(Collectors.joining(", "))
                + "; Windows may not install the font, and browsers invent the names";
    }

    /** A font with no Windows names at all gets every English one, so that its family and its licence come along. */
    private Map<Integer, String> copies() {
        Map<Integer, String> copies = new TreeMap<>();
        for (NameRecord record : table.records()) {
            int id = record.key().nameId();
            boolean wanted = missing.contains(id) || (missing.contains(NameId.FAMILY) && id != NameId.MAC_FULL_NAME);
            if (wanted && record.key().isEnglish() && !onWindows.contains(id)) {
                record.text().filter(text -> !text.isBlank()).ifPresent(text -> copies.putIfAbsent(id, text));
            }
        }
        return copies;
    }

    private static void copy(Draft draft, Map<Integer, String> copies, String rule) {
        NameDraft names = new NameDraft(draft, rule);
        // Windows reads a symbol font's names only from records in the symbol encoding.
        int encoding = isSymbol(draft) ? 0 : 1;
        copies.forEach((id, text) -> {
            NameKey usual = NameKey.windowsEnglish(id);
            names.set(new NameKey(usual.platform(), encoding, usual.language(), id), text);
        });
        names.commit();
    }

    private static boolean isSymbol(Draft draft) {
        for (NameRecord record : draft.face().names().orElseThrow().records()) {
            if (record.key().platform() == Encodings.WINDOWS && record.key().nameId() == NameId.FAMILY) {
                return record.key().encoding() == 0;
            }
        }
        try {
            return draft.face().measurements().isSymbolFont();
        } catch (FontFormatException reportedElsewhere) {
            return false;
        }
    }

    private String[] assignments(List<Integer> ids) {
        List<String> assignments = new ArrayList<>();
        if (ids.contains(NameId.VERSION)) {
            assignments.add("name.5=" + NameBuilder.versionName(font.face));
        }
        if (ids.size() > assignments.size()) {
            assignments.add("styleName=auto");
        }
        return assignments.toArray(String[]::new);
    }
}
