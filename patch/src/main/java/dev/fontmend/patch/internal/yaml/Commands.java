package dev.fontmend.patch.internal.yaml;

import dev.fontmend.check.Checker;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.FixAction;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.Os2Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of a step that do what the command of the same name does. */
final class Commands {
    private Commands() {}

    /** Empty if it is switched off, as for {@link #fix}. */
    static Optional<StepAction> upgrade(Node.Entry entry) {
        return upgradeOf(entry).map(upgrade -> options -> options.force() ? upgrade.forcing() : upgrade);
    }

    private static Optional<Os2Upgrade> upgradeOf(Node.Entry entry) {
        Os2Upgrade latest = Os2Upgrade.to(Os2Fields.LAYOUT.latestVersion());
        if (entry.value() instanceof Node.Entries) {
            Map<String, Node> options = Keywords.options(entry, "to", "keep");
            Node to = options.get("to");
            Node keep = options.get("keep");
            return Optional.of((to == null ? latest : Os2Upgrade.parse(to.text("to")))
                    .keepingNamed(keep == null ? List.of() : keep.texts("keep")));
        }
        String text = entry.value().text("upgrade");
        if (text.chars().anyMatch(Character::isDigit)) {
            return Optional.of(Os2Upgrade.parse(text));
        }
        return Keywords.truth(entry) ? Optional.of(latest) : Optional.empty();
    }

    static Optional<StepAction> fix(Node.Entry entry) {
        Checker checker = Checker.all();
        Node advice = null;
        if (entry.value() instanceof Node.Text) {
            if (!Keywords.truth(entry)) {
                return Optional.empty();
            }
        } else {
            Map<String, Node> options = entry.value() instanceof Node.Items
                    ? Map.of("only", entry.value())
                    : Keywords.options(entry, "only", "skip", "advice");
            advice = options.get("advice");
            Node only = options.get("only");
            Node skip = options.get("skip");
            checker = only == null ? checker : checker.only(only.texts("only"));
            checker = skip == null ? checker : checker.skipping(skip.texts("skip"));
        }
        checker = advice == null ? checker : checker.takingAdvice(advice.texts("advice"));
        return Optional.of(new FixAction(checker.fix(), advice != null));
    }
}
