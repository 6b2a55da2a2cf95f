package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts names into words, and finds the style words among them. */
public final class Lexicon {
    /** "X", "X" and "Cond" are the most pieces that one word has. */
    private static final int MOST_PIECES = 3;
    /** Longer than any style that is written without a break. */
    private static final int LONGEST_RUN = 40;

    private static final Map<String, StyleWord> SPELLINGS = new HashMap<>();
    private static final Map<String, StyleWord> ABBREVIATIONS = new HashMap<>();

    static {
        for (StyleWord term : StyleWord.values()) {
            for (String spelling : term.spellings()) {
                SPELLINGS.put(Spelling.fold(spelling), term);
            }
            for (String abbreviation : term.abbreviations()) {
                ABBREVIATIONS.put(Spelling.fold(abbreviation), term);
            }
        }
    }

    private Lexicon() {}

    /**
     * The words of a name with spaces. "BoldItalic" is split, because all its parts are style words; "LightHouse" is
     * not.
     */
    static List<Word> spaced(String name) {
        List<Word> pieces = new ArrayList<>();
        for (int start = 0, end = 0; start < name.length(); start = ++end) {
            while (end < name.length() && !isSpace(name.charAt(end))) {
                end++;
            }
            List<Word> inner = joined(name, pieces(name, start, end));
            boolean known = !inner.isEmpty()
                    && inner.get(0).start() == start
                    && inner.get(inner.size() - 1).end() == end;
            for (Word word : inner) {
                known &= word.term() != null;
            }
            if (known) {
                pieces.addAll(inner);
            } else if (end > start) {
                pieces.add(new Word(name.substring(start, end), null, start));
            }
        }
        return joined(name, pieces);
    }

    /** The words of a PostScript name or a file name, split at punctuation and capitals. */
    static List<Word> compact(String name) {
        return joined(name, pieces(name, 0, name.length()));
    }

    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static List<Word> pieces(String name, int from, int to) {
        List<Word> pieces = new ArrayList<>();
        for (int start = from; start < to; ) {
            int end = start + 1;
            if (Character.isLetterOrDigit(name.charAt(start))) {
                while (end < to && Character.isLetterOrDigit(name.charAt(end)) && !startsPiece(name, start, end)) {
                    end++;
                }
                List<Word> run = end - start > LONGEST_RUN ? List.of() : run(name, start, end, List.of());
                pieces.addAll(run.isEmpty() ? List.of(new Word(name.substring(start, end), null, start)) : run);
            }
            start = end;
        }
        return pieces;
    }

    private static boolean startsPiece(String name, int start, int at) {
        char before = name.charAt(at - 1);
        char here = name.charAt(at);
        if (Character.isUpperCase(here)) {
            return Character.isLowerCase(before)
                    || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1)));
        }
        // W3 is one word.
        return Character.isDigit(here) && Character.isLetter(before) && at - start > 1;
    }

    /**
     * Splits a run such as "bolditalic" into style words, each of a different kind. Empty unless they make up the whole
     * run.
     */
    private static List<Word> run(String name, int start, int end, List<Word> before) {
        if (start == end) {
            return before;
        }
        String folded = Spelling.fold(name.substring(start, end));
        for (int length = folded.length(); length > 3; length--) {
            StyleWord term = SPELLINGS.get(folded.substring(0, length));
            boolean fresh = term != null;
            for (Word word : before) {
                fresh &= term == null || !word.is(term.kind());
            }
            if (fresh) {
                List<Word> more = new ArrayList<>(before);
                more.add(new Word(name.substring(start, start + length), term, start));
                List<Word> all = run(name, start + length, end, more);
                if (!all.isEmpty()) {
                    return all;
                }
            }
        }
        return List.of();
    }

    /** Joins neighbouring pieces that make one style word, such as "Extra" and "Light". The longest match wins. */
    private static List<Word> joined(String name, List<Word> pieces) {
        List<Word> words = new ArrayList<>();
        for (int first = 0; first < pieces.size(); ) {
            int start = pieces.get(first).start();
            int last = Math.min(pieces.size(), first + MOST_PIECES);
            String text;
            StyleWord term;
            do {
                text = name.substring(start, pieces.get(--last).end());
                term = find(text);
            } while (term == null && last > first);
            words.add(new Word(text, term, start));
            first = last + 1;
        }
        return words;
    }

    private static @Nullable StyleWord find(String text) {
        if (!Character.isLetter(text.charAt(0)) || !Character.isLetter(text.charAt(text.length() - 1))) {
            return null;
        }
        String folded = Spelling.fold(text);
        StyleWord term = SPELLINGS.get(folded);
        // Two capitals are a maker or a region, such as LT or CN.
        boolean initials = folded.length() == 2 && Character.isUpperCase(text.charAt(text.length() - 1));
        return term != null || initials ? term : ABBREVIATIONS.get(folded);
    }
}
