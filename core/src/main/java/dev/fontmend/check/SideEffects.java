package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.MetricDeltas;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Warns of what an edit does to a font that no rule could see, because the result alone looks sound. */
final class SideEffects {
    private static final List<Field> LINE = List.of(
            HheaFields.ASCENDER,
            HheaFields.DESCENDER,
            Os2Fields.S_TYPO_ASCENDER,
            Os2Fields.S_TYPO_DESCENDER,
            Os2Fields.US_WIN_ASCENT,
            Os2Fields.US_WIN_DESCENT);

    private SideEffects() {}

    static List<String> between(Face before, Face after, Subjects changed) {
        List<String> warnings = new ArrayList<>();
        for (Field field : changed.fields()) {
            if (Tables.has(before, field) && Tables.has(after, field)) {
                of(field, before, after).ifPresent(warnings::add);
            }
        }
        if (after.tags().contains("VDMX")
                && !changed.tables().contains("VDMX")
                && !Collections.disjoint(changed.fields(), LINE)) {
            warnings.add("VDMX still holds the old ascent and descent, which Windows and Chromium use for hinted text;"
                    + " drop it with table.VDMX=");
        }
        return warnings;
    }

    private static Optional<String> of(Field field, Face before, Face after) {
        if (field.table().equals(MaxpFields.LAYOUT.tag())
                && Tables.require(after, field) < Tables.require(before, field)) {
            return Optional.of(field + " was lowered; a glyph or hinting program that needs more no longer renders");
        }
        if (field.equals(HeadFields.UNITS_PER_EM)) {
            return Optional.of(field + " changed and the outlines and metrics did not, so all text changes size");
        }
        if (field.equals(Os2Fields.FS_SELECTION) && Tables.require(after, Os2Fields.VERSION) == 0) {
            return FontPage.of(before)
                    .filter(page -> !FontPage.of(after).equals(Optional.of(page)))
                    .map(page -> "the high byte of " + field + " was " + page + ", so " + page.loss());
        }
        if (field.mvarTag().isPresent()
                && after.tags().contains(Tag.MVAR)
                && MetricDeltas.exist(
                        Tables.bytes(after, Tag.MVAR).orElseThrow(),
                        field.mvarTag().get())) {
            return Optional.of(
                    field + " has MVAR deltas, so it moves by the same amount at every position of the axes");
        }
        return Optional.empty();
    }
}
