package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.NameId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps the PostScript names of a variable font's instances apart, from each other and from those of sibling files. */
final class InstanceNames {
    private InstanceNames() {}

    /**
     * After a change of style such as Regular to Italic, Test-Bold would still be the name of the upright file's bold.
     */
    static void followStyle(Draft draft, StyleName old, StyleName style, String reason) {
        Face before = draft.face();
        VariableFace variable = new VariableFace(before);
        StyleName lost = sharedByAllInstances(old, style, variable);
        StyleName gained = sharedByAllInstances(style, old, variable);
        if (!variable.exists() || (lost.words().isEmpty() && gained.words().isEmpty())) {
            return;
        }
        Set<Integer> ids = variable.postScriptNameIds();
        NameDraft names = new NameDraft(draft, reason);
        names.rewrite(record -> ids.contains(record.key().nameId())
                ? record.text().map(name -> StandardNames.restyledInstance(name, lost, gained))
                : record.key().nameId() == NameId.VARIATIONS_PREFIX
                        ? record.text().map(prefix -> prefix(prefix, lost, gained))
                        : Optional.empty());
        names.commit();
        requireStillApart(before, draft);
    }

    /** The words of a style that the other lacks, less those that differ from one instance to the next. */
    private static StyleName sharedByAllInstances(StyleName style, StyleName other, VariableFace variable) {
        return new StyleName(style.words().stream()
                .filter(word -> !other.meanings().contains(word.meaning()) && !variable.varies(word))
                .toList());
    }

    /** Systems make up the names of instances from name ID 25, so it must differ between the files of a family. */
    private static String prefix(String prefix, StyleName lost, StyleName gained) {
        String text = prefix;
        for (Word word : lost.words()) {
            text = text.replaceFirst("(?<=.)" + Pattern.quote(PostScriptNames.ofFamily(word.text())), "");
        }
        for (Word word : gained.words()) {
            String added = PostScriptNames.ofFamily(word.text());
            text = text.contains(added)
                    ? text
                    : (word.is(StyleWord.Kind.SLOPE) ? text.replaceFirst("Roman$", "") : text) + added;
        }
        return text;
    }

    /** Refuses, unless forced, a result in which two instances whose PostScript names differed have the same. */
    static void requireStillApart(Face before, Draft draft) {
        Set<Integer> ids = new VariableFace(before).postScriptNameIds();
        if (ids.size() < 2) {
            return;
        }
        NameTexts old = new NameTexts(before);
        NameTexts now = new NameTexts(draft.face());
        Map<String, String> oldByNew = new HashMap<>();
        for (int id : ids) {
            String other = oldByNew.putIfAbsent(now.text(id), old.text(id));
            if (other != null && !other.equals(old.text(id))) {
                draft.refuseUnlessForced(new EditException("the instances " + Escapes.quoted(other) + " and "
                        + Escapes.quoted(old.text(id)) + " would both get the PostScript name "
                        + Escapes.quoted(now.text(id))
                        + ", which has at most " + PostScriptNames.MAX_LENGTH
                        + " characters; give them other names first"));
            }
        }
    }
}
