package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faces of one family, as they are or as some advice would leave them. Each is known by its position. */
final class FamilyState {
    final List<FaceState> faces;
    private @Nullable List<List<Finding>> familyFindings;

    FamilyState(List<FaceState> faces) {
        this.faces = faces;
    }

    FamilyState with(Map<Integer, FaceState> changed) {
        List<FaceState> all = new ArrayList<>(faces);
        changed.forEach(all::set);
        return all.equals(faces) ? this : new FamilyState(all);
    }

    List<FamilyMember> members() {
        return faces.stream().flatMap(face -> face.member().stream()).toList();
    }

    /** What a rule of either kind finds in one face. */
    List<Finding> findingsOf(Rule rule, int position) {
        return rule.isAboutFamily()
                ? familyFindings(position).stream()
                        .filter(finding -> finding.rule().equals(rule))
                        .toList()
                : faces.get(position).findingsOf(rule);
    }

    private List<Finding> familyFindings(int position) {
        if (familyFindings == null) {
            // Two faces that were not read from files have equal places, but never the same one.
            IdentityHashMap<Place, List<Finding>> byPlace = new IdentityHashMap<>();
            List<List<Finding>> all = new ArrayList<>();
            for (FaceState face : faces) {
                List<Finding> own = new ArrayList<>();
                all.add(own);
                face.member().ifPresent(member -> byPlace.put(member.place, own));
            }
            for (Finding finding : FamilyRule.findingsIn(members())) {
                requireNonNull(byPlace.get(finding.place)).add(finding);
            }
            familyFindings = all;
        }
        return familyFindings.get(position);
    }

    /** For each face that has a finding which it did not have in an earlier state, the first such finding. */
    Map<Integer, Finding> newSince(FamilyState earlier, Collection<Rule> faceRules) {
        Map<Integer, Finding> fresh = new TreeMap<>();
        for (int i = 0; i < faces.size(); i++) {
            List<Finding> old = earlier.familyFindings(i);
            Optional<Finding> first = Stream.concat(
                            faces.get(i).newSince(earlier.faces.get(i), faceRules).stream(),
                            familyFindings(i).stream().filter(finding -> !finding.isAmong(old)))
                    .findFirst();
            if (first.isPresent()) {
                fresh.put(i, first.get());
            }
        }
        return fresh;
    }
}
