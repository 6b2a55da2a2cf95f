package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.review.FaceSource;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Any faces as a source, on one thread. They are kept while the heap has room, and gone through again otherwise. */
record PlainFaces(Iterable<Face> faces) implements FaceSource<Face> {
    private static final int READ_AHEAD = 32;

    @SuppressWarnings("unchecked") // An Iterable of faces can be a source of nothing else.
    static FaceSource<Face> of(Iterable<Face> faces) {
        return faces instanceof FaceSource<?> ? (FaceSource<Face>) faces : new PlainFaces(faces);
    }

    @Override
    public Iterator<Face> iterator() {
        return faces.iterator();
    }

    @Override
    public <T> List<T> readEach(BiFunction<Face, Supplier<Face>, T> reading) {
        List<SoftReference<Face>> kept = new ArrayList<>();
        List<T> results = new ArrayList<>();
        for (Face face : faces) {
            int position = kept.size();
            kept.add(new SoftReference<>(face));
            results.add(reading.apply(face, () -> get(kept, position)));
        }
        return results;
    }

    /** The faces of a family usually come together, so one pass also fetches the ones that follow. */
    private Face get(List<SoftReference<Face>> kept, int position) {
        Face wanted = kept.get(position).get();
        if (wanted != null) {
            return wanted;
        }
        Iterator<Face> again = faces.iterator();
        for (int i = 0; i < Math.min(kept.size(), position + READ_AHEAD) && again.hasNext(); i++) {
            Face face = again.next();
            kept.set(i, new SoftReference<>(face));
            wanted = i == position ? face : wanted;
        }
        if (wanted == null) {
            throw new EditException("the font can no longer be read");
        }
        return wanted;
    }

    @Override
    public void forEachGroup(List<List<Integer>> groups, Consumer<List<Integer>> work) {
        groups.forEach(work);
    }
}
