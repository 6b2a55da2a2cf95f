package dev.fontmend.patch.internal.yaml;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;

/** Reads a patch file as steps. The format is described in docs/patches.md. */
public final class PatchReader {
    static final String FORMAT_VERSION = "1";
    static final List<String> TOP_WORDS = List.of("fontmend", "force", "steps");

    private PatchReader() {}

    public static List<Step> read(TextFile file, ReaderContext context) {
        try {
            return stepsIn(
                    TreeReader.read(file.text(), file.name(), context.limits().maxPatchDepth()), context);
        } catch (InvalidValueException e) {
            throw Lookalikes.explain(e, file);
        }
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
