package dev.fontmend.check;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.naming.NameBuilder;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.needs.Removal;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Advice on tables that are missing, empty or unusable. Some can be built from the others, and some can be dropped. */
final class AbsentTables {
    private AbsentTables() {}

    static void reportMissing(Inspection font, Rule rule, String tag, String problem) {
        Optional<Consumer<Draft>> builder = builderOf(font, rule, tag);
        if (builder.isEmpty()) {
            font.advise(tag, problem, Inspection.REBUILD);
            return;
        }
        font.fixable(tag, problem, draft -> {
            draft.replace(draft.face().withoutTable(tag), List.of());
            builder.get().accept(draft);
        });
    }

    static void reportEmpty(Inspection font, Rule rule, String tag, String problem) {
        if (builderOf(font, rule, tag).isPresent()) {
            reportMissing(font, rule, tag, problem);
        } else {
            adviseDropping(font, tag, problem);
        }
    }

    /**
     * Advises dropping a table together with those that need it, if the font still works then.
     *
     * @param shownTag as messages show it
     */
    static void adviseDropping(Inspection font, String shownTag, String problem) {
        List<String> tags = font.face.tags().stream()
                .filter(tag -> Tags.display(tag).equals(shownTag))
                .toList();
        Removal removal = Removal.of(Tables.of(font.face), tags);
        // A tag that is shown with escapes cannot be typed.
        if (tags.isEmpty() || shownTag.contains("\\") || !removal.leavesAWorkingFont()) {
            font.advise(shownTag, problem, Inspection.REBUILD);
        } else {
            font.suggest(
                    shownTag,
                    problem,
                    removal.tags().stream()
                            .map(tag -> "table." + Tags.display(tag) + "=")
                            .toArray(String[]::new));
        }
    }

    private static Optional<Consumer<Draft>> builderOf(Inspection font, Rule rule, String tag) {
        if (tag.equals(PostFields.LAYOUT.tag()) && font.has(HeadFields.UNITS_PER_EM)) {
            return Optional.of(NewPost::build);
        }
        if (tag.equals(Tag.NAME) && font.has(HeadFields.MAC_STYLE)) {
            return Optional.of(draft -> NameBuilder.build(draft, rule.name()));
        }
        return tag.equals(Os2Fields.LAYOUT.tag())
                ? Optional.of(draft -> Os2Migration.raise(draft, Os2Fields.LAYOUT.latestVersion(), Set.of()))
                : Optional.empty();
    }
}
