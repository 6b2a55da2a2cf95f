package dev.fontmend.edit;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText;
import java.util.function.UnaryOperator;

/**
 * Text that is filled in from a face, as by {@code :=}. {@code {NAME}} stands for any {@link Property},
 * {@code {-NAME}} for its negative, and {@code {file}} for the name of the face's file without its extension. Filters
 * follow the name after {@code |}: {@code replace:OLD:NEW}, {@code before:TEXT}, {@code after:TEXT},
 * {@code first:N}, {@code lower}, {@code upper}, {@code slug}, {@code length}, {@code decimals:N}, and {@code or:TEXT}
 * for a missing value. A filter's text may hold a placeholder too. A backslash makes the next sign literal.
 *
 * <pre>{@code
 * String name = Template.of("{family|replace: :}-{name.17|or:Regular}").fill(face);
 * }</pre>
 */
public final class Template {
    private final TemplateText text;

    private Template(TemplateText text) {
        this.text = text;
    }

    /**
     * Reads a template.
     *
     * @throws InvalidValueException if a brace is unmatched, or a name or a filter is unknown
     */
    public static Template of(String text) {
        return new Template(TemplateText.of(text));
    }

    /**
     * The text for this face. What is filled in is never read as a template itself.
     *
     * @throws EditException if the face lacks a value that has no {@code or}
     */
    public String fill(Face face) {
        return fill(face, UnaryOperator.identity());
    }

    /** The same, with each filled-in value passed through a function, such as one that makes it safe in a path. */
    public String fill(Face face, UnaryOperator<String> eachValue) {
        try {
            return text.fill(face, eachValue);
        } catch (EditException e) {
            throw face.file().map(e::in).orElse(e);
        }
    }

    /** The template as it was written. */
    @Override
    public String toString() {
        return text.toString();
    }
}
