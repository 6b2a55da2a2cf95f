package dev.fontmend.cli.command;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.batch.Failure;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.diff.Difference;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.patch.PatchWriter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code diff A B} Faces of collections are paired by their position. */
public final class DiffCommand {
    private record Pair(Face from, Face to, boolean numbered, List<Change> fields, List<Change> tables) {
        static Pair of(Face from, Face to, boolean numbered) {
            Difference difference = Difference.between(from, to);
            return new Pair(from, to, numbered, difference.fields(), difference.tables());
        }

        boolean differs() {
            return !fields.isEmpty() || !tables.isEmpty();
        }
    }

    private DiffCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Flag format = call.oneOf(Flag.JSON, Flag.YAML).orElse(null);
        if (call.operands().size() != 2 || call.operands().stream().anyMatch(name -> new File(name).isDirectory())) {
            throw new UsageException("name two font files");
        }
        List<List<Face>> sides = new ArrayList<>();
        for (String name : call.operands()) {
            ReadRun side = new ReadRun(call, terminal, List.of(name));
            try {
                FontFile file = side.inputs().get(0).read();
                sides.add(file.isCollection() ? side.facesOf(file) : file.faces());
            } catch (IOException | FontException e) {
                side.fail(Failure.of(name, e));
                return side.exit();
            }
        }
        List<Face> from = sides.get(0);
        List<Face> to = sides.get(1);
        List<Pair> pairs = IntStream.range(0, Math.min(from.size(), to.size()))
                .mapToObj(i -> Pair.of(from.get(i), to.get(i), from.get(i).isInCollection()))
                .toList();
        List<Change> count = from.size() == to.size()
                ? List.of()
                : List.of(Change.of("faces", Value.of(from.size()), Value.of(to.size())));
        if (format == Flag.YAML) {
            Printer.run(() -> PatchWriter.writeDifference(from, to, new Printer(terminal)));
        } else if (format == Flag.JSON) {
            printJson(pairs, count, terminal);
        } else {
            count.forEach(change -> terminal.print(change + "\n"));
            pairs.stream().filter(Pair::differs).forEach(pair -> printText(pair, terminal));
        }
        return ExitCode.DONE.orFound(!count.isEmpty() || pairs.stream().anyMatch(Pair::differs));
    }

    private static void printJson(List<Pair> pairs, List<Change> count, Terminal terminal) {
        JsonArray json = new JsonArray(terminal);
        count.forEach(change -> json.add(entry(Optional.empty(), "file", change)));
        for (Pair pair : pairs) {
            pair.fields()
                    .forEach(change -> json.add(entry(Optional.of(pair.from().index()), "field", change)));
            pair.tables()
                    .forEach(change -> json.add(entry(Optional.of(pair.from().index()), "table", change)));
        }
        json.end();
    }

    private static Map<String, Object> entry(Optional<Integer> face, String kind, Change change) {
        return JsonArray.object(
                "face",
                face,
                "kind",
                kind,
                "field",
                change.field(),
                "old",
                change.oldValue(),
                "new",
                change.newValue());
    }

    private static void printText(Pair pair, Terminal terminal) {
        String indent = pair.numbered() ? "  " : "";
        if (pair.numbered()) {
            terminal.print(
                    terminal.out().paint(Colour.BOLD, "face " + pair.from().index()) + "\n");
        }
        pair.fields().forEach(change -> terminal.print(indent + change + "\n"));
        for (Change table : pair.tables()) {
            terminal.print(indent + "table " + table.field() + " differs: " + size(table.oldValue()) + " -> "
                    + size(table.newValue()) + "\n");
        }
    }

    private static String size(Optional<Value> length) {
        return length.map(bytes -> bytes + " bytes").orElse("absent");
    }
}
