package dev.fontmend.batch;

import static java.util.Objects.requireNonNull;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.internal.review.FaceSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The faces of a run, for the rules to read on all cores. It notes what it read and what failed, in order. */
final class RunFaces implements FaceSource<Face> {
    /** One face that was read. */
    record Read(FontInput input, int index, String label) {}

    private record WithResult<T>(Read read, T result) {}

    /** Each is a {@link Read} or a {@link Failure}. */
    final List<Object> events = new ArrayList<>();

    private final List<Read> reads = new ArrayList<>();
    private final Scope scope;
    private final @Nullable Listener<?> progress;

    RunFaces(Scope scope, @Nullable Listener<?> progress) {
        this.scope = scope;
        this.progress = progress;
    }

    @Override
    public Iterator<Face> iterator() {
        return scope.faces().in(scope.inputs()).iterator();
    }

    @Override
    public <T> List<T> readEach(BiFunction<Face, Supplier<Face>, T> reading) {
        events.clear();
        reads.clear();
        List<T> results = new ArrayList<>();
        Map<FontInput, Rereader> rereaders = new ConcurrentHashMap<>();
        scope.<WithResult<T>>read(
                (input, file, face) -> {
                    int index = face.index();
                    Rereader again = rereaders.computeIfAbsent(input, first -> new Rereader(first, file));
                    return new WithResult<>(
                            new Read(input, index, input.label(face)),
                            reading.apply(face, () -> again.file().face(index)));
                },
                new Listener<>() {
                    @Override
                    public void accept(WithResult<T> face) {
                        reads.add(face.read());
                        events.add(face.read());
                        results.add(face.result());
                    }

                    @Override
                    public void failed(Failure failure) {
                        events.add(failure);
                    }

                    @Override
                    public void progress(int done, int total) {
                        if (progress != null) {
                            progress.progress(done, total);
                        }
                    }
                });
        return results;
    }

    @Override
    public void forEachGroup(List<List<Integer>> groups, Consumer<List<Integer>> work) {
        new Pipeline<List<Integer>, Boolean>(
                        groups,
                        group -> group.stream()
                                .map(i -> reads.get(i).input())
                                .distinct()
                                .mapToLong(FontInput::weight)
                                .sum(),
                        group -> {
                            work.accept(group);
                            return true;
                        },
                        (group, done) -> {},
                        (group, cause) -> events.add(Failure.of(
                                reads.get(group.get(0)).input().name(),
                                cause instanceof UncheckedIOException io ? requireNonNull(io.getCause()) : cause)))
                .run(scope.threads());
    }

    /**
     * Reads a font again, unless its last reading is still in memory. That is usually so in a short run, and always
     * while a face of the same collection is in use.
     */
    private static final class Rereader {
        private final FontInput input;
        private WeakReference<FontFile> last;

        Rereader(FontInput input, FontFile firstReading) {
            this.input = input;
            this.last = new WeakReference<>(firstReading);
        }

        synchronized FontFile file() {
            FontFile file = last.get();
            if (file == null) {
                try {
                    file = input.read();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                last = new WeakReference<>(file);
            }
            return file;
        }
    }
}
