package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.names.Language;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameTable;
import java.util.Comparator;
import java.util.Optional;

/** The family's name in one language other than English, with all the names that are linked to it. */
public final class LocalFamily implements Target {
    private final Language language;

    public LocalFamily(Language language) {
        this.language = language;
    }

    @Override
    public String label() {
        return "family@" + language.tag();
    }

    @Override
    public String description() {
        return "The family name in one language, in every name that holds it. Nothing removes those names.";
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public Optional<Value> get(Face face) {
        return present(new LocalNames(face)).map(family -> Value.of(family.name()));
    }

    private Optional<LocalNames.Family> present(LocalNames local) {
        return local.languages().stream()
                .filter(language::covers)
                .min(Comparator.comparing((NameKey key) -> key.platform() != Encodings.WINDOWS))
                .flatMap(local::familyBeside);
    }

    @Override
    public void requireLiteral(String text) {
        FamilyTemplate.requireNoBraces(text);
    }

    @Override
    public String group() {
        return SETTINGS;
    }

    @Override
    public boolean alignsOtherValues() {
        return true;
    }

    @Override
    public Action parse(String text) {
        if (text.isEmpty()) {
            return draft -> {
                NameDraft names = new NameDraft(draft, label() + "=");
                names.delete(record -> isLinked(record.key()));
                names.commit();
            };
        }
        FamilyTemplate template = new FamilyTemplate(text);
        return draft -> write(draft, template);
    }

    private boolean isLinked(NameKey key) {
        return language.covers(key)
                && (StandardNames.LINKED_IDS.contains(key.nameId()) || key.nameId() == NameId.MAC_FULL_NAME);
    }

    private void write(Draft draft, FamilyTemplate template) {
        Face face = draft.face();
        String english = face.identity()
                .family()
                .orElseThrow(() -> new EditException(
                        "the font has no English family name; put family=NAME before " + label() + "="));
        LocalNames local = new LocalNames(face);
        Optional<LocalNames.Family> present = present(local);
        String name = template.apply(present.map(LocalNames.Family::name).orElse(english));
        if (present.isPresent() && present.get().name().equals(name)) {
            return;
        }
        FamilySubstitution fromEnglish = new FamilySubstitution(
                english, name, StyleName.of(face.identity().style()));
        NameDraft names = new NameDraft(draft, label() + "=" + name);
        names.rewrite(record -> record.text()
                .filter(text -> isLinked(record.key()))
                .map(text -> local.familyBeside(record.key())
                        .map(own -> local.renaming(own, template))
                        .filter(own -> own.isIn(text) || !fromEnglish.isIn(text))
                        .orElse(fromEnglish)
                        .name(record.key().nameId(), text)));
        NameTable table = face.names().orElse(NameTable.empty());
        // If the local name still includes its translated style, it is not the family alone, so no further IDs are
        // built from it.
        boolean keepsStyle = present.filter(LocalNames.Family::withStyle).isPresent() && template.extendsName();
        for (int id : StandardNames.LINKED_IDS) {
            Tables.english(face, id)
                    .filter(text -> !keepsStyle)
                    .ifPresent(text -> names.offer(language.keyFor(table, id), fromEnglish.name(id, text)));
        }
        names.commit();
    }
}
