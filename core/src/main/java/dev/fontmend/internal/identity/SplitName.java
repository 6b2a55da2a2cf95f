package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A name such as ID 1, 4 or 6, cut into the part that stands for the family and the text around it. */
public record SplitName(String text, int start, int end, Match match) {
    /** How the part stands for the family. */
    public enum Match {
        /** "Foo Sans", "FooSans" or "foo-sans". */
        WHOLE,
        /** "Foo Sn", or only "Foo". */
        ABBREVIATED,
        /** The part is whatever comes before the style. */
        UNRELATED
    }

    /** No real name comes near this, and searching takes the product of both lengths. */
    private static final int LONGEST = 1024;

    /**
     * Finds the family in the text. The face's style is needed to tell that an unknown word, such as Retina, is not
     * part of the family.
     */
    public static SplitName of(String text, String family, StyleName style) {
        List<SplitName> whole = everywhere(text, family);
        if (!whole.isEmpty()) {
            return whole.get(0);
        }
        List<Word> words = StyleName.ofCompact(text).words();
        int hyphen = text.indexOf(' ') < 0 ? text.indexOf('-') : -1;
        List<String> ofFamily = meanings(StyleName.ofCompact(family).words());
        List<String> said = meanings(words);
        Set<String> ofStyle = style.meanings();
        int first = words.size();
        while (first > 1 && text.length() <= LONGEST) {
            Word word = words.get(first - 1);
            // A word of the family may be the style's too: Light House Light.
            boolean again = ofStyle.contains(word.meaning())
                    && (said.indexOf(word.meaning()) < first - 1 || ofFamily.indexOf(word.meaning()) == 0);
            boolean own = !again
                    && ofFamily.contains(word.meaning())
                    && (word.term() != StyleWord.REGULAR
                            || !everywhere(family, word.text()).isEmpty());
            boolean styled = (word.term() != null || ofStyle.contains(word.meaning())) && !own;
            if (!styled && (hyphen < 0 || word.start() < hyphen)) {
                break;
            }
            first--;
        }
        int end = first < words.size() ? words.get(first - 1).end() : text.length();
        boolean abbreviated = abbreviates(text.substring(0, end), family)
                || abbreviates(
                        text.substring(0, end),
                        StyleName.of(family).spelledOut().after(""));
        return new SplitName(text, 0, end, abbreviated ? Match.ABBREVIATED : Match.UNRELATED);
    }

    private static List<String> meanings(List<Word> words) {
        List<String> meanings = new ArrayList<>();
        for (Word word : words) {
            meanings.add(word.meaning());
        }
        return meanings;
    }

    /** Each place where the text holds the family as whole words. */
    public static List<SplitName> everywhere(String text, String family) {
        List<SplitName> found = new ArrayList<>();
        String letters = Spelling.fold(family);
        for (int at = 0; at < text.length() && text.length() <= LONGEST && !family.isEmpty(); at++) {
            int end = endOfMatch(text, at, family, letters);
            if (end > at) {
                found.add(new SplitName(text, at, end, Match.WHOLE));
                at = end - 1;
            }
        }
        if (found.isEmpty() && !isAscii(letters)) {
            return everywhere(text, PostScriptNames.ofFamily(family));
        }
        return found;
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static int endOfMatch(String text, int start, String family, String letters) {
        if (start > 0 && (Character.isLetter(text.charAt(start - 1)) || isInNumber(text, start))) {
            return -1;
        }
        boolean exact = text.startsWith(family, start);
        int at = start + (exact ? family.length() : 0);
        for (int matched = exact ? letters.length() : 0; matched < letters.length(); at++) {
            if (at == text.length()) {
                return -1;
            } else if (Character.toLowerCase(text.charAt(at)) == letters.charAt(matched)) {
                matched++;
            } else if (matched == 0 || Character.isLetterOrDigit(text.charAt(at))) {
                return -1;
            }
        }
        if (at == start || at == text.length()) {
            return at;
        }
        boolean inCapitals = Character.isUpperCase(text.charAt(at - 1))
                && Character.isUpperCase(text.charAt(at))
                && (at + 1 == text.length() || !Character.isLowerCase(text.charAt(at + 1)));
        // A name that opens with a family ending in capitals may go on in capitals: FooPSMT.
        boolean opens = start == 0 && text.charAt(at - 1) == family.charAt(family.length() - 1);
        return Character.isLowerCase(text.charAt(at)) || isInNumber(text, at) || (inCapitals && !opens) ? -1 : at;
    }

    private static boolean isInNumber(String text, int at) {
        return Character.isDigit(text.charAt(at - 1)) && Character.isDigit(text.charAt(at));
    }

    /** Whether it starts as the family does, and has its other letters in their order. */
    private static boolean abbreviates(String part, String family) {
        String letters = Spelling.fold(part);
        String all = Spelling.fold(family);
        int at = -1;
        for (int i = 0; i < letters.length(); i++) {
            at = all.indexOf(letters.charAt(i), at + 1);
            if (at < 0 || (i == 0 && at > 0)) {
                return false;
            }
        }
        return at >= 0;
    }

    // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SplitName that
                && text.equals(that.text)
                && start == that.start
                && end == that.end
                && match == that.match;
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, start, end, match);
    }

    public String before() {
        return text.substring(0, start);
    }

    public String family() {
        return text.substring(start, end);
    }

    public String after() {
        return text.substring(end);
    }

    /** The words that follow the family. */
    public StyleName style() {
        return StyleName.ofCompact(after());
    }

    /** Whether the name can stand for this style of the family. */
    public boolean states(StyleName style, String family) {
        return agree(style(), style, family, match == Match.UNRELATED && after().isEmpty());
    }

    /**
     * Whether words add no weight, width or slope to a style, and leave nothing out. An unknown word may be anybody's
     * abbreviation, so beside one nothing counts as left out.
     *
     * @param opaque whether there is such text apart from the words
     */
    public static boolean agree(StyleName words, StyleName style, String family, boolean opaque) {
        Set<String> expected = StyleName.ofCompact(style.toString()).meanings();
        Set<String> ofFamily = StyleName.ofCompact(family).meanings();
        boolean unknown = opaque;
        for (Word word : words.words()) {
            if (!expected.contains(word.meaning()) && !isOptional(word.meaning(), ofFamily)) {
                if (word.isWeightWidthOrSlope()) {
                    return false;
                }
                unknown |= word.term() == null;
            }
        }
        for (String meaning : expected) {
            if (!unknown && !isOptional(meaning, ofFamily) && !words.meanings().contains(meaning)) {
                return false;
            }
        }
        return true;
    }

    /** A name may say or leave out Regular, Book and the words of its family. */
    private static boolean isOptional(String meaning, Set<String> ofFamily) {
        return meaning.equals(StyleWord.REGULAR.name())
                || meaning.equals(StyleWord.BOOK.name())
                || ofFamily.contains(meaning);
    }
}
