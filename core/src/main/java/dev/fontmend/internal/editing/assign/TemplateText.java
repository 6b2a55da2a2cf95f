package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Placeholder.Needs;
import dev.fontmend.internal.editing.engine.OwnFields;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Braces;
import dev.fontmend.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text with {@linkplain Placeholder placeholders}, which are filled in from a face. */
public final class TemplateText {
    /**
     * The longest text that a template may give, which is more than any name can hold. Without a limit, a chain of
     * replace filters could grow it without end.
     */
    private static final int MAX_LENGTH = 1 << 20;

    /** How deep placeholders may stand in one another's filters. */
    private static final int MAX_DEPTH = 8;

    /**
     * What the names in a template can mean.
     *
     * @param assigned the target that gets the text, if any. {@code {name.*}} and {@code {.FIELD}} refer to it
     * @param depth the number of placeholders that the template stands in
     */
    record Scope(@Nullable Target assigned, Variables variables, int depth) {
        Scope(@Nullable Target assigned, Variables variables) {
            this(assigned, variables, 0);
        }

        Scope inner() {
            if (depth >= MAX_DEPTH) {
                throw new InvalidValueException("braces may be nested " + MAX_DEPTH + " deep");
            }
            return new Scope(assigned, variables, depth + 1);
        }
    }

    private final String source;

    /** The text before each placeholder, and that after the last. */
    private final List<String> literals = new ArrayList<>();

    private final List<Placeholder> placeholders = new ArrayList<>();

    private TemplateText(String source) {
        this.source = source;
    }

    /** Reads a template that stands outside any patch and any assignment. */
    public static TemplateText of(String source) {
        return of(source, new Scope(null, Variables.NONE));
    }

    static TemplateText of(String source, Scope scope) {
        TemplateText template = new TemplateText(source);
        int start = 0;
        for (int open = Braces.find(source, 0, '{'); open >= 0; open = Braces.find(source, start, '{')) {
            template.literals.add(template.unescaped(source.substring(start, open)));
            start = template.addPlaceholder(open, scope);
        }
        template.literals.add(template.unescaped(source.substring(start)));
        return template;
    }

    /** Reads a text that is literal, backslashes and braces too, but for the placeholders whose opening matches. */
    static TemplateText within(String source, Pattern opening, Variables variables) {
        TemplateText template = new TemplateText(source);
        Matcher open = opening.matcher(source);
        int start = 0;
        while (open.find(start)) {
            template.literals.add(source.substring(start, open.start()));
            start = template.addPlaceholder(open.start(), new Scope(null, variables));
        }
        template.literals.add(source.substring(start));
        return template;
    }

    /** Returns the position after the placeholder. */
    private int addPlaceholder(int open, Scope scope) {
        int close = Braces.find(source, open + 1, '}');
        if (close < 0) {
            throw new InvalidValueException(
                    Escapes.quoted(source) + " has a { that is never closed; write \\{ for the sign itself");
        }
        List<String> parts = Braces.split(source.substring(open + 1, close), '|');
        if (Braces.find(parts.get(0), 0, '{') >= 0) {
            throw new InvalidValueException(
                    Escapes.quoted(source) + " has a { inside braces; write \\{ for the sign itself");
        }
        placeholders.add(Placeholder.of(unescaped(parts.get(0)), parts.subList(1, parts.size()), scope));
        return close + 1;
    }

    private String unescaped(String written) {
        StringBuilder text = new StringBuilder();
        int i = 0;
        while (i < written.length()) {
            if (written.charAt(i) == '}') {
                throw new InvalidValueException(
                        Escapes.quoted(source) + " has a } that closes nothing; write \\} for the sign itself");
            }
            if (written.charAt(i) == '\\'
                    && (++i == written.length() || Character.isLetterOrDigit(written.charAt(i)))) {
                throw new InvalidValueException(Escapes.quoted(source)
                        + " has a backslash before no sign such as { or :; write \\\\ for the backslash itself");
            }
            text.append(written.charAt(i++));
        }
        return text.toString();
    }

    /** Every placeholder, with those that stand in the filters of others. */
    Stream<Placeholder> placeholders() {
        return placeholders.stream().flatMap(Placeholder::withInner);
    }

    Needs needs() {
        return placeholders()
                .map(Placeholder::needs)
                .max(Comparator.naturalOrder())
                .orElse(Needs.NOTHING);
    }

    /** Whether the text differs from one font to the next. */
    public boolean varies() {
        return needs() != Needs.NOTHING;
    }

    public boolean isLiteral() {
        return placeholders.isEmpty();
    }

    /** The literal text, with a mark in the place of each placeholder. */
    public String outline(String mark) {
        return String.join(mark, literals);
    }

    /** Whether every placeholder ends in an empty {@code or:}, by which the user allows an empty result. */
    boolean mayBeEmpty() {
        return placeholders.stream().allMatch(Placeholder::mayBeEmpty);
    }

    public String fill(Face face, UnaryOperator<String> eachValue) {
        return fill(Sources.of(face, OwnFields.NONE), eachValue);
    }

    /** The text of a template that reads at most the name of the font's file. */
    public String fillForFile(@Nullable String path) {
        return fill(new Sources(null, path, OwnFields.NONE));
    }

    String fill(Sources sources) {
        return fill(sources, UnaryOperator.identity());
    }

    String fill(Sources sources, UnaryOperator<String> eachValue) {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < placeholders.size(); i++) {
            text.append(eachValue.apply(placeholders.get(i).text(sources))).append(literals.get(i + 1));
            requireRoom(text.length());
        }
        return text.toString();
    }

    static void requireRoom(long length) {
        if (length > MAX_LENGTH) {
            throw new EditException("the text could grow past " + MAX_LENGTH + " characters");
        }
    }

    static EditException lacks(Target target) {
        return new EditException("the font has no " + target.label());
    }

    @Override
    public String toString() {
        return source;
    }
}
