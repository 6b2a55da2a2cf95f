package dev.fontmend.internal.editing.setting;

import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.naming.StyleChange;
import dev.fontmend.internal.editing.naming.StyleFromFileName;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The action of {@code styleName=}. */
final class StyleSetting implements Action {
    private static final String AUTO = "auto";
    private static final String FROM_FILE_NAME = "from-file-name";

    private final String text;
    /** Whether the text is not the style, but words to take from it. */
    private final boolean removes;
    /** The weight words of each family, if the run looks across families. */
    private final Map<String, Set<StyleWord>> weights;

    private StyleSetting(String text, boolean removes, Map<String, Set<StyleWord>> weights) {
        this.removes = removes;
        this.text = text;
        this.weights = weights;
    }

    static StyleSetting parse(String typed) {
        String text = Scalars.trim(typed);
        for (String word : List.of(AUTO, FROM_FILE_NAME)) {
            if (Spelling.same(text, word)) {
                return new StyleSetting(word, false, Map.of());
            }
        }
        String folded = Spelling.fold(text);
        // A misspelling of either keyword would otherwise become the name of the style.
        if (List.of(AUTO, "automatic", "automatically", "file", "filename").contains(folded)
                || (folded.startsWith("from") && folded.contains("file"))) {
            throw new InvalidValueException(Escapes.quoted(typed) + " is not taken for a style's name; write " + AUTO
                    + " or " + FROM_FILE_NAME);
        }
        if (PostScriptNames.ofFamily(text).isEmpty()
                || !Escapes.controls(text).equals(text)
                || text.contains("{")
                || text.contains("}")
                || NameRecord.encode(NameKey.windowsEnglish(0), text).isEmpty()) {
            throw new InvalidValueException(Escapes.quoted(typed)
                    + " is no style: it needs a letter or digit, and no braces or control characters");
        }
        return new StyleSetting(text, false, Map.of());
    }

    /** The action of {@code styleName-=}. */
    static StyleSetting removing(String phrase) {
        return new StyleSetting(phrase, true, Map.of());
    }

    /** A variable font's style is that of its default instance, which may lack a word that name ID 17 has. */
    private Optional<StyleName> styleWithTheWords(Face face) {
        return Stream.concat(
                        Stream.of(face.identity().style()), Tables.english(face, NameId.TYPOGRAPHIC_SUBFAMILY).stream())
                .filter(style -> !withoutWords(style, text).equals(style))
                .findFirst()
                .map(StyleName::of);
    }

    /** Removes whole words, so taking Bold from SemiBold changes nothing. A style with no word left is Regular. */
    private static String withoutWords(String style, String phrase) {
        List<Word> words = new ArrayList<>(StyleName.of(style).words());
        List<String> unwanted = spellings(StyleName.of(phrase).words());
        int at = Collections.indexOfSubList(spellings(words), unwanted);
        if (at < 0 || unwanted.isEmpty()) {
            return style;
        }
        words.subList(at, at + unwanted.size()).clear();
        return new StyleName(words).toString();
    }

    private static List<String> spellings(List<Word> words) {
        return words.stream()
                .map(word -> Spelling.fold(word.spelledOut().text()))
                .toList();
    }

    private StyleName styleOf(Face face) {
        if (removes) {
            return StyleName.of(withoutWords(face.identity().style(), text)).tidied();
        }
        if (text.equals(FROM_FILE_NAME)) {
            return StyleFromFileName.styleOf(face);
        }
        String present = face.identity().style();
        StyleName style = StyleName.of(text.equals(AUTO) ? present : text);
        if (style.toString()
                .equals(Tables.english(face, NameId.TYPOGRAPHIC_SUBFAMILY).orElse(""))) {
            return style;
        }
        return (text.equals(AUTO) ? style.spelledOut() : style).tidied();
    }

    @Override
    public void apply(Draft draft) {
        Optional<StyleName> old = removes
                ? styleWithTheWords(draft.face())
                : Optional.of(StyleName.of(draft.face().identity().style()));
        if (old.isEmpty()) {
            return;
        }
        StyleName style = styleOf(draft.face());
        SettingTarget.requireOs2(draft);
        Set<StyleWord> siblings =
                weights.getOrDefault(draft.face().identity().family().orElse(""), Set.of());
        new StyleChange(draft, old.get(), style, !removes && text.equals(AUTO)).apply(Classes.apart(siblings));
    }

    @Override
    public Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        return acrossOwnValues(faces, prepare, face -> Optional.of(this)).apply(this);
    }

    @Override
    public UnaryOperator<Action> acrossOwnValues(
            Iterable<Face> faces, UnaryOperator<Face> prepare, Function<Face, Optional<Action>> actionOf) {
        Map<String, Set<StyleWord>> seen = new HashMap<>();
        for (Face face : faces) {
            try {
                Face prepared = prepare.apply(face);
                String family = prepared.identity().family().orElse("");
                StyleName style = actionOf.apply(prepared)
                        .map(action -> ((StyleSetting) action).styleOf(prepared))
                        .orElseGet(() -> StyleName.of(prepared.identity().style()));
                Classes.WEIGHT
                        .wordOf(style, family)
                        .ifPresent(seen.computeIfAbsent(family, name -> EnumSet.noneOf(StyleWord.class))::add);
            } catch (FontException reportedWhenItIsEdited) {
                // Such a face is no part of its family's weights.
            }
        }
        return action -> new StyleSetting(((StyleSetting) action).text, ((StyleSetting) action).removes, seen);
    }
}
