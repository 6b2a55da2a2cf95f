package dev.fontmend.internal.editing.field;

import dev.fontmend.Change;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.PostVersion;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * {@code post.version=3}, which drops the glyph names. Any font can take this version, since it has no data after the
 * header.
 */
final class GlyphNameDrop implements Action {
    static boolean isAskedBy(Field field, BigInteger value) {
        return field.equals(PostFields.VERSION) && value.longValue() == PostVersion.NO_NAMES.value();
    }

    @Override
    public void apply(Draft draft) {
        FieldTable before = draft.tableOf(PostFields.VERSION);
        FieldTable renumbered =
                before.withUnchecked(PostFields.VERSION, BigInteger.valueOf(PostVersion.NO_NAMES.value()));
        if (renumbered.equals(before)) {
            return;
        }
        FieldTable header =
                FieldTable.of(PostFields.LAYOUT, Arrays.copyOf(renumbered.toByteArray(), PostFields.LAYOUT.length(0)));
        draft.replace(
                draft.face().with(header),
                List.of(Change.of(PostFields.VERSION, before, header).because("its glyph names are dropped")));
    }
}
