package dev.fontmend.internal.review;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Faces that can be read on several threads, and read again later, so that nobody has to keep them. A run over many
 * fonts hands its faces to the rules in this form.
 *
 * @param <F> the class of a face, which lies above this package
 */
public interface FaceSource<F> extends Iterable<F> {
    /**
     * Reads each face, which comes with a way to get it again. The results are in order, less those of fonts that fail.
     */
    <T> List<T> readEach(BiFunction<F, Supplier<F>, T> reading);

    /** Works on each group of faces, which are given by their positions in the results of {@link #readEach}. */
    void forEachGroup(List<List<Integer>> groups, Consumer<List<Integer>> work);
}
