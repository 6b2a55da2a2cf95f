package dev.fontmend.patch.internal.yaml;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keys that are words of the patch format. */
final class Keywords {
    private Keywords() {}

    static boolean truth(Node.Entry entry) {
        return entry.line().citing(() -> Scalars.truth(entry.value().text(entry.key())));
    }

    /** The same entries, unless one of the words stands twice in different letter case. */
    static List<Node.Entry> once(List<Node.Entry> entries, List<String> words) {
        Map<String, Node.Entry> seen = new HashMap<>();
        for (Node.Entry entry : entries) {
            Node.Entry earlier = words.contains(entry.word()) ? seen.put(entry.word(), entry) : null;
            if (earlier != null) {
                throw entry.line()
                        .error(Escapes.quoted(entry.key()) + " is already on line "
                                + earlier.line().number());
            }
        }
        return entries;
    }

    /** The entries of a map that takes only these words. */
    static Map<String, Node> options(Node.Entry entry, String... known) {
        List<String> words = List.of(known);
        Map<String, Node> options = new HashMap<>();
        for (Node.Entry option : once(entry.value().entries(entry.key()), words)) {
            if (!words.contains(option.word())) {
                throw option.line()
                        .error(entry.word() + " takes "
                                + words.stream()
                                        .map(Escapes::quoted)
                                        .collect(Collectors.joining(words.size() > 2 ? ", " : " and "))
                                + ", not " + Escapes.quoted(option.key()));
            }
            options.put(option.word(), option.value());
        }
        return options;
    }
}
