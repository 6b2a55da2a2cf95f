package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.NameId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The names that a family and a style give. */
public record StandardNames(String family, StyleName style) {
    /** The IDs that each language may have in its own words. */
    public static final List<Integer> LINKED_IDS = List.of(
            NameId.FAMILY,
            NameId.SUBFAMILY,
            NameId.FULL_NAME,
            NameId.TYPOGRAPHIC_FAMILY,
            NameId.TYPOGRAPHIC_SUBFAMILY,
            NameId.WWS_FAMILY,
            NameId.WWS_SUBFAMILY);

    public String linkedFamily() {
        return style.linkWords().inMenuAfter(family);
    }

    public String fullName() {
        return family + " " + style;
    }

    public String postScriptName() {
        return postScriptName("", family, "-" + PostScriptNames.ofFamily(style.toString()));
    }

    /**
     * A name that is too long loses the end of the family, so that the styles stay apart. If what follows the family is
     * too long by itself, it is cut before its last hyphen.
     */
    public static String postScriptName(String before, String family, String after) {
        int cut = PostScriptNames.legal(after).length() < PostScriptNames.MAX_LENGTH
                ? 0
                : Math.max(0, after.lastIndexOf('-'));
        String head = PostScriptNames.legal(before)
                + PostScriptNames.ofFamily(family)
                + PostScriptNames.legal(after.substring(0, cut));
        String tail = PostScriptNames.legal(after.substring(cut));
        int room = Math.max(1, PostScriptNames.MAX_LENGTH - tail.length());
        return PostScriptNames.legal(head.substring(0, Math.min(head.length(), room)) + tail);
    }

    /**
     * An instance's PostScript name once its face has lost some words of style and gained others. Test-Bold with Italic
     * becomes Test-BoldItalic, and Test-Regular becomes Test-Italic. A word that the name has already is not added.
     */
    public static String restyledInstance(String name, StyleName lost, StyleName gained) {
        int hyphen = name.lastIndexOf('-');
        String family = hyphen < 0 ? name : name.substring(0, hyphen);
        List<Word> old = StyleName.ofCompact(name.substring(family.length())).words();
        Set<String> said = StyleName.ofCompact(name).meanings();
        List<Word> words = new ArrayList<>(old);
        words.removeIf(word -> lost.meanings().contains(word.meaning()));
        int front = 0;
        for (Word word : gained.words()) {
            if (!said.contains(word.meaning())) {
                words.add(word.is(StyleWord.Kind.SLOPE) ? words.size() : front++, word);
            }
        }
        // An italic file often has its slope before the hyphen, as in TestItalic-Bold.
        String bare = lost.isItalic() ? family.replaceFirst("(?<=.)(Italic|Oblique)$", "") : family;
        if (words.equals(old)) {
            return bare + name.substring(family.length());
        }
        StyleName style = new StyleName(words);
        String text = (style.isItalic() ? style.without(StyleWord.REGULAR) : style).toString();
        return postScriptName(bare, "", "-" + PostScriptNames.ofFamily(text));
    }

    /** The text of each of {@link #LINKED_IDS} that a face needs, given its ID 1. */
    public Map<Integer, String> texts(String linkedFamily) {
        Map<Integer, String> texts = new TreeMap<>();
        texts.put(NameId.FAMILY, linkedFamily);
        texts.put(NameId.SUBFAMILY, style.linkedStyle());
        texts.put(NameId.FULL_NAME, fullName());
        if (!linkedFamily.equals(family) || !style.linkedStyle().equals(style.toString())) {
            texts.put(NameId.TYPOGRAPHIC_FAMILY, family);
            texts.put(NameId.TYPOGRAPHIC_SUBFAMILY, style.toString());
        }
        if (!style.otherWords().words().isEmpty()) {
            texts.put(NameId.WWS_FAMILY, style.otherWords().after(family));
            texts.put(NameId.WWS_SUBFAMILY, style.weightWidthAndSlope().toString());
        }
        return texts;
    }

    /** Whether a maker's own full name says the same, in whatever spelling. */
    public boolean isSaidBy(String name) {
        return isSaidBy(name, style);
    }

    /**
     * Whether a name consists of the family and these words. The family may be abbreviated, but none of its words may
     * be missing.
     */
    public boolean isSaidBy(String name, StyleName words) {
        SplitName split = SplitName.of(name, family, style);
        boolean sameFamily =
                switch (split.match()) {
                    case WHOLE -> true;
                    case ABBREVIATED ->
                        SplitName.everywhere(family, split.family()).isEmpty();
                    case UNRELATED -> false;
                };
        return sameFamily && split.states(words, family) && name.equals(spaced(name));
    }

    /** With single spaces between its words and none around them. */
    public static String spaced(String name) {
        StringBuilder tidy = new StringBuilder();
        for (char c : name.strip().toCharArray()) {
            if (c > ' ' || (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ')) {
                tidy.append(c > ' ' ? c : ' ');
            }
        }
        return tidy.toString().strip();
    }

    /** For CFF, whose strings are ASCII. */
    public static String ascii(String name) {
        StringBuilder plain = new StringBuilder();
        for (String word : name.split(" ", -1)) {
            plain.append(' ').append(SplitName.isAscii(name) ? word : PostScriptNames.ofFamily(word));
        }
        return plain.substring(1);
    }
}
