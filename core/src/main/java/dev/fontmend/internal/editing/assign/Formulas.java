package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText.Scope;
import dev.fontmend.internal.editing.engine.OwnFields;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.expression.Expression.ResultType;
import dev.fontmend.internal.text.Decimals;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the texts that are worked out for each font, and decides whether each is a template or an expression. */
public final class Formulas {
    /** Stands for a placeholder in the patterns below. */
    private static final String MARK = "X";

    /** One number, perhaps with a sign or a unit: {@code 1.{usWeightClass}}, {@code -{$share}em}, {@code U+{$code}}. */
    private static final Pattern ONE_NUMBER =
            Pattern.compile("(?i)\\h*(u\\+|[-+\u2011\u2013\u2212])?[\\w.,]*(\\h*(em|pt))?\\h*");

    /** The name of a value: {@code Semi-{name.2}}. */
    private static final Pattern WORDS = Pattern.compile("\\h*\\p{L}++([-_ ]\\p{L}++){0,9}\\h*");

    /** Placeholders with only signs before and between them. */
    private static final Pattern SIGNED = Pattern.compile("\\h*(\\{})?([-+]\\{}){1,9}\\h*");

    /** What no version, percentage or keyword has in it. A hyphen alone may be that of {@code 1.2-SNAPSHOT}. */
    private static final Pattern OPERATOR = Pattern.compile("\\s[-+%]\\s|[*/(<>=]|\\b(and|or|not)\\s");

    private Formulas() {}

    /** A step's {@code if}. */
    public static Predicate<Face> condition(String text, Variables variables) {
        Calculation calculation =
                Calculation.of(text, new Scope(null, variables)).giving(ResultType.TRUTH);
        return face -> calculation.isTrue(Sources.of(face, OwnFields.NONE));
    }

    /** A value under {@code let}: a template or, after an equals sign, an expression. */
    public static Function<Face, String> value(String text, Variables variables) {
        Scope scope = new Scope(null, variables);
        Function<Sources, String> value = text.startsWith("=")
                ? Calculation.of(text.substring(1).strip(), scope)::text
                : TemplateText.of(text, scope)::fill;
        return face -> value.apply(Sources.of(face, OwnFields.NONE));
    }

    /** What follows {@code :=}, which has been read as a template so far. */
    static Function<Sources, String> forTarget(Target target, TemplateText template, Scope scope) {
        if (target.isNumber()) {
            Function<Sources, String> number = number(target, template, scope);
            // Joining digits at a point, as in .{descender}, is a mistake for a whole number. Rounding would hide it.
            String outline = template.outline(MARK);
            boolean joinsAtPoint = !template.isLiteral()
                    && outline.contains(".")
                    && ONE_NUMBER.matcher(outline).matches();
            return target.isWholeNumber() && !joinsAtPoint ? number.andThen(Formulas::rounded) : number;
        }
        if (mayBeCalculated(target) && OPERATOR.matcher(template.outline(MARK)).find()) {
            Calculation calculation = Calculation.of(template.toString(), scope);
            return sources -> target.spelled(calculation.text(sources));
        }
        return sources -> filled(template, sources);
    }

    /**
     * One bit takes a condition, and settings such as {@code lineSpacing} and {@code monospace} a number or a
     * condition.
     */
    private static boolean mayBeCalculated(Target target) {
        return target.field()
                .map(whole -> !whole.qualifiedName().equals(target.label()))
                .orElse(target.group().equals(Target.SETTINGS) && !target.isText());
    }

    /**
     * A number takes an expression, and also a template that spells one value. A few texts can be read both ways.
     * {@code -{descender}} spells no value where the descender is negative, and is calculated for such a font.
     */
    private static Function<Sources, String> number(Target target, TemplateText template, Scope scope) {
        String outline = template.outline(MARK);
        boolean hasNamedValues =
                target.field().filter(field -> !field.values().isEmpty()).isPresent();
        // In "{a} {b|or:}", the second value may leave only a space behind.
        boolean hasOptionalPart =
                template.outline("").isBlank() && template.placeholders().anyMatch(Placeholder::mayBeEmpty);
        if (!hasOptionalPart
                && !ONE_NUMBER.matcher(outline).matches()
                && !(hasNamedValues && WORDS.matcher(outline).matches())) {
            return Calculation.of(template.toString(), scope).giving(ResultType.NUMBER)::text;
        }
        if (!SIGNED.matcher(template.outline("{}")).matches()
                || template.toString().contains("\\-")) {
            return sources -> filled(template, sources);
        }
        Calculation calculation = Calculation.of(template.toString(), scope);
        return sources -> {
            String text = filled(template, sources);
            return takes(target, text) ? text : calculation.text(sources);
        };
    }

    /** Whether the text is a value of the target as it stands. */
    static boolean takes(Target target, String text) {
        try {
            Operation.SET.parse(target, text);
            return true;
        } catch (InvalidValueException e) {
            return false;
        }
    }

    private static String rounded(String text) {
        return Decimals.parse(text)
                .filter(number -> number.scale() > 0)
                .map(number -> number.setScale(0, RoundingMode.HALF_UP).toPlainString())
                .orElse(text);
    }

    private static String filled(TemplateText template, Sources sources) {
        String text = template.fill(sources);
        if (text.isEmpty() && !template.mayBeEmpty()) {
            throw new EditException("it leaves no text; end it with |or: to delete the value then");
        }
        return text;
    }
}
