package dev.fontmend.internal.format.records;

import dev.fontmend.internal.text.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Something that a table can store but its declaration forbids, such as a reserved bit.
 *
 * @param isOfOrder whether it is a record that is out of order
 */
public record Flaw(Member member, boolean isOfOrder, String problem) {
    private Flaw(Member member, String problem) {
        this(member, false, problem);
    }

    /** The first flaw that an edited table has and the old one had not. */
    public static Optional<Flaw> firstNew(Struct old, Struct edited) {
        Map<Object, Integer> known = new HashMap<>();
        in(old).forEach(flaw -> known.merge(flaw.identity(), 1, Integer::sum));
        for (Flaw flaw : in(edited)) {
            if (known.merge(flaw.identity(), -1, Integer::sum) < 0) {
                return Optional.of(flaw);
            }
        }
        return Optional.empty();
    }

    /** Removing a record gives others new neighbours, so for the order only the number of flaws counts. */
    private Object identity() {
        return isOfOrder ? member : this;
    }

    private static List<Flaw> in(Struct table) {
        List<Flaw> flaws = new ArrayList<>();
        find(table, new ArrayDeque<>(), flaws);
        return flaws;
    }

    private static void find(Struct record, Deque<Struct> around, List<Flaw> flaws) {
        around.push(record);
        for (int i = 0; i < record.shape.members.size(); i++) {
            Member member = record.shape.members.get(i);
            if (member instanceof Slot slot && !slot.isLayout && record.numberAt(i) != null) {
                ofNumber(slot, record.number(slot.name), around, flaws);
            } else if (member instanceof Run run && run.holdsRecords()) {
                ofOrder(run, record.recordsAt(i), flaws);
                ofIncluded(run, record.recordsAt(i), flaws);
                record.recordsAt(i).forEach(inner -> find(inner, around, flaws));
            }
        }
        around.pop();
    }

    private static void ofNumber(Slot slot, long value, Deque<Struct> around, List<Flaw> flaws) {
        if (value < slot.least || value > slot.greatest) {
            flaws.add(new Flaw(
                    slot,
                    slot.name + " is " + slot.type.text(value) + ", and the specification allows "
                            + slot.type.text(slot.least)
                            + (slot.least == slot.greatest ? " only" : " to " + slot.type.text(slot.greatest))));
        }
        long unnamed = slot.bits.isEmpty() ? 0 : value;
        for (Slot.Bit bit : slot.bits) {
            unnamed &= ~(1L << bit.number());
        }
        for (; unnamed != 0; unnamed &= unnamed - 1) {
            flaws.add(new Flaw(slot, slot.name + " sets the reserved bit " + Long.numberOfTrailingZeros(unnamed)));
        }
        if (slot.indexedArray != null) {
            int count =
                    holder(slot.indexedArray, around).records(slot.indexedArray).size();
            long span = slot.indexedSpan == null
                    ? 1
                    : holder(slot.indexedSpan, around).number(slot.indexedSpan);
            if (value + span > count) {
                flaws.add(new Flaw(
                        slot,
                        slot.name + " is " + value + ", which " + (span == 1 ? "is" : "with " + span + " records runs")
                                + " past the end of " + slot.indexedArray));
            }
        }
    }

    private static Struct holder(String member, Deque<Struct> around) {
        return around.stream()
                .filter(record -> record.shape.find(member) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static void ofOrder(Run run, List<Struct> records, List<Flaw> flaws) {
        for (Member member : run.records().members) {
            if (!(member instanceof Slot slot)) {
                continue;
            }
            // Two records may well have one name, as a range and a link in STAT do.
            boolean isUnique = slot.isKey && slot.type != Scalar.NAME;
            boolean mustRise = slot.isRising || (slot.isKey && run.isSorted);
            Set<Long> seen = new HashSet<>();
            long last = Long.MIN_VALUE;
            for (Struct record : isUnique || mustRise ? records : List.<Struct>of()) {
                long value = record.number(slot.name);
                if (isUnique && !seen.add(value)) {
                    flaws.add(new Flaw(
                            slot, "two of the " + run.name + " have the " + slot.name + " " + slot.type.text(value)));
                } else if (mustRise && value < last) {
                    flaws.add(new Flaw(
                            slot,
                            true,
                            "the " + slot.name + " must rise"
                                    + (slot.name.equals(run.name) ? "" : " through the " + run.name) + ", and "
                                    + slot.type.text(value) + " follows " + slot.type.text(last)));
                }
                last = value;
            }
        }
    }

    private static void ofIncluded(Run run, List<Struct> records, List<Flaw> flaws) {
        for (long[] whole : records.isEmpty() ? List.<long[]>of() : run.included) {
            StringJoiner wanted = new StringJoiner(" and ");
            long[] stored = new long[whole.length];
            for (int i = 0; i < whole.length; i++) {
                stored[i] = run.records().slot(i).type.stored(whole[i]);
                wanted.add(run.records().slot(i).name + " " + whole[i]);
            }
            if (records.stream().noneMatch(record -> Arrays.equals(firstNumbers(record, whole.length), stored))) {
                flaws.add(new Flaw(
                        run,
                        "one of the " + run.name + " of " + Tags.display(run.records().tag) + " must have " + wanted));
            }
        }
    }

    private static long[] firstNumbers(Struct record, int count) {
        long[] numbers = new long[count];
        Arrays.setAll(numbers, i -> record.number(record.shape.slot(i).name));
        return numbers;
    }
}
