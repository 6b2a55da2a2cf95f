package dev.fontmend.patch.internal.sheet;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.patch.internal.step.Statement;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Tells a name or setting that still has the font's value, however a spreadsheet has spelt it. Such a cell was not
 * edited and must change nothing, though assigning it might.
 */
final class Unedited {
    private Unedited() {}

    static boolean test(Statement cell, Face face) {
        return cell.target().field().isEmpty()
                && cell.target().get(face).filter(value -> isSame(cell, value)).isPresent();
    }

    private static boolean isSame(Statement cell, Value value) {
        if (cell.target().isText() || cell.target().isStructured()) {
            return value.text().equals(cell.text());
        }
        if (value.kind() == Value.Kind.BOOLEAN) {
            return Scalars.truth(cell.text()) == Scalars.truth(value.text());
        }
        Optional<BigDecimal> own = number(value.text());
        if (own.isPresent()) {
            return number(cell.text())
                    .filter(written -> written.compareTo(own.get()) == 0)
                    .isPresent();
        }
        return value.text().equals(cell.text())
                || (value.text().matches("[a-z-]+") && Spelling.same(cell.text(), value.text()));
    }

    private static Optional<BigDecimal> number(String text) {
        return text.endsWith("%")
                ? Scalars.decimal(text.substring(0, text.length() - 1)).map(percent -> percent.movePointLeft(2))
                : Scalars.decimal(text);
    }
}
