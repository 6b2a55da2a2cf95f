package dev.fontmend.internal.editing.path;

import dev.fontmend.Change;
import dev.fontmend.Value;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.records.Struct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The values in which one table differs between two faces, each under its path. */
final class PathChanges {
    private static final int UNPAIRED = -1;

    private final FaceTables from;
    private final FaceTables to;
    private final List<Change> changes = new ArrayList<>();

    private PathChanges(FaceTables from, FaceTables to) {
        this.from = from;
        this.to = to;
    }

    /** Where one face lacks the table, it counts as having the other's header with no records. */
    static List<Change> between(Shape shape, FaceTables from, FaceTables to) {
        Optional<Struct> left = from.table(shape).map(StoredTable::content);
        Optional<Struct> right = to.table(shape).map(StoredTable::content);
        PathChanges comparison = new PathChanges(from, to);
        comparison.records(
                new Scope(left.orElseGet(() -> emptied(right.orElseThrow())), null),
                new Scope(right.orElseGet(() -> emptied(left.orElseThrow())), null),
                () -> ValuePath.of(shape));
        return comparison.changes;
    }

    private static Struct emptied(Struct table) {
        Struct result = table;
        for (PathField field : PathField.of(table.shape())) {
            result = field.holdsRecords() ? result.without(field.member().name()) : result;
        }
        return result;
    }

    private void records(Scope left, Scope right, Supplier<ValuePath> way) {
        if (!left.record().shape().equals(right.record().shape())) {
            add(way, Optional.of(from.record(left.record())), Optional.of(to.record(right.record())));
            return;
        }
        for (PathField field : PathField.of(left.record().shape())) {
            Supplier<ValuePath> toField = () -> way.get().then(field);
            String name = field.member().name();
            boolean isInBoth = left.record().has(name) && right.record().has(name);
            if (field.is(Run.Kind.ARRAY)) {
                arrays(left, right, field, toField);
            } else if (field.is(Run.Kind.RECORD) && isInBoth) {
                records(
                        left.enter(left.record().records(name).get(0)),
                        right.enter(right.record().records(name).get(0)),
                        toField);
            } else if (field.isShown()) {
                add(toField, from.value(left.record(), field), to.value(right.record(), field));
            }
        }
    }

    private void arrays(Scope left, Scope right, PathField array, Supplier<ValuePath> way) {
        List<Struct> olds = left.record().records(array.member().name());
        List<Struct> news = right.record().records(array.member().name());
        Keys oldKeys = new Keys(from, left, array.run());
        Keys newKeys = new Keys(to, right, array.run());
        int[] partners = partners(olds, news, oldKeys, newKeys);
        boolean[] isPaired = new boolean[news.size()];
        for (int i = 0; i < partners.length; i++) {
            int old = i;
            int partner = partners[i];
            Supplier<ValuePath> toRecord =
                    () -> way.get().selecting(partner == old ? oldKeys.selector(old) : oldKeys.lastingSelector(old));
            if (partner == UNPAIRED) {
                add(toRecord, Optional.of(from.element(olds.get(i), array)), Optional.empty());
            } else if (array.numbers().isPresent()) {
                add(
                        toRecord,
                        Optional.of(from.element(olds.get(i), array)),
                        Optional.of(to.element(news.get(partner), array)));
            } else {
                records(left.enter(olds.get(i)), right.enter(news.get(partner)), toRecord);
            }
            if (partner != UNPAIRED) {
                isPaired[partner] = true;
            }
        }
        IntStream.range(0, news.size())
                .filter(i -> !isPaired[i])
                .forEach(i -> add(
                        () -> way.get().selecting(newKeys.lastingSelector(i)),
                        Optional.empty(),
                        Optional.of(to.element(news.get(i), array))));
        int[] order =
                IntStream.of(partners).filter(partner -> partner != UNPAIRED).toArray();
        if (!Arrays.equals(order, IntStream.of(order).sorted().toArray())) {
            changes.add(Change.of(way.get().toString(), listed(oldKeys), listed(newKeys))
                    .because("the order of the records"));
        }
    }

    private static Value listed(Keys keys) {
        return Value.ofList(keys.texts().stream().map(Value::of).toList());
    }

    /** For each old record, the position of the new one that it became. */
    private static int[] partners(List<Struct> olds, List<Struct> news, Keys oldKeys, Keys newKeys) {
        int[] partners = new int[olds.size()];
        boolean[] isTaken = new boolean[news.size()];
        List<Integer> oldRest = new ArrayList<>();
        for (int i = 0; i < partners.length; i++) {
            List<Integer> same = newKeys.find(oldKeys.texts().get(i));
            partners[i] = same.size() == 1 && oldKeys.isUnique(i) ? same.get(0) : UNPAIRED;
            if (partners[i] == UNPAIRED) {
                oldRest.add(i);
            } else {
                isTaken[partners[i]] = true;
            }
        }
        List<Integer> newRest =
                IntStream.range(0, news.size()).filter(i -> !isTaken[i]).boxed().toList();
        // Where records came or went, the equal ones at the end are paired first, so that those do not shift them.
        int oldEnd = oldRest.size();
        int newEnd = newRest.size();
        int common = 0;
        while (common < Math.min(oldEnd, newEnd)
                && olds.get(oldRest.get(common)).equals(news.get(newRest.get(common)))) {
            common++;
        }
        while (Math.min(oldEnd, newEnd) > common
                && olds.get(oldRest.get(oldEnd - 1)).equals(news.get(newRest.get(newEnd - 1)))) {
            partners[oldRest.get(--oldEnd)] = newRest.get(--newEnd);
        }
        for (int i = 0; i < Math.min(oldEnd, newEnd); i++) {
            int old = oldRest.get(i);
            int fresh = newRest.get(i);
            // Records with different keys are one only if it stayed in its place, as a renamed record does.
            if (old == fresh || oldKeys.texts().get(old).equals(newKeys.texts().get(fresh))) {
                partners[old] = fresh;
            }
        }
        return partners;
    }

    private void add(Supplier<ValuePath> path, Optional<Value> before, Optional<Value> after) {
        if (!before.equals(after)) {
            changes.add(Change.of(path.get().toString(), before.orElse(null), after.orElse(null)));
        }
    }
}
