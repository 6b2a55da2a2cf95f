package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.Language;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.yaml.Node;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** One map in a list that a user wrote, such as one instance. Every exception from it names the map's line. */
final class Row {
    private static final List<String> INFINITY = List.of(".inf", "inf", "infinity");

    /** These lists are also written for fontTools, which takes the tags on the left to mean those on the right. */
    private static final Map<String, String> AS_IN_FONTTOOLS = Map.of(
            "zh", "zh-Hans", "sr", "sr-Cyrl", "az", "az-Latn", "bs", "bs-Latn", "iu", "iu-Cans", "mn", "mn-Cyrl", "uz",
            "uz-Latn", "ary", "ar-MA", "aeb", "ar-TN");

    private final Map<String, Node> values = new LinkedHashMap<>();
    private final String what;
    private final Line line;

    /** Passes each key that is not among the given ones to {@code stray}. */
    Row(Node node, String what, List<String> keys, BiConsumer<Line, String> stray) {
        this.what = what;
        this.line = node.line();
        if (!(node instanceof Node.Entries)) {
            throw line.error(what + " is a map of " + String.join(", ", keys) + ", with a space after each colon");
        }
        for (Node.Entry entry : node.entries(what)) {
            if (keys.contains(entry.key())) {
                values.put(entry.key(), entry.value());
            } else {
                stray.accept(
                        entry.line(),
                        what + " has no key " + Escapes.quoted(entry.key()) + Spelling.suggestion(entry.key(), keys));
            }
        }
    }

    /** Refuses any other key. */
    static Row strict(Node node, String what, String... keys) {
        return new Row(node, what, List.of(keys), (line, problem) -> {
            throw line.error(problem);
        });
    }

    Line line() {
        return line;
    }

    Optional<Node> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Node require(String key) {
        return find(key).orElseThrow(() -> line.error(what + " needs the key " + key));
    }

    /** None if the key is absent. */
    List<Node> list(String key) {
        return find(key).map(node -> list(node, key)).orElse(List.of());
    }

    static List<Node> list(Node node, String what) {
        if (node instanceof Node.Items) {
            return node.items();
        }
        throw node.line().error(what + " takes a list, in square brackets or with a dash before each item");
    }

    String tag() {
        Node tag = require("tag");
        return tag(tag.text("tag"), tag.line());
    }

    static String tag(String text, Line line) {
        return line.citing(() -> Tags.padded(Escapes.undo(text)));
    }

    /** A text, or a map from language tags to texts. */
    Label label(String key) {
        Node node = values.get(key);
        if (!(node instanceof Node.Entries)) {
            return node == null ? Label.NONE : Label.of(node.text(key));
        }
        String english = "";
        Map<Language, String> translations = new LinkedHashMap<>();
        for (Node.Entry entry : node.entries(key)) {
            Language language = entry.line()
                    .citing(() -> Language.named(
                            AS_IN_FONTTOOLS.getOrDefault(entry.key().toLowerCase(Locale.ROOT), entry.key())));
            String text = entry.value().text(entry.key());
            if (text.isEmpty()) {
                throw entry.line().error("the " + key + " in " + entry.key() + " is empty");
            }
            if (language.isEnglish() && english.isEmpty()) {
                english = text;
            } else {
                translations.put(language, text);
            }
        }
        if (english.isEmpty()) {
            throw node.line().error("a " + key + " in several languages needs the one in English, under en");
        }
        return new Label(english, translations);
    }

    Optional<Double> coordinate(String key) {
        return find(key).map(node -> coordinate(node, key));
    }

    /** One end of a range. It is infinite if the key is absent, or says so. */
    double end(String key, double infinite) {
        Node node = values.get(key);
        if (node == null) {
            return infinite;
        }
        String text = node.text(key).toLowerCase(Locale.ROOT);
        boolean negative = text.startsWith("-");
        if (INFINITY.contains(negative || text.startsWith("+") ? text.substring(1) : text)) {
            return negative ? Coordinates.LOWEST : Coordinates.HIGHEST;
        }
        return coordinate(node, key);
    }

    /** A map from the tags of axes to positions on them. */
    Map<String, Double> location(String key) {
        Node node = require(key);
        if (!(node instanceof Node.Entries)) {
            throw node.line().error(key + " is a map from axes to numbers, such as {wght: 400}");
        }
        Map<String, Double> location = new LinkedHashMap<>();
        for (Node.Entry entry : node.entries(key)) {
            location.put(tag(entry.key(), entry.line()), coordinate(entry.value(), entry.key()));
        }
        return location;
    }

    private static double coordinate(Node node, String what) {
        String text = node.text(what);
        BigDecimal number = node.line()
                .citing(() -> Scalars.decimal(text))
                .orElseThrow(() -> node.line().error(what + " is " + Escapes.quoted(text) + ", which is no number"));
        double position = Coordinates.of(number);
        if (position < Coordinates.LOWEST || position > Coordinates.HIGHEST) {
            throw node.line().error(what + " is " + text + ", and a position lies between -32768 and 32768");
        }
        return position;
    }

    static int uint16(Node node, String what) {
        String text = node.text(what);
        return node.line()
                .citing(() -> Scalars.integer(text))
                .filter(number -> number.signum() >= 0 && number.bitLength() <= Short.SIZE)
                .orElseThrow(() ->
                        node.line().error(what + " is " + Escapes.quoted(text) + ", not a number from 0 to 65535"))
                .intValue();
    }
}
