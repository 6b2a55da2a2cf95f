package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.editing.names.NameTransfer;
import dev.fontmend.internal.face.Ems;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.needs.MaxpLimits;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.Unit;
import dev.fontmend.table.VheaFields;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Takes whole tables from another face. They go together, since they may share names and need one another. */
public final class TableCopy implements Action {
    /** The fields that tell how other tables are laid out, and so stay with those. */
    private static final Map<Field, List<String>> DESCRIBING = Map.of(
            HheaFields.NUMBER_OF_H_METRICS, List.of(Tag.HMTX),
            VheaFields.NUM_OF_LONG_VER_METRICS, List.of(Tag.VMTX),
            HeadFields.INDEX_TO_LOC_FORMAT, List.of(Tag.LOCA),
            HeadFields.GLYPH_DATA_FORMAT, List.of(Tag.GLYF),
            HeadFields.UNITS_PER_EM, List.of(),
            HeadFields.CHECK_SUM_ADJUSTMENT, List.of(),
            MaxpFields.NUM_GLYPHS, List.of(Tag.GLYF, Tag.CFF, Tag.CFF2));

    private static final String MAXP = MaxpFields.LAYOUT.tag();
    private static final Set<Fault.Kind> DAMAGE =
            Set.of(Fault.Kind.EMPTY_TABLE, Fault.Kind.TABLE_CUT_SHORT, Fault.Kind.DAMAGED_OUTLINES);

    private final Face source;
    private final Set<String> tags;
    private final String reason;

    /** The source has each of the tables. */
    public TableCopy(Face source, Set<String> tags, String reason) {
        this.source = source;
        this.tags = new LinkedHashSet<>(tags);
        this.reason = reason;
    }

    @Override
    public void apply(Draft draft) {
        Face before = draft.face();
        if (tags.contains(Tag.NAME)) {
            copyWithNameTable(draft);
        } else {
            NameTransfer names = new NameTransfer(
                    source,
                    tags,
                    draft,
                    NameReferences.orphanedBy(before, tags),
                    NameReferences.of(before, tag -> !tags.contains(tag)).ids());
            tags.forEach(tag -> put(draft, tag, fitted(tag, names.table(source, tag), before), reason));
            names.writeNames(draft, reason + ", for the tables that reference it");
        }
        Fit fit = new Fit(source, before, draft);
        for (String tag : tags) {
            if (!before.hasSameTable(source, tag)) {
                Optional<String> problem =
                        fit.problem(tag).or(() -> damageOf(tag)).map(why -> new TableTarget(tag).label() + " " + why);
                problem.map(EditException::new).ifPresent(draft::refuseUnlessForced);
                problem.ifPresent(draft::warn);
            }
        }
        followCopiedTables(draft);
        raiseLimits(before, draft);
        BrokenNeeds.ofCopy(tags, source, before, draft);
    }

    /** A copy would have a right length and checksum, and nothing would show that it is damaged. */
    private Optional<String> damageOf(String tag) {
        return source.faults().stream()
                .filter(fault -> DAMAGE.contains(fault.kind()) && fault.field().equals(Tags.display(tag)))
                .map(fault -> "is damaged in the source: " + fault.message())
                .findFirst();
    }

    private void raiseLimits(Face before, Draft draft) {
        for (MaxpLimits.TooLow limit : tooLowLimits(Tables.of(draft.face()), before)) {
            draft.set(limit.limit(), limit.needed(), Tags.display(limit.table()) + " needs it");
        }
    }

    /** A limit that the font had too low for its own tables is not the business of a copy that leaves those alone. */
    private List<MaxpLimits.TooLow> tooLowLimits(TableSet result, Face before) {
        if (Stream.concat(MaxpLimits.USERS.stream(), Stream.of(MAXP)).noneMatch(tags::contains)) {
            return List.of();
        }
        return MaxpLimits.tooLowIn(result, tag -> Tables.of(tags.contains(tag) ? source : before));
    }

    /** The source's name table lacks the names that the face's own tables reference, so those are carried into it. */
    private void copyWithNameTable(Draft draft) {
        Face before = draft.face();
        Set<String> own = new LinkedHashSet<>(before.tags());
        own.removeAll(tags);
        Edited copied = Draft.edit(before, draft.options(), inner -> {
            tags.forEach(tag -> put(inner, tag, fitted(tag, source.table(tag).orElseThrow(), before), reason));
            NameTransfer names = new NameTransfer(
                    withReadableNames(before),
                    own,
                    inner,
                    new BitSet(),
                    NameReferences.of(source, tags::contains).ids());
            own.stream()
                    .filter(tag -> !NameReferences.of(before, tag::equals).ids().isEmpty())
                    .forEach(tag ->
                            put(inner, tag, names.table(before, tag), "its names have other IDs in the copied table"));
            names.writeNames(inner, "the font's own tables reference it");
        });
        if (before.tags().size() != copied.face().tags().size()
                || before.tags().stream().anyMatch(tag -> !before.hasSameTable(copied.face(), tag))) {
            draft.take(copied, reason);
        }
    }

    /** A damaged table is a good reason to copy a sound one. */
    private Face withReadableNames(Face face) {
        try {
            face.names();
            return face;
        } catch (FontFormatException damaged) {
            return face.withTable(Tag.NAME, source.table(Tag.NAME).orElseThrow());
        }
    }

    private static void put(Draft draft, String tag, byte[] bytes, String why) {
        new TableTarget(tag).replace(draft, draft.face().withTable(tag, bytes), why);
    }

    /** A declared table with its font units scaled, and still true to the tables of the face that it describes. */
    private byte[] fitted(String tag, byte[] bytes, Face face) {
        Optional<TableLayout> layout = FieldCatalogue.table(tag);
        if (layout.isEmpty()) {
            return bytes;
        }
        FieldTable table = FieldTable.of(layout.get(), bytes);
        for (Field field : layout.get().storedFields()) {
            Optional<BigInteger> value = table.get(field);
            if (value.isPresent() && DESCRIBING.containsKey(field) && !describesCopiedTable(field)) {
                table = table.withUnchecked(field, Tables.get(face, field).orElse(value.get()));
            } else if (value.isPresent()
                    && field.unit().equals(Optional.of(Unit.FONT_UNITS))
                    && Tables.has(face, HeadFields.UNITS_PER_EM)) {
                BigInteger scaled =
                        Ems.scaled(new BigDecimal(value.get()), source, face).toBigInteger();
                if (!field.fits(scaled)) {
                    throw new EditException(
                            field + " would have to be " + scaled + " on this font's em, which does not fit the field");
                }
                table = table.withUnchecked(field, scaled);
            }
        }
        // The limits are raised before maxp is put in, so that copying it a second time changes nothing.
        if (tag.equals(MAXP) && MaxpLimits.USERS.stream().noneMatch(tags::contains)) {
            for (MaxpLimits.TooLow limit : tooLowLimits(Tables.of(face).with(table), face)) {
                table = table.withUnchecked(limit.limit(), BigInteger.valueOf(limit.needed()));
            }
        }
        return table.toByteArray();
    }

    private boolean describesCopiedTable(Field field) {
        return DESCRIBING.getOrDefault(field, List.of()).stream().anyMatch(tags::contains);
    }

    private void followCopiedTables(Draft draft) {
        DESCRIBING.keySet().stream()
                .filter(field ->
                        describesCopiedTable(field) && Tables.has(source, field) && Tables.has(draft.face(), field))
                .sorted(Comparator.comparing(Field::qualifiedName))
                .forEach(field ->
                        draft.set(field, Tables.get(source, field).orElseThrow(), "it describes a table " + reason));
    }
}
