package dev.fontmend.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A built-in rule that compares the faces of a family. Each topic is an enum of these. */
interface FamilyRule {
    Rule rule();

    void inspect(List<FamilyMember> family, List<Finding> findings);

    /** In the order of mending: a face gets its own style before it is compared with the others. */
    static List<FamilyRule> all() {
        return Stream.<FamilyRule[]>of(FamilyStyleRules.values(), SharedValueRules.values())
                .flatMap(Stream::of)
                .toList();
    }

    static List<Finding> findingsIn(List<FamilyMember> family) {
        List<Finding> findings = new ArrayList<>();
        for (FamilyRule rule : family.isEmpty() ? List.<FamilyRule>of() : all()) {
            rule.inspect(family, findings);
        }
        return findings;
    }

    default Finding finding(FamilyMember member, Object field, String problem, Remedy remedy) {
        return new Finding(member.place, rule(), field.toString(), problem, remedy);
    }
}
