package dev.fontmend.cli.run;

import dev.fontmend.Change;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.Colour;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.patch.internal.batch.Failure;
import dev.fontmend.patch.internal.batch.FontInput;
import dev.fontmend.patch.internal.rewrite.Job;
import dev.fontmend.patch.internal.rewrite.NameClashes;
import dev.fontmend.patch.internal.rewrite.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what a writing command did to each font, as text or as JSON, and counts. */
final class ChangeList {
    private final Terminal terminal;
    private final Destination destination;
    private final boolean quiet;
    private final @Nullable JsonArray json;
    private final NameClashes clashes = new NameClashes();
    private int changed;
    private int unchanged;
    private int failed;

    ChangeList(Invocation call, Terminal terminal, Destination destination) {
        this.terminal = terminal;
        this.destination = destination;
        this.quiet = call.has(Flag.QUIET);
        this.json = call.has(Flag.JSON) ? new JsonArray(terminal) : null;
    }

    boolean anyChanged() {
        return changed > 0;
    }

    void add(Job job, Outcome outcome) {
        changed += outcome.isChanged() ? 1 : 0;
        unchanged += outcome.isChanged() ? 0 : 1;
        String file = job.input().name();
        Optional<String> output =
                outcome.isWritten() ? Optional.ofNullable(job.output()).map(Path::toString) : Optional.empty();
        for (Outcome.OfFace edited : outcome.faces()) {
            String label = job.input().label(edited.index(), outcome.isCollection());
            Outcome.OfFace face = clashes.withWarning(label, edited);
            if (json != null) {
                json.add(entry(file, Optional.of(face.index()), output, face, Optional.empty()));
            } else if (!quiet) {
                print(
                        label
                                + (output.isEmpty() || output.get().equals(file)
                                        ? ""
                                        : " -> " + Escapes.controls(output.get())),
                        face.changes());
            }
            for (String warning : face.warnings()) {
                terminal.warn(label + ": " + warning);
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

    void addFailure(FontInput input, Failure failure) {
        failed++;
        if (json != null) {
            json.add(entry(
                    input.name(),
                    Optional.empty(),
                    Optional.empty(),
                    new Outcome.OfFace(0, List.of(), List.of()),
                    Optional.of(failure.problem())));
        }
    }

    private static Map<String, Object> entry(
            String file,
            Optional<Integer> index,
            Optional<String> output,
            Outcome.OfFace face,
            Optional<String> error) {
        List<Map<String, Object>> changes = face.changes().stream()
                .map(change -> JsonArray.object(
                        "field",
                        change.field(),
                        "old",
                        change.oldValue(),
                        "new",
                        change.newValue(),
                        "reason",
                        change.reason()))
                .toList();
        return JsonArray.object(
                "file",
                file,
                "face",
                index,
                "output",
                output,
                "changes",
                changes,
                "warnings",
                face.warnings(),
                "error",
                error);
    }

    void end() {
        if (json != null) {
            json.end();
        }
        if (changed + unchanged + failed > 1 && (!quiet || failed > 0)) {
            terminal.remark(changed + (destination.writesNothing() ? " would change, " : " changed, ") + unchanged
                    + " unchanged, " + failed + " failed\n");
        }
    }
}
