package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.FaceStyles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** For each family of a run, the axes on which its faces differ. */
record FamilyAxes(Map<String, Set<String>> byFamily) {
    static final FamilyAxes NONE = new FamilyAxes(Map.of());

    static FamilyAxes among(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        Map<String, Set<String>> found = new HashMap<>();
        for (Face face : faces) {
            try {
                FaceStyles styles = new FaceStyles(prepare.apply(face));
                styles.identity
                        .family()
                        .ifPresent(family -> found.computeIfAbsent(family, name -> new HashSet<>())
                                .addAll(styles.distinctions()));
            } catch (FontException e) {
                // This face is skipped here. Editing it later fails for the same reason, and that is reported.
            }
        }
        return new FamilyAxes(found);
    }

    Set<String> of(FaceStyles styles) {
        return styles.identity.family().map(byFamily::get).orElse(Set.of());
    }
}
