package dev.fontmend.patch.internal.yaml;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.text.Damage;
import dev.fontmend.patch.internal.text.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Characters that YAML reads otherwise than they look, as text from a web page or a word processor has them. */
final class Lookalikes {
    private static final String SPACES = "[\\u00A0\\u2000-\\u200A\\u202F\\u3000]";
    private static final String UNSEEN = "[\\u00AD\\u200B-\\u200F\\u2060\\uFEFF]";

    /** Up to a key's colon, and just after it. */
    private static final Pattern IN_THE_SYNTAX = Pattern.compile(
            "^[^:#\"']*?(?:(" + SPACES + "|" + UNSEEN + "|[\\uFF1A\\u2013\\u2014])|:(" + SPACES + "|" + UNSEEN + "))");

    private static final Pattern ANYWHERE = Pattern.compile("(" + UNSEEN + ")");
    private static final Pattern IN_CURLY_QUOTES =
            Pattern.compile("(?s)[\\u2018-\\u201F\\u00AB\\u00BB].*[\\u2018-\\u201F\\u00AB\\u00BB]");

    private Lookalikes() {}

    /** The same refusal, unless such a character on its line or beside it is the likelier cause. */
    static InvalidValueException explain(InvalidValueException refusal, TextFile file) {
        if (refusal.line().isEmpty()) {
            return refusal;
        }
        long cited = refusal.line().getAsLong();
        long first = Math.max(1, cited - 1);
        List<String> lines =
                file.text().lines().skip(first - 1).limit(cited + 2 - first).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (Pattern pattern : first + i == cited ? List.of(IN_THE_SYNTAX, ANYWHERE) : List.of(IN_THE_SYNTAX)) {
                Matcher found = pattern.matcher(lines.get(i));
                if (found.find()) {
                    char c = lines.get(i).charAt(found.end() - 1);
                    return file.line(first + i)
                            .error("column " + found.end() + " holds U+" + Escapes.hex(c, 4) + " ("
                                    + String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT)
                                    + "), which YAML reads as text; retype it (" + refusal.problem() + ")");
                }
            }
        }
        return refusal;
    }

    /** Warns where a text that goes into a font may not be the one that was meant. Quotes say that it is. */
    static void warn(String what, Node.Text text, ReaderContext context) {
        if (text.form() == Node.Form.QUOTED) {
            return;
        }
        Line line = text.line();
        if (text.form() == Node.Form.PLAIN_BEFORE_COMMENT) {
            context.warn(line + ": " + what + " is " + Escapes.quoted(text.value())
                    + ", since ' #' starts a comment; put the text in quotes, with or without the rest");
        }
        if (IN_CURLY_QUOTES.matcher(text.value()).matches()) {
            context.warn(line + ": the curly quotes are a part of " + what
                    + "; YAML's quotes are straight ones, which can also go around these");
        }
        if (text.value().equals("Null") || text.value().equals("NULL")) {
            context.warn(line + ": " + what + " is the text " + Escapes.quoted(text.value())
                    + ", which other YAML readers take for no value; put it in quotes, or write \"\" to delete a name");
        }
        Damage.in(text.value())
                .ifPresent(damage -> context.warn(line + ": " + Escapes.quoted(text.value()) + " " + damage));
    }
}
