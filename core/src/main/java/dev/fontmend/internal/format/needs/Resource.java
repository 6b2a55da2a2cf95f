package dev.fontmend.internal.format.needs;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.measure.TableComparison;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;

/**
 * Something that one table supplies and others use: the axes of fvar, the functions of fpgm, or a table as a whole.
 *
 * <p>A resource can fail its user in two ways. There may be too little of it, which the bytes of one face show. Or it
 * may be another than the one that the user was made for, as when gvar meets redrawn outlines. That shows only beside
 * the face that the user came from.
 *
 * @param suppliers the tables that decide it. Messages name the first
 * @param noun what is counted, in the plural; empty if it is only there or not
 * @param difference what to say of a table that was made for another one, as the rest of a sentence
 */
public record Resource(
        List<String> suppliers,
        String noun,
        ToLongFunction<TableSet> amount,
        BiPredicate<TableSet, TableSet> sameness,
        Tie tie,
        String difference) {
    /** How bad it is if a table meets another resource than it was made for. */
    public enum Tie {
        /** The table then means something else. */
        STRICT,
        /** Exchanging the resource is a way to tune the font, but a table that is copied must bring its own. */
        TUNABLE,
        /** The font works, and may look different. */
        LOOSE
    }

    /** Any will do, as long as there is enough. */
    static Resource counted(String supplier, String noun, ToLongFunction<TableSet> amount) {
        return new Resource(List.of(supplier), noun, amount, (one, other) -> true, Tie.LOOSE, "");
    }

    /** A table that must be there, whatever it holds. */
    static Resource anyTable(String tag) {
        return counted(tag, "", face -> 1);
    }

    /** A table that should be the very one that its user was made with. */
    static Resource sameTable(String tag, Tie tie) {
        String name = Tags.display(tag);
        return anyTable(tag)
                .tied(
                        tie,
                        (one, other) -> TableComparison.same(one, other, tag),
                        tie == Tie.LOOSE
                                ? "may rely on " + name + " as it was"
                                : "cannot be used without its own " + name);
    }

    Resource tied(Tie newTie, BiPredicate<TableSet, TableSet> newSameness, String newDifference) {
        return new Resource(suppliers, noun, amount, newSameness, newTie, newDifference);
    }

    Resource alsoDecidedBy(String... tags) {
        List<String> all = new ArrayList<>(suppliers);
        all.addAll(List.of(tags));
        return new Resource(all, noun, amount, sameness, tie, difference);
    }

    public String supplier() {
        return suppliers.get(0);
    }

    long amountIn(TableSet face) {
        return suppliers.stream().anyMatch(face::has) ? amount.applyAsLong(face) : 0;
    }

    /** Where a supplier is damaged, only equal bytes count as the same. */
    boolean isSameIn(TableSet face, TableSet home) {
        if (suppliers.stream()
                .allMatch(tag -> hasSameBytes(face, home, tag) || (isEmpty(face, tag) && isEmpty(home, tag)))) {
            return true;
        }
        try {
            return sameness.test(face, home);
        } catch (FontFormatException | LimitExceededException unreadable) {
            return false;
        }
    }

    private static boolean isEmpty(TableSet face, String tag) {
        return !face.has(tag) || face.require(tag).bytes().length() == 0;
    }

    static boolean hasSameBytes(TableSet one, TableSet other, String tag) {
        if (one.holds(other.get(tag))) {
            return true;
        }
        return (one.has(tag) && other.has(tag))
                ? one.require(tag).bytes().hasSameContent(other.require(tag).bytes())
                : one.has(tag) == other.has(tag);
    }
}
