package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
        List<FamilyMember> members = new ArrayList<>();
        for (FaceState face : faces) {
            face.member().ifPresent(members::add);
        }
        return members;
    }

    /** What a rule of either kind finds in one face. */
    List<Finding> findingsOf(Rule rule, int position) {
        if (!rule.isAboutFamily()) {
            return faces.get(position).findingsOf(rule);
        }
        List<Finding> found = new ArrayList<>();
        for (Finding finding : familyFindings(position)) {
            if (finding.rule().equals(rule)) {
                found.add(finding);
            }
        }
        return found;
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
    Map<Integer, Finding> newSince(FamilyState earlier) {
        Map<Integer, Finding> fresh = new TreeMap<>();
        for (int i = 0; i < faces.size(); i++) {
            List<Finding> found = faces.get(i).newSince(earlier.faces.get(i));
            for (Finding finding : familyFindings(i)) {
                if (!finding.isAmong(earlier.familyFindings(i))) {
                    found.add(finding);
                }
            }
            if (!found.isEmpty()) {
                fresh.put(i, found.get(0));
            }
        }
        return fresh;
    }
}
