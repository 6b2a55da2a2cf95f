package dev.fontmend.cli.run;

import dev.fontmend.Change;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.Outcome;
import dev.fontmend.batch.Summary;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Hints;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Escapes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what a writing command did to each font, as text or as JSON. */
final class ChangeList {
    private final Terminal terminal;
    private final OutputFlags destination;
    private final boolean quiet;
    private final @Nullable JsonArray json;

    ChangeList(Invocation call, Terminal terminal, OutputFlags destination) {
        this.terminal = terminal;
        this.destination = destination;
        this.quiet = call.has(Flag.QUIET);
        this.json = call.has(Flag.JSON) ? new JsonArray(terminal) : null;
    }

    void add(Outcome outcome) {
        String file = outcome.input().name();
        Path output = outcome.isWritten() ? outcome.output().orElse(null) : null;
        for (Outcome.OfFace face : outcome.faces()) {
            if (json != null) {
                json.add(entry(file, Optional.of(face), output, Optional.empty()));
            } else if (!quiet) {
                print(
                        output == null || output.toString().equals(file)
                                ? face.label()
                                : face.label() + " -> " + Escapes.controls(output.toString()),
                        face.changes());
            }
            for (String warning : face.warnings()) {
                terminal.warn(face.label() + ": " + warning);
            }
        }
    }

    private void print(String heading, List<Change> changes) {
        StringBuilder text = new StringBuilder(
                destination.isStream() ? heading : terminal.out().paint(Colour.BOLD, heading));
        text.append(changes.isEmpty() ? ": unchanged\n" : "\n");
        for (Change change : changes) {
            text.append("  ").append(Escapes.controls(change.toString())).append('\n');
        }
        if (destination.isStream()) {
            terminal.remark(text.toString());
        } else {
            terminal.print(text.toString());
        }
    }

    void addFailure(Failure failure) {
        if (json != null) {
            json.add(entry(
                    failure.file(),
                    Optional.empty(),
                    null,
                    Optional.of(failure.problem() + Hints.after(failure.cause()))));
        }
    }

    private static Map<String, Object> entry(
            String file, Optional<Outcome.OfFace> face, @Nullable Path output, Optional<String> error) {
        List<Map<String, @Nullable Object>> changes = face.stream()
                .flatMap(edited -> edited.changes().stream())
                .map(Change::toMap)
                .toList();
        return JsonArray.object(
                "file",
                file,
                "face",
                face.map(Outcome.OfFace::index),
                "output",
                Optional.ofNullable(output).map(Path::toString),
                "changes",
                changes,
                "warnings",
                face.map(Outcome.OfFace::warnings).orElse(List.of()),
                "error",
                error);
    }

    void end(Summary summary) {
        if (json != null) {
            json.end();
        }
        if (summary.total() > 1 && (!quiet || !summary.failures().isEmpty())) {
            int failed = summary.failures().size();
            terminal.remark(
                    destination.writesNothing() && !summary.isCalledOff()
                            ? summary.changed() + " would change, " + (summary.total() - summary.changed() - failed)
                                    + " unchanged, " + failed + " failed\n"
                            : summary + "\n");
        }
    }
}
