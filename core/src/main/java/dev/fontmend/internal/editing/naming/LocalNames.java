package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What each language, on each platform, calls a face's family. */
final class LocalNames {
    /**
     * A language's name for the family.
     *
     * @param withStyle whether it has the link's words in it too, in a translation that cannot be told apart
     * @param besideStyle whether ID 1 is the family alone and ID 2 all of the style, as on the Macintosh
     */
    record Family(String name, boolean withStyle, boolean besideStyle) {
        static Family plain(String name) {
            return new Family(name, false, false);
        }
    }

    private final Map<NameKey, Family> families = new TreeMap<>();
    private final StyleName style;
    private final StyleName linkWords;

    LocalNames(Face face) {
        this.style = StyleName.of(face.identity().style());
        this.linkWords = StyleName.of(SplitName.of(
                        Tables.english(face, NameId.FAMILY).orElse(""),
                        face.identity().family().orElse(""),
                        style)
                .after());
        Map<NameKey, Family> typographic = new HashMap<>();
        NameTable table = face.names().orElse(NameTable.empty());
        for (NameRecord record : table.records()) {
            int id = record.key().nameId();
            String text = id == NameId.FAMILY || id == NameId.TYPOGRAPHIC_FAMILY
                    ? record.text().orElse("").strip()
                    : "";
            if (!text.isEmpty() && id == NameId.FAMILY) {
                families.put(record.key(), withoutLinkWords(text, hasWholeStyle(table, record.key())));
            } else if (!text.isEmpty()) {
                typographic.put(beside(record.key(), NameId.FAMILY), Family.plain(text));
            }
        }
        typographic.forEach((key, family) -> families.merge(
                key, family, (linked, own) -> linked.name().equals(own.name()) && !linked.withStyle() ? linked : own));
    }

    /** The key of another ID in the same platform, encoding and language. */
    static NameKey beside(NameKey key, int nameId) {
        return new NameKey(key.platform(), key.encoding(), key.language(), nameId);
    }

    private boolean hasWholeStyle(NameTable table, NameKey language) {
        return language.platform() == Encodings.MACINTOSH
                && table.record(beside(language, NameId.SUBFAMILY))
                        .flatMap(NameRecord::text)
                        .filter(text -> StyleName.of(text).meanings().equals(style.meanings()))
                        .isPresent();
    }

    private Family withoutLinkWords(String linked, boolean besideStyle) {
        Set<String> unseen = new HashSet<>(linkWords.meanings());
        List<Word> words = StyleName.of(linked).words();
        int count = words.size();
        while (count > 1 && unseen.remove(words.get(count - 1).meaning())) {
            count--;
        }
        if (unseen.isEmpty()) {
            return Family.plain(
                    count > 0 ? linked.substring(0, words.get(count - 1).end()) : linked);
        }
        return new Family(linked, !besideStyle, besideStyle);
    }

    /** The key of ID 1 in each language that names the family. */
    Set<NameKey> languages() {
        return families.keySet();
    }

    Optional<Family> familyBeside(NameKey key) {
        return Optional.ofNullable(families.get(beside(key, NameId.FAMILY)));
    }

    /** From a language's own family. A translated style that goes with it comes back in the English words. */
    FamilySubstitution renaming(Family own, FamilyTemplate template) {
        String to = template.apply(own.name());
        boolean losesStyle = own.withStyle() && !template.extendsName() && !to.equals(own.name());
        return new FamilySubstitution(
                own.name(), losesStyle ? linkWords.spelledOut().after(to) : to, style);
    }
}
