package dev.fontmend.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A built-in rule that compares the faces of a family. Each topic is an enum of these. */
interface FamilyRule {
    Rule rule();

    void inspect(List<FamilyMember> family, List<Finding> findings);

    /** Whether it can find something in a family of one face. Most rules compare faces, and so cannot. */
    default boolean judgesOneFace() {
        return false;
    }

    /** In the order of mending: a face gets its own style before it is compared with the others. */
    static List<FamilyRule> all() {
        List<FamilyRule> all = new ArrayList<>(List.of(FamilyStyleRules.values()));
        Collections.addAll(all, SharedValueRules.values());
        return all;
    }

    static List<Finding> findingsIn(List<FamilyMember> family) {
        List<Finding> findings = new ArrayList<>();
        for (FamilyRule rule : all()) {
            if (family.size() >= (rule.judgesOneFace() ? 1 : 2)) {
                rule.inspect(family, findings);
            }
        }
        return findings;
    }

    default Finding finding(FamilyMember member, Object field, String problem, Remedy remedy) {
        return new Finding(member.place, rule(), field.toString(), problem, remedy);
    }
}
