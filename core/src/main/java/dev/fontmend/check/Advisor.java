package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.review.FaceSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Checks many faces, and works out advice for each family that they form. It first looks at each face alone, and keeps
 * only its findings. Then it goes through the families, and reads again those faces that it has advice to try on.
 */
final class Advisor {
    /** Far more than any family needs: a round takes all the advice that can be taken together. */
    private static final int MOST_ROUNDS = 8;

    /** What is known of one face. Each thread works on a family of its own, so no two share one of these. */
    static final class Result {
        final Place place;
        final FaceState state;

        /** In a fix, the edits that the face needs, in order. */
        final List<Edit> edits = new ArrayList<>();

        /** What is wrong with the face, after those edits. */
        List<Finding> findings;

        Result(Place place, FaceState state, List<Finding> findings) {
            this.place = place;
            this.state = state;
            this.findings = findings.stream()
                    .map(finding -> finding.with(
                            finding.remedy.proposals() == null
                                    ? finding.remedy.withoutFace()
                                    : finding.remedy.withoutAdvice("check its family alone, to get advice")))
                    .toList();
        }
    }

    private final Checker checker;
    private final Checker withBuiltIns;

    Advisor(Checker checker) {
        this.checker = checker;
        this.withBuiltIns = checker.withBuiltIns();
    }

    /** The findings of each face, with their advice. */
    List<Result> check(FaceSource<Face> faces) {
        List<Result> results = faces.readEach(this::examined);
        forEachFamily(faces, results, (family, state) -> {
            Round round = new Round(checker, state, finding -> !finding.adviceWidensEmbedding());
            keepFindings(family, round);
        });
        return results;
    }

    /** The edits that mend each face, by a key that finds the face again, with the findings that they leave. */
    List<Map.Entry<Object, Result>> fix(FaceSource<Face> faces) {
        List<Map.Entry<Object, Result>> results = faces.readEach((face, again) -> {
            try {
                return Map.entry(FixPlan.keyOf(face), fixed(face, again));
            } catch (FontException refused) {
                // No face has this key, so the edit tries the fix again, and reports why it fails.
                return Map.entry(new Object(), examined(face, again));
            }
        });
        forEachFamily(faces, results.stream().map(Map.Entry::getValue).toList(), this::takeAdvice);
        return results;
    }

    private Result examined(Face face, Supplier<Face> again) {
        List<Finding> found = new Examination(face).findingsOf(checker.ruleSet());
        return new Result(Place.of(face), FaceState.of(face, checker, withBuiltIns, found, again), found);
    }

    /** As {@link #fix}, for a face that is taken for a family of its own. */
    Result fixAlone(Face face) {
        Result result = fixed(face, () -> face);
        takeAdvice(List.of(result), new FamilyState(List.of(result.state)));
        return result;
    }

    private Result fixed(Face face, Supplier<Face> again) {
        List<Checker.Mended> outcome = new ArrayList<>();
        Face fixed = Draft.edit(face, draft -> outcome.add(checker.mend(draft, checker.ruleSet())))
                .face();
        List<Finding> left = outcome.get(0).left();
        Edit sameFix = mending(outcome.get(0).fixers());
        boolean isChanged = !fixed.equals(face);
        Supplier<Face> source = isChanged ? () -> sameFix.apply(again.get()).face() : again;
        Result result = new Result(Place.of(fixed), FaceState.of(fixed, checker, withBuiltIns, left, source), left);
        if (isChanged) {
            result.edits.add(sameFix);
        }
        return result;
    }

    private Edit mending(Collection<Rule> rules) {
        return face -> Draft.edit(face, draft -> checker.mend(draft, rules));
    }

    /** Takes rounds of advice until one has nothing to take. Advice may leave something that has one right answer. */
    private void takeAdvice(List<Result> family, FamilyState start) {
        Map<Integer, List<Edit>> edits = new TreeMap<>();
        Round round = new Round(checker, start, checker::takesAdviceOf);
        for (int count = 1; !round.taken().isEmpty(); count++) {
            Map<Integer, FaceState> mended = new HashMap<>();
            for (Map.Entry<Integer, List<Finding>> taken : round.taken().entrySet()) {
                List<Edit> own = edits.computeIfAbsent(taken.getKey(), none -> new ArrayList<>());
                taken.getValue().forEach(finding -> own.add(following(finding)));
                FaceState face = round.result().faces.get(taken.getKey());
                if (checker.rules().stream()
                        .flatMap(rule -> face.findingsOf(rule).stream())
                        .anyMatch(Finding::isFixable)) {
                    own.add(mending(checker.ruleSet()));
                    mended.put(
                            taken.getKey(),
                            face.after(mending(checker.ruleSet())
                                    .apply(face.face())
                                    .face()));
                }
            }
            round = new Round(
                    checker,
                    round.result().with(mended),
                    count < MOST_ROUNDS ? checker::takesAdviceOf : finding -> false);
        }
        edits.forEach((i, own) -> family.get(i).edits.addAll(own));
        keepFindings(family, round);
    }

    private static Edit following(Finding finding) {
        List<String> advice = finding.advice();
        String reason = "the advice of " + finding.rule();
        return face ->
                Draft.edit(face, draft -> draft.take(FaceState.edit(advice).apply(face), reason));
    }

    private static void keepFindings(List<Result> family, Round round) {
        for (int i = 0; i < family.size(); i++) {
            family.get(i).findings = round.findings.get(i);
        }
    }

    private static void forEachFamily(
            FaceSource<Face> faces, List<Result> results, BiConsumer<List<Result>, FamilyState> work) {
        Map<Object, List<Integer>> families = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            Object name = results.get(i)
                    .state
                    .member()
                    .<Object>map(member -> member.family)
                    .orElse(i);
            families.computeIfAbsent(name, none -> new ArrayList<>()).add(i);
        }
        faces.forEachGroup(List.copyOf(families.values()), positions -> {
            List<Result> family = positions.stream().map(results::get).toList();
            try {
                work.accept(
                        family,
                        new FamilyState(
                                family.stream().map(result -> result.state).toList()));
            } finally {
                family.forEach(result -> result.state.release());
            }
        });
        UniqueIds.give(results);
    }
}
