package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText.Scope;
import dev.fontmend.internal.text.Braces;
import dev.fontmend.internal.text.Decimals;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One step of a placeholder, such as {@code replace:OLD:NEW}. Its arguments may hold placeholders too. */
record Filter(Kind kind, List<TemplateText> arguments) {
    enum Kind {
        REPLACE(":OLD:NEW"),
        BEFORE(":TEXT"),
        AFTER(":TEXT"),
        OR(":TEXT"),
        LOWER(""),
        UPPER(""),
        FIRST(":N"),
        LENGTH(""),
        DECIMALS(":N"),
        SLUG("");

        /** How its arguments are written. */
        private final String form;

        Kind(String form) {
            this.form = form;
        }
    }

    static Filter of(String written, Scope scope) {
        List<String> parts = Braces.split(written, ':');
        Kind kind = Scalars.choice(parts.get(0), Kind.values());
        List<String> texts = parts.subList(1, parts.size());
        if (kind.form.equals(":TEXT") && !texts.isEmpty()) {
            // A filter with one text takes any further colons as a part of it, as in or:https://example.com.
            texts = List.of(String.join(":", texts));
        }
        String name = Spelling.ofConstant(kind);
        if (texts.size() != kind.form.chars().filter(c -> c == ':').count()) {
            throw new InvalidValueException("write " + name + kind.form
                    + (kind == Kind.REPLACE ? ", and \\: for a colon inside either" : "")
                    + (kind.form.isEmpty() ? " with nothing after it" : ""));
        }
        if (kind != Kind.OR
                && !kind.form.equals(":N")
                && !texts.isEmpty()
                && texts.get(0).isEmpty()) {
            throw new InvalidValueException(name + " needs a text to look for");
        }
        Filter filter = new Filter(
                kind, texts.stream().map(text -> TemplateText.of(text, scope)).toList());
        if (kind.form.equals(":N")
                && filter.arguments.get(0).isLiteral()
                && filter.count(texts.get(0)).isEmpty()) {
            throw new InvalidValueException(filter.notACount(texts.get(0)));
        }
        return filter;
    }

    /** Throws an {@link EditException} if it leaves no value. */
    String apply(String value, Sources sources) {
        String text =
                kind == Kind.OR || arguments.isEmpty() ? "" : arguments.get(0).fill(sources);
        // A text to look for may have come out empty. It is then found nowhere.
        int at = text.isEmpty() ? -1 : value.indexOf(text);
        return switch (kind) {
            case REPLACE -> replaced(value, text, arguments.get(1).fill(sources));
            case BEFORE -> at < 0 ? value : value.substring(0, at);
            case AFTER -> {
                if (at < 0) {
                    throw new EditException(Escapes.quoted(value) + " has nothing after " + Escapes.quoted(text)
                            + ", which is not in it");
                }
                yield value.substring(at + text.length());
            }
            case OR -> value.isEmpty() ? arguments.get(0).fill(sources) : value;
            case LOWER -> value.toLowerCase(Locale.ROOT);
            case UPPER -> value.toUpperCase(Locale.ROOT);
            case FIRST -> value.substring(0, value.offsetByCodePoints(0, Math.min(requireCount(text), length(value))));
            case LENGTH -> Integer.toString(length(value));
            case DECIMALS ->
                number(value).setScale(requireCount(text), RoundingMode.HALF_UP).toPlainString();
            case SLUG -> slug(value);
        };
    }

    private static String replaced(String value, String old, String replacement) {
        if (old.isEmpty()) {
            return value;
        }
        TemplateText.requireRoom((long) value.length() * replacement.length() / old.length());
        return value.replace(old, replacement);
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static BigDecimal number(String text) {
        return Decimals.parse(text).orElseThrow(() -> new EditException(Escapes.quoted(text) + " is not a number"));
    }

    /** "Café Sans-Bold" becomes cafe_sans_bold. */
    private static String slug(String text) {
        String slug = PostScriptNames.ascii(text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        if (slug.isEmpty()) {
            throw new EditException(Escapes.quoted(text) + " has no Latin letter and no digit to make a slug of");
        }
        return slug;
    }

    private int mostCount() {
        return kind == Kind.DECIMALS ? Decimals.MAX_DIGITS : Character.MAX_VALUE;
    }

    private Optional<Integer> count(String text) {
        return Scalars.index(text)
                .filter(count -> count.bitLength() < Integer.SIZE && count.intValue() <= mostCount())
                .map(Number::intValue);
    }

    private int requireCount(String text) {
        return count(text).orElseThrow(() -> new EditException(notACount(text)));
    }

    private String notACount(String text) {
        return Spelling.ofConstant(kind) + " takes a whole number from 0 to " + mostCount() + ", not "
                + Escapes.quoted(text);
    }
}
