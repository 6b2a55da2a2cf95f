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

/** Tests whether a face has a value, however that is spelt: 120% is 1.2, and Bold is 700. */
final class Condition {
    /** What a setting reads as where its fields disagree. It cannot be assigned. */
    private static final String MIXED = "mixed";

    private Condition() {}

    /** Throws for a text that no face could match. */
    static Predicate<Face> of(Target target, String text) {
        if (target.isText() || Spelling.same(text, MIXED)) {
            // An empty text deletes a name, so it also stands for a name that is not there.
            return face -> target.get(face).map(Value::text).orElse("").equalsIgnoreCase(text);
        }
        Predicate<Face> isAssigned = of(target, target.parse(text));
        // A template gives a fraction as its maker typed it: 2.1, where the stored value reads as 2.09999.
        return face -> target.get(face).filter(value -> reads(value, text)).isPresent()
                || target.text(face)
                        .filter(typed -> reads(Value.of(typed), text))
                        .isPresent()
                || isAssigned.test(face);
    }

    /** A face has a value if assigning it changes nothing. */
    static Predicate<Face> of(Target target, Action assigning) {
        return face -> target.get(face).isPresent() && changesNothing(assigning, face);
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

    private static boolean changesNothing(Action action, Face face) {
        try {
            return Draft.edit(face, action::apply).changes().isEmpty();
        } catch (InvalidValueException | EditException refused) {
            return false;
        }
    }
}
