package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.Ems;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.value.FieldParser;
import dev.fontmend.internal.yaml.Node;
import java.math.BigDecimal;
import java.util.Optional;

/** What each of the four operators does. Each builds its action from what the target says it can do. */
public enum Operation {
    /** Gives the value. A length may be a share of the em, such as 0.8em. */
    SET("=") {
        @Override
        public Action parse(Target target, String text) {
            Optional<BigDecimal> ems = ems(target, text);
            return ems.isEmpty()
                    ? target.parse(text)
                    : new ComputedAssignment(
                            target,
                            written(target, text),
                            face -> Optional.of(Ems.units(ems.get(), face).toPlainString()));
        }

        @Override
        Action parseStructure(Target target, Node value) {
            return target.parse(value);
        }
    },
    /** Gives the value of a template or an expression. */
    FILL(":=") {
        @Override
        public Action parse(Target target, String text) {
            return Fill.parse(target, text, Variables.NONE);
        }
    },
    /** Adds to a number, sets bits or appends text. */
    ADD("+=") {
        @Override
        public Action parse(Target target, String text) {
            return Adjustment.parse(target, text, true, written(target, text));
        }
    },
    /** Subtracts from a number, clears bits or removes text. */
    REMOVE("-=") {
        @Override
        public Action parse(Target target, String text) {
            return Adjustment.parse(target, text, false, written(target, text));
        }
    };

    private final String sign;

    Operation(String sign) {
        this.sign = sign;
    }

    /** Throws if the target does not take this operator, or if no face could take the value. */
    public abstract Action parse(Target target, String text);

    /** The same for a list or a map in a patch. */
    Action parseStructure(Target target, Node value) {
        Optional<Action> adjustment = this == FILL ? Optional.empty() : target.parseAdjustment(value, this == ADD);
        return adjustment.orElseThrow(() -> new InvalidValueException("a list or a map is given whole, with ="));
    }

    /** The action that gives a target the value that it has in another face. A length is scaled to each face's em. */
    public static Action copy(Target target, Value value, Face source, String reason) {
        if (!target.isInFontUnits()) {
            target.requireLiteral(value.text());
            return new Explained(target.parse(value.text()), reason);
        }
        BigDecimal units = FieldParser.decimal(value.text());
        return new ComputedAssignment(
                target,
                reason,
                face -> Optional.of(Ems.scaled(units, source, face).toPlainString()));
    }

    /** The number before "em", if the text is a share of the em and the target is a length. */
    static Optional<BigDecimal> ems(Target target, String text) {
        Optional<BigDecimal> share = target.isNumber() ? Ems.parse(text) : Optional.empty();
        if (share.isPresent() && !target.isInFontUnits()) {
            throw new InvalidValueException("it is not in font units, so it takes no share of the em");
        }
        return share;
    }

    /** The assignment as it would be typed, which is the reason given for the changes that it makes. */
    String written(Target target, String text) {
        return target.label() + sign + Escapes.shortened(text);
    }

    @Override
    public String toString() {
        return sign;
    }
}
