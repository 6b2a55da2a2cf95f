package dev.fontmend.internal.expression;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.expression.Expression.Inputs;
import dev.fontmend.internal.expression.Expression.ResultType;
import dev.fontmend.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;

/** Every operator and function that an expression may use. */
enum Builtin {
    OR("or", Form.INFIX, 1, ResultType.TRUTH),
    AND("and", Form.INFIX, 2, ResultType.TRUTH),
    NOT("not", Form.PREFIX, 3, ResultType.TRUTH),
    EQUAL("==", Form.INFIX, 4, ResultType.INPUT),
    UNEQUAL("!=", Form.INFIX, 4, ResultType.INPUT),
    AT_MOST("<=", Form.INFIX, 4, ResultType.NUMBER),
    AT_LEAST(">=", Form.INFIX, 4, ResultType.NUMBER),
    LESS("<", Form.INFIX, 4, ResultType.NUMBER),
    GREATER(">", Form.INFIX, 4, ResultType.NUMBER),
    ADD("+", Form.INFIX, 5, ResultType.NUMBER),
    SUBTRACT("-", Form.INFIX, 5, ResultType.NUMBER),
    MULTIPLY("*", Form.INFIX, 6, ResultType.NUMBER),
    DIVIDE("/", Form.INFIX, 6, ResultType.NUMBER),
    REMAINDER("%", Form.INFIX, 6, ResultType.NUMBER),
    PLUS("+", Form.PREFIX, 7, ResultType.NUMBER),
    MINUS("-", Form.PREFIX, 7, ResultType.NUMBER),
    MIN("min", Form.FUNCTION, 0, ResultType.NUMBER),
    MAX("max", Form.FUNCTION, 0, ResultType.NUMBER),
    ABS("abs", Form.FUNCTION, 0, ResultType.NUMBER),
    ROUND("round", Form.FUNCTION, 0, ResultType.NUMBER),
    FLOOR("floor", Form.FUNCTION, 0, ResultType.NUMBER),
    CEIL("ceil", Form.FUNCTION, 0, ResultType.NUMBER),
    HAS("has", Form.FUNCTION, 0, ResultType.INPUT);

    enum Form {
        PREFIX,
        INFIX,
        FUNCTION
    }

    private static final MathContext PRECISION = new MathContext(2 * Decimals.MAX_DIGITS);

    final String symbol;
    final Form form;

    /** An operator with a higher one binds more tightly. */
    final int precedence;

    /** What each operand must be, where {@link ResultType#INPUT} leaves that to {@link #of}. */
    private final ResultType operand;

    Builtin(String symbol, Form form, int precedence, ResultType operand) {
        this.symbol = symbol;
        this.form = form;
        this.precedence = precedence;
        this.operand = operand;
    }

    static Optional<Builtin> find(String symbol, Form form) {
        return List.of(values()).stream()
                .filter(each -> each.form == form && each.symbol.equals(symbol))
                .findFirst();
    }

    /** The term that applies this to the operands. Throws if their number or their types are wrong. */
    Term of(List<Term> operands) {
        check(operands);
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        return switch (this) {
            case OR -> Term.ofTruth(in -> a.truth(in) || b.truth(in));
            case AND -> Term.ofTruth(in -> a.truth(in) && b.truth(in));
            case NOT -> Term.ofTruth(in -> !a.truth(in));
            case EQUAL -> Term.ofTruth(in -> areEqual(a, b, in));
            case UNEQUAL -> Term.ofTruth(in -> !areEqual(a, b, in));
            case AT_MOST -> comparing(a, b, order -> order <= 0);
            case AT_LEAST -> comparing(a, b, order -> order >= 0);
            case LESS -> comparing(a, b, order -> order < 0);
            case GREATER -> comparing(a, b, order -> order > 0);
            case ADD -> folding(operands, (x, y) -> x.add(y, PRECISION));
            case SUBTRACT -> folding(operands, (x, y) -> x.subtract(y, PRECISION));
            case MULTIPLY -> folding(operands, (x, y) -> x.multiply(y, PRECISION));
            case DIVIDE -> Term.ofNumber(in -> a.exact(in).divide(divisor(b, in), PRECISION));
            case REMAINDER -> Term.ofNumber(in -> remainder(a.number(in), divisor(b, in)));
            case PLUS -> Term.ofNumber(a::exact);
            case MINUS -> Term.ofNumber(in -> a.exact(in).negate());
            case MIN -> folding(operands, BigDecimal::min);
            case MAX -> folding(operands, BigDecimal::max);
            case ABS -> Term.ofNumber(in -> a.exact(in).abs());
            case ROUND -> whole(a, RoundingMode.HALF_UP);
            case FLOOR -> whole(a, RoundingMode.FLOOR);
            case CEIL -> whole(a, RoundingMode.CEILING);
            case HAS -> Term.ofTruth(in -> in.has(a.input()));
        };
    }

    private void check(List<Term> operands) {
        boolean takesSeveral = this == MIN || this == MAX;
        if (form == Form.FUNCTION && takesSeveral == (operands.size() == 1)) {
            throw new InvalidValueException(
                    symbol + (takesSeveral ? " takes two numbers or more" : " takes one value"));
        }
        if (this == HAS && operands.get(0).type() != ResultType.INPUT) {
            throw new InvalidValueException("has takes a value in braces, as in has({name.16})");
        }
        List<ResultType> types = operands.stream()
                .map(Term::type)
                .filter(type -> type != ResultType.INPUT)
                .distinct()
                .toList();
        if (operand == ResultType.INPUT && types.size() > 1) {
            throw new InvalidValueException(
                    "'" + symbol + "' cannot compare " + types.get(0).phrase + " with " + types.get(1).phrase);
        }
        for (ResultType type : types) {
            if (operand != ResultType.INPUT && type != operand) {
                throw new InvalidValueException("'" + symbol + "' takes " + operand.phrase + ", not " + type.phrase
                        + (type == ResultType.TRUTH && precedence == LESS.precedence
                                ? "; join comparisons with 'and'"
                                : ""));
            }
        }
    }

    /**
     * The side whose type is known decides how both are read. Two values in braces are numbers if both look like one.
     */
    private static boolean areEqual(Term a, Term b, Inputs in) {
        return switch (a.type() == ResultType.INPUT ? b.type() : a.type()) {
            case NUMBER -> a.number(in).compareTo(b.number(in)) == 0;
            case TRUTH -> a.truth(in) == b.truth(in);
            case TEXT -> a.text(in).equals(b.text(in));
            case INPUT ->
                Decimals.parse(a.text(in))
                        .flatMap(x -> Decimals.parse(b.text(in)).map(y -> x.compareTo(y) == 0))
                        .orElseGet(() -> a.text(in).equals(b.text(in)));
        };
    }

    private static Term comparing(Term a, Term b, IntPredicate order) {
        return Term.ofTruth(in -> order.test(a.number(in).compareTo(b.number(in))));
    }

    private static Term folding(List<Term> operands, BinaryOperator<BigDecimal> step) {
        return Term.ofNumber(in -> {
            BigDecimal result = operands.get(0).exact(in);
            for (Term next : operands.subList(1, operands.size())) {
                result = step.apply(result, next.exact(in));
            }
            return result;
        });
    }

    private static Term whole(Term term, RoundingMode mode) {
        return Term.ofNumber(in -> term.number(in).setScale(0, mode));
    }

    private static BigDecimal divisor(Term term, Inputs in) {
        BigDecimal divisor = term.exact(in);
        if (divisor.abs().movePointRight(Term.DECIMALS).compareTo(BigDecimal.ONE) < 0) {
            throw new EditException("it divides by zero");
        }
        return divisor;
    }

    /** It has the sign of the divisor, as in Python, so that x - x % 10 rounds down on both sides of zero. */
    private static BigDecimal remainder(BigDecimal dividend, BigDecimal divisor) {
        return dividend.subtract(divisor.multiply(dividend.divide(divisor, 0, RoundingMode.FLOOR)), PRECISION);
    }
}
