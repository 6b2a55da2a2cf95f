package dev.fontmend.batch;

import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks faces and their families, and hands the findings over at the end, since advice depends on the whole family.
 */
record CheckRun(Checker checker, Listener<? super Checked> listener) {
    Summary over(Scope scope) {
        RunFaces faces = new RunFaces(scope, listener);
        Map<List<Object>, List<Finding>> byFace = new HashMap<>();
        for (Finding finding : checker.check(faces)) {
            byFace.computeIfAbsent(
                            List.of(finding.file().orElse(FontInput.STREAM), finding.faceIndex()),
                            none -> new ArrayList<>())
                    .add(finding);
        }
        List<Checked> ofFamilies = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Object event : faces.events) {
            if (event instanceof RunFaces.Read face) {
                List<Finding> own = new ArrayList<>();
                for (Finding finding : byFace.getOrDefault(List.of(face.input().name(), face.index()), List.of())) {
                    if (finding.rule().isAboutFamily()) {
                        ofFamilies.add(new Checked(face.input(), face.index(), face.label(), List.of(finding), true));
                    } else {
                        own.add(finding);
                    }
                }
                listener.accept(new Checked(face.input(), face.index(), face.label(), List.copyOf(own), false));
            } else if (event instanceof Failure failure) {
                failures.add(failure);
                listener.failed(failure);
            }
        }
        ofFamilies.forEach(listener::accept);
        return new Summary(scope.inputs().size(), 0, failures, false);
    }
}
