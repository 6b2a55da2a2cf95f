package dev.fontmend.cli.command;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.cli.output.Columns;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.Setting;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Head;
import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few lines of {@code show --brief}, for someone who asks what a font is. */
final class FaceSummary {
    private static final int LONGEST_TEXT = 90;
    private static final int MOST_SCRIPTS = 5;

    /** A script with fewer letters is left out: most Latin fonts have a few Greek letters, such as pi, as symbols. */
    private static final int LEAST_LETTERS = 10;

    private final Face face;
    private final Columns rows = new Columns();

    private FaceSummary(Face face) {
        this.face = face;
    }

    static String of(Face face) {
        FaceSummary summary = new FaceSummary(face);
        summary.row("Family", () -> summary.text("family").orElse(""));
        summary.row("Style", summary::style);
        summary.row("Version", () -> summary.text("fontVersion").orElse(""));
        summary.row("Made by", summary::makers);
        summary.row("Licence", summary::licence);
        summary.row("Embedding", () -> summary.text("embedding").orElse(""));
        summary.row("Line height", summary::lineHeight);
        summary.row("Axes", summary::axes);
        summary.row("Glyphs", summary::glyphs);
        summary.row("Characters", summary::characters);
        return summary.rows.toString();
    }

    /** A damaged table spoils only the lines that need it. */
    private void row(String heading, Supplier<String> fact) {
        String text;
        try {
            text = fact.get();
        } catch (FontFormatException e) {
            text = "cannot be read: " + e.problem();
        }
        rows.row(heading, text.isEmpty() ? "not stated" : Escapes.controls(text));
    }

    /** A value on one line, cut short if it is as long as a whole licence. */
    private Optional<String> text(String property) {
        return Property.named(property)
                .get(face)
                .map(value -> value.text().strip().replaceAll("\\s+", " "))
                .filter(text -> !text.isEmpty())
                .map(text -> text.codePointCount(0, text.length()) <= LONGEST_TEXT
                        ? text
                        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 3)) + "...");
    }

    private String style() {
        return face.identity().style()
                + text("usWeightClass").map(weight -> ", weight " + weight).orElse("")
                + (Setting.MONOSPACE.get(face).orElse(false) ? ", monospaced" : "");
    }

    private String makers() {
        return Stream.of("name.9", "name.8")
                .flatMap(name -> text(name).stream())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private String licence() {
        return text("name.13").or(() -> text("name.14")).orElse("");
    }

    private String lineHeight() {
        int em = face.head().map(Head::unitsPerEm).orElse(0);
        return Setting.LINE_METRICS
                .get(face)
                .filter(line -> em > 0)
                .map(line -> BigDecimal.valueOf(100L * line.height())
                                .divide(BigDecimal.valueOf(em), 1, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "% (ascender " + line.ascender() + ", descender " + line.descender() + ", gap "
                        + line.lineGap() + ", em " + em + ")")
                .orElse("");
    }

    private String axes() {
        List<String> axes = new ArrayList<>();
        for (Value axis :
                Property.named("fvar.axes").get(face).flatMap(Value::items).orElse(List.of())) {
            Map<String, Value> parts = axis.entries().orElseThrow();
            axes.add(part(parts, "tag") + " " + part(parts, "minimum") + " to " + part(parts, "maximum") + " (default "
                    + part(parts, "default") + ")");
        }
        return axes.isEmpty() ? "none; the font is static" : String.join(", ", axes);
    }

    private static String part(Map<String, Value> parts, String key) {
        return parts.getOrDefault(key, Value.of("")).text();
    }

    private String glyphs() {
        List<String> facts = new ArrayList<>();
        text("maxp.numGlyphs").ifPresent(facts::add);
        // A bitmap font may have a glyf table in which every glyph is empty.
        if (face.tags().contains("glyf") && face.measurements().boundingBox().isPresent()) {
            facts.add("TrueType outlines");
        }
        addIfAnyTable(facts, "CFF outlines", "CFF ", "CFF2");
        addIfAnyTable(facts, "bitmaps", "EBDT", "CBDT", "sbix", "bdat");
        addIfAnyTable(facts, "in colour", "COLR", "SVG ", "CBDT", "sbix");
        return String.join(", ", facts);
    }

    private void addIfAnyTable(List<String> facts, String fact, String... tags) {
        if (Stream.of(tags).anyMatch(face.tags()::contains)) {
            facts.add(fact);
        }
    }

    private String characters() {
        Map<UnicodeScript, Integer> letters = new EnumMap<>(UnicodeScript.class);
        face.measurements().characters().stream()
                .filter(Character::isLetter)
                .forEach(letter -> letters.merge(UnicodeScript.of(letter), 1, Integer::sum));
        letters.remove(UnicodeScript.COMMON);
        List<String> scripts = letters.entrySet().stream()
                .filter(script -> script.getValue() >= LEAST_LETTERS)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(script -> script.getValue() + " " + nameOf(script.getKey()))
                .toList();
        String total = Integer.toString(face.measurements().characters().cardinality());
        if (scripts.isEmpty()) {
            return total;
        }
        int unlisted = scripts.size() - MOST_SCRIPTS;
        return total + "; letters: " + String.join(", ", scripts.subList(0, Math.min(scripts.size(), MOST_SCRIPTS)))
                + (unlisted > 0 ? " and " + Spelling.count(unlisted, "more script") : "");
    }

    /** OLD_ITALIC as Old Italic. */
    private static String nameOf(UnicodeScript script) {
        return Stream.of(script.name().split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }
}
