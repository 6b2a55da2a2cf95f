package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Placeholder.Needs;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code {$NAME}} can stand for: a patch's parameters, and the {@code let} values of one step. */
public final class Variables {
    public static final Variables NONE = new Variables(Map.of());

    /** The most variables of a patch and one of its steps together. */
    private static final int MAX_COUNT = 200;

    /**
     * One of them.
     *
     * @param text throws if the value could not be worked out for this font
     * @param isKnown false for a {@code let} value while its patch is being read
     */
    record Variable(Supplier<String> text, boolean isKnown) {}

    /** The patterns are compiled only for a patch that has variables. */
    private static final class Syntax {
        static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]*");
        static final Pattern OPENING = Pattern.compile("\\{ *-?\\$");
        static final Pattern OPENING_IN_PATH = Pattern.compile("(?i)\\{ *(-?\\$|file *[|}])");
        static final Pattern OPENING_OF_FILE = Pattern.compile("(?i)\\{ *file *[|}]");

        private Syntax() {}
    }

    private final Map<String, Variable> all;

    private Variables(Map<String, Variable> all) {
        this.all = all;
    }

    /** A copy with one more, whose value is worked out at once. If that fails, so does each use of the variable. */
    public Variables with(String name, Supplier<String> value) {
        try {
            String text = value.get();
            return with(name, new Variable(() -> text, true));
        } catch (FontException failure) {
            return with(name, new Variable(failing(failure.within("{$" + name + "}")), true));
        }
    }

    /** A copy with one more that has no value yet, so that a template which uses it can be checked. */
    public Variables declaring(String name) {
        return with(
                name,
                new Variable(
                        failing(new EditException("it differs from font to font, so it cannot be used here")), false));
    }

    /** A copy in which every variable is only {@linkplain #declaring declared}. */
    public Variables withoutValues() {
        Variables names = NONE;
        for (String name : all.keySet()) {
            names = names.declaring(name);
        }
        return names;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    private static Supplier<String> failing(FontException failure) {
        return () -> {
            throw failure;
        };
    }

    private Variables with(String name, Variable variable) {
        Map<String, Variable> more = new LinkedHashMap<>(all);
        more.put(name, variable);
        return new Variables(more);
    }

    /** Throws unless a further variable may have this name. */
    public void requireFree(String name) {
        if (!Syntax.NAME.matcher(name).matches()) {
            throw new InvalidValueException(Escapes.quoted(name)
                    + " cannot name a value: start with a letter, and go on with letters, digits, _ and -");
        }
        if (all.containsKey(name)) {
            throw new InvalidValueException("there is a {$" + name + "} already; choose another name");
        }
        if (all.size() >= MAX_COUNT) {
            throw new InvalidValueException("'params' and a step's 'let' may have " + MAX_COUNT + " values together");
        }
    }

    Variable named(String name) {
        Variable variable = all.get(name);
        if (variable == null) {
            String nearest = Spelling.suggestion(name, all.keySet());
            throw new InvalidValueException("there is no {$" + Escapes.shortened(name) + "}"
                    + (nearest.isEmpty()
                            ? "; a patch declares one under 'params', or under 'let' in the step that uses it"
                            : nearest));
        }
        return variable;
    }

    /** Whether a literal text has variables to fill in. Where none is declared, {@code {$x}} is text like any other. */
    public boolean occurIn(String text) {
        return !all.isEmpty() && Syntax.OPENING.matcher(text).find();
    }

    /** Whether a template uses a variable that is only {@linkplain #declaring declared}. */
    public boolean areAwaitedBy(String text) {
        return all.entrySet().stream()
                .anyMatch(each -> !each.getValue().isKnown() && text.contains("$" + each.getKey()));
    }

    /** The values of the variables that a text uses, with an empty text for one that failed. */
    public Stream<String> valuesUsedBy(String text) {
        return all.keySet().stream().filter(name -> text.contains("$" + name)).map(name -> {
            try {
                return named(name).text().get();
            } catch (FontException failed) {
                return "";
            }
        });
    }

    /** The literal text with its variables filled in, and nothing else. Each value first goes through the function. */
    public String fillInto(String text, UnaryOperator<String> eachValue) {
        try {
            return literal(text).fill(Sources.NONE, eachValue);
        } catch (EditException e) {
            throw new InvalidValueException(Escapes.quoted(text) + ": " + e.problem());
        }
    }

    /** Reads a text that is literal but for its variables. They need not have their values yet. */
    public TemplateText literal(String text) {
        TemplateText template = TemplateText.within(text, Syntax.OPENING, this);
        if (template.needs() == Needs.FONT || template.placeholders().anyMatch(each -> each.needs() == Needs.FILE)) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " reads a value of the font, which only 'fill', 'let' and 'if' can do");
        }
        return template;
    }

    /** A path in which only these variables and {@code {file}} are filled in, so that a font's text picks no file. */
    public TemplateText path(String text) {
        TemplateText template =
                TemplateText.within(text, all.isEmpty() ? Syntax.OPENING_OF_FILE : Syntax.OPENING_IN_PATH, this);
        if (template.needs().compareTo(Needs.FILE) > 0) {
            throw new InvalidValueException(Escapes.quoted(text)
                    + " would let a font's text pick a file; a path may hold only {file} and parameters");
        }
        return template;
    }
}
