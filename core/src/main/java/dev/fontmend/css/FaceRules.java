package dev.fontmend.css;

import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the rules of a family: those of its faces, and then those of their fallbacks. */
record FaceRules(String urlPrefix, Optional<Fallback> fallback, Warnings warnings) {
    /**
     * For a character that several subsets have, such as the space, a browser loads the last. So the last is the one
     * that most pages need anyway: the smallest of those with the most of ASCII.
     */
    private static final Comparator<WebFont> ORDER = Comparator.comparing(WebFont::descriptors, Descriptors.ORDER)
            .thenComparingInt(font -> font.characters().get(' ', '~' + 1).cardinality())
            .thenComparingInt(font -> -font.characters().cardinality())
            .thenComparing(WebFont::format)
            .thenComparing(WebFont::path);

    List<String> of(List<WebFont> family) {
        List<WebFont> fonts = family.stream().sorted(ORDER).toList();
        String name = fonts.get(0).family();
        List<String> rules = new ArrayList<>();
        List<String> fallbackRules = new ArrayList<>();
        for (List<WebFont> face : groups(fonts, WebFont::descriptors)) {
            Optional<WebFont> measured = fallback.isPresent() ? measured(face) : Optional.empty();
            List<List<WebFont>> subsets = groups(face, WebFont::characters);
            for (List<WebFont> files : subsets) {
                List<String> lines = new ArrayList<>(files.get(0).descriptors().css());
                lines.add(source(files));
                BitSet characters = files.get(0).characters();
                if (subsets.size() > 1 && !characters.isEmpty()) {
                    lines.add("unicode-range: " + Css.unicodeRange(characters));
                }
                if (measured.isPresent()) {
                    // Without this, a browser hides the text for some seconds rather than show the fallback.
                    lines.add("font-display: swap");
                }
                rules.add(Css.rule(name, lines));
            }
            measured.ifPresent(font -> fallbackRules.addAll(FallbackRules.of(font, name, fallback.orElseThrow())));
        }
        rules.addAll(fallbackRules);
        return rules;
    }

    private static List<List<WebFont>> groups(List<WebFont> fonts, Function<WebFont, Object> key) {
        Map<Object, List<WebFont>> groups =
                fonts.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return List.copyOf(groups.values());
    }

    /** The file of a face that a browser takes Latin text from. */
    private Optional<WebFont> measured(List<WebFont> face) {
        Optional<WebFont> latin =
                face.stream().filter(font -> !font.sizes().isEmpty()).reduce((earlier, later) -> later);
        if (latin.isEmpty()) {
            warnings.add(face.get(0).path(), "it gets no fallback, since " + TextSize.LACK);
        }
        latin.ifPresent(font -> font.doubts().forEach(doubt -> warnings.add(font.path(), doubt)));
        return latin;
    }

    private String source(List<WebFont> files) {
        StringJoiner sources = new StringJoiner(",\n    ", "src: ", "");
        for (List<WebFont> alike : groups(files, WebFont::format)) {
            WebFont font = alike.get(0);
            String url =
                    Stream.of(font.path().split("/", -1)).map(Css::urlSegment).collect(Collectors.joining("/"));
            sources.add("url(" + Css.string(urlPrefix + url) + ") format("
                    + Css.string(Spelling.ofConstant(font.format())) + ")");
            for (WebFont twin : alike.subList(1, alike.size())) {
                warnings.add(
                        twin.path(),
                        "it is left out, since " + font.path() + " has the same family, style, characters and format");
            }
        }
        return sources.toString();
    }
}
