package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What can be done about a finding.
 *
 * @param fix what {@link Checker#fix} does, for a finding that has one right answer
 * @param proposals edits that might mend it, the best first, each as a list of assignments. They are worked out only
 *     when advice is wanted, and from the face that is passed in, so that a finding does not keep its font in memory
 * @param advice the proposal that a {@link Trial} chose or, until then, the first one if it is known without the face
 * @param words what a person should do if there is no advice
 * @param widensEmbedding whether the advice lets documents do more with the font than before
 */
record Remedy(
        @Nullable Consumer<Draft> fix,
        @Nullable Function<Face, List<List<String>>> proposals,
        List<String> advice,
        String words,
        boolean widensEmbedding) {
    static Remedy inWords(String words) {
        return new Remedy(null, null, List.of(), words, false);
    }

    static Remedy assigning(String... assignments) {
        return firstOf("", List.of(List.of(assignments)));
    }

    static Remedy firstOf(String words, List<List<String>> proposals) {
        return new Remedy(null, face -> proposals, proposals.isEmpty() ? List.of() : proposals.get(0), words, false);
    }

    static Remedy workedOut(String words, Function<Face, List<List<String>>> proposals) {
        return new Remedy(null, proposals, List.of(), words, false);
    }

    /** The assignments do the same as the fix, and are empty where no assignment can. */
    static Remedy fixing(Consumer<Draft> fix, List<String> assignments) {
        return new Remedy(fix, null, assignments, "", false);
    }

    List<List<String>> proposalsFor(Face face) {
        return proposals == null
                ? List.of()
                : proposals.apply(face).stream().filter(one -> !one.isEmpty()).toList();
    }

    Remedy advising(List<String> assignments, boolean widens) {
        return new Remedy(null, proposals, List.copyOf(assignments), words, widens);
    }

    /** A copy that leaves the matter to a person. The rule's own words are better than the reason, if it has any. */
    Remedy withoutAdvice(String reason) {
        return new Remedy(null, proposals, List.of(), words.isEmpty() ? reason : words, false);
    }

    /** A copy that can be kept for long. A fix holds on to its face, so the copy remembers only that there is one. */
    Remedy withoutFace() {
        return fix == null ? this : fixing(Remedy::forgottenFix, advice);
    }

    private static void forgottenFix(Draft draft) {
        throw new IllegalStateException("a fix must come from a fresh look at the face");
    }
}
