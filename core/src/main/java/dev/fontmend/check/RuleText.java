package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a reader is told about a rule. The texts of the built-in rules are in {@code rules.txt}, which an edit never
 * loads.
 */
record RuleText(String title, Set<Audience> affects, String explanation) {
    static final Map<String, RuleText> BUILT_IN = read();

    private static Map<String, RuleText> read() {
        Map<String, RuleText> texts = new HashMap<>();
        try (InputStream in = requireNonNull(RuleText.class.getResourceAsStream("rules.txt"))) {
            for (String entry : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n\r?\n", -1)) {
                List<String> lines = entry.lines().toList();
                if (!entry.startsWith("#")) {
                    String[] heading = lines.get(0).split(" \\| ", -1);
                    String explanation = String.join(" ", lines.subList(1, lines.size()));
                    texts.put(heading[0], new RuleText(heading[2], audiences(heading[1]), explanation));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    private static Set<Audience> audiences(String words) {
        Set<Audience> audiences = EnumSet.allOf(Audience.class);
        if (!words.equals("all")) {
            List<String> named = List.of(words.toUpperCase(Locale.ROOT).split(" ", -1));
            audiences.removeIf(audience -> !named.contains(audience.name()));
        }
        return Collections.unmodifiableSet(audiences);
    }
}
