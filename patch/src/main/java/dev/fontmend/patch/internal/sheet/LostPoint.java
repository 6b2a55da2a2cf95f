package dev.fontmend.patch.internal.sheet;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.patch.internal.step.Statement;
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

    private final Statement cell;
    private final BigDecimal written;

    private LostPoint(Statement cell, BigDecimal written) {
        this.cell = cell;
        this.written = written;
    }

    /** For a cell without a guard; empty if it is above suspicion. */
    static Optional<StepAction> of(Statement cell) {
        if (!mayHaveFraction(cell.target()) || !cell.text().matches("-?\\d{3,20}(,00?)?")) {
            return Optional.empty();
        }
        LostPoint check = new LostPoint(cell, new BigDecimal(cell.text().replace(',', '.')));
        if (check.written.abs().compareTo(LARGEST) > 0) {
            throw cell.line().error(check.problem());
        }
        return Optional.of(check);
    }

    private static boolean mayHaveFraction(Target target) {
        return target.field().filter(field -> field.type() == FieldType.FIXED).isPresent()
                || target.label().equals("fontVersion")
                || target.label().equals("CFF.ItalicAngle");
    }

    @Override
    public boolean hasDoubtfulValue() {
        return true;
    }

    @Override
    public Edit with(EditOptions options) {
        return StepAction.citing(cell.line(), face -> {
            if (cell.target()
                    .get(face)
                    .flatMap(value -> Scalars.decimal(value.text()))
                    .filter(this::isInflated)
                    .isPresent()) {
                throw new InvalidValueException(problem());
            }
            return Edited.unchanged(face);
        });
    }

    private boolean isInflated(BigDecimal own) {
        return own.abs().compareTo(THOUSAND) < 0
                && (written.abs().compareTo(THOUSAND) >= 0
                        || (own.signum() != 0 && own.multiply(THOUSAND).compareTo(written) == 0));
    }

    private String problem() {
        return cell.target().label() + ": " + cell.text() + " looks like "
                + written.setScale(0).movePointLeft(3).toPlainString()
                + " after a spreadsheet took its point for a thousands separator; write the number that you mean after an apostrophe";
    }
}
