package dev.fontmend.patch.internal.yaml;

import dev.fontmend.check.Checker;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a patch file as steps. The format is described in docs/patches.md. */
public final class PatchReader {
    static final String FORMAT_VERSION = "1";
    static final List<String> TOP_WORDS = List.of("fontmend", "force", "params", "accept", "steps");

    private PatchReader() {}

    /** Takes the values that the caller gives for the patch's parameters. */
    public static List<Step> read(TextFile file, Map<String, String> given, ReaderContext context) {
        try {
            Node root =
                    TreeReader.read(file.text(), file.name(), context.limits().maxPatchDepth());
            context.declare(Parameters.of(parametersIn(root), given, file.name()));
            return stepsIn(root, context);
        } catch (InvalidValueException e) {
            throw Lookalikes.explain(e, file);
        }
    }

    private static List<Node.Entry> parametersIn(Node root) {
        List<Node.Entry> top = root instanceof Node.Entries map ? map.values() : List.of();
        return top.stream()
                .filter(entry -> entry.word().equals("params"))
                .findFirst()
                .map(entry -> entry.value().entries("params"))
                .orElse(List.of());
    }

    private static List<Step> stepsIn(Node root, ReaderContext context) {
        if (root instanceof Node.Items) {
            return stepsOf(root, context);
        }
        List<Node.Entry> loose = new ArrayList<>();
        Node steps = null;
        for (Node.Entry entry : Keywords.once(root.entries("a patch"), TOP_WORDS)) {
            switch (entry.word()) {
                case "fontmend" -> requireKnownVersion(entry);
                case "force" -> {
                    if (Keywords.truth(entry)) {
                        context.force();
                    }
                }
                case "params" -> {}
                case "accept" -> context.accept(rules(entry.value()));
                case "steps" -> steps = entry.value();
                default -> loose.add(entry);
            }
        }
        if (steps != null && !loose.isEmpty()) {
            throw loose.get(0)
                    .line()
                    .error(Escapes.quoted(loose.get(0).key()) + " stands beside 'steps'; move it into a step");
        }
        return steps != null ? stepsOf(steps, context) : List.of(StepReader.read(loose, context));
    }

    private static List<String> rules(Node list) {
        for (Node rule : list.items()) {
            rule.line().citing(() -> Checker.all().skipping(rule.texts("accept")));
        }
        return list.texts("accept");
    }

    private static void requireKnownVersion(Node.Entry entry) {
        String version = entry.value().text(entry.key());
        if (!version.equals(FORMAT_VERSION)) {
            throw entry.line()
                    .error("the patch has format version " + Escapes.quoted(version)
                            + ", and this fontmend reads version " + FORMAT_VERSION);
        }
    }

    private static List<Step> stepsOf(Node list, ReaderContext context) {
        List<Step> steps = new ArrayList<>();
        for (Node item : list.items()) {
            Step step = StepReader.read(item.entries("a step"), context);
            if (item.entries("a step").stream().allMatch(entry -> StepReader.FILTERS.contains(entry.word()))) {
                throw item.line()
                        .error("this step only chooses fonts; put what it does, such as 'set', under the same dash");
            }
            steps.add(step);
        }
        return steps;
    }
}
