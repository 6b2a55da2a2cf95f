package dev.fontmend.internal.editing.path;

import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a path through one table, and puts back what a visitor makes of each place that it leads to. */
final class PathWalker {
    private final ValuePath path;
    private final FaceTables tables;
    private final Function<Match, Optional<Struct>> visitor;
    private int matches;
    private String miss = "";

    /** The visitor returns the record of the match as it is to be, or nothing to remove it from its array. */
    PathWalker(ValuePath path, FaceTables tables, Function<Match, Optional<Struct>> visitor) {
        this.path = path;
        this.tables = tables;
        this.visitor = visitor;
    }

    /** The places that a path leads to in a face, in stored order. */
    static List<Match> matches(ValuePath path, FaceTables tables) {
        return tables.table(path.table())
                .map(table -> matches(path, tables, new Scope(table.content(), null)))
                .orElse(List.of());
    }

    /** The same for a path whose first step is a field of this record. */
    static List<Match> matches(ValuePath path, FaceTables tables, Scope start) {
        List<Match> found = new ArrayList<>();
        PathWalker walker = new PathWalker(path, tables, match -> {
            found.add(match);
            return Optional.of(match.record());
        });
        walker.visit(start, 0, () -> ValuePath.of(path.table()));
        return found;
    }

    Struct walk(Struct table) {
        return visit(new Scope(table, null), 0, () -> ValuePath.of(path.table()))
                .orElseThrow();
    }

    /** Why the path led nowhere; empty if it did lead somewhere. */
    Optional<String> miss() {
        return matches > 0 ? Optional.empty() : Optional.of(miss);
    }

    private Optional<Struct> visit(Scope scope, int depth, Supplier<ValuePath> way) {
        Struct record = scope.record();
        if (depth == path.steps().size()) {
            // An element of an array of plain numbers is a record with one field.
            return match(
                    scope, depth == 0 ? null : path.last().field().ofElement().orElse(null), way);
        }
        ValuePath.Step step = path.steps().get(depth);
        PathField field = step.field().in(record.shape()).orElse(null);
        if (field == null) {
            missed(() -> way.get() + " has a format without " + step.field().name());
            return Optional.of(record);
        }
        Supplier<ValuePath> toField = () -> way.get().then(field);
        if (step.selector() == null && depth + 1 == path.steps().size()) {
            return match(scope, field, toField);
        }
        return Optional.of(descend(scope, field.run(), step.selector(), depth, toField));
    }

    private Optional<Struct> match(Scope scope, @Nullable PathField field, Supplier<ValuePath> way) {
        matches++;
        return visitor.apply(
                new Match(tables, scope, field, path.bit(), () -> way.get().withBit(path.bit())));
    }

    private Struct descend(Scope owner, Run run, @Nullable Selector selector, int depth, Supplier<ValuePath> way) {
        List<Struct> old = owner.record().records(run.name());
        LazyKeys keys = new LazyKeys(owner, run);
        List<Integer> chosen = choose(selector == null ? Selector.EVERY : selector, old.size(), keys);
        if (chosen.isEmpty()) {
            missed(() -> way.get() + (selector == null ? " is absent" : lacks(selector, old.size(), keys)));
        }
        List<@Nullable Struct> visited = new ArrayList<>(old);
        for (int i : chosen) {
            Supplier<ValuePath> toRecord = selector == null
                    ? way
                    : () -> way.get().selecting(keys.get().selector(i));
            visited.set(i, visit(owner.enter(old.get(i)), depth + 1, toRecord).orElse(null));
        }
        List<Struct> records = visited.stream().filter(Objects::nonNull).toList();
        return records.equals(old)
                ? owner.record()
                : owner.record().withRecords(run.name(), ArrayEdits.afterEditing(run, old, visited));
    }

    private static List<Integer> choose(Selector selector, int count, LazyKeys keys) {
        int position = selector.position() < 0 ? count + selector.position() : selector.position();
        return switch (selector.kind()) {
            case EVERY -> IntStream.range(0, count).boxed().toList();
            case POSITION -> position >= 0 && position < count ? List.of(position) : List.of();
            case KEY -> keys.get().find(selector.key());
        };
    }

    private static String lacks(Selector selector, int count, LazyKeys keys) {
        List<String> known = selector.kind() != Selector.Kind.KEY
                ? List.of()
                : keys.get().texts().stream()
                        .filter(key -> !key.isEmpty())
                        .map(Escapes::shortened)
                        .distinct()
                        .toList();
        if (known.isEmpty()) {
            return " has " + Spelling.count(count, "record");
        }
        return " has " + Spelling.some(known) + Spelling.suggestion(selector.key(), known);
    }

    private void missed(Supplier<String> reason) {
        miss = miss.isEmpty() ? reason.get() : miss;
    }

    /** Keys may need the name table, which a path of positions should not depend on. */
    private final class LazyKeys {
        private final Scope owner;
        private final Run array;
        private @Nullable Keys keys;

        LazyKeys(Scope owner, Run array) {
            this.owner = owner;
            this.array = array;
        }

        Keys get() {
            if (keys == null) {
                keys = new Keys(tables, owner, array);
            }
            return keys;
        }
    }
}
