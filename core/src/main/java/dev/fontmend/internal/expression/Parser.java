package dev.fontmend.internal.expression;

import com.fathzer.soft.javaluator.AbstractEvaluator;
import com.fathzer.soft.javaluator.BracketPair;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Operator.Associativity;
import com.fathzer.soft.javaluator.Parameters;
import dev.fontmend.internal.expression.Builtin.Form;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Has Javaluator put the operators in order. What it "evaluates" here are terms rather than numbers, so one pass checks
 * the whole expression, and gives a term that serves any number of fonts and threads.
 */
final class Parser extends AbstractEvaluator<Term> {
    private final Tokens tokens;

    Parser(Tokens tokens) {
        super(language());
        this.tokens = tokens;
    }

    private static Parameters language() {
        Parameters language = new Parameters();
        language.addExpressionBracket(BracketPair.PARENTHESES);
        language.addFunctionBracket(BracketPair.PARENTHESES);
        for (Builtin each : Builtin.values()) {
            switch (each.form) {
                case PREFIX -> language.add(new Operator(each.symbol, 1, Associativity.RIGHT, each.precedence));
                case INFIX -> language.add(new Operator(each.symbol, 2, Associativity.LEFT, each.precedence));
                case FUNCTION -> language.add(new Function(each.symbol, 1, Integer.MAX_VALUE));
            }
        }
        return language;
    }

    @Override
    protected Iterator<String> tokenize(String expression) {
        return tokens.all.iterator();
    }

    @Override
    protected Term toValue(String token, Object context) {
        return Objects.requireNonNull(tokens.operands.get(token));
    }

    @Override
    protected Term evaluate(Operator operator, Iterator<Term> operands, Object context) {
        return apply(operator.getSymbol(), operator.getOperandCount() == 1 ? Form.PREFIX : Form.INFIX, operands);
    }

    @Override
    protected Term evaluate(Function function, Iterator<Term> arguments, Object context) {
        return apply(function.getName(), Form.FUNCTION, arguments);
    }

    private static Term apply(String symbol, Form form, Iterator<Term> operands) {
        List<Term> list = new ArrayList<>();
        operands.forEachRemaining(list::add);
        return Builtin.find(symbol, form).orElseThrow().of(list);
    }
}
