package dev.fontmend.batch;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.batch.Destination.Kind;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Container;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what is made of each font, and where it goes. */
record Planner(Scope scope, Destination destination, Edit edit) {
    List<Job> jobs() {
        Path folder = destination.folder();
        if (folder != null || destination.kind == Kind.IN_PLACE) {
            requireFiles();
        }
        List<Job> jobs = new ArrayList<>();
        if (destination.splits
                || destination.naming != null
                || (folder != null && !destination.containers().isEmpty())) {
            scope.each(
                    this::jobsByContent,
                    (input, made) -> jobs.addAll(made),
                    (input, cause) ->
                            jobs.add(new Job(input, FontInput.Source.failing(cause), null, null, OptionalInt.empty())));
        } else {
            Set<Path> edited = new HashSet<>();
            for (FontInput input : scope.inputs()) {
                // A file that has several names is edited in place under the first.
                if (destination.kind != Kind.IN_PLACE
                        || input.place().isEmpty()
                        || edited.add(input.place().get().real())) {
                    jobs.addAll(variants(input, List.of(extractedByName(input))));
                }
            }
        }
        if (folder != null) {
            new Collisions(destination, scope.inputs()).refuse(jobs);
        } else if (jobs.size() > 1 && (destination.kind == Kind.FILE || destination.kind == Kind.STREAM)) {
            throw new InvalidValueException(jobs.size() + " fonts would all be written to "
                    + (destination.kind == Kind.FILE ? destination.path() : "one stream") + "; use -d DIR");
        }
        requireSourcesSpared(jobs);
        return jobs;
    }

    /**
     * A source that is also one of the run's fonts may be replaced by its own result, since it has been read by then.
     * That does not hold for the source of a single font, which is read while the others are being written.
     */
    private void requireSourcesSpared(List<Job> jobs) {
        List<Path> fonts = new ArrayList<>();
        for (FontInput input : scope.inputs()) {
            if (input.path().isPresent()) {
                fonts.add(input.path().get());
            }
        }
        Set<Path> sources = new HashSet<>();
        for (Path source : edit.sources(fonts)) {
            sources.add(RealPaths.of(source));
        }
        Set<Path> alreadyRead = new HashSet<>();
        for (Path source : edit.sources(List.of())) {
            alreadyRead.add(RealPaths.of(source));
        }
        for (Job job : sources.isEmpty() ? List.<Job>of() : jobs) {
            Path output = job.output() == null ? null : RealPaths.of(job.output());
            if (output != null
                    && sources.contains(output)
                    && !(alreadyRead.contains(output) && job.input().isAt(output))) {
                throw new InvalidValueException("the result of " + job.input().name() + " would replace " + job.output()
                        + ", which the edit takes its values from");
            }
        }
    }

    private void requireFiles() {
        for (FontInput input : scope.inputs()) {
            if (input.isStream()) {
                throw new InvalidValueException("a font from a stream has no path of its own; name an output with -o");
            }
        }
    }

    /** One chosen face is taken out for a file with another extension, unless that is a collection's. */
    private OptionalInt extractedByName(FontInput input) {
        if (destination.kind != Kind.FILE || scope.faces().indices().size() != 1) {
            return OptionalInt.empty();
        }
        Optional<FontName> name = FontName.of(destination.path().toString());
        return name.isPresent() && !name.get().isCollection() && !name.equals(FontName.of(input.name()))
                ? OptionalInt.of(scope.faces().indices().get(0))
                : OptionalInt.empty();
    }

    /** Each part of a font in each container. */
    private List<Job> variants(FontInput input, List<OptionalInt> parts) {
        int count = parts.size() * Math.max(1, destination.containers().size());
        FontInput.Source source = count > 1 ? new SharedSource(input, count) : input.source();
        Path output = output(input);
        List<Job> jobs = new ArrayList<>(count);
        for (OptionalInt part : parts) {
            if (destination.containers().isEmpty()) {
                jobs.add(new Job(input, source, output, null, part));
            }
            for (Container container : destination.containers()) {
                jobs.add(new Job(input, source, output, container, part));
            }
        }
        return jobs;
    }

    private @Nullable Path output(FontInput input) {
        FontInput.Place place = input.place().orElse(null);
        return switch (destination.kind) {
            case DRY_RUN, COMPARISON, STREAM -> null;
            case FILE -> destination.path();
            case IN_PLACE -> place == null ? null : place.path();
            case FOLDER, BUILD_FOLDER ->
                place == null ? null : destination.path().resolve(place.relative());
        };
    }

    /** Only the font can tell how many faces it has, which extension it needs and what it is to be called. */
    private List<Job> jobsByContent(FontInput input) throws IOException {
        FontFile font = input.read();
        List<Face> chosen = scope.faces().in(font);
        List<OptionalInt> parts = destination.splits
                ? chosen.stream().map(face -> OptionalInt.of(face.index())).toList()
                : List.of(OptionalInt.empty());
        List<Job> jobs = new ArrayList<>();
        for (Job job : variants(input, parts)) {
            Path plain = job.output();
            Face face = job.extracted().isPresent() ? font.face(job.extracted().getAsInt()) : chosen.get(0);
            jobs.add(plain == null || destination.folder() == null ? job : job.to(renamed(plain, job, font, face)));
        }
        return jobs;
    }

    /** Named by the template or else, out of a collection, for its face; and for its new container. */
    private Path renamed(Path plain, Job job, FontFile font, Face face) {
        String name = String.valueOf(plain.getFileName());
        FontName kind = FontName.of(job.shape(font), name);
        if (destination.naming != null) {
            return destination.naming.of(edit.apply(face).face(), kind, destination.path(), plain);
        }
        String index = font.isCollection() && job.extracted().isPresent() ? "-" + face.index() : "";
        return plain.resolveSibling(FontName.stem(name) + index + kind.extension());
    }
}
