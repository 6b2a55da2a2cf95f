package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.Ems;
import dev.fontmend.internal.text.Phrases;
import dev.fontmend.internal.value.FieldParser;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds the actions of {@code +=} and {@code -=}. */
final class Adjustment {
    private Adjustment() {}

    static Action parse(Target target, String text, boolean adding, String reason) {
        if (text.isBlank() && (adding || text.isEmpty())) {
            throw new InvalidValueException(adding ? "+= needs something to add" : "-= needs something to take away");
        }
        Optional<Action> own = target.parseAdjustment(text, adding);
        if (own.isPresent()) {
            return new Explained(own.get(), reason);
        }
        if (target.isNumber()) {
            return new ComputedAssignment(target, reason, sum(target, text, adding));
        }
        if (target.isText()) {
            return adding ? appending(target, text, reason) : removing(target, text, reason);
        }
        throw new InvalidValueException((adding ? Operation.ADD : Operation.REMOVE)
                + " is for numbers, bits and text; give the whole value with =");
    }

    private static Function<Face, Optional<String>> sum(Target target, String text, boolean adding) {
        Optional<BigDecimal> ems = Operation.ems(target, text);
        BigDecimal amount = ems.orElseGet(() -> target.amount(text));
        return face -> {
            String old = target.text(face).orElseThrow(() -> TemplateText.lacks(target));
            BigDecimal step = ems.isPresent() ? Ems.units(amount, face) : amount;
            return Optional.of(
                    FieldParser.decimal(old).add(adding ? step : step.negate()).toPlainString());
        };
    }

    private static Action appending(Target target, String phrase, String reason) {
        target.requireLiteral(phrase);
        return new ComputedAssignment(target, reason, face -> {
            // A notice may start with the phrase, but a suffix such as " NF" alone is no family name.
            if (target.text(face).isEmpty() && target.group().equals(Target.SETTINGS)) {
                throw TemplateText.lacks(target);
            }
            return edited(target, face, old -> Phrases.appended(old, phrase));
        });
    }

    private static Action removing(Target target, String phrase, String reason) {
        return new ComputedAssignment(target, reason, face -> edited(target, face, old -> Phrases.removed(old, phrase)))
                .warning(face -> target.text(face)
                        .filter(old -> Phrases.isInsideWord(old, phrase))
                        .map(old -> Phrases.cutWarning(phrase, target.label())));
    }

    /** Empty if the text stays as it is. */
    private static Optional<String> edited(Target target, Face face, UnaryOperator<String> edit) {
        String before = target.text(face).orElse("");
        String after = edit.apply(before);
        return after.equals(before) ? Optional.empty() : Optional.of(after);
    }
}
