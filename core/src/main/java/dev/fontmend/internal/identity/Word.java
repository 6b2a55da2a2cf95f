package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One word of a name. "Extra Light" is one.
 *
 * @param text as it is written
 * @param term null for a word that is no known style word
 * @param start where it stands in the name
 */
public record Word(String text, @Nullable StyleWord term, int start) {
    public static Word of(StyleWord term) {
        return new Word(term.spellings().get(0), term, 0);
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(StyleWord.Kind kind) {
        return term != null && term.kind() == kind;
    }

    public boolean isWeightWidthOrSlope() {
        return term != null && term.kind() != StyleWord.Kind.SIZE;
    }

    /** A key that is equal for all spellings of a word, such as Bd and Bold. Italic and Oblique share one. */
    public String meaning() {
        return term == null ? Spelling.fold(text) : (is(StyleWord.Kind.SLOPE) ? StyleWord.ITALIC : term).name();
    }

    /** Written out, and with a capital unless the writer chose its letter case. */
    public Word spelledOut() {
        if (term == null) {
            return this;
        }
        boolean capitalised =
                Character.isUpperCase(text.charAt(0)) && Character.isLowerCase(text.charAt(text.length() - 1));
        for (String spelling : term.spellings()) {
            if (Spelling.fold(spelling).equals(Spelling.fold(text))) {
                return capitalised && text.indexOf('-') < 0 && text.indexOf('_') < 0
                        ? this
                        : new Word(spelling, term, start);
            }
        }
        return new Word(term.spellings().get(0), term, start);
    }

    /** The abbreviation of this rank or else the last before it, if that is shorter. */
    Word shortened(int rank) {
        if (term == null || term.abbreviations().isEmpty()) {
            return this;
        }
        String brief =
                term.abbreviations().get(Math.min(rank, term.abbreviations().size() - 1));
        return brief.length() < text.length() ? new Word(brief, term, start) : this;
    }
}
