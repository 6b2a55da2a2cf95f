package dev.fontmend.internal.expression;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.expression.Builtin.Form;
import dev.fontmend.internal.expression.Expression.ResultType;
import dev.fontmend.internal.text.Braces;
import dev.fontmend.internal.text.Decimals;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits an expression into tokens, and checks that values and operators take turns. The parser alone would accept
 * {@code 1 2 +}, and would not say where a mistake is.
 */
final class Tokens {
    static final int MAX_LENGTH = 1000;
    static final int MAX_DEPTH = 32;

    /** A word or a number, a sign of two characters, or any other character. */
    private static final Pattern PLAIN = Pattern.compile("(?s)[\\p{L}\\d_.$]+|[=!<>]=|&&|\\|\\||\\*\\*|//|<>|.");

    /** What other languages write, and what is written here. */
    private static final Map<String, String> FOREIGN =
            Map.of("=", "==", "<>", "!=", "&&", "and", "||", "or", "!", "not", "//", "floor(A / B)");

    final List<String> all = new ArrayList<>();
    final Map<String, Term> operands = new HashMap<>();
    final List<String> inputs = new ArrayList<>();

    /** For each open parenthesis, whether it is that of a function. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private String previous = "";
    private boolean needsValue = true;

    Tokens(String source) {
        if (source.length() > MAX_LENGTH) {
            throw new InvalidValueException("an expression may have up to " + MAX_LENGTH + " characters");
        }
        int start = 0;
        while (start < source.length()) {
            int end = end(source, start);
            if (!Scalars.isSpace(source.charAt(start))) {
                add(source.substring(start, end));
            }
            start = end;
        }
        if (needsValue) {
            throw new InvalidValueException(
                    all.isEmpty() ? "the expression is empty" : "a value is missing after " + Escapes.quoted(previous));
        }
        if (!open.isEmpty()) {
            throw new InvalidValueException("a ( is never closed");
        }
    }

    private static int end(String source, int start) {
        char first = source.charAt(start);
        if (first == '{' || first == '"' || first == '\'') {
            int close = Braces.find(source, start + 1, first == '{' ? '}' : first);
            if (close < 0) {
                throw new InvalidValueException("a " + first + " is never closed");
            }
            return close + 1;
        }
        Matcher plain = PLAIN.matcher(source).region(start, source.length());
        return plain.lookingAt() ? plain.end() : source.length();
    }

    private void add(String written) {
        boolean isInput = "{\"'".indexOf(written.charAt(0)) >= 0;
        // Word processors turn a minus into an en dash, or into the minus sign proper.
        String token = isInput ? written : written.toLowerCase(Locale.ROOT).replaceAll("[\u2212\u2013]", "-");
        if (isFunction(previous) && !token.equals("(")) {
            throw new InvalidValueException(previous + " takes its values in parentheses");
        }
        if (isInput || Character.isDigit(token.charAt(0)) || token.startsWith(".")) {
            requireValueIsNext(written);
            operands.computeIfAbsent(token, isInput ? this::input : Tokens::number);
            needsValue = false;
        } else if (token.equals("(") || isFunction(token) || (needsValue && isPrefix(token))) {
            requireValueIsNext(written);
            begin(token);
        } else if (token.equals(")") || token.equals(",") || isInfix(token)) {
            follow(token);
        } else if (isPrefix(token)) {
            requireValueIsNext(written);
        } else {
            throw unknown(written);
        }
        all.add(token);
        previous = token;
    }

    /** Takes a token that a value starts with. */
    private void begin(String token) {
        if (token.equals("(")) {
            open.push(isFunction(previous));
        }
        if (open.size() > MAX_DEPTH) {
            throw new InvalidValueException("parentheses may be nested " + MAX_DEPTH + " deep");
        }
        if (token.equals(Builtin.NOT.symbol)
                && !List.of("", "(", ",", "and", "or", "not").contains(previous)) {
            throw new InvalidValueException("after '" + previous + "', put 'not' and its condition in parentheses");
        }
    }

    /** Takes a token that stands after a value. */
    private void follow(String token) {
        if (needsValue) {
            throw new InvalidValueException("a value is missing before '" + token + "'");
        }
        if (token.equals(")") && open.poll() == null) {
            throw new InvalidValueException("a ) closes nothing");
        }
        if (token.equals(",") && (open.isEmpty() || !open.peek())) {
            throw new InvalidValueException("a comma only separates the values of min and max; a fraction has a point");
        }
        needsValue = !token.equals(")");
    }

    private void requireValueIsNext(String written) {
        if (!needsValue) {
            throw new InvalidValueException("an operator is missing before " + Escapes.quoted(written));
        }
    }

    private Term input(String token) {
        boolean isQuoted = !token.startsWith("{");
        inputs.add(isQuoted ? token.substring(1, token.length() - 1) : token);
        return Term.ofInput(isQuoted ? ResultType.TEXT : ResultType.INPUT, token, inputs.size() - 1);
    }

    private static Term number(String token) {
        BigDecimal number = Decimals.parse(token)
                .orElseThrow(() -> new InvalidValueException(Escapes.quoted(token) + " is not a number"
                        + (token.endsWith("em") ? "; for a share of the em, multiply by {unitsPerEm}" : "")));
        return Term.ofNumber(in -> number);
    }

    private static InvalidValueException unknown(String written) {
        String quoted = Escapes.quoted(written);
        if (Character.isLetter(written.charAt(0)) || written.startsWith("$")) {
            return new InvalidValueException(quoted + " means nothing here: a value stands in braces and a text in"
                    + " quotes, and the functions are min, max, abs, round, floor, ceil and has");
        }
        return new InvalidValueException("there is no operator " + quoted
                + (FOREIGN.containsKey(written) ? "; write " + FOREIGN.get(written) : ""));
    }

    private static boolean isFunction(String token) {
        return Builtin.find(token, Form.FUNCTION).isPresent();
    }

    private static boolean isPrefix(String token) {
        return Builtin.find(token, Form.PREFIX).isPresent();
    }

    private static boolean isInfix(String token) {
        return Builtin.find(token, Form.INFIX).isPresent();
    }
}
