package dev.fontmend.check;

import dev.fontmend.internal.editing.engine.Draft;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What can be done about a finding.
 *
 * @param fix what {@link Checker#fix} does, for a finding that has one right answer
 * @param proposals edits that might mend it, the best first, each as a list of assignments. They are asked for only when
 *     advice is wanted, since some take a trial edit to work out. Null once the advice has been chosen
 * @param advice the proposal that was chosen
 * @param words what a person should do if there is no advice
 * @param widensEmbedding whether the advice lets documents do more with the font than before
 */
record Remedy(
        @Nullable Consumer<Draft> fix,
        @Nullable Supplier<List<List<String>>> proposals,
        List<String> advice,
        String words,
        boolean widensEmbedding) {
    static Remedy inWords(String words) {
        return new Remedy(null, null, List.of(), words, false);
    }

    static Remedy proposing(String words, Supplier<List<List<String>>> proposals) {
        return new Remedy(null, proposals, List.of(), words, false);
    }

    /** The assignments do the same as the fix, and are empty where no assignment can. */
    static Remedy fixing(Consumer<Draft> fix, List<String> assignments) {
        return new Remedy(fix, null, assignments, "", false);
    }

    /** A copy with this advice, which no longer holds on to the face. */
    Remedy advising(List<String> assignments, boolean widens) {
        return new Remedy(fix, null, List.copyOf(assignments), words, widens);
    }
}
