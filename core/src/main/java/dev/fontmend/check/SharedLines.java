package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.AssignmentText;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Keeps a family on one line height while advice changes its line metrics. If Regular needs a {@code usWinAscent} of
 * 900 and Bold needs 950, then both get 950, and so does every other face that had the same metrics as they.
 */
final class SharedLines {
    private final FamilyState before;
    private final FamilyState after;
    private final Map<Integer, Map<Field, Integer>> corrections = new TreeMap<>();

    private SharedLines(FamilyState before, FamilyState after) {
        this.before = before;
        this.after = after;
    }

    /** The edits, corrected and extended to other faces as far as the family needs. They were proposed by this rule. */
    static Map<Integer, List<String>> spread(FamilyState family, Map<Integer, List<String>> edits, Rule rule) {
        if (family.members().size() < 2) {
            return edits;
        }
        SharedLines lines = new SharedLines(family, Trial.after(family, edits));
        boolean toAgree = rule.equals(SharedValueRules.FAMILY_METRICS.rule());
        for (LineSet set : LineSet.values()) {
            for (Field field : set.fields) {
                lines.groups(set, field, toAgree).forEach(group -> lines.share(set, field, group, toAgree));
            }
        }
        Map<Integer, List<String>> spread = new TreeMap<>(edits);
        lines.corrections.forEach((i, values) ->
                spread.put(i, lines.corrected(i, edits.getOrDefault(i, List.of()), values)));
        spread.values().removeIf(List::isEmpty);
        return spread;
    }

    /**
     * Removes each assignment to a Windows metric that the later ones assign again, so that advice gives it one value.
     */
    static void dropOverwritten(List<String> assignments, List<String> later) {
        drop(
                assignments,
                later.stream()
                        .flatMap(one -> fieldOf(one).stream())
                        .filter(LineSet.WINDOWS.fields::contains)
                        .toList());
    }

    private static void drop(List<String> assignments, Collection<Field> fields) {
        assignments.removeIf(one -> fieldOf(one).filter(fields::contains).isPresent());
    }

    private static Optional<Field> fieldOf(String assignment) {
        return AssignmentText.parse(assignment).target().field();
    }

    private List<String> corrected(int position, List<String> assignments, Map<Field, Integer> values) {
        List<String> all = new ArrayList<>(assignments);
        drop(all, values.keySet());
        Face rest = before.faces.get(position).after(all).face();
        values.forEach((field, value) -> {
            if (Tables.require(rest, field) != value) {
                all.add(LineSet.assignment(field, value));
            }
        });
        return all;
    }

    /** The faces that agreed on a field before or, where the aim is to make them agree, all that have the set. */
    private Collection<List<Integer>> groups(LineSet set, Field field, boolean isWholeFamily) {
        Map<FamilyMember, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < before.faces.size(); i++) {
            FamilyMember member = member(before, i);
            if (member.has(set) && member(after, i).has(set)) {
                FamilyMember first = groups.keySet().stream()
                        .filter(other ->
                                isWholeFamily || other.length(set, field).isSameAs(member.length(set, field)))
                        .findFirst()
                        .orElse(member);
                groups.computeIfAbsent(first, none -> new ArrayList<>()).add(i);
            }
        }
        return groups.values();
    }

    private void share(LineSet set, Field field, List<Integer> group, boolean toAgree) {
        Optional<Length> usual = toAgree && set == LineSet.WINDOWS
                ? Optional.of(
                        usualWindows(group.stream().map(i -> member(before, i)).toList(), field))
                : Optional.empty();
        Optional<Length> largest = group.stream()
                // A face whose letters need all of its own value stays as it is, and the others must come up to it.
                .filter(i -> isChanged(set, field, i)
                        || usual.filter(value -> needsMoreThan(value, field, i)).isPresent())
                .map(i -> member(after, i).length(set, field))
                .max(Length.BY_SIZE);
        if (largest.isEmpty()) {
            return;
        }
        Length shared = set == LineSet.WINDOWS ? enoughForAll(field, largest.get()) : largest.get();
        for (int i : group) {
            Length own = member(after, i).length(set, field);
            if (!own.isSameAs(shared)) {
                corrections.computeIfAbsent(i, none -> new LinkedHashMap<>()).put(field, shared.in(own.em()));
            }
        }
    }

    private boolean needsMoreThan(Length usual, Field field, int position) {
        Length own = member(before, position).length(LineSet.WINDOWS, field);
        return !own.isSameAs(usual)
                && LetterReach.past(before.faces.get(position).face(), field, usual.in(own.em()))
                        .isPresent();
    }

    private boolean isChanged(LineSet set, Field field, int position) {
        Length old = member(before, position).length(set, field);
        Length now = member(after, position).length(set, field);
        return old.units() != now.units() || old.em() != now.em();
    }

    /**
     * Each rule must arrive at the same Windows metric. So it is no less than the one that most faces have and keep,
     * and it cuts off no letter of any face.
     */
    private Length enoughForAll(Field field, Length proposed) {
        LineSet set = LineSet.WINDOWS;
        List<Integer> all = groups(set, field, true).iterator().next();
        Length usual = usualWindows(all.stream().map(i -> member(before, i)).toList(), field);
        boolean isKept = all.stream()
                .anyMatch(i -> !isChanged(set, field, i)
                        && member(before, i).length(set, field).isSameAs(usual));
        // A value above 32767 is a negative one that lost its sign.
        Length least = isKept && usual.units() <= Short.MAX_VALUE ? proposed.orLarger(usual) : proposed;
        Length enough = least;
        boolean isAnyCut = false;
        for (int i : all) {
            Face face = before.faces.get(i).face();
            Length own = member(before, i).length(set, field);
            Optional<LetterReach> cut = LetterReach.past(face, field, Math.min(own.units(), least.in(own.em())));
            isAnyCut |= cut.isPresent();
            enough = enough.orLarger(new Length(
                    LetterReach.of(face, field).map(LetterReach::units).orElse(0), own.em()));
        }
        return isAnyCut ? enough : least;
    }

    /** The value of the majority. Without one it is the largest, which is no guess: it alone cuts off nothing new. */
    static Length usualWindows(List<FamilyMember> family, Field field) {
        LineSet set = LineSet.WINDOWS;
        Majority majority = Majority.of(family, (first, second) -> first.agreesOn(set, second));
        return (majority.isClear() ? Stream.of(majority.model()) : family.stream())
                .map(member -> member.length(set, field))
                .max(Length.BY_SIZE)
                .orElseThrow();
    }

    private static FamilyMember member(FamilyState family, int position) {
        return family.faces.get(position).member().orElseThrow();
    }
}
