package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.FileWord;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the style from a file's name, such as Acme-CondSemiBoldIt.otf. */
public final class StyleFromFileName {
    private StyleFromFileName() {}

    /** The name of the face's file without its folder, its extension, and a list of axes in brackets. */
    static Optional<String> stem(Face face) {
        return face.file().map(path -> {
            String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            int end = name.contains("[") ? name.indexOf('[') : name.lastIndexOf('.');
            return Normalizer.normalize(end > 0 ? name.substring(0, end) : name, Normalizer.Form.NFC);
        });
    }

    public static StyleName styleOf(Face face) {
        String stem = stem(face)
                .orElseThrow(() -> new EditException(
                        "the font was not read from a file, so there is no name to read the style from"));
        String family = face.identity().family().orElse("");
        // An underscore may be all that ends the family.
        SplitName split = afterFamily(stem.replace('_', '-').replace(' ', '-'), family);
        boolean whole = split.match() == SplitName.Match.WHOLE;
        List<Word> all =
                (whole ? split : afterOtherFamily(stem, family)).style().words();
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (noise(all.get(i)).isEmpty() && !(i + 1 < all.size() && isClassOf(all.get(i), all.get(i + 1)))) {
                words.add(all.get(i));
            }
        }
        boolean variable = new VariableFace(face).exists();
        if (words.isEmpty() && variable && saysVariable(face, stem)) {
            return ofVariable(StyleName.of(face.identity().style()).slope(), face);
        }
        StyleName style = new StyleName(words);
        boolean known = style.otherWords().words().size() < words.size()
                || !style.all(StyleWord.Kind.SIZE).isEmpty();
        if (words.isEmpty() || (!known && !(whole && split.after().startsWith("-")))) {
            throw refusal(stem, "has no style in it");
        }
        for (int i = 0; i < words.size(); i++) {
            if (isDoubtful(words.get(i), i == words.size() - 1)) {
                throw refusal(
                        stem, "has " + Escapes.quoted(words.get(i).text()) + " in it, which may be no part of a style");
            }
        }
        StyleName named = (style.hasWeight() ? style.without(StyleWord.REGULAR) : style)
                .spelledOut()
                .tidied();
        return variable ? ofVariable(named, face) : named;
    }

    /**
     * In a name that is all in one letter case, such as acmecn-bold, only a known style word shows where the family
     * ends.
     */
    private static SplitName afterFamily(String stem, String family) {
        SplitName split = SplitName.of(stem, family, StyleName.NONE);
        String letters = Spelling.fold(family);
        if (split.match() == SplitName.Match.WHOLE || !stem.regionMatches(true, 0, letters, 0, letters.length())) {
            return split;
        }
        SplitName joined = new SplitName(stem, 0, letters.length(), SplitName.Match.WHOLE);
        List<Word> words = joined.style().words();
        return letters.isEmpty() || words.isEmpty() || words.get(0).term() == null ? split : joined;
    }

    /**
     * After a rename the file's name still has the old family. The style is then what follows the hyphen, with any
     * style words just before it.
     */
    private static SplitName afterOtherFamily(String stem, String family) {
        SplitName split = SplitName.of(stem.replace('_', ' '), family, StyleName.NONE);
        int hyphen = stem.indexOf('-');
        int digits = split.end();
        while (digits > 0 && Character.isDigit(stem.charAt(digits - 1))) {
            digits--;
        }
        // A number that the family lacks, after its abbreviation, is a size: lmroman10-bold.
        if (split.match() == SplitName.Match.UNRELATED
                && SplitName.of(stem.substring(0, digits), family, StyleName.NONE)
                                .match()
                        == SplitName.Match.ABBREVIATED) {
            return new SplitName(stem, 0, digits, SplitName.Match.ABBREVIATED);
        }
        int end = split.end();
        List<Word> words = split.style().words();
        // Roman, Book and Black before the hyphen are more often the end of a family's name than the start of a style.
        for (Word word : words) {
            if (split.end() + word.end() <= hyphen
                    && (word.term() == StyleWord.REGULAR || word.term() == StyleWord.BOOK)) {
                end = split.end() + word.end();
            }
        }
        // In a lower-case name, hyphens also separate the words of the family.
        for (Word word : words) {
            if (word.term() != null || !Character.isLowerCase(word.text().charAt(0))) {
                break;
            }
            end = split.end() + word.end();
        }
        return new SplitName(stem, 0, end, split.match());
    }

    private static Optional<FileWord> noise(Word word) {
        for (FileWord noise : FileWord.values()) {
            for (String spelling : noise.spellings()) {
                if (Spelling.fold(spelling).equals(word.meaning())) {
                    return Optional.of(noise);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the number only repeats the weight after it, as the 700 does in Acme_700Bold. */
    private static boolean isClassOf(Word number, Word weight) {
        StyleWord term = weight.term();
        return term != null
                && term.kind() == StyleWord.Kind.WEIGHT
                && number.end() == weight.start()
                && number.text().equals(String.valueOf(term.number().orElseThrow()));
    }

    /** Whether the file is named for a whole variable font rather than one style, as Acme[wght] and Acme-VF are. */
    private static boolean saysVariable(Face face, String stem) {
        return face.file().orElseThrow().contains("].")
                || StyleName.ofCompact(stem).words().stream()
                        .flatMap(word -> noise(word).stream())
                        .anyMatch(noise -> noise != FileWord.BUILD);
    }

    /**
     * Whether a word is unlikely to be part of a style: "copy", "latin", "v2", a number at the end, or a number that
     * may be a weight.
     */
    private static boolean isDoubtful(Word word, boolean last) {
        String text = word.text();
        boolean number = text.chars().allMatch(Character::isDigit);
        return word.term() == null
                && (Character.isLowerCase(text.charAt(0)) || (number && (last || text.length() > 2)));
    }

    /**
     * The name of a variable font's file says at most whether it is italic. The rest of the style comes from its
     * default instance.
     */
    private static StyleName ofVariable(StyleName named, Face face) {
        StyleName present = StyleName.of(face.identity().style()).without(StyleWord.Kind.SLOPE);
        int weight = face.identity().weightClass();
        // A default instance that references ID 2 or 17 repeats any mistake in those names, so its position on the
        // weight axis is trusted instead.
        if (present.only(StyleWord.Kind.WEIGHT)
                .filter(word -> !StyleName.fits(word, weight))
                .isPresent()) {
            present = present.without(StyleWord.Kind.WEIGHT)
                    .plus(new StyleName(StyleName.wordFor(StyleWord.Kind.WEIGHT, weight).map(Word::of).stream()
                            .toList()));
        }
        return named.without(StyleWord.Kind.SLOPE).meanings().isEmpty() ? present.plus(named) : named;
    }

    private static EditException refusal(String stem, String problem) {
        return new EditException("the file's name, " + Escapes.quoted(stem) + ", " + problem
                + "; name it like Family-BoldItalic, or give the style with styleName=STYLE");
    }
}
