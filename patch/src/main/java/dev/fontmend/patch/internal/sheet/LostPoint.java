package dev.fontmend.patch.internal.sheet;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.edit.Property;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.patch.internal.step.Assignment;
import dev.fontmend.patch.internal.step.Options;
import dev.fontmend.patch.internal.step.Refusals;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.FieldType;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Refuses a large whole number where the font has a small one that may have a fraction. Where the decimal mark is a
 * comma, a spreadsheet reads 3.019 as 3019 and saves it so.
 */
final class LostPoint implements StepAction {
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Short.MAX_VALUE);

    private final Assignment cell;
    private final BigDecimal written;

    private LostPoint(Assignment cell, BigDecimal written) {
        this.cell = cell;
        this.written = written;
    }

    /** For a cell without a guard; empty if it is above suspicion. */
    static Optional<StepAction> of(Assignment cell) {
        if (!mayHaveFraction(cell.property()) || !cell.value().matches("-?\\d{3,20}(,00?)?")) {
            return Optional.empty();
        }
        LostPoint check = new LostPoint(cell, new BigDecimal(cell.value().replace(',', '.')));
        if (check.written.abs().compareTo(LARGEST) > 0) {
            throw cell.line().error(check.problem());
        }
        return Optional.of(check);
    }

    private static boolean mayHaveFraction(Property property) {
        return property.field().filter(field -> field.type() == FieldType.FIXED).isPresent()
                || property.name().equals("fontVersion")
                || property.name().equals("CFF.ItalicAngle");
    }

    @Override
    public boolean hasDoubtfulValue() {
        return true;
    }

    @Override
    public Edit with(Options options) {
        return face -> {
            if (cell.property()
                    .get(face)
                    .flatMap(value -> Scalars.decimal(value.text()))
                    .filter(this::isInflated)
                    .isPresent()) {
                throw Refusals.cited(new InvalidValueException(problem()), cell.line(), face);
            }
            return Edited.unchanged(face);
        };
    }

    private boolean isInflated(BigDecimal own) {
        return own.abs().compareTo(THOUSAND) < 0
                && (written.abs().compareTo(THOUSAND) >= 0
                        || (own.signum() != 0 && own.multiply(THOUSAND).compareTo(written) == 0));
    }

    private String problem() {
        return cell.property() + ": " + cell.value() + " looks like "
                + written.setScale(0).movePointLeft(3).toPlainString()
                + " after a spreadsheet took its point for a thousands separator; write the number that you mean after an apostrophe";
    }
}
