package dev.fontmend.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Map<String, String> VALUES = Map.of(
            "{up}", "800",
            "{down}", "-200",
            "{zero}", "0",
            "{style}", "Bold",
            "{bit}", "true",
            "{sly}", "1) or (1",
            "{one}", "1.0",
            "{unit}", "1.000");

    private static String evaluate(String source) {
        Expression expression = Expression.parse(source);
        return expression.evaluate(new Expression.Inputs() {
            @Override
            public String text(int index) {
                String input = expression.inputs().get(index);
                if (input.startsWith("{") && !has(index)) {
                    throw new EditException("no " + input);
                }
                return VALUES.getOrDefault(input, input);
            }

            @Override
            public boolean has(int index) {
                return VALUES.containsKey(expression.inputs().get(index));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1 + 2 * 3                            # 7
            (1 + 2) * 3                          # 9
            10 - 4 - 3                           # 3
            100 / 10 / 4                         # 2.5
            {up}-{down}                          # 1000
            --{down} * -2                        # 400
            {up} − 0x10                          # 784
            -7 % 3                               # 2
            7.5 % 2                              # 1.5
            floor(1000 / 3 * 3)                  # 1000
            1 / 3 * 3 == 1                       # true
            0.1 + .2 == 0.3                      # true
            round(2.5) - round(-2.5)             # 6
            floor(-0.5) * 10 + ceil(0.1)         # -9
            MIN({up}, 900, abs({down})) + max(1, 2) # 202
            1 < 2 and 2 <= 2 and not 2 > 3       # true
            1 > 2 and 1 > 2 or 1 < 2             # true
            not 1 < 2 or 1 < 2                   # true
            not not {bit}                        # true
            {style} == "Bold" and {style} != 'bold' # true
            {one} == {unit} and {one} != "1"     # true
            {bit} == ({up} >= 600)               # true
            has({none}) and {none} > 1           # false
            {zero} == 0 or 1 / {zero} > 1        # true
            {sly} == "1) or (1"                  # true
            """)
    void evaluates(String source, String expected) {
        assertThat(evaluate(source)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ``               # is empty
            1 +              # missing after '+'
            * 2              # missing before '*'
            1 2 +            # operator is missing before '2'
            min(1 2)         # operator is missing
            2(3)             # operator is missing
            1 not 2          # operator is missing
            (1, 2)           # comma
            1,5              # comma
            ()               # missing before ')'
            (1               # never closed
            1)               # closes nothing
            "a               # never closed
            {a               # never closed
            1e999999999      # not a number
            0.8em + 1        # {unitsPerEm}
            ascender + 1     # in braces
            sqrt(4)          # the functions are
            abs 1            # in parentheses
            abs(1, 2)        # one value
            min(1)           # two numbers
            has(1)           # value in braces
            has("a")         # value in braces
            {a} = 1          # write ==
            {a} && {b}       # write and
            2 ^ 3            # no operator '^'
            "a" + 1          # takes a number, not a text
            1 and 2          # takes a condition, not a number
            1 == "1"         # cannot compare
            1 < {a} < 3      # join comparisons
            {a} and {b} == not {c} # in parentheses
            """)
    void refusesBeforeAnyValueIsKnown(String source, String message) {
        assertThatThrownBy(() -> Expression.parse(source))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 / {zero}     # divides by zero
            1 % ({up}-800) # divides by zero
            {none} + 1     # no {none}
            {sly} + 1      # {sly} is '1) or (1', which is not a number
            not {up}       # neither true nor false
            100000000000000000000 * 100000000000000000000 # more than 30 digits
            """)
    void failsOnTheValues(String source, String message) {
        assertThatThrownBy(() -> evaluate(source))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(message);
    }

    @Test
    void hasLimitsOfLengthAndDepth() {
        assertThat(evaluate("(".repeat(32) + "1" + ")".repeat(32))).isEqualTo("1");
        assertThat(evaluate("-".repeat(999) + "1")).isEqualTo("-1");
        assertThatThrownBy(() -> evaluate("(".repeat(33) + "1" + ")".repeat(33)))
                .hasMessageContaining("32 deep");
        assertThatThrownBy(() -> evaluate("-".repeat(1000) + "1")).hasMessageContaining("1000 characters");
    }

    @Test
    void anyRunOfTokensIsEvaluatedOrRefused() {
        List<String> tokens =
                List.of("1 0 2.5 {up} {bit} {none} 'a' + - * / % ( ( ) ) , < == and or not min abs has".split(" "));
        Random random = new Random(24);
        int evaluated = 0;
        for (int i = 0; i < 20_000; i++) {
            List<String> run = random.ints(1 + random.nextInt(6), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .toList();
            try {
                evaluated += evaluate(String.join(" ", run)).isEmpty() ? 0 : 1;
            } catch (InvalidValueException | EditException refused) {
                assertThat(refused.problem()).isNotBlank();
            }
        }
        assertThat(evaluated).isGreaterThan(500);
    }
}
