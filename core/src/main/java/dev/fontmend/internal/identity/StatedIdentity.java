package dev.fontmend.internal.identity;

import dev.fontmend.internal.format.cff.CffNames;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.spec.StyleWord.Kind;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The family and the style that a face's names state. Only a face without names is judged by its numbers. */
public final class StatedIdentity {
    final Witnesses witnesses;
    private final String family;
    private final StyleName style;
    private final boolean usesNumbers;

    /** What the names say. It holds no table, so that it can be kept with the name table. */
    private record FromNames(String family, StyleName style, boolean usesNumbers) {}

    public static StatedIdentity of(Witnesses witnesses) {
        FromNames shared = witnesses.sharedByNames(FromNames.class, () -> {
            StatedIdentity first = new StatedIdentity(witnesses);
            return new FromNames(first.family, first.style, first.usesNumbers);
        });
        return shared.usesNumbers ? new StatedIdentity(witnesses) : new StatedIdentity(witnesses, shared);
    }

    private StatedIdentity(Witnesses witnesses, FromNames shared) {
        this.witnesses = witnesses;
        this.family = shared.family;
        this.style = shared.style;
        this.usesNumbers = false;
    }

    private StatedIdentity(Witnesses witnesses) {
        this.witnesses = witnesses;
        StyleName instance = StyleName.of(witnesses.defaultInstance());
        this.family = readFamily(instance);
        Optional<StyleName> stated = readStyle();
        this.usesNumbers = stated.isEmpty();
        StyleName named = stated.isPresent() ? stated.get() : byNumbers();
        if (instance.words().isEmpty() && witnesses.isVariable()) {
            this.style = named.hasWeight() ? named : witnesses.attributes().plus(named);
        } else if (instance.words().isEmpty() || instance.meanings().equals(named.meanings())) {
            this.style = named;
        } else {
            // The instances of an italic file are often named without Italic, so the slope comes from the other names.
            this.style = withoutFamily(instance).plus(named.slope());
        }
    }

    /** Empty text if nothing names one. */
    public String family() {
        return family;
    }

    public StyleName style() {
        return style;
    }

    private String readFamily(StyleName instance) {
        String typographic = witnesses.name(NameId.TYPOGRAPHIC_FAMILY);
        if (!typographic.isEmpty()) {
            return typographic;
        }
        String linked = witnesses.name(NameId.FAMILY);
        if (!linked.isEmpty()) {
            return withoutStyle(linked, instance.plus(StyleName.of(witnesses.name(NameId.TYPOGRAPHIC_SUBFAMILY))));
        }
        for (String name : List.of(witnesses.name(NameId.WWS_FAMILY), witnesses.cffName(CffNames.FAMILY_NAME))) {
            if (!name.isEmpty()) {
                return name;
            }
        }
        for (String name :
                List.of(witnesses.name(NameId.FULL_NAME), postScriptName(), witnesses.name(NameId.VARIATIONS_PREFIX))) {
            if (!name.isEmpty()) {
                return SplitName.of(name, "", StyleName.NONE).family();
            }
        }
        return "";
    }

    /** Without the tag that a subset has in a PDF. */
    private String postScriptName() {
        String name = witnesses.name(NameId.POSTSCRIPT_NAME);
        name = name.isEmpty() ? witnesses.cffName(CffNames.FONT_NAME) : name;
        return name.indexOf('+') == "ABCDEF".length() ? name.substring(name.indexOf('+') + 1) : name;
    }

    /**
     * "Foo Light" may be a family, or the Light of Foo. It is the latter only if another witness says so: the hyphen of
     * the PostScript name, ID 17, or the default instance.
     */
    private String withoutStyle(String linked, StyleName known) {
        String postScript = witnesses.name(NameId.POSTSCRIPT_NAME);
        List<Word> words = StyleName.of(linked).words();
        if (hasHyphenAfter(postScript, linked)) {
            // With the style Light, "FooLight-Regular" only joins IDs 1 and 2, so the family is Foo. "FooLight-Light"
            // shows that the family is Foo Light.
            Set<String> beforeHyphen = new HashSet<>(known.meanings());
            beforeHyphen.removeAll(
                    SplitName.of(postScript, linked, known).style().meanings());
            if (words.isEmpty()
                    || !beforeHyphen.contains(words.get(words.size() - 1).meaning())) {
                return linked;
            }
        }
        String family = linked;
        boolean confirmed = true;
        for (int last = words.size() - 1; last > 0 && words.size() < StyleName.MENU_LENGTH; last--) {
            Word word = words.get(last);
            confirmed &= known.meanings().contains(word.meaning());
            boolean weightOrWidth = word.is(Kind.WIDTH) || (word.is(Kind.WEIGHT) && word.term() != StyleWord.REGULAR);
            if (!confirmed && !weightOrWidth && !word.is(Kind.SLOPE)) {
                break;
            }
            String rest = linked.substring(0, words.get(last - 1).end());
            if (hasHyphenAfter(postScript, rest)) {
                return confirmed
                                || SplitName.of(postScript, rest, known)
                                        .style()
                                        .meanings()
                                        .contains(word.meaning())
                        ? rest
                        : family;
            }
            family = confirmed ? rest : family;
        }
        return family;
    }

    private static boolean hasHyphenAfter(String postScript, String family) {
        List<SplitName> found = SplitName.everywhere(postScript, family);
        return !found.isEmpty()
                && found.get(0).start() == 0
                && found.get(0).after().startsWith("-");
    }

    /** Empty if no name states a style. */
    private Optional<StyleName> readStyle() {
        String typographic = witnesses.name(NameId.TYPOGRAPHIC_SUBFAMILY);
        if (!typographic.isEmpty()) {
            return Optional.of(StyleName.of(typographic));
        }
        StyleName linked = linkedStyle();
        StyleName full = stated(witnesses.name(NameId.FULL_NAME));
        StyleName postScript = stated(postScriptName());
        if (!linked.words().isEmpty()) {
            // Some exporters write only one of the four linked styles into ID 2, and the whole style only into IDs 4
            // and 6.
            boolean fuller = full.meanings().equals(postScript.meanings())
                    && full.meanings().size() > linked.meanings().size()
                    && full.meanings().containsAll(linked.meanings())
                    && SplitName.of(witnesses.name(NameId.FULL_NAME), family, full)
                                    .match()
                            == SplitName.Match.WHOLE;
            // Older tools call the regular weight Medium, in ID 2 alone.
            boolean regular = linked.has(StyleWord.MEDIUM)
                    && !witnesses.name(NameId.FULL_NAME).isEmpty()
                    && !postScriptName().isEmpty()
                    && witnesses.name(NameId.FAMILY).equals(family)
                    && full.meanings().equals(postScript.meanings())
                    && full.meanings().equals(linked.without(StyleWord.MEDIUM).meanings());
            return Optional.of(fuller ? full : regular ? linked.without(StyleWord.MEDIUM) : linked);
        }
        for (StyleName other : List.of(StyleName.of(witnesses.name(NameId.WWS_SUBFAMILY)), full, postScript)) {
            if (!other.words().isEmpty()) {
                return Optional.of(other);
            }
        }
        StyleName attributes = witnesses.attributes();
        return attributes.words().isEmpty() ? Optional.empty() : Optional.of(attributes);
    }

    /** The words of IDs 1 and 2, less the family. */
    StyleName linkedStyle() {
        StyleName known = StyleName.of(witnesses.name(NameId.TYPOGRAPHIC_SUBFAMILY));
        SplitName linked = SplitName.of(witnesses.name(NameId.FAMILY), family, known);
        return StyleName.of(linked.after()).spelledOut().plus(subfamily());
    }

    /** ID 2 may have Bold or Italic run into another word, and may repeat a word of the family. */
    private StyleName subfamily() {
        String text = witnesses.name(NameId.SUBFAMILY);
        StyleName spaced = StyleName.of(text);
        StyleName compact = StyleName.ofCompact(text);
        boolean runTogether = text.indexOf('-') > 0 || !compact.linkedStyle().equals(spaced.linkedStyle());
        Set<String> ofFamily = StyleName.ofCompact(family).meanings();
        List<Word> words = new ArrayList<>();
        for (Word word : (runTogether && !compact.weightWidthAndSlope().words().isEmpty() ? compact : spaced).words()) {
            if (word.term() != null || !ofFamily.contains(word.meaning())) {
                words.add(word);
            }
        }
        return words.isEmpty() ? spaced : new StyleName(words);
    }

    private StyleName stated(String name) {
        SplitName split = SplitName.of(name, family, StyleName.NONE);
        return (name.indexOf(' ') < 0 || !split.after().startsWith(" ") ? split.style() : StyleName.of(split.after()))
                .spelledOut();
    }

    private StyleName withoutFamily(StyleName instance) {
        String text = instance.toString();
        return text.startsWith(family + " ")
                        && StyleName.of(family).weightWidthAndSlope().words().isEmpty()
                ? StyleName.of(text.substring(family.length()))
                : instance;
    }

    private StyleName byNumbers() {
        int selection = witnesses.number(Os2Fields.FS_SELECTION).orElse(0);
        int mac = witnesses.number(HeadFields.MAC_STYLE).orElse(0);
        boolean bold = (selection & FsSelection.BOLD.mask()) != 0 || (mac & MacStyle.BOLD.mask()) != 0;
        Optional<StyleWord> weight = StyleName.wordFor(
                        Kind.WEIGHT, witnesses.number(Os2Fields.US_WEIGHT_CLASS).orElse(0))
                .filter(term -> term != StyleWord.REGULAR);
        List<Word> words = new ArrayList<>();
        StyleName.wordFor(Kind.WIDTH, witnesses.number(Os2Fields.US_WIDTH_CLASS).orElse(0))
                .ifPresent(term -> words.add(Word.of(term)));
        if (bold || weight.isPresent()) {
            words.add(Word.of(weight.orElse(StyleWord.BOLD)));
        }
        if ((selection & FsSelection.ITALIC.mask()) != 0 || (mac & MacStyle.ITALIC.mask()) != 0) {
            words.add(Word.of(StyleWord.ITALIC));
        }
        return new StyleName(words);
    }
}
