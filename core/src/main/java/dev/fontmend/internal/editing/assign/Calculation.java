package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.assign.TemplateText.Scope;
import dev.fontmend.internal.expression.Expression;
import java.util.List;

/** An expression together with the templates that give its inputs. */
record Calculation(Expression expression, List<TemplateText> inputs) {
    static Calculation of(String text, Scope scope) {
        Expression expression = Expression.parse(text);
        return new Calculation(
                expression,
                expression.inputs().stream()
                        .map(input -> TemplateText.of(input, scope))
                        .toList());
    }

    Calculation giving(Expression.ResultType type) {
        expression.require(type);
        return this;
    }

    String text(Sources sources) {
        return expression.evaluate(inputsFrom(sources));
    }

    boolean isTrue(Sources sources) {
        return expression.isTrue(inputsFrom(sources));
    }

    private Expression.Inputs inputsFrom(Sources sources) {
        return new Expression.Inputs() {
            @Override
            public String text(int index) {
                return inputs.get(index).fill(sources);
            }

            @Override
            public boolean has(int index) {
                try {
                    return !text(index).isEmpty();
                } catch (EditException missing) {
                    return false;
                }
            }
        };
    }
}
