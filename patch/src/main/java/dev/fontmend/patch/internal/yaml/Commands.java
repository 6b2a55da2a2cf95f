package dev.fontmend.patch.internal.yaml;

import dev.fontmend.Edit;
import dev.fontmend.FontFile;
import dev.fontmend.check.Checker;
import dev.fontmend.edit.Copy;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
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

    /** Takes one item of the key's list, or its only value. */
    static StepAction copy(Node item, ReaderContext context) {
        Map<String, Node> options =
                Keywords.options(new Node.Entry(item.line(), "copy", item), "from", "fields", "face");
        Node from = options.get("from");
        Node fields = options.get("fields");
        Node face = options.get("face");
        if (from == null || fields == null || fields.items().isEmpty()) {
            throw item.line().error("copy needs 'from', a font, and 'fields', a list of what to take from it");
        }
        FontFile file = from.line().citing(() -> context.source(from.text("from")));
        int index = face == null ? 0 : Step.faceIndex(face.text("face"), face.line());
        if (index >= file.faces().size() || (face == null && file.faces().size() > 1)) {
            throw from.line()
                    .error(from.text("from") + " has "
                            + Spelling.count(file.faces().size(), "face")
                            + "; choose one with 'face' beside 'from', counting from 0");
        }
        try {
            return copying(Copy.from(file.face(index), fields.texts("fields")), item.line());
        } catch (FontException e) {
            throw fields.line().error(e.problem());
        }
    }

    private static StepAction copying(Copy copy, Line line) {
        return StepAction.of(
                options -> {
                    Copy forced = options.force() ? copy.forcing() : copy;
                    return StepAction.citing(line, options.upgrade() ? forced.upgrading() : forced);
                },
                copy.hasDoubtfulValue());
    }

    static Optional<StepAction> fix(Node.Entry entry) {
        Checker checker = Checker.all();
        if (entry.value() instanceof Node.Text) {
            if (!Keywords.truth(entry)) {
                return Optional.empty();
            }
        } else {
            Map<String, Node> options = entry.value() instanceof Node.Items
                    ? Map.of("only", entry.value())
                    : Keywords.options(entry, "only", "skip");
            Node only = options.get("only");
            Node skip = options.get("skip");
            checker = only == null ? checker : checker.only(only.texts("only"));
            checker = skip == null ? checker : checker.skipping(skip.texts("skip"));
        }
        Edit fix = checker.fix();
        return Optional.of(options -> fix);
    }
}
