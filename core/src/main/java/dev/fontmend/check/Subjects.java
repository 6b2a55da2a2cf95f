package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cff.CffAudit;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parts of a face: those that a rule reads, or those that an edit changed. After an edit, a rule runs only if the two
 * overlap. A rule need not declare what it reads only to word its advice.
 *
 * @param tables by their padded tags. A table counts as changed if any of its bytes differ, or if it came or went
 */
record Subjects(Set<Field> fields, Set<String> tables, Set<Summary> summaries) {
    /** Something that is worked out from several tables, and that most edits of those tables leave as it is. */
    enum Summary {
        /** The family and the style of {@link Face#identity}. Its classes and votes read fields besides. */
        FAMILY_AND_STYLE,
        /**
         * The characters, and the glyphs' outlines and advances: all that {@link Face#measurements} gives but layout.
         */
        GLYPHS,
        /** Which tables there are. */
        TABLE_LIST
    }

    static final Subjects NONE = new Subjects(Set.of(), Set.of(), Set.of());

    private static final Subjects NAME_SOURCES = reads(Tag.NAME, Tag.FVAR, Tag.STAT, Tag.CFF);

    /** A face that has no names gets its style from these. */
    private static final Subjects STYLE_NUMBERS =
            reads(Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE, Os2Fields.US_WEIGHT_CLASS, Os2Fields.US_WIDTH_CLASS);

    private static final Subjects GLYPH_SOURCES = reads(Tag.CMAP, Tag.HMTX, Tag.GLYF, Tag.LOCA, Tag.CFF2)
            .and(MaxpFields.NUM_GLYPHS, HheaFields.NUMBER_OF_H_METRICS, HeadFields.INDEX_TO_LOC_FORMAT);

    static Subjects reads(Field... fields) {
        return NONE.and(fields);
    }

    static Subjects reads(String... tables) {
        return NONE.and(tables);
    }

    /** A part of a field, such as a PANOSE digit, stands for the whole field. */
    Subjects and(Field... more) {
        Set<Field> all = new HashSet<>(fields);
        for (Field field : more) {
            all.add(field.parent().orElse(field));
        }
        return new Subjects(all, tables, summaries);
    }

    Subjects and(String... more) {
        Set<String> all = new HashSet<>(tables);
        for (String tag : more) {
            all.add(Tags.padded(tag));
        }
        return new Subjects(fields, all, summaries);
    }

    Subjects and(Summary... more) {
        Set<Summary> all = new HashSet<>(summaries);
        Collections.addAll(all, more);
        return new Subjects(fields, tables, all);
    }

    // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subjects that
                && fields.equals(that.fields)
                && tables.equals(that.tables)
                && summaries.equals(that.summaries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fields, tables, summaries);
    }

    boolean overlaps(Subjects other) {
        return !Collections.disjoint(fields, other.fields)
                || !Collections.disjoint(tables, other.tables)
                || !Collections.disjoint(summaries, other.summaries);
    }

    /** Compares the faces themselves, so the answer does not depend on how the edit was written or reported. */
    static Subjects thatDiffer(Face before, Face after) {
        Subjects changed = new Subjects(new LinkedHashSet<>(), new HashSet<>(), EnumSet.noneOf(Summary.class));
        Set<String> tags = new LinkedHashSet<>(before.tags());
        tags.addAll(after.tags());
        for (String tag : tags) {
            if (!isSame(before, after, tag)) {
                changed.tables.add(tag);
                FieldCatalogue.table(tag).ifPresent(layout -> changed.addFields(layout, before, after));
            }
        }
        boolean isSameList = tags.size() == before.tags().size()
                && tags.size() == after.tags().size();
        if (!isSameList) {
            changed.summaries.add(Summary.TABLE_LIST);
        }
        if (changed.overlaps(NAME_SOURCES) || (changed.overlaps(STYLE_NUMBERS) && !hasStyleName(after))) {
            changed.summaries.add(Summary.FAMILY_AND_STYLE);
        }
        if (changed.overlaps(GLYPH_SOURCES)
                || (changed.tables.contains(Tag.CFF) && !hasSameCharstrings(before, after))
                || (!isSameList && Bitmaps.areAmong(List.copyOf(changed.tables)))) {
            changed.summaries.add(Summary.GLYPHS);
        }
        return changed;
    }

    private void addFields(TableLayout layout, Face before, Face after) {
        Optional<FieldTable> old = before.fields(layout);
        Optional<FieldTable> now = after.fields(layout);
        for (Field field : layout.fields()) {
            if (old.isEmpty()
                    || now.isEmpty()
                    || !old.get().get(field).equals(now.get().get(field))) {
                fields.add(field);
            }
        }
    }

    private static boolean isSame(Face before, Face after, String tag) {
        try {
            return before.hasSameTable(after, tag);
        } catch (FontFormatException | LimitExceededException damaged) {
            return false;
        }
    }

    private static boolean hasStyleName(Face face) {
        try {
            return !StyleName.of(Tables.english(face, NameId.SUBFAMILY).orElse(""))
                    .words()
                    .isEmpty();
        } catch (FontFormatException | LimitExceededException damaged) {
            return false;
        }
    }

    /** A rename rewrites the CFF table, and must not have every outline measured again. */
    private static boolean hasSameCharstrings(Face before, Face after) {
        Optional<Bytes> old = Tables.bytes(before, Tag.CFF);
        Optional<Bytes> now = Tables.bytes(after, Tag.CFF);
        return old.isPresent() && now.isPresent() && CffAudit.haveSameCharstrings(old.get(), now.get());
    }
}
