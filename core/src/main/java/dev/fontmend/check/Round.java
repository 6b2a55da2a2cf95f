package dev.fontmend.check;

import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** One round of advice for a family: each finding with its advice, and the family once that has been taken. */
final class Round {
    /** For each face, its findings in the order of the rules. */
    final List<List<Finding>> findings = new ArrayList<>();

    private final FamilyState start;
    private final Predicate<Finding> isTaken;
    private final Map<Integer, List<Finding>> taken = new TreeMap<>();
    private FamilyState current;

    /** Takes the advice of the findings that pass the test, and only works out that of the others. */
    Round(Checker checker, FamilyState start, Predicate<Finding> isTaken) {
        this.start = start;
        this.current = start;
        this.isTaken = isTaken;
        start.faces.forEach(face -> findings.add(new ArrayList<>()));
        for (Rule rule : checker.ruleSet()) {
            for (Map<Integer, Finding> fault : faultsOf(rule)) {
                advise(fault);
            }
        }
    }

    /** The family after the advice that was taken. */
    FamilyState result() {
        return current;
    }

    /** For each face that has changed, the findings whose advice was taken, in order. */
    Map<Integer, List<Finding>> taken() {
        return taken;
    }

    /** A rule's findings, gathered so that each map has one fault in all the faces that have it. */
    private Collection<Map<Integer, Finding>> faultsOf(Rule rule) {
        Map<List<Object>, Map<Integer, Finding>> faults = new LinkedHashMap<>();
        for (int i = 0; i < start.faces.size(); i++) {
            Map<String, Integer> counts = new HashMap<>();
            for (Finding finding : start.findingsOf(rule, i)) {
                // A family's faces may differ in different fields, and still need to be mended together.
                String field = rule.isAboutFamily() ? "" : finding.field();
                faults.computeIfAbsent(List.of(field, counts.merge(field, 1, Integer::sum)), key -> new TreeMap<>())
                        .put(i, finding);
            }
        }
        return faults.values();
    }

    private void advise(Map<Integer, Finding> fault) {
        Map<Integer, Finding> targets = new TreeMap<>(fault);
        targets.values().removeIf(finding -> finding.remedy.proposals() == null);
        Trial trial = new Trial(start, current, targets);
        Map<Integer, Finding> advised = new TreeMap<>(fault);
        targets.forEach((i, finding) -> advised.put(i, withoutAdvice(i, finding, trial)));
        Map<Integer, List<String>> edits = new TreeMap<>();
        trial.advice.forEach((i, assignments) -> {
            FaceState face = start.faces.get(i);
            Finding finding = fault.containsKey(i) ? fault.get(i) : follower(i, targets);
            boolean widens = Permission.isWidened(fsTypeOf(face), fsTypeOf(face.after(assignments)));
            Finding result = finding.with(finding.remedy.advising(assignments, widens));
            advised.put(i, result);
            if (isTaken.test(result)) {
                edits.put(i, assignments);
                taken.computeIfAbsent(i, none -> new ArrayList<>()).add(result);
            }
        });
        current = Trial.after(current, edits);
        advised.forEach((i, finding) -> findings.get(i).add(finding));
    }

    /** A rule of the user's own still shows what it suggests, though a fix does not take it. */
    private Finding withoutAdvice(int position, Finding finding, Trial trial) {
        String reason = finding.isAmong(current.findingsOf(finding.rule(), position))
                ? trial.objections.getOrDefault(position, "decide by hand")
                : "take the advice of the other findings, which mends this one too";
        return finding.rule().isBuiltIn() ? finding.with(finding.remedy.withoutAdvice(reason)) : finding;
    }

    /** The finding of a sound face that has to change with the others, so that the family keeps one line height. */
    private Finding follower(int position, Map<Integer, Finding> targets) {
        Map.Entry<Integer, Finding> cause = targets.entrySet().iterator().next();
        return new Finding(
                start.faces.get(position).member().orElseThrow().place,
                cause.getValue().rule(),
                cause.getValue().field(),
                "this face must keep the same line metrics as "
                        + start.faces.get(cause.getKey()).member().orElseThrow().label() + ", which has this fault: "
                        + cause.getValue().problem(),
                Remedy.inWords(""));
    }

    private static int fsTypeOf(FaceState face) {
        return Tables.getOr(face.face(), Os2Fields.FS_TYPE, 0);
    }
}
