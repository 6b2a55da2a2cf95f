package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.internal.review.Review;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The one check after an edit. It warns of side effects, of what a fix left, and of each finding that is new.
 *
 * @param before the face before the first edit of the chain
 * @param checkers one for each edit of the chain. A built-in rule runs unless one of them leaves it out
 * @param leftByFixes for each fix in the chain, gives the findings of its rules in the final face
 */
record EditReview(Face before, Set<Checker> checkers, List<Function<Face, List<Finding>>> leftByFixes)
        implements Review<Face>, Edit {
    /**
     * As an edit it changes nothing. {@link Edited#then} attaches it to the result, ahead of any review that is there.
     */
    @Override
    public Edited apply(Face face) {
        return Edited.unchanged(face).then(this);
    }

    @Override
    public List<String> warningsOn(Face after) {
        Subjects changed = Subjects.thatDiffer(before, after);
        List<String> warnings = SideEffects.between(before, after, changed);
        List<Finding> left = new ArrayList<>();
        for (Function<Face, List<Finding>> fix : leftByFixes) {
            left.addAll(fix.apply(after));
        }
        Checker joint = Checker.joint(checkers);
        left.removeIf(finding -> !joint.rules().contains(finding.rule()));
        for (Finding finding : left) {
            // The command has no path, since a mended font may be written elsewhere than it was read from.
            warnings.add("left to you, " + finding.at(finding.place.withoutFile()));
        }
        for (Finding finding : joint.newFindings(before, after, changed)) {
            if (!finding.isAmong(left)) {
                // An assignment to one of two twin fields is usually just the first half of the job.
                String rest = finding.rule().test instanceof CffRules && finding.isFixable()
                        ? " until you set " + String.join(" ", finding.advice())
                        : "";
                warnings.add(finding.problem() + rest + " (new finding: " + finding.rule() + ")");
            }
        }
        return warnings;
    }

    @Override
    public EditReview followedBy(Review<Face> later) {
        EditReview next = (EditReview) later;
        Set<Checker> allCheckers = new LinkedHashSet<>(checkers);
        allCheckers.addAll(next.checkers);
        List<Function<Face, List<Finding>>> allFixes = new ArrayList<>(leftByFixes);
        allFixes.addAll(next.leftByFixes);
        return new EditReview(before, allCheckers, allFixes);
    }
}
