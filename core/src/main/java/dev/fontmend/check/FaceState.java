package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.Assignment;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.AssignmentText;
import dev.fontmend.internal.editing.engine.EditOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A face as it is, or as some advice would leave it, with what the rules find in it. A face that was checked earlier is
 * read again only if advice is tried on it, and after an edit only the rules that read what changed run again.
 */
final class FaceState {
    /**
     * How a state came about.
     *
     * @param concerned the rules that read something which the edit changed
     */
    private record Step(FaceState earlier, Set<Rule> concerned) {}

    /** The rules whose findings advice must not bring. */
    private final Checker withBuiltIns;

    private final Supplier<Face> source;
    private final @Nullable Step step;
    private final Map<Rule, List<Finding>> findings = new HashMap<>();
    private final Map<List<String>, FaceState> edited = new HashMap<>();
    private final Optional<FamilyMember> member;
    private Set<Rule> examined = Set.of();
    private @Nullable Examination examination;

    private FaceState(Checker withBuiltIns, Face face, Supplier<Face> source, @Nullable Step step) {
        this.withBuiltIns = withBuiltIns;
        this.source = source;
        this.step = step;
        this.member = FamilyMember.of(face);
    }

    /**
     * Takes what the rules of a checker have already found.
     *
     * @param withBuiltIns that checker with all built-in rules
     * @param source gives the same face again
     */
    static FaceState of(Face face, Checker checker, Checker withBuiltIns, List<Finding> found, Supplier<Face> source) {
        FaceState state = new FaceState(withBuiltIns, face, source, null);
        state.examined = checker.ruleSet();
        for (Finding finding : found) {
            state.findings
                    .computeIfAbsent(finding.rule(), none -> new ArrayList<>())
                    .add(finding.with(finding.remedy.withoutFace()));
        }
        return state;
    }

    /** The edit that makes the assignments. No review follows it. */
    static Edit edit(List<String> assignments) {
        List<Assignment> parsed = new ArrayList<>();
        for (String assignment : assignments) {
            parsed.add(AssignmentText.parse(assignment));
        }
        return new AssignmentList(parsed, EditOptions.DEFAULTS);
    }

    Face face() {
        return examination().face;
    }

    private Examination examination() {
        if (examination == null) {
            examination = new Examination(source.get());
        }
        return examination;
    }

    /** Lets go of the face, and of the edits that were tried on it. */
    void release() {
        examination = null;
        edited.clear();
    }

    Optional<FamilyMember> member() {
        return member;
    }

    List<Finding> findingsOf(Rule rule) {
        List<Finding> found = findings.get(rule);
        if (found != null) {
            return found;
        } else if (examined.contains(rule)) {
            return List.of();
        } else if (step != null && !step.concerned.contains(rule)) {
            List<Finding> old = step.earlier.findingsOf(rule);
            // No edit brings a fault of the stored file, but one goes with its table.
            if (old.isEmpty() || !(rule.test instanceof ContainerRules)) {
                return old;
            }
        }
        found = examination().findingsOf(rule);
        for (int i = 0; i < found.size(); i++) {
            found.set(i, found.get(i).with(found.get(i).remedy.withoutFace()));
        }
        findings.put(rule, found);
        return found;
    }

    boolean has(Finding finding) {
        return finding.isAmong(findingsOf(finding.rule()));
    }

    /**
     * The face after these assignments.
     *
     * @throws FontException if it refuses them
     */
    FaceState after(List<String> assignments) {
        FaceState known = edited.get(assignments);
        if (known == null) {
            known = after(edit(assignments).apply(face()).face());
            edited.put(List.copyOf(assignments), known);
        }
        return known;
    }

    FaceState after(Face changed) {
        Subjects differences = Subjects.thatDiffer(face(), changed);
        return differences.tables().isEmpty()
                ? this
                : new FaceState(
                        withBuiltIns, changed, () -> changed, new Step(this, withBuiltIns.concernedBy(differences)));
    }

    /**
     * What the rules find here, and did not find in an earlier state.
     *
     * @param earlier the state that this one was edited from, or this one itself if the edit changed nothing
     */
    List<Finding> newSince(FaceState earlier) {
        List<Finding> fresh = new ArrayList<>();
        for (Rule rule : equals(earlier) ? Set.<Rule>of() : requireNonNull(step).concerned) {
            for (Finding finding : findingsOf(rule)) {
                if (!earlier.has(finding)) {
                    fresh.add(finding);
                }
            }
        }
        return fresh;
    }
}
