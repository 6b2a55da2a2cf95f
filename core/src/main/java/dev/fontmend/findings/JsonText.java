package dev.fontmend.findings;

import dev.fontmend.internal.text.Escapes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Maps, lists, text and numbers as JSON in pure ASCII, laid out like that of the other commands. The library writes it
 * itself so that its users need no JSON library, whose version could clash with their own.
 */
final class JsonText {
    private JsonText() {}

    /** An array that is written as its objects arrive. */
    static final class Array {
        private final Appendable out;
        private final String indent;
        private boolean isEmpty = true;

        Array(Appendable out, String indent) {
            this.out = out;
            this.indent = indent;
        }

        void add(Map<String, Object> object) throws IOException {
            out.append(isEmpty ? "[ " : ", ").append(of(object, indent));
            isEmpty = false;
        }

        void end() throws IOException {
            out.append(isEmpty ? "[]" : " ]");
        }
    }

    /** An object from keys and values in turn. An empty {@link Optional} is null. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    static String of(Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            String inner = indent + "  ";
            StringJoiner members = new StringJoiner(",\n" + inner, "{\n" + inner, "\n" + indent + "}");
            map.forEach((key, member) -> members.add(string(key.toString()) + ": " + of(member, inner)));
            return members.toString();
        }
        if (value instanceof List<?> list) {
            StringJoiner items = new StringJoiner(", ", "[ ", " ]").setEmptyValue("[]");
            list.forEach(item -> items.add(of(item, indent)));
            return items.toString();
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> of(present, indent)).orElse("null");
        }
        return value instanceof String text ? string(text) : value.toString();
    }

    private static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~' || Escapes.opensLogCommand(text, i)) {
                quoted.append("\\u").append(Escapes.hex(c, 4));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
