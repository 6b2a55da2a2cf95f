package dev.fontmend.internal.editing.naming;

import static java.util.Objects.requireNonNull;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Writes a family and a style into the name table, in every language, and into CFF. */
final class IdentityWriter {
    private final Draft draft;
    private final Face face;
    private final StandardNames naming;
    private final StandardNames old;
    private final boolean keepsSpellings;
    private final NameDraft names;
    private final LocalNames local;
    private final Map<Integer, String> texts;
    private final String postScript;

    private IdentityWriter(Draft draft, Face face, StandardNames naming, boolean keepsSpellings, String reason) {
        this.draft = draft;
        this.face = face;
        this.naming = naming;
        this.old = new StandardNames(
                face.identity().family().orElse(""),
                StyleName.of(face.identity().style()));
        this.keepsSpellings = keepsSpellings;
        this.names = new NameDraft(draft, reason);
        this.local = new LocalNames(face);
        this.texts =
                naming.texts(isLinkedFamily(english(NameId.FAMILY)) ? english(NameId.FAMILY) : naming.linkedFamily());
        String full = english(NameId.FULL_NAME);
        if (keepsSpellings && naming.isSaidBy(full)) {
            texts.put(NameId.FULL_NAME, full);
        }
        if (keepsSpellings && hasWeightInOtherWords()) {
            texts.remove(NameId.WWS_FAMILY);
            texts.remove(NameId.WWS_SUBFAMILY);
        } else if (keepsSpellings && texts.containsKey(NameId.WWS_FAMILY) && hasSoundWwsNames()) {
            texts.put(NameId.WWS_FAMILY, english(NameId.WWS_FAMILY));
            texts.put(NameId.WWS_SUBFAMILY, english(NameId.WWS_SUBFAMILY));
        }
        this.postScript = isPostScriptName(english(NameId.POSTSCRIPT_NAME))
                ? english(NameId.POSTSCRIPT_NAME)
                : naming.postScriptName();
    }

    /**
     * Writes every name that holds the style.
     *
     * @param face the face as it was while its names and its default instance had the old style
     * @param keepsSpellings leaves each name that says the same in its maker's words, since documents know fonts by
     *     them
     */
    static void write(Draft draft, Face face, StandardNames naming, boolean keepsSpellings, String reason) {
        CffDraft.follow(
                draft,
                writeNameTable(draft, face, naming, keepsSpellings, reason).insideCff(),
                reason);
    }

    static IdentityWriter writeNameTable(
            Draft draft, Face face, StandardNames naming, boolean keepsSpellings, String reason) {
        IdentityWriter writer = new IdentityWriter(draft, face, naming, keepsSpellings, reason);
        writer.writeEnglish();
        writer.writeLocalised();
        writer.names.commit();
        return writer;
    }

    private String english(int nameId) {
        return Tables.english(face, nameId).orElse("");
    }

    private boolean isLinkedFamily(String name) {
        StyleName own = SplitName.of(name, naming.family(), naming.style()).style();
        // A family that has both Italic and Oblique faces links the obliques under an ID 1 of their own.
        boolean apart = own.has(StyleWord.OBLIQUE) && naming.style().has(StyleWord.OBLIQUE);
        StyleName words = (own.words().isEmpty() ? naming.style().asLinkedIn(face.tags()) : naming.style()).linkWords();
        return keepsSpellings
                && (name.length() <= StyleName.MENU_LENGTH
                        || name.length() <= naming.linkedFamily().length())
                && !own.has(StyleWord.REGULAR)
                && naming.isSaidBy(
                        name, apart ? words.plus(own.weightWidthAndSlope().without(StyleWord.BOLD)) : words);
    }

    /**
     * An unknown word such as Text or Retina counts as a weight if the maker gave the face its own weight class and set
     * the WWS bit.
     */
    private boolean hasWeightInOtherWords() {
        StyleName style = naming.style();
        return style.otherWords().words().size() == 1
                && style.all(StyleWord.Kind.WEIGHT).isEmpty()
                && english(NameId.WWS_FAMILY).isEmpty()
                && face.identity().weightClass() != Classes.WEIGHT.usual(style, naming.family())
                && (Tables.getOr(face, Os2Fields.FS_SELECTION, 0) & FsSelection.WWS.mask()) != 0;
    }

    private boolean hasSoundWwsNames() {
        return naming.isSaidBy(english(NameId.WWS_FAMILY), naming.style().otherWords())
                && !english(NameId.WWS_SUBFAMILY).isBlank()
                && SplitName.agree(
                        StyleName.of(english(NameId.WWS_SUBFAMILY)),
                        naming.style().weightWidthAndSlope(),
                        "",
                        false);
    }

    /** A PostScript name need not hold the family, but it follows a full name that had lost it too. */
    private boolean isPostScriptName(String name) {
        String full = english(NameId.FULL_NAME);
        boolean ofOtherFamily = !full.isEmpty()
                && !full.equals(name)
                && SplitName.of(name, naming.family(), naming.style()).match() == SplitName.Match.UNRELATED
                && SplitName.everywhere(full, naming.family()).isEmpty()
                && !naming.isSaidBy(full);
        return keepsSpellings
                && PostScriptNames.isLegal(name)
                && !ofOtherFamily
                && SplitName.of(name, naming.family(), naming.style()).states(naming.style(), naming.family());
    }

    private boolean changes(int nameId) {
        return !texts.getOrDefault(nameId, "").equals(english(nameId));
    }

    private void writeEnglish() {
        names.rewrite(record -> names.isEnglish(record) ? newText(record) : Optional.empty());
        names.delete(record -> names.isEnglish(record)
                && StandardNames.LINKED_IDS.contains(record.key().nameId())
                && !texts.containsKey(record.key().nameId()));
        texts.forEach((id, text) -> {
            names.ensureWindowsRecord(id, text);
            for (NameKey language : local.languages()) {
                if (language.isEnglish() && english(id).isEmpty()) {
                    names.offer(LocalNames.beside(language, id), text);
                }
            }
        });
        names.ensureWindowsRecord(NameId.POSTSCRIPT_NAME, postScript);
        names.ensureWindowsRecord(NameId.UNIQUE_ID, uniqueId(english(NameId.UNIQUE_ID)));
    }

    private Optional<String> newText(NameRecord record) {
        String text = record.text().orElse("");
        String oldPostScript = english(NameId.POSTSCRIPT_NAME);
        int id = record.key().nameId();
        return switch (id) {
            case NameId.POSTSCRIPT_NAME -> Optional.of(postScript);
            case NameId.UNIQUE_ID -> Optional.of(uniqueId(text));
            case NameId.CID_NAME ->
                oldPostScript.isEmpty() ? Optional.empty() : Optional.of(text.replace(oldPostScript, postScript));
            case NameId.FULL_NAME, NameId.MAC_FULL_NAME ->
                keepsSpellings && naming.isSaidBy(text)
                        ? Optional.empty()
                        : Optional.of(fullName().equals(oldPostScript) ? naming.fullName() : fullName());
            case NameId.FAMILY ->
                Optional.ofNullable(isTypographicMacPair(record.key()) ? naming.family() : texts.get(id));
            case NameId.SUBFAMILY ->
                Optional.ofNullable(
                        isTypographicMacPair(record.key()) ? naming.style().toString() : texts.get(id));
            default -> Optional.ofNullable(texts.get(id));
        };
    }

    private String fullName() {
        return requireNonNull(texts.get(NameId.FULL_NAME));
    }

    /**
     * The Macintosh does not link faces in groups of four, so makers often put the whole family and style into its IDs
     * 1 and 2.
     */
    private boolean isTypographicMacPair(NameKey key) {
        NameTable table = face.names().orElseThrow();
        String family = table.record(LocalNames.beside(key, NameId.FAMILY))
                .flatMap(NameRecord::text)
                .orElse("");
        String style = table.record(LocalNames.beside(key, NameId.SUBFAMILY))
                .flatMap(NameRecord::text)
                .orElse("");
        return key.platform() == Encodings.MACINTOSH
                && !(family.equals(english(NameId.FAMILY)) && style.equals(english(NameId.SUBFAMILY)))
                && family.equals(old.family())
                && !style.isEmpty()
                && StyleName.of(style).meanings().equals(old.style().meanings());
    }

    private String uniqueId(String text) {
        String oldPostScript = english(NameId.POSTSCRIPT_NAME);
        if (text.isBlank()) {
            return UniqueIds.of(face, postScript);
        } else if (keepsSpellings && postScript.equals(oldPostScript) && !changes(NameId.FULL_NAME)) {
            return text;
        }
        return UniqueIds.restyled(text, old, oldPostScript, fullName(), postScript)
                .orElseGet(() -> postScript.equals(oldPostScript) ? text : UniqueIds.of(face, postScript));
    }

    /** A language's record follows where the English one changed, with the language's own name for the family. */
    private void writeLocalised() {
        Set<NameKey> languages = new TreeSet<>();
        for (NameRecord record : face.names().orElse(NameTable.empty()).records()) {
            int id = record.key().nameId();
            if (!record.key().isEnglish() && StandardNames.LINKED_IDS.contains(id) && changes(id)) {
                languages.add(LocalNames.beside(record.key(), NameId.FAMILY));
            }
        }
        // A translation is deleted with its English record. Left alone, it would be the only record of its ID, and be
        // shown in every language.
        names.delete(record -> StandardNames.LINKED_IDS.contains(record.key().nameId())
                && !texts.containsKey(record.key().nameId())
                && changes(record.key().nameId()));
        List<String> left = new ArrayList<>();
        List<String> untranslated = new ArrayList<>();
        for (NameKey language : languages) {
            LocalNames.Family family = local.familyBeside(language).orElse(LocalNames.Family.plain(naming.family()));
            if (family.withStyle() && changes(NameId.FAMILY)) {
                left.add(language.toString());
            } else if (writeLocalised(language, family)) {
                untranslated.add(language.toString());
            }
        }
        if (!left.isEmpty()) {
            draft.warn(
                    "the localised names beside " + Spelling.some(left)
                            + " were left, since their family cannot be told from their style; write them with family@LANGUAGE=");
        }
        if (!untranslated.isEmpty()) {
            draft.warn("the localised names beside " + Spelling.some(untranslated)
                    + " have the style in English words; translate them with name.ID@LANGUAGE=");
        }
    }

    /** Whether any record got new words. */
    private boolean writeLocalised(NameKey language, LocalNames.Family family) {
        StandardNames own = new StandardNames(family.name(), naming.style());
        Map<Integer, String> ownTexts = own.texts(own.linkedFamily());
        boolean sameStyle = naming.style().meanings().equals(old.style().meanings());
        boolean sameLink = LinkedStyle.byName(face).equals(Optional.of(LinkedStyle.of(naming.style())));
        if (family.besideStyle()) {
            ownTexts.put(NameId.FAMILY, family.name());
            ownTexts.put(NameId.SUBFAMILY, naming.style().toString());
        }
        NameTable table = face.names().orElseThrow();
        boolean written = false;
        for (int id : StandardNames.LINKED_IDS) {
            NameKey key = LocalNames.beside(language, id);
            Optional<String> present = table.record(key).flatMap(NameRecord::text);
            String text = texts.containsKey(id) ? ownTexts.get(id) : null;
            boolean translation = !present.equals(Optional.of(english(id)))
                    && (id == NameId.SUBFAMILY ? sameLink : sameStyle && id != NameId.FAMILY);
            boolean stays = (family.besideStyle() && id == NameId.SUBFAMILY)
                    ? sameStyle
                    : !changes(id) || (present.isPresent() && translation);
            if (text == null || stays) {
                continue;
            }
            if (present.isPresent()) {
                names.rewrite(record -> record.key().equals(key) ? Optional.of(text) : Optional.empty());
                written |= !present.get().equals(english(id)) && !present.get().equals(text);
            } else if (local.familyBeside(language).isPresent() && english(id).isEmpty()) {
                names.offer(key, text);
            }
        }
        return written;
    }

    private Map<String, String> insideCff() {
        Map<String, String> present = face.cffNames();
        Map<String, String> changed = new LinkedHashMap<>();
        String fontName = present.getOrDefault(CffField.FONT_NAME.label(), "");
        if (face.isInCollection() && keepsSpellings && postScript.equals(english(NameId.POSTSCRIPT_NAME))) {
            // The table may be shared, and name another face.
            return changed;
        }
        present.forEach((name, text) -> {
            if (name.equals(CffField.FULL_NAME.label())) {
                changed.put(name, keepsSpellings && naming.isSaidBy(text) ? text : StandardNames.ascii(fullName()));
            } else if (name.equals(CffField.FAMILY_NAME.label())) {
                changed.put(
                        name, keepsSpellings && !changes(NameId.FAMILY) ? text : StandardNames.ascii(naming.family()));
            } else if (text.startsWith(fontName) && !fontName.equals(postScript)) {
                changed.put(name, PostScriptNames.legal(postScript + text.substring(fontName.length())));
            }
        });
        StyleName style = naming.style();
        CffDraft.get(face, CffField.WEIGHT)
                .filter(weight -> !keepsSpellings
                        || Classes.WEIGHT.wordOf(style, naming.family()).isPresent())
                .filter(weight ->
                        Classes.WEIGHT.usual(StyleName.of(weight), "") != Classes.WEIGHT.usual(style, naming.family()))
                .ifPresent(weight -> changed.put(CffField.WEIGHT.label(), weightWord()));
        return changed;
    }

    /** The last weight in the family and the style. */
    private String weightWord() {
        String text = Word.of(StyleWord.REGULAR).text();
        if (Classes.WEIGHT.usual(naming.style(), naming.family()) != Classes.WEIGHT.normal) {
            for (Word word :
                    StyleName.of(naming.fullName()).without(StyleWord.REGULAR).words()) {
                text = word.is(StyleWord.Kind.WEIGHT) ? word.spelledOut().text() : text;
            }
        }
        return text;
    }
}
