package dev.fontmend.internal.expression;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import java.util.List;

/**
 * A parsed expression, such as {@code {ascender} + {lineGap} / 2}. Each <code>{…}</code> and each quoted text is one
 * input. The caller supplies the inputs after parsing, so their text can never be read as syntax.
 */
public final class Expression {
    /** The inputs for one evaluation, by their position in {@link #inputs}. */
    public interface Inputs {
        /** Throws an {@link EditException} if the value is missing. */
        String text(int index);

        /** Whether the value is there and is not empty. */
        boolean has(int index);
    }

    /** What an expression gives. */
    public enum ResultType {
        NUMBER("a number"),
        TRUTH("a condition"),
        TEXT("a text"),
        /** A value in braces, which is read as whatever its operator needs. */
        INPUT("a value");

        final String phrase;

        ResultType(String phrase) {
            this.phrase = phrase;
        }
    }

    private final String source;
    private final List<String> inputs;
    private final Term root;

    private Expression(String source, List<String> inputs, Term root) {
        this.source = source;
        this.inputs = inputs;
        this.root = root;
    }

    /** Throws an {@link InvalidValueException} for any mistake that does not depend on the inputs. */
    public static Expression parse(String source) {
        try {
            Tokens tokens = new Tokens(source);
            return new Expression(source, List.copyOf(tokens.inputs), new Parser(tokens).evaluate(source));
        } catch (InvalidValueException e) {
            throw e.within(Escapes.quoted(source));
        }
    }

    /** The inputs in order, each as a template: a value with its braces, or a text without its quotes. */
    public List<String> inputs() {
        return inputs;
    }

    public ResultType type() {
        return root.type();
    }

    /** Throws unless the expression can give this type. */
    public void require(ResultType type) {
        if (root.type() != type && root.type() != ResultType.INPUT) {
            throw new InvalidValueException(
                    Escapes.quoted(source) + " is " + root.type().phrase + ", and " + type.phrase + " is needed");
        }
    }

    /** The result as text: a number without trailing zeros, true or false, or the text itself. */
    public String evaluate(Inputs values) {
        return root.text(values);
    }

    public boolean isTrue(Inputs values) {
        return root.truth(values);
    }
}
