package dev.fontmend.report;

import dev.fontmend.internal.face.LineMetrics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A specimen as SVG: against its metrics, as lines of text, and small enough to stand beside its family. */
final class Pictures {
    private static final int PLOT_WIDTH = 760;
    private static final int PLOT_HEIGHT = 340;
    private static final int MARGIN = 20;
    private static final int LABEL_HEIGHT = 16;
    private static final int SMALL_GLYPHS = 3;

    private record Guide(String style, String label, int height) {}

    private Pictures() {}

    static String metrics(Specimen face) {
        double scale = Math.min(
                (double) PLOT_HEIGHT / (face.top() - face.bottom()),
                (PLOT_WIDTH - 2.0 * MARGIN) / Math.max(1, face.width(Integer.MAX_VALUE)));
        double baseline = MARGIN + face.top() * scale;
        double bottom = baseline - face.bottom() * scale + MARGIN;
        String glyphs = face.draw(Integer.MAX_VALUE, MARGIN, baseline, scale);
        StringBuilder svg = new StringBuilder();
        LineMetrics win = face.metrics().get("win");
        if (win == null) {
            svg.append(Html.fill("<g class=\"ink\">{}</g>", glyphs));
        } else {
            // The glyphs are drawn in red, and again in ink through a window that is the Windows clipping region.
            double top = baseline - win.ascender() * scale;
            double height = Math.max(0, win.height() * scale);
            svg.append(Html.fill(
                    "<rect class=\"outside\" width=\"{}\" height=\"{}\"/><g class=\"clipped\">{}</g>",
                    PLOT_WIDTH,
                    bottom,
                    glyphs));
            svg.append(Html.fill(
                    "<svg y=\"{}\" width=\"{}\" height=\"{}\"><rect class=\"paper\" width=\"{}\" height=\"{}\"/><g class=\"ink\" transform=\"translate(0 {})\">{}</g></svg>",
                    top,
                    PLOT_WIDTH,
                    height,
                    PLOT_WIDTH,
                    height,
                    -top,
                    glyphs));
        }
        double label = 0;
        for (Guide guide : guides(face)) {
            double y = baseline - guide.height() * scale;
            label = Math.max(y, label + LABEL_HEIGHT);
            svg.append(Html.fill(
                    "<g class=\"{}\"><path class=\"guide\" d=\"M0 {}H{}L{} {}\"/><text x=\"{}\" y=\"{}\">{} {}</text></g>",
                    guide.style(),
                    y,
                    PLOT_WIDTH,
                    PLOT_WIDTH + 24,
                    label,
                    PLOT_WIDTH + 28,
                    label + 4,
                    guide.label(),
                    guide.height()));
        }
        return svg(
                "metrics",
                PLOT_WIDTH + 220,
                Math.max(bottom, label + LABEL_HEIGHT),
                "Glyphs against the vertical metrics",
                svg);
    }

    private static List<Guide> guides(Specimen face) {
        List<Guide> guides = new ArrayList<>(List.of(new Guide("base", "baseline", 0)));
        face.heights().forEach((name, height) -> guides.add(new Guide("height", name, height)));
        face.metrics().forEach((name, set) -> {
            guides.add(new Guide(name, name + " ascender", set.ascender()));
            guides.add(new Guide(name, name + " descender", set.descender()));
        });
        guides.sort(Comparator.comparingInt(Guide::height).reversed());
        return guides;
    }

    /** Three lines of text for each set of metrics, all at one size, so that different line heights show. */
    static String spacing(Specimen face) {
        int tallest =
                face.metrics().values().stream().mapToInt(LineMetrics::height).reduce(face.unitsPerEm(), Math::max);
        double scale = Math.min(50.0 / tallest, 270.0 / Math.max(1, face.width(Integer.MAX_VALUE)));
        StringBuilder svg = new StringBuilder();
        int x = 0;
        for (Map.Entry<String, LineMetrics> set : face.metrics().entrySet()) {
            LineMetrics lines = set.getValue();
            boolean chosen = face.usesTypo() && set.getKey().equals("typo");
            svg.append(Html.fill(
                    "<g class=\"{}\"><text x=\"{}\" y=\"14\">{}: {}% of the em{}</text>",
                    set.getKey(),
                    x,
                    set.getKey(),
                    percent(lines.height(), face.unitsPerEm()),
                    chosen ? ", USE_TYPO_METRICS" : ""));
            double step = Math.max(0, lines.height() * scale);
            for (int line = 0; line < 3; line++) {
                svg.append(Html.fill(
                        "<rect class=\"line\" x=\"{}\" y=\"{}\" width=\"300\" height=\"{}\"/>",
                        x,
                        34 + line * step,
                        step));
                svg.append(Html.fill(
                        "<g class=\"ink\">{}</g>",
                        face.draw(
                                Integer.MAX_VALUE,
                                x + 12.0,
                                34 + line * step + (lines.ascender() + lines.gap() / 2.0) * scale,
                                scale)));
            }
            svg.append("</g>");
            x += 330;
        }
        return svg("spacing", 980, 50 + 3 * tallest * scale, "Line spacing by each set of metrics", svg);
    }

    /** Every face gets the same em and the same baseline. */
    static String thumbnail(Specimen face) {
        double scale = 64.0 / face.unitsPerEm();
        StringBuilder svg =
                new StringBuilder(Html.fill("<g class=\"ink\">{}</g>", face.draw(SMALL_GLYPHS, 12, 100, scale)));
        for (Guide guide : guides(face)) {
            if (!guide.style().equals("height")) {
                svg.append(Html.fill(
                        "<g class=\"{}\"><path class=\"guide\" d=\"M0 {}H160\"/></g>",
                        guide.style(),
                        100 - guide.height() * scale));
            }
        }
        return svg("thumbnail", 160, 146, "Sample with the line metrics", svg);
    }

    static long percent(int units, int unitsPerEm) {
        return Math.round(100.0 * units / unitsPerEm);
    }

    private static String svg(String style, int width, double height, String title, CharSequence body) {
        return Html.fill(
                "<svg class=\"{}\" viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\">{}</svg>\n",
                style,
                width,
                height,
                title,
                body);
    }
}
