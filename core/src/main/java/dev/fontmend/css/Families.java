package dev.fontmend.css;

import dev.fontmend.css.Descriptors.Range;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sorts fonts into CSS families, in which a page can ask for each face by its weight, width and slope. */
final class Families {
    /** Old versions of Windows smear weights below 250, so many Thin and ExtraLight fonts state one of these. */
    private static final Range RAISED_WEIGHTS = new Range(250, 275);

    private static final int LIGHT = 300;
    private static final Comparator<WebFont> PLAINEST_FIRST =
            Comparator.comparingInt((WebFont font) -> font.style().length()).thenComparing(WebFont::style);

    private Families() {}

    static Collection<List<WebFont>> of(List<WebFont> fonts, Warnings warnings) {
        List<WebFont> split = new ArrayList<>();
        for (List<WebFont> family : grouped(fonts)) {
            split.addAll(splitByOtherWords(withUsualWeights(family)));
        }
        List<WebFont> distinct = new ArrayList<>();
        for (List<WebFont> family : grouped(split)) {
            distinct.addAll(withoutRivals(family));
        }
        Map<String, String> original = new HashMap<>();
        fonts.forEach(font -> original.put(font.path(), font.family()));
        for (WebFont font : distinct) {
            if (!font.family().equals(original.get(font.path()))) {
                warnings.add(
                        font.path(),
                        "its family has several faces of one weight, width and slope, so the stylesheet calls it "
                                + Escapes.quoted(font.family()));
            }
        }
        return grouped(distinct);
    }

    /** Letter case does not count in the name of a CSS family. */
    private static Collection<List<WebFont>> grouped(List<WebFont> fonts) {
        return fonts.stream()
                .collect(Collectors.groupingBy(
                        font -> font.family().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Gives Thin the weight 100 that a page will ask for, unless that makes it the rival of a Hairline, say. */
    private static List<WebFont> withUsualWeights(List<WebFont> family) {
        List<WebFont> usual = family.stream().map(Families::withUsualWeight).toList();
        return rivals(usual).size() <= rivals(family).size() ? usual : family;
    }

    private static WebFont withUsualWeight(WebFont font) {
        Range weight = font.descriptors().weight();
        int named = StyleName.of(font.style())
                .only(StyleWord.Kind.WEIGHT)
                .map(word -> word.number().orElse(LIGHT))
                .orElse(LIGHT);
        return named < LIGHT && weight.within(RAISED_WEIGHTS).equals(weight) ? font.atWeight(named) : font;
    }

    /** If Acme has both Bold and Caption Bold, all its Caption faces become the family Acme Caption. */
    private static List<WebFont> splitByOtherWords(List<WebFont> family) {
        if (rivals(family).isEmpty()) {
            return family;
        }
        return family.stream().map(font -> font.inFamily(withOtherWords(font))).toList();
    }

    private static String withOtherWords(WebFont font) {
        StyleName others = StyleName.of(font.style()).otherWords();
        return others.words().isEmpty() ? font.family() : font.family() + " " + others;
    }

    /** If Acme has both Italic and Oblique, the second becomes the family Acme Oblique. */
    private static List<WebFont> withoutRivals(List<WebFont> family) {
        Set<String> rivals = rivals(family);
        return family.stream()
                .map(font -> rivals.contains(font.style()) ? font.inFamily(font.family() + " " + font.style()) : font)
                .toList();
    }

    /** The styles whose descriptors a style with a plainer name has too. */
    private static Set<String> rivals(List<WebFont> family) {
        Map<Descriptors, String> holders = new HashMap<>();
        family.stream().sorted(PLAINEST_FIRST).forEach(font -> holders.putIfAbsent(font.descriptors(), font.style()));
        return family.stream()
                .filter(font -> !font.style().equalsIgnoreCase(holders.get(font.descriptors())))
                .map(WebFont::style)
                .collect(Collectors.toSet());
    }
}
