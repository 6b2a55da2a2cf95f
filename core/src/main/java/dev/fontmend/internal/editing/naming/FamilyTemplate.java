package dev.fontmend.internal.editing.naming;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A new family name, which may hold the present one as {family}. */
public final class FamilyTemplate {
    private static final String PLACEHOLDER = "{family}";

    private final String prefix;
    private final @Nullable String suffix;

    FamilyTemplate(String text) {
        String template = Scalars.trim(text);
        int at = template.indexOf(PLACEHOLDER);
        this.prefix = at < 0 ? template : template.substring(0, at);
        this.suffix = at < 0 ? null : template.substring(at + PLACEHOLDER.length());
        String literal = prefix + Objects.toString(suffix, "");
        if (literal.contains("{") || literal.contains("}")) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " may hold " + PLACEHOLDER + " once, and no other braces");
        }
        if ((at < 0 && PostScriptNames.ofFamily(literal).isEmpty())
                || !Escapes.controls(literal).equals(literal)
                || NameRecord.encode(NameKey.windowsEnglish(0), literal).isEmpty()) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " is no family name: it needs a letter or digit, and no control characters");
        }
    }

    /** Text that came from a font must not be read as this template. */
    public static void requireNoBraces(String text) {
        if (text.contains("{") || text.contains("}")) {
            throw new InvalidValueException(Escapes.quoted(text) + " has braces, which no family name may hold");
        }
    }

    /** Whether the new name holds the present one. */
    boolean extendsName() {
        return suffix != null;
    }

    /** A name that already has the template's prefix and suffix stays as it is. */
    String apply(String present) {
        if (suffix == null) {
            return prefix;
        }
        boolean done = present.length() > prefix.length() + suffix.length()
                && present.startsWith(prefix)
                && present.endsWith(suffix);
        return done ? present : prefix + present + suffix;
    }
}
