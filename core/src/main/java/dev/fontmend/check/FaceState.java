package dev.fontmend.check;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.AssignmentText;
import dev.fontmend.internal.editing.engine.EditOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A face as it is, or as some advice would leave it, with what the rules find in it. A face that was checked earlier is
 * read again only if advice is tried on it, and after an edit only the rules that read what changed run again.
 */
final class FaceState {
    private final Supplier<Face> source;
    private final Map<Rule, List<Finding>> findings;
    private final Map<List<String>, FaceState> edited = new HashMap<>();
    private final Optional<FamilyMember> member;
    private @Nullable Examination examination;

    private FaceState(Supplier<Face> source, Map<Rule, List<Finding>> findings, Optional<FamilyMember> member) {
        this.source = source;
        this.findings = findings;
        this.member = member;
    }

    /** Takes the findings of these rules, which have already run. The source gives the same face again. */
    static FaceState of(Face face, Collection<Rule> rules, List<Finding> found, Supplier<Face> source) {
        Map<Rule, List<Finding>> byRule = new HashMap<>();
        rules.forEach(rule -> byRule.put(rule, List.of()));
        for (Finding finding : found) {
            List<Finding> more = new ArrayList<>(byRule.getOrDefault(finding.rule(), List.of()));
            more.add(finding.with(finding.remedy.withoutFace()));
            byRule.put(finding.rule(), more);
        }
        return new FaceState(source, byRule, FamilyMember.of(face));
    }

    /** The edit that makes the assignments. No review follows it. */
    static Edit edit(List<String> assignments) {
        return new AssignmentList(
                assignments.stream().map(AssignmentText::parse).toList(), EditOptions.DEFAULTS);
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
        if (found == null) {
            found = examination().findingsOf(rule).stream()
                    .map(finding -> finding.with(finding.remedy.withoutFace()))
                    .toList();
            findings.put(rule, found);
        }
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
        if (differences.tables().isEmpty()) {
            return this;
        }
        Map<Rule, List<Finding>> kept = new HashMap<>(findings);
        kept.keySet().removeIf(rule -> rule.subjects == null || rule.subjects.overlaps(differences));
        // No edit brings a fault of the stored file, but one goes with its table.
        kept.entrySet()
                .removeIf(found -> found.getKey().test instanceof ContainerRules
                        && !found.getValue().isEmpty());
        return new FaceState(() -> changed, kept, FamilyMember.of(changed));
    }

    /** What these rules find here, and did not find in an earlier state of the face. */
    List<Finding> newSince(FaceState earlier, Collection<Rule> rules) {
        List<Finding> fresh = new ArrayList<>();
        for (Rule rule : equals(earlier) ? List.<Rule>of() : rules) {
            for (Finding finding : findingsOf(rule)) {
                if (!earlier.has(finding)) {
                    fresh.add(finding);
                }
            }
        }
        return fresh;
    }
}
