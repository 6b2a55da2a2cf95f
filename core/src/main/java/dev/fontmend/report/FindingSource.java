package dev.fontmend.report;

import dev.fontmend.Face;
import dev.fontmend.batch.Checked;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives the page its findings: those of a batch's check if there was one, and otherwise those of each face by itself.
 */
final class FindingSource {
    private final Checker checker;
    private final Map<FaceView.Place, Findings> ofFaces = new ConcurrentHashMap<>();
    private final Map<FaceView.Place, List<Finding>> ofFamilies = new ConcurrentHashMap<>();

    FindingSource(Checker checker) {
        this.checker = checker;
    }

    void add(Checked face) {
        FaceView.Place place = new FaceView.Place(face.input().name(), face.faceIndex());
        if (face.isOfFamily()) {
            ofFamilies.computeIfAbsent(place, first -> new ArrayList<>()).addAll(face.findings());
        } else {
            ofFaces.put(place, Findings.of(face.findings(), false));
        }
    }

    Findings ofFace(Face face) {
        Findings given = ofFaces.get(FaceView.Place.of(face.file(), face.index()));
        return given != null ? given : Findings.of(checker.check(face), false);
    }

    List<Finding> ofFamily(List<FaceView> faces) {
        if (ofFaces.isEmpty()) {
            return checker.checkFamilies(
                    faces.stream().flatMap(face -> face.member().stream()).toList());
        }
        return faces.stream()
                .flatMap(face -> ofFamilies.getOrDefault(face.place(), List.of()).stream())
                .toList();
    }
}
