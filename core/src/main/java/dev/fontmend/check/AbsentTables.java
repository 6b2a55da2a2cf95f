package dev.fontmend.check;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.naming.NameBuilder;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tables that are missing or have no bytes, as in a font out of a document. Some can be built from the others. */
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

    /** The fault is that of the file: since then, the face may have lost the table or been given another. */
    static void reportEmpty(Inspection font, Rule rule, String tag, String problem) {
        if (font.face.tags().stream()
                .noneMatch(stored -> Tags.display(stored).equals(tag)
                        && font.face.table(stored).orElseThrow().length == 0)) {
            return;
        }
        // A tag that is shown with escapes cannot be typed.
        if (tag.contains("\\")
                || Stream.of(KnownTable.values())
                        .anyMatch(table -> table.tag().equals(tag)
                                && (table.required() || table.twin().isPresent()))) {
            reportMissing(font, rule, tag, problem);
        } else {
            font.suggest(tag, problem, "table." + tag + "=");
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
