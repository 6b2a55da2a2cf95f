package dev.fontmend;

import dev.fontmend.error.FontException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** One edit and then another. */
record EditSequence(Edit first, Edit second) implements Edit {
    @Override
    public Edited apply(Face face) {
        return first.apply(face).then(second);
    }

    @Override
    public Edit acrossFamilies(Iterable<Face> faces) {
        return bound(faces, Edit::acrossFamilies);
    }

    @Override
    public Edit preparedFor(Iterable<Face> faces) {
        return bound(faces, Edit::preparedFor);
    }

    /** The second edit sees the faces as the first leaves them. */
    private Edit bound(Iterable<Face> faces, BiFunction<Edit, Iterable<Face>, Edit> binding) {
        Edit bound = binding.apply(first, faces);
        return new EditSequence(
                bound,
                binding.apply(
                        second,
                        () -> StreamSupport.stream(faces.spliterator(), false)
                                .<Face>mapMulti((face, edited) -> {
                                    try {
                                        edited.accept(bound.apply(face).face());
                                    } catch (FontException reportedInItsTurn) {
                                        // A face that refuses the edit has no say in its family's values.
                                    }
                                })
                                .iterator()));
    }

    @Override
    public List<Path> sources(Collection<Path> fonts) {
        return Stream.concat(first.sources(fonts).stream(), second.sources(fonts).stream())
                .toList();
    }

    @Override
    public boolean hasDoubtfulValue() {
        return first.hasDoubtfulValue() || second.hasDoubtfulValue();
    }
}
