package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;

/** Compares values rather than spellings, and refuses a text that no face could match. */
final class Condition {
    /** What a setting reads as where its fields disagree. It cannot be assigned. */
    private static final String MIXED = "mixed";

    private Condition() {}

    static Predicate<Face> of(Target target, String text) {
        if (target.sort() == Target.Sort.TEXT || Spelling.same(text, MIXED)) {
            return face -> target.get(face)
                    .map(Value::text)
                    .filter(text::equalsIgnoreCase)
                    .isPresent();
        }
        Target.Action action = target.parse(text);
        return face -> target.get(face)
                .filter(value -> reads(value, text) || changesNothing(action, face))
                .isPresent();
    }

    private static boolean reads(Value value, String text) {
        if (value.kind() == Value.Kind.BOOLEAN) {
            return Boolean.toString(Scalars.truth(text)).equals(value.text());
        }
        Optional<BigDecimal> number = share(value.text());
        return number.isPresent()
                ? share(text)
                        .filter(typed -> typed.compareTo(number.get()) == 0)
                        .isPresent()
                : value.text().equalsIgnoreCase(Scalars.trim(text));
    }

    private static Optional<BigDecimal> share(String text) {
        String number = Scalars.trim(text);
        return number.endsWith("%")
                ? Scalars.decimal(number.substring(0, number.length() - 1)).map(percent -> percent.movePointLeft(2))
                : Scalars.decimal(number);
    }

    private static boolean changesNothing(Target.Action action, Face face) {
        try {
            return Draft.edit(face, draft -> action.apply(draft, Target.Options.DEFAULTS))
                    .changes()
                    .isEmpty();
        } catch (InvalidValueException | EditException refused) {
            return false;
        }
    }
}
