package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.FontException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Chooses the advice for one fault in all the faces of a family that have it, by trying it out. The faces are tried
 * together, since an upright and its italic may have to change together. Advice must mend its finding and bring no
 * other, both when it is taken alone and when it is taken after the advice that was chosen before it.
 */
final class Trial {
    /** How many further findings a proposal may bring in a face, each to be mended by assignments added to it. */
    private static final int MOST_FOLLOW_UPS = 3;

    /** Each attempt drops the proposals that did harm. This bounds the work on a family in which all of them do. */
    private static final int MOST_ATTEMPTS = 12;

    /** The assignments for each face that has to change, which may include faces that do not have the fault. */
    final Map<Integer, List<String>> advice = new TreeMap<>();

    /** For each face whose proposal failed, why the first one did. */
    final Map<Integer, String> objections = new HashMap<>();

    private final Set<Integer> followedUp = new HashSet<>();
    private final FamilyState start;
    private final FamilyState current;
    private final Map<Integer, Finding> targets;
    private final Map<Integer, Deque<List<String>>> proposals = new TreeMap<>();

    /**
     * Runs the trial.
     *
     * @param current the family after the earlier advice
     * @param targets the finding of each face that has the fault
     */
    Trial(FamilyState start, FamilyState current, Map<Integer, Finding> targets) {
        this.start = start;
        this.current = current;
        this.targets = targets;
        targets.forEach((i, finding) -> proposals.put(i, completedProposals(i, finding)));
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            proposals.values().removeIf(Deque::isEmpty);
            Map<Integer, List<String>> own = new TreeMap<>();
            proposals.forEach((i, left) -> own.put(i, left.getFirst()));
            if (own.isEmpty() || attempt(own)) {
                return;
            }
        }
    }

    private Deque<List<String>> completedProposals(int position, Finding finding) {
        FaceState face = start.faces.get(position);
        Deque<List<String>> sound = new ArrayDeque<>();
        try {
            for (List<String> proposal : finding.remedy.proposalsFor(face.face())) {
                completed(position, proposal).ifPresent(sound::add);
            }
        } catch (FontException damaged) {
            objections.putIfAbsent(position, "decide by hand, since " + damaged.problem());
        }
        return sound;
    }

    /** The proposal with whatever has to follow from it in the same face, such as the caret after the italic angle. */
    private Optional<List<String>> completed(int position, List<String> proposal) {
        FaceState before = start.faces.get(position);
        Finding target = requireNonNull(targets.get(position));
        List<String> all = new ArrayList<>(proposal);
        try {
            for (int followUps = 0; ; followUps++) {
                FaceState after = before.after(all);
                List<Finding> fresh = after.newSince(before);
                if (!target.rule().isAboutFamily() && after.has(target)) {
                    return object(position, proposal, "would not mend it");
                } else if (leavesItsFamily(before, after)) {
                    return object(position, proposal, "would take the face out of its family");
                } else if (fresh.isEmpty()) {
                    return Optional.of(all);
                }
                Finding next = fresh.get(0);
                List<String> more = next.isFixable()
                        ? next.advice()
                        : next.remedy.proposalsFor(after.face()).stream()
                                .findFirst()
                                .orElse(List.of());
                if (more.isEmpty() || followUps == MOST_FOLLOW_UPS) {
                    return object(position, proposal, wouldBring(next));
                }
                SharedLines.dropOverwritten(all, more);
                all.addAll(more);
            }
        } catch (FontException refused) {
            return object(position, proposal, "is refused: " + refused.problem());
        }
    }

    private static boolean leavesItsFamily(FaceState before, FaceState after) {
        Optional<String> family = before.member().map(member -> member.family);
        return family.isPresent() && !family.equals(after.member().map(member -> member.family));
    }

    private static String wouldBring(Finding finding) {
        return "would bring a finding of " + finding.rule();
    }

    private Optional<List<String>> object(int position, List<String> proposal, String objection) {
        objections.putIfAbsent(position, "decide by hand, since " + String.join(" ", proposal) + " " + objection);
        return Optional.empty();
    }

    /** Takes these proposals as the advice, or else drops those that did harm. */
    private boolean attempt(Map<Integer, List<String>> own) {
        Map<Integer, List<String>> edits = own;
        Map<Integer, String> harm;
        try {
            edits = SharedLines.spread(
                    start, own, targets.values().iterator().next().rule());
            if (followUp(own, after(start, edits))) {
                return false;
            }
            harm = harmOf(edits);
        } catch (FontException refused) {
            harm = new TreeMap<>(Map.of(-1, "is refused: " + refused.problem()));
        }
        if (harm.isEmpty()) {
            advice.putAll(edits);
            return true;
        }
        String objection = harm.values().iterator().next();
        for (int position : culprits(own, edits, harm.keySet())) {
            object(
                    position,
                    requireNonNull(proposals.get(position)).removeFirst(),
                    harm.getOrDefault(position, objection));
        }
        return false;
    }

    /**
     * Adds to a proposal, once, what its family then asks of the face: one that becomes the bold needs a bold's PANOSE.
     */
    private boolean followUp(Map<Integer, List<String>> own, FamilyState after) {
        boolean isExtended = false;
        for (Map.Entry<Integer, Finding> fresh : after.newSince(start).entrySet()) {
            Finding finding = fresh.getValue();
            Deque<List<String>> left = proposals.get(fresh.getKey());

            if (left != null
                    && own.containsKey(fresh.getKey())
                    && FamilyStyleRules.FOLLOW_UPS.contains(finding.rule())
                    && !finding.advice().isEmpty()
                    && followedUp.add(fresh.getKey())) {
                left.addFirst(Stream.concat(left.removeFirst().stream(), finding.advice().stream())
                        .toList());
                isExtended = true;
            }
        }
        return isExtended;
    }

    /** For each face that the edits would harm, how. */
    private Map<Integer, String> harmOf(Map<Integer, List<String>> edits) {
        Map<Integer, String> harm = new TreeMap<>();
        FamilyState alone = after(start, edits);
        alone.newSince(start).forEach((i, finding) -> harm.put(i, wouldBring(finding)));
        for (int i : edits.keySet()) {
            Finding target = targets.get(i);
            if (target != null && target.isAmong(alone.findingsOf(target.rule(), i))) {
                harm.putIfAbsent(i, "would not mend it");
            } else if (takesAnothersClasses(alone, i)) {
                harm.putIfAbsent(i, "would give the face the weight and width of another");
            }
        }
        if (harm.isEmpty() && !current.equals(start)) {
            after(current, edits)
                    .newSince(current)
                    .forEach((i, finding) -> harm.put(i, wouldBring(finding) + " after the other advice"));
        }
        return harm;
    }

    /** Two faces that are both named Regular may differ in their weight class alone, and no rule would miss it. */
    private boolean takesAnothersClasses(FamilyState after, int position) {
        FamilyMember old = start.faces.get(position).member().orElse(null);
        FamilyMember now = after.faces.get(position).member().orElse(null);
        return old != null
                && now != null
                && !old.design.equals(now.design)
                && after.members().stream()
                        .anyMatch(other -> other.design.equals(now.design)
                                && other.otherWords.equals(now.otherWords)
                                && other.hasOtherAdvancesThan(now)
                                && !other.hasSizeRange());
    }

    /** The faces whose proposals are to be dropped. Where no single one is at fault, that is all of them. */
    private Set<Integer> culprits(
            Map<Integer, List<String>> own, Map<Integer, List<String>> edits, Set<Integer> harmed) {
        Set<Integer> culprits = new TreeSet<>(own.keySet());
        culprits.retainAll(harmed);
        if (culprits.isEmpty() && edits.equals(own)) {
            own.forEach((i, assignments) -> {
                if (!Collections.disjoint(
                        harmed,
                        after(start, Map.of(i, assignments)).newSince(start).keySet())) {
                    culprits.add(i);
                }
            });
        }
        return culprits.isEmpty() ? own.keySet() : culprits;
    }

    static FamilyState after(FamilyState family, Map<Integer, List<String>> edits) {
        Map<Integer, FaceState> changed = new HashMap<>();
        edits.forEach((i, assignments) -> changed.put(i, family.faces.get(i).after(assignments)));
        return family.with(changed);
    }
}
