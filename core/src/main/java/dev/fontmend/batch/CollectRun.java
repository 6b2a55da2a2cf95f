package dev.fontmend.batch;

import dev.fontmend.Change;
import dev.fontmend.EncodedFont;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.batch.Destination.Kind;
import dev.fontmend.edit.Property;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.file.FileSnapshot;
import dev.fontmend.io.Container;
import dev.fontmend.io.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the faces of many fonts in one collection, reading one font at a time. */
final class CollectRun {
    private static final Property POSTSCRIPT_NAME = Property.named("name.6");

    /** A face as it was in its own font, and its position in the collection. */
    private record Member(int position, int index, String label, String container, List<String> warnings) {}

    private final Scope scope;
    private final Destination destination;
    private final WriteOptions options;
    private final Map<FontInput, List<Member>> members = new LinkedHashMap<>();
    private final Map<Value, String> holders = new HashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private int faceCount;

    /** The input that the collection is written over, if any. */
    private @Nullable FileSnapshot replacedInput;

    CollectRun(Scope scope, Destination destination, WriteOptions options) {
        this.scope = scope;
        this.destination = destination;
        this.options = options;
        if (destination.folder() != null
                || destination.kind == Kind.IN_PLACE
                || destination.splits
                || destination.containers().size() > 1) {
            throw new InvalidValueException("a collection is one file; name it with -o");
        }
        if (destination.containers().contains(Container.WOFF)
                || (destination.kind == Kind.FILE
                        && FontName.of(destination.path().toString())
                                .filter(FontName::isSingle)
                                .isPresent())) {
            throw new InvalidValueException(
                    "such a file holds one face; the extension of a collection is .ttc, .otc or .woff2");
        }
    }

    Summary collect(Listener<? super Outcome> listener) {
        Path output = destination.kind == Kind.FILE ? destination.path() : null;
        List<Outcome> outcomes = List.of();
        try {
            outcomes = write(output);
        } catch (IOException | FontException e) {
            Optional<String> culprit = e instanceof FontException refusal ? refusal.file() : Optional.empty();
            // Where every font has failed, it says nothing more that there is no face to collect.
            if (failures.isEmpty() || culprit.isPresent()) {
                failures.add(Failure.of(culprit.orElse(output == null ? FontInput.STREAM : output.toString()), e));
            }
        }
        if (!failures.isEmpty()) {
            failures.forEach(listener::failed);
            return new Summary(scope.inputs().size(), 0, failures, true);
        }
        Tally tally = new Tally(listener, outcomes.size());
        for (Outcome outcome : outcomes) {
            listener.accept(outcome);
            tally.done(true);
        }
        return tally.summary();
    }

    private List<Outcome> write(@Nullable Path output) throws IOException {
        // The iterator of a flattened stream holds the faces of one font at a time.
        FontFile collection = FontFile.collect(
                () -> scope.inputs().stream().flatMap(this::facesOf).iterator());
        if (!failures.isEmpty()) {
            return List.of();
        }
        for (Container container : destination.containers()) {
            collection = collection.convertTo(container);
        }
        try (OutputFiles files = new OutputFiles()) {
            Delivery delivery = new Delivery(destination, options, files);
            EncodedFont encoded = collection.encode(delivery.encoding());
            return outcomes(
                    Rewriter.label(collection),
                    encoded,
                    output,
                    delivery.deliver(output, encoded, true, replacedInput));
        }
    }

    private Stream<Face> facesOf(FontInput input) {
        try {
            FontFile font = input.read();
            if (destination.kind == Kind.FILE && input.isAt(RealPaths.of(destination.path()))) {
                replacedInput = input.snapshot(font);
            }
            List<Face> faces = scope.faces().in(font);
            List<Member> added = new ArrayList<>();
            for (Face face : faces) {
                String label = input.label(face);
                added.add(new Member(faceCount++, face.index(), label, Rewriter.label(font), twins(face, label)));
            }
            members.put(input, added);
            return failures.isEmpty() ? faces.stream() : Stream.empty();
        } catch (IOException | FontException e) {
            failures.add(Failure.of(input.name(), e));
            return Stream.empty();
        }
    }

    private List<String> twins(Face face, String label) {
        try {
            Value name = POSTSCRIPT_NAME.get(face).orElse(null);
            String holder = name == null ? null : holders.putIfAbsent(name, label);
            return holder == null
                    ? List.of()
                    : List.of("its PostScript name is " + name + ", like that of " + holder
                            + "; only one of them can be installed");
        } catch (FontException namesDamaged) {
            return List.of();
        }
    }

    private List<Outcome> outcomes(
            String container, EncodedFont encoded, @Nullable Path output, Delivery.Receipt receipt) {
        List<Outcome> outcomes = new ArrayList<>();
        members.forEach((input, faces) -> {
            List<Outcome.OfFace> accounts = new ArrayList<>();
            for (Member face : faces) {
                List<Change> changes = new ArrayList<>();
                changes.add(Change.of("container", Value.of(face.container()), Value.of(container))
                        .because("as face " + face.position()));
                changes.addAll(encoded.changes(face.position()));
                accounts.add(new Outcome.OfFace(face.index(), face.label(), changes, face.warnings()));
            }
            outcomes.add(new Outcome(input, output, true, receipt.isWritten(), accounts));
        });
        outcomes.set(0, outcomes.get(0).withWarnings(encoded.warnings()).withWarnings(receipt.warnings()));
        return outcomes;
    }
}
