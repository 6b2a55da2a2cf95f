package dev.fontmend.patch.internal.yaml;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.FilePattern;
import dev.fontmend.patch.internal.step.OwnValues;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.Statements;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.step.StepAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads the keys of one step. A key that is no word of the format is an assignment. */
final class StepReader {
    static final List<String> FILTERS = List.of("files", "face", "when");

    private static final List<String> WORDS = List.of(
            "steps", "files", "face", "when", "upgrade", "set", "fill", "add", "remove", "copy", "fix", "force", "own");

    private final ReaderContext context;
    private final List<FilePattern> files = new ArrayList<>();
    private final List<Integer> faces = new ArrayList<>();
    private final List<Predicate<Face>> conditions = new ArrayList<>();
    private final List<StepAction> actions = new ArrayList<>();
    private final List<Statement> pending = new ArrayList<>();

    private StepReader(ReaderContext context) {
        this.context = context;
    }

    static Step read(List<Node.Entry> entries, ReaderContext context) {
        requireNoListing(entries);
        StepReader step = new StepReader(context);
        Keywords.once(entries, List.of("face")).forEach(step::accept);
        step.closeAssignments();
        List<Predicate<Face>> conditions = List.copyOf(step.conditions);
        return new Step(
                List.copyOf(step.files),
                List.copyOf(step.faces),
                face -> conditions.stream().allMatch(condition -> condition.test(face)),
                List.copyOf(step.actions));
    }

    private static void requireNoListing(List<Node.Entry> entries) {
        List<String> keys = entries.stream().map(Node.Entry::key).toList();
        String command = keys.containsAll(List.of("file", "tables"))
                ? "show"
                : keys.containsAll(List.of("field", "old", "new")) ? "diff" : null;
        if (command != null) {
            throw entries.get(0)
                    .line()
                    .error("this is the JSON that '" + command
                            + "' writes for programs to read; its YAML output is a patch");
        }
    }

    private void accept(Node.Entry entry) {
        Node value = entry.value();
        switch (entry.word()) {
            case "files" ->
                choices(value).forEach(item -> files.add(FilePattern.ofGlob(item.text("files"), item.line(), context)));
            case "face" -> choices(value).forEach(item -> faces.add(Step.faceIndex(item.text("face"), item.line())));
            case "when" -> Leaf.of(value.entries("when"), context).forEach(this::addCondition);
            case "set" -> assign(Operation.SET, value.entries("set"));
            case "fill" -> assign(Operation.FILL, value.entries("fill"));
            case "add" -> assign(Operation.ADD, value.entries("add"));
            case "remove" -> assign(Operation.REMOVE, value.entries("remove"));
            case "copy" -> choices(value).forEach(item -> addAction(Commands.copy(item, context)));
            case "own" -> addAction(own(entry));
            case "upgrade" -> entry.line().citing(() -> Commands.upgrade(entry)).ifPresent(this::addAction);
            case "fix" -> entry.line().citing(() -> Commands.fix(entry)).ifPresent(this::addAction);
            default -> {
                requireNoMisspeltWord(entry);
                assign(Operation.SET, List.of(entry));
            }
        }
    }

    private static void requireNoMisspeltWord(Node.Entry entry) {
        String typed = entry.word();
        if (PatchReader.TOP_WORDS.contains(typed)) {
            throw entry.line().error("'" + typed + "' belongs at the top of the patch");
        }
        for (String word : WORDS) {
            if (word.equals(typed + "s") || typed.equals(word + "s")) {
                throw entry.line()
                        .error("there is no key " + Escapes.quoted(entry.key()) + "; did you mean " + word + "?");
            }
        }
    }

    private static List<Node> choices(Node value) {
        if (value.items().isEmpty()) {
            throw value.line().error("an empty list chooses nothing");
        }
        return value.items();
    }

    private void addCondition(Leaf leaf) {
        leaf.review(context);
        List<Predicate<Face>> any = choices(leaf.value()).stream()
                .map(item -> item.line().citing(() -> leaf.target().having(item)))
                .toList();
        conditions.add(face -> any.stream().anyMatch(condition -> condition.test(face)));
    }

    private void assign(Operation operation, List<Node.Entry> entries) {
        pending.addAll(assignments(operation, entries));
    }

    private List<Statement> assignments(Operation operation, List<Node.Entry> entries) {
        List<Statement> assignments = new ArrayList<>();
        for (Leaf leaf : Leaf.of(entries, context)) {
            assignments.add(new Statement(leaf.target(), operation, leaf.value(), leaf.line()));
            leaf.review(context);
        }
        return assignments;
    }

    private StepAction own(Node.Entry own) {
        List<Node.Entry> entries = new ArrayList<>(own.value().entries("own"));
        Node.Entry glyphs = entries.stream()
                .filter(entry -> entry.word().equals("glyphs"))
                .findFirst()
                .filter(entry -> entry.value().text("glyphs").matches("\\p{XDigit}{8}"))
                .orElseThrow(
                        () -> own.line()
                                .error(
                                        "'own' needs the line 'glyphs' that was dumped with it; values for any font stand outside it"));
        entries.remove(glyphs);
        return new OwnValues(
                glyphs.value().text("glyphs"), Statements.of(assignments(Operation.SET, entries)), own.line());
    }

    private void addAction(StepAction action) {
        closeAssignments();
        actions.add(action);
    }

    private void closeAssignments() {
        if (!pending.isEmpty()) {
            actions.add(Statements.of(pending));
            pending.clear();
        }
    }
}
