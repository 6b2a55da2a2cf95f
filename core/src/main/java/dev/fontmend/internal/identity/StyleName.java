package dev.fontmend.internal.identity;

import dev.fontmend.internal.cache.RecentResults;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.spec.StyleWord.Kind;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A style as its words. */
public final class StyleName {
    /** What Windows keeps of name ID 1 in its menus. */
    public static final int MENU_LENGTH = 31;

    public static final StyleName NONE = new StyleName(List.of());

    private static final RecentResults<String, StyleName> SPACED =
            new RecentResults<>(text -> new StyleName(Lexicon.spaced(text)));
    private static final RecentResults<String, StyleName> COMPACT =
            new RecentResults<>(text -> new StyleName(Lexicon.compact(text)));

    private final List<Word> words;
    private volatile @Nullable Set<String> meanings;

    public StyleName(List<Word> words) {
        this.words = List.copyOf(words);
    }

    /** From a name for people. */
    public static StyleName of(String text) {
        return SPACED.of(text);
    }

    /** From a PostScript name or a file name, whose words may run together, as in "BoldItalic". */
    public static StyleName ofCompact(String text) {
        return COMPACT.of(text);
    }

    /** The usual word for a weight or width class. */
    public static Optional<StyleWord> wordFor(Kind kind, int number) {
        for (StyleWord term : StyleWord.values()) {
            if (term.kind() == kind && term.number().orElse(-1) == number) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }

    /** Whether makers give the word this weight or width class. */
    public static boolean fits(StyleWord term, int number) {
        return term.least().orElse(number) <= number && number <= term.most().orElse(number);
    }

    public List<Word> words() {
        return words;
    }

    public boolean has(StyleWord term) {
        for (Word word : words) {
            if (word.term() == term) {
                return true;
            }
        }
        return false;
    }

    /** The different words of a kind. Regular counts only where there is no other weight. */
    public List<StyleWord> all(Kind kind) {
        List<StyleWord> terms = new ArrayList<>();
        for (Word word : words) {
            StyleWord term = word.term();
            if (term != null && term.kind() == kind && !terms.contains(term)) {
                terms.add(term);
            }
        }
        if (terms.size() > 1) {
            terms.remove(StyleWord.REGULAR);
        }
        return terms;
    }

    /** Empty if there is no word of this kind, or more than one. */
    public Optional<StyleWord> only(Kind kind) {
        List<StyleWord> terms = all(kind);
        return terms.size() == 1 ? Optional.of(terms.get(0)) : Optional.empty();
    }

    /** Whether it names a weight other than Regular. */
    public boolean hasWeight() {
        return !without(StyleWord.REGULAR).all(Kind.WEIGHT).isEmpty();
    }

    public boolean isBold() {
        return has(StyleWord.BOLD);
    }

    public boolean isItalic() {
        return !all(Kind.SLOPE).isEmpty();
    }

    /** Regular, Bold, Italic or Bold Italic: the face's place among the four that are linked. */
    public String linkedStyle() {
        return isBold() ? (isItalic() ? "Bold Italic" : "Bold") : (isItalic() ? "Italic" : "Regular");
    }

    /** The words that the four faces of a link have in common, which follow the family in name ID 1. */
    public StyleName linkWords() {
        return without(StyleWord.REGULAR).without(StyleWord.BOLD).without(Kind.SLOPE);
    }

    /** The style as IDs 1 and 2 may state it in a font with these tables. X11 calls the regular weight Medium. */
    public StyleName asLinkedIn(Collection<String> tags) {
        return tags.contains("BDF ") ? without(StyleWord.MEDIUM) : this;
    }

    public StyleName slope() {
        List<Word> slope = new ArrayList<>();
        for (Word word : words) {
            if (word.is(Kind.SLOPE)) {
                slope.add(word);
            }
        }
        return new StyleName(slope);
    }

    public StyleName weightWidthAndSlope() {
        return select(true);
    }

    /** Optical sizes, and words that are not known. */
    public StyleName otherWords() {
        return select(false);
    }

    private StyleName select(boolean weightWidthOrSlope) {
        List<Word> kept = new ArrayList<>();
        for (Word word : words) {
            if (word.isWeightWidthOrSlope() == weightWidthOrSlope) {
                kept.add(word);
            }
        }
        return new StyleName(kept);
    }

    public StyleName without(StyleWord term) {
        if (!has(term)) {
            return this;
        }
        List<Word> kept = new ArrayList<>();
        for (Word word : words) {
            if (word.term() != term) {
                kept.add(word);
            }
        }
        return new StyleName(kept);
    }

    public StyleName without(Kind kind) {
        List<Word> kept = new ArrayList<>();
        for (Word word : words) {
            if (!word.is(kind)) {
                kept.add(word);
            }
        }
        return new StyleName(kept);
    }

    /**
     * These words, followed by those of the other style that add something. Regular is dropped if any word is added.
     */
    public StyleName plus(StyleName other) {
        if (words.isEmpty()) {
            return other;
        }
        Set<String> said = new HashSet<>(meanings());
        List<Word> more = new ArrayList<>();
        for (Word word : other.without(StyleWord.REGULAR).words) {
            if (said.add(word.meaning())) {
                more.add(word);
            }
        }
        if (more.isEmpty()) {
            return this;
        }
        more.addAll(0, without(StyleWord.REGULAR).words);
        return new StyleName(more);
    }

    /** What the words mean, less Regular, which goes without saying. */
    public Set<String> meanings() {
        Set<String> known = meanings;
        if (known == null) {
            Set<String> all = new HashSet<>();
            for (Word word : words) {
                if (word.term() != StyleWord.REGULAR && !word.meaning().isEmpty()) {
                    all.add(word.meaning());
                }
            }
            known = Collections.unmodifiableSet(all);
            meanings = known;
        }
        return known;
    }

    public StyleName spelledOut() {
        List<Word> spelled = new ArrayList<>();
        for (Word word : words) {
            spelled.add(word.spelledOut());
        }
        return new StyleName(spelled);
    }

    /** With "bold-italic" as "Bold Italic", and "Regular Italic" as "Italic". Abbreviations stay. */
    public StyleName tidied() {
        List<Word> tidy = new ArrayList<>();
        for (Word word : words) {
            Word spelled = word.spelledOut();
            boolean needless =
                    spelled.text().equals(Word.of(StyleWord.REGULAR).text()) && isItalic() && words.size() == 2;
            if (!needless) {
                tidy.add(Spelling.fold(spelled.text()).equals(Spelling.fold(word.text())) ? spelled : word);
            }
        }
        return new StyleName(tidy);
    }

    /** The family and then these words. */
    public String after(String family) {
        return words.isEmpty() ? family : family + " " + joined();
    }

    /** As {@link #after}, with as many words abbreviated as it takes to fit a menu. The family is never cut. */
    public String inMenuAfter(String family) {
        List<Word> brief = new ArrayList<>(words);
        String name = after(family);
        for (int step = 0;
                step < 2 * words.size() && name.length() > MENU_LENGTH && words.size() < MENU_LENGTH;
                step++) {
            int at = step % words.size();
            brief.set(at, brief.get(at).shortened(step / words.size()));
            name = new StyleName(brief).after(family);
        }
        return name;
    }

    private String joined() {
        StringJoiner text = new StringJoiner(" ");
        for (Word word : words) {
            text.add(word.text());
        }
        return text.toString();
    }

    /** A style with no words is written as Regular. */
    @Override
    public String toString() {
        return words.isEmpty() ? linkedStyle() : joined();
    }
}
