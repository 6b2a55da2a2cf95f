package dev.fontmend.internal.format.needs;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.text.Tags;

/**
 * One thing that a table needs from another, such as "COLR needs at least 4 palette entries".
 *
 * @param amount 0 if the table uses the resource without stating how much of it there must be
 * @param isExact whether more than the amount is wrong too
 */
public record Need(String table, Resource resource, long amount, boolean isExact) {
    static Need atLeast(String table, long amount, Resource resource) {
        return new Need(table, resource, amount, false);
    }

    static Need exactly(String table, long amount, Resource resource) {
        return new Need(table, resource, amount, true);
    }

    /** Always met. It only matters when the resource is exchanged for another. */
    static Need uses(String table, Resource resource) {
        return new Need(table, resource, 0, false);
    }

    /** A damaged supplier is a fault of its own, so it counts as meeting the need. */
    public boolean isMetIn(TableSet face) {
        if (amount == 0 && !isExact) {
            return true;
        }
        try {
            long found = resource.amountIn(face);
            return isExact ? found == amount : found >= amount;
        } catch (FontFormatException | LimitExceededException unreadable) {
            return true;
        }
    }

    /** In words, how a face fails to meet this need. */
    public String shortfallIn(TableSet face) {
        String supplier = Tags.display(resource.supplier());
        if (resource.noun().isEmpty() || !face.has(resource.supplier())) {
            return Tags.display(table) + " cannot be used without " + supplier;
        }
        return Tags.display(table) + " needs the number of " + resource.noun() + " to be "
                + (isExact ? "" : "at least ") + amount + ", and in " + supplier + " it is " + resource.amountIn(face);
    }
}
