package dev.fontmend.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The value that most faces of a family have. Copies of one face, such as its TTF and its WOFF2, have one vote.
 *
 * @param model a face that has the value; of those, the nearest to a regular
 * @param isClear false if another value has as many votes. The model then serves only to word a finding
 */
record Majority(FamilyMember model, boolean isClear) {
    /** The family must not be empty. */
    static Majority of(List<FamilyMember> family, BiPredicate<FamilyMember, FamilyMember> agree) {
        Map<FamilyMember, Set<Object>> voters = new LinkedHashMap<>();
        for (FamilyMember member :
                family.stream().sorted(FamilyMember.REGULAR_FIRST).toList()) {
            FamilyMember first = voters.keySet().stream()
                    .filter(other -> agree.test(other, member))
                    .findFirst()
                    .orElse(member);
            voters.computeIfAbsent(first, none -> new HashSet<>()).add(member.sameForCopies());
        }
        int most = voters.values().stream().mapToInt(Set::size).max().orElseThrow();
        voters.values().removeIf(votes -> votes.size() < most);
        return new Majority(voters.keySet().iterator().next(), voters.size() == 1);
    }
}
