package dev.fontmend.patch.internal.yaml;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.FilePattern;
import dev.fontmend.patch.internal.step.LateStatement;
import dev.fontmend.patch.internal.step.OwnValues;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.Statements;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.patch.internal.step.StepValues;
import dev.fontmend.patch.internal.step.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the keys of one step. A key that is no word of the format is an assignment. */
final class StepReader {
    /** The keys that change no font. */
    static final List<String> FILTERS = List.of("files", "face", "when", "if", "let");

    private static final List<String> WORDS = List.of(
            "steps", "files", "face", "when", "upgrade", "set", "fill", "add", "remove", "copy", "fix", "force", "own",
            "let", "params", "accept");

    private final ReaderContext context;
    private final List<FilePattern> files = new ArrayList<>();
    private final List<Integer> faces = new ArrayList<>();
    private final List<Predicate<Face>> whens = new ArrayList<>();
    private final List<Predicate<Face>> ifs = new ArrayList<>();
    private final List<StepAction> actions = new ArrayList<>();
    private final List<Statement> pending = new ArrayList<>();

    private final StepValues values;
    private final boolean hasIf;

    private StepReader(List<Node.Entry> entries, ReaderContext context) {
        this.context = context;
        this.values = values(entries, context);
        this.hasIf = entries.stream().anyMatch(entry -> entry.word().equals("if"));
    }

    /**
     * They are worked out as the step begins, so a {@code let} after an assignment would seem to see what it cannot.
     */
    private static StepValues values(List<Node.Entry> entries, ReaderContext context) {
        StepValues values = new StepValues(context.parameters());
        boolean hasActed = false;
        for (Node.Entry entry : entries) {
            if (entry.word().equals("let")) {
                if (hasActed) {
                    throw entry.line()
                            .error("'let' reads the font as the step begins; put it before "
                                    + "what the step does, or start a new step with it");
                }
                for (Node.Entry let : entry.value().entries("let")) {
                    StepValues earlier = values;
                    values = let.line()
                            .citing(() -> earlier.let(let.key(), let.value().text(let.key())));
                }
            }
            hasActed |= !FILTERS.contains(entry.word());
        }
        return values;
    }

    static Step read(List<Node.Entry> entries, ReaderContext context) {
        requireNoListing(entries);
        StepReader step = new StepReader(entries, context);
        Keywords.once(entries, List.of("face")).forEach(step::accept);
        step.closeAssignments();
        // 'when' is tested first, so that 'if' is not asked about a font that it was not written for.
        List<Predicate<Face>> conditions =
                Stream.concat(step.whens.stream(), step.ifs.stream()).toList();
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
                choices(withParameters(entry).value())
                        .forEach(item -> files.add(FilePattern.ofGlob(item.text("files"), item.line(), context)));
            case "face" ->
                choices(withParameters(entry).value())
                        .forEach(item -> faces.add(Step.faceIndex(item.text("face"), item.line())));
            case "when" ->
                Leaf.of(withParameters(entry).value().entries("when"), context).forEach(this::addCondition);
            case "if" -> ifs.add(value.line().citing(() -> values.condition(value.text("if"), value.line())));
            case "let" -> {}
            case "set" -> assign(Operation.SET, value.entries("set"));
            case "fill" -> assign(Operation.FILL, value.entries("fill"));
            case "add" -> assign(Operation.ADD, value.entries("add"));
            case "remove" -> assign(Operation.REMOVE, value.entries("remove"));
            case "copy" ->
                choices(value).forEach(item -> addAction(CopyReader.read(item, values.declared(), hasIf, context)));
            case "own" -> addAction(own(entry));
            case "upgrade" ->
                entry.line()
                        .citing(() -> Commands.upgrade(withParameters(entry)))
                        .ifPresent(this::addAction);
            case "fix" ->
                entry.line().citing(() -> Commands.fix(withParameters(entry))).ifPresent(this::addAction);
            default -> {
                requireNoMisspeltWord(entry);
                assign(Operation.SET, List.of(entry));
            }
        }
    }

    private Node.Entry withParameters(Node.Entry entry) {
        return new Node.Entry(entry.line(), entry.key(), Texts.filled(entry.value(), values.declared()));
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
        whens.add(face -> any.stream().anyMatch(condition -> condition.test(face)));
    }

    private void assign(Operation operation, List<Node.Entry> entries) {
        Variables variables = values.declared();
        for (Statement one : assignments(operation, entries, variables)) {
            if (operation != Operation.FILL && !variables.isEmpty()) {
                warnOfUnfilledBraces(one, variables);
            }
            if (!variables.isEmpty()
                    && one.texts()
                            .anyMatch(text -> variables.occurIn(text) && (hasIf || variables.areAwaitedBy(text)))) {
                addAction(LateStatement.of(one, values));
            } else {
                pending.add(one);
            }
        }
    }

    /** In "{$version} {name.6}" only the variable is filled in. The setting family reads its own {family}. */
    private void warnOfUnfilledBraces(Statement one, Variables variables) {
        if (one.value() instanceof Node.Text text
                && variables.occurIn(text.value())
                && !one.target().group().equals(Target.SETTINGS)
                && text.line()
                        .citing(() -> variables.literal(text.value()))
                        .outline("")
                        .contains("{")) {
            context.warn(one.line() + ": in " + Escapes.quoted(text.value())
                    + ", only the values after $ are filled in; put it under 'fill' to have the font's too");
        }
    }

    private List<Statement> assignments(Operation operation, List<Node.Entry> entries, Variables variables) {
        List<Statement> assignments = new ArrayList<>();
        for (Leaf leaf : Leaf.of(entries, context)) {
            assignments.add(new Statement(leaf.target(), operation, leaf.value(), leaf.line(), variables));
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
                glyphs.value().text("glyphs"),
                Statements.of(assignments(Operation.SET, entries, Variables.NONE)),
                own.line());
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
