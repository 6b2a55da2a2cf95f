package dev.fontmend.internal.expression;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.expression.Expression.Inputs;
import dev.fontmend.internal.expression.Expression.ResultType;
import dev.fontmend.internal.text.Decimals;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A part of a parsed expression.
 *
 * @param value gives a {@code BigDecimal} for a number, a {@code Boolean} for a condition, and otherwise a string
 * @param written the token, if the term is a single one
 * @param input the position among the inputs of a value in braces or a quoted text
 */
record Term(ResultType type, Function<Inputs, Object> value, String written, int input) {
    /** Quotients are worked out to more decimals than this, so that 1000 / 3 * 3 comes out as 1000 again. */
    static final int DECIMALS = 20;

    static Term ofNumber(Function<Inputs, BigDecimal> value) {
        return new Term(ResultType.NUMBER, value::apply, "", -1);
    }

    static Term ofTruth(Predicate<Inputs> value) {
        return new Term(ResultType.TRUTH, value::test, "", -1);
    }

    static Term ofInput(ResultType type, String written, int index) {
        return new Term(type, inputs -> inputs.text(index), written, index);
    }

    /** The number with all its digits, for further arithmetic. */
    BigDecimal exact(Inputs inputs) {
        Object result = value.apply(inputs);
        if (result instanceof BigDecimal number) {
            return number;
        }
        return Decimals.parse(result.toString()).orElseThrow(() -> unusable(result, "not a number"));
    }

    /** The number as it is compared, rounded and written. */
    BigDecimal number(Inputs inputs) {
        return exact(inputs).setScale(DECIMALS, RoundingMode.HALF_UP);
    }

    boolean truth(Inputs inputs) {
        Object result = value.apply(inputs);
        try {
            return result instanceof Boolean truth ? truth : Scalars.truth(result.toString());
        } catch (InvalidValueException neither) {
            throw unusable(result, "neither true nor false; compare it, or ask has(" + written + ")");
        }
    }

    String text(Inputs inputs) {
        if (type != ResultType.NUMBER) {
            return value.apply(inputs).toString();
        }
        String text = number(inputs).stripTrailingZeros().toPlainString();
        if (Decimals.parse(text).isEmpty()) {
            throw new EditException("the result has more than " + Decimals.MAX_DIGITS + " digits");
        }
        return text;
    }

    private EditException unusable(Object result, String problem) {
        return new EditException(
                Escapes.shortened(written) + " is " + Escapes.quoted(result.toString()) + ", which is " + problem);
    }
}
