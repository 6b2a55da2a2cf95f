package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Puts a new family name into every name that identifies the font, and keeps the style in each. The copyright and
 * licence are not touched.
 */
public final class FamilyRename {
    private static final Set<Integer> SPACED_IDS =
            Set.of(NameId.FAMILY, NameId.FULL_NAME, NameId.TYPOGRAPHIC_FAMILY, NameId.MAC_FULL_NAME, NameId.WWS_FAMILY);

    private final Draft draft;
    private final Face face;
    private final FamilyTemplate template;
    private final FamilySubstitution english;
    private final String reason;
    private final String oldPostScript;
    private final LocalNames local;
    private final Set<Integer> instanceIds;
    private final Set<String> localised = new LinkedHashSet<>();

    private FamilyRename(Draft draft, FamilyTemplate template, String present) {
        this.draft = draft;
        this.face = draft.face();
        this.template = template;
        this.english = new FamilySubstitution(
                present, template.apply(present), StyleName.of(face.identity().style()));
        this.reason = "family=" + english.to();
        this.oldPostScript = Tables.english(face, NameId.POSTSCRIPT_NAME).orElse("");
        this.local = new LocalNames(face);
        this.instanceIds = new VariableFace(face).postScriptNameIds();
    }

    /** The action of {@code family=}. */
    public static Action to(String text) {
        FamilyTemplate template = new FamilyTemplate(text);
        return draft -> apply(draft, template);
    }

    /**
     * In a face that has no ID 16, the whole of ID 1 matches too: "Foo Light" matches although the family is read as
     * Foo.
     */
    public static Predicate<Face> havingAsId1(String family) {
        return face -> Tables.english(face, NameId.TYPOGRAPHIC_FAMILY).isEmpty()
                && Tables.english(face, NameId.FAMILY)
                        .filter(family::equalsIgnoreCase)
                        .isPresent();
    }

    private static void apply(Draft draft, FamilyTemplate template) {
        String present = draft.face().identity().family().orElse("");
        if (present.isEmpty() && template.extendsName()) {
            throw new EditException("the font has no family name for {family} to stand for; give the whole name");
        }
        String linked = Tables.english(draft.face(), NameId.FAMILY).orElse("").strip();
        // A user who renames "Foo Light" to "Bar Light" means the whole of ID 1 as the family, so Light is not added
        // twice.
        boolean wholeOfId1 = linked.startsWith(present + " ")
                && template.apply(present).endsWith(linked.substring(present.length()))
                && Tables.english(draft.face(), NameId.TYPOGRAPHIC_FAMILY).isEmpty()
                && Tables.english(draft.face(), NameId.TYPOGRAPHIC_SUBFAMILY).isEmpty()
                && !new VariableFace(draft.face()).exists()
                && !template.apply(present).equals(present)
                && !template.extendsName();
        new FamilyRename(draft, template, wholeOfId1 ? linked : present).run();
    }

    private void run() {
        boolean renames = !english.to().equals(english.from());
        if (renames) {
            NameDraft names = new NameDraft(draft, reason);
            names.rewrite(this::renamed);
            names.commit();
            InstanceNames.requireStillApart(face, draft);
            renameInsideCff();
        }
        if (face.names().isEmpty()) {
            NameDraft names = new NameDraft(draft, reason);
            names.setEnglish(NameId.VERSION, NameBuilder.versionName(face));
            names.commit();
        }
        if (Tables.english(face, NameId.FAMILY).orElse("").isBlank()) {
            IdentityWriter.write(draft, draft.face(), new StandardNames(english.to(), english.style()), true, reason);
        } else if (renames && !draft.face().identity().family().equals(Optional.of(english.to()))) {
            // ID 1 alone would be read as another family.
            NameDraft names = new NameDraft(draft, reason);
            names.setEnglish(NameId.TYPOGRAPHIC_FAMILY, english.to());
            names.setEnglish(NameId.TYPOGRAPHIC_SUBFAMILY, english.style().toString());
            names.commit();
        }
        if (renames) {
            warn();
        }
    }

    private void warn() {
        String lastWord = english.to().substring(english.to().lastIndexOf(' ') + 1);
        Tables.english(draft.face(), NameId.FULL_NAME)
                .filter(name -> (name + " ").startsWith(english.to() + " " + lastWord + " "))
                .ifPresent(name -> draft.warn("the full name is now " + Escapes.quoted(name)
                        + ": the face's style adds " + lastWord + ", so leave it out of the family"));
        if (PostScriptNames.needsCodes(english.to())) {
            draft.warn(
                    "PostScript names are ASCII, so other letters became codes there; choose a readable one with name.6=");
        }
        if (!localised.isEmpty()) {
            draft.warn("localised family names were renamed too: " + Spelling.some(List.copyOf(localised))
                    + "; give a language its own with family@LANGUAGE=, such as family@ja=");
        }
    }

    private Optional<String> renamed(NameRecord record) {
        int id = record.key().nameId();
        boolean own = id == NameId.POSTSCRIPT_NAME || id == NameId.CID_NAME;
        if (!SPACED_IDS.contains(id)
                && !own
                && !instanceIds.contains(id)
                && id != NameId.UNIQUE_ID
                && id != NameId.VARIATIONS_PREFIX) {
            return Optional.empty();
        }
        if (record.text().isEmpty()) {
            draft.warn(record.key() + " cannot be read as text, so it may still hold the old name; delete it with "
                    + record.key() + "=");
        }
        return record.text().map(text -> {
            if (own) {
                return english.postScriptName(text);
            } else if (instanceIds.contains(id)) {
                return text.equals(oldPostScript) ? english.postScriptName(text) : english.instanceName(text);
            } else if (id == NameId.VARIATIONS_PREFIX) {
                return english.variationsPrefix(text);
            } else if (id == NameId.UNIQUE_ID) {
                return uniqueId(record.key(), text);
            }
            if (!record.key().isEnglish() && !english.isIn(text)) {
                localised.add(LocalNames.beside(record.key(), NameId.FAMILY).toString());
            }
            return renamingOf(record.key(), text).name(id, text);
        });
    }

    /** A record may hold the English family, or that of its own language or platform. */
    private FamilySubstitution renamingOf(NameKey key, String text) {
        Optional<LocalNames.Family> own = local.familyBeside(key);
        if (english.isIn(text) || own.isEmpty()) {
            return english;
        } else if (!key.isEnglish()) {
            return local.renaming(own.get(), template);
        }
        FamilySubstitution other = new FamilySubstitution(own.get().name(), english.to(), english.style());
        boolean unrelated = SplitName.of(text, english.from(), english.style()).match() == SplitName.Match.UNRELATED;
        return unrelated && !own.get().withStyle() && other.isIn(text) ? other : english;
    }

    /**
     * The unique ID must differ from that of the old font. If it holds no name that can be replaced, a new one is
     * built.
     */
    private String uniqueId(NameKey key, String text) {
        String postScript = english.postScriptName(oldPostScript);
        Optional<String> renamed = UniqueIds.renamed(text, renamingOf(key, text), oldPostScript, postScript);
        // If the PostScript name is the same for several faces of the family, the old unique ID may be all that tells
        // them apart.
        boolean distinct =
                SplitName.of(postScript, english.to(), english.style()).states(english.style(), english.to());
        return renamed.orElseGet(() -> (distinct ? UniqueIds.versionOf(face) : text + ";") + postScript);
    }

    /** Faces of a collection may share a CFF table that names only one of them, so its own family name counts too. */
    private void renameInsideCff() {
        Map<String, String> old = face.cffNames();
        String fontName = old.getOrDefault(CffField.FONT_NAME.label(), "");
        String ownFamily = old.getOrDefault(CffField.FAMILY_NAME.label(), "");
        FamilySubstitution renaming = fontName.equals(oldPostScript) || ownFamily.isBlank() || english.isIn(ownFamily)
                ? english
                : new FamilySubstitution(ownFamily, template.apply(ownFamily), english.style());
        Map<String, String> renamed = new LinkedHashMap<>();
        old.forEach((name, text) -> {
            if (name.equals(CffField.FULL_NAME.label())) {
                boolean likeFontName = text.contains("-") && !text.contains(" ") && !renaming.isIn(text);
                renamed.put(
                        name,
                        likeFontName ? renaming.postScriptName(text) : StandardNames.ascii(renaming.fullName(text)));
            } else if (name.equals(CffField.FAMILY_NAME.label())) {
                renamed.put(name, StandardNames.ascii(renaming.spaced(text, StyleName.NONE)));
            } else {
                renamed.put(name, text.equals(fontName) ? renaming.postScriptName(text) : renaming.instanceName(text));
            }
        });
        CffDraft.follow(draft, renamed, reason);
    }
}
