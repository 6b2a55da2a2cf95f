package dev.fontmend.css;

import dev.fontmend.css.Descriptors.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rules that scale an installed font until its text takes the same room as a web font's. */
final class FallbackRules {
    private FallbackRules() {}

    /** One rule for each measured weight. Neighbours that need the same scaling, as in a coding font, share one. */
    static List<String> of(WebFont font, String family, Fallback fallback) {
        List<String> rules = new ArrayList<>();
        List<String> previous = List.of();
        double lightest = 0;
        for (Map.Entry<Double, TextSize> measured : font.sizes().entrySet()) {
            double weight = measured.getKey();
            boolean italic = font.descriptors().ofFallback(Range.of(weight)).italic();
            List<String> scaling = scaling(measured.getValue(), fallback.nearest(weight, italic));
            if (scaling.equals(previous)) {
                rules.remove(rules.size() - 1);
            } else {
                lightest = weight;
            }
            List<String> lines = new ArrayList<>(
                    font.descriptors().ofFallback(new Range(lightest, weight)).css());
            lines.addAll(scaling);
            rules.add(Css.rule(family + " Fallback", lines));
            previous = scaling;
        }
        return rules;
    }

    /** A browser multiplies the line overrides by size-adjust too, so they are divided by it here. */
    private static List<String> scaling(TextSize web, Fallback.Local local) {
        double scale = web.advance() / local.advance();
        return List.of(
                local.names().stream()
                        .map(name -> "local(" + Css.string(name) + ")")
                        .collect(Collectors.joining(", ", "src: ", "")),
                "size-adjust: " + Css.percent(scale),
                "ascent-override: " + Css.percent(web.ascent() / scale),
                "descent-override: " + Css.percent(web.descent() / scale),
                "line-gap-override: " + Css.percent(web.lineGap() / scale));
    }
}
