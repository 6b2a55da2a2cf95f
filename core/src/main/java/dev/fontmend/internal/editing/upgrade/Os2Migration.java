package dev.fontmend.internal.editing.upgrade;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Measurements;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.EastAsian;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.FsType;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes an OS/2 table to another version, or completes a short one, so that the font still means what it did. */
public final class Os2Migration {
    private static final TableLayout LAYOUT = Os2Fields.LAYOUT;
    private static final int VERSION_7_TO_9 = FsSelection.USE_TYPO_METRICS.since();

    private final Draft draft;
    private final Face face;
    private final FieldTable before;
    private final int from;
    private final int to;
    private final Set<Field> kept;
    private final NewFields newFields;
    private final Map<Field, String> reasons = new HashMap<>();
    private FieldTable table;

    private Os2Migration(Draft draft, int to, Set<Field> kept) {
        this.draft = draft;
        this.face = draft.face();
        this.before = face.fields(LAYOUT).orElse(FieldTable.of(LAYOUT, new byte[0]));
        this.from = before.has(Os2Fields.VERSION) ? before.version() : to;
        this.to = to;
        this.kept = kept;
        this.newFields = new NewFields(face, to);
        byte[] carried = Arrays.copyOf(before.toByteArray(), Math.min(before.length(), LAYOUT.length(from)));
        this.table = FieldTable.of(LAYOUT, Arrays.copyOf(carried, LAYOUT.length(to)))
                .withUnchecked(Os2Fields.VERSION, BigInteger.valueOf(to));
    }

    /** Leaves a whole table of this version or a later one alone. Only a forced edit may lose a {@link FontPage}. */
    public static void raise(Draft draft, int version, Set<Field> kept) {
        FieldTable table = draft.face().fields(LAYOUT).orElse(null);
        if (table == null || table.version() < version || table.length() < LAYOUT.length(table.version())) {
            new Os2Migration(draft, table == null ? version : Math.max(version, table.version()), kept).run();
        }
    }

    /** Leaves a table of exactly this version alone. */
    public static void move(Draft draft, int version, Set<Field> kept) {
        if (Tables.getOr(draft.face(), Os2Fields.VERSION, -1) != version) {
            new Os2Migration(draft, requireKnown(version), kept).run();
        }
    }

    public static int requireKnown(int version) {
        if (version < 0 || version > LAYOUT.latestVersion()) {
            throw new InvalidValueException(
                    "OS/2 has the versions 0 to " + LAYOUT.latestVersion() + ", not " + version);
        }
        return version;
    }

    private void run() {
        if (to > from) {
            FontPage.of(face).ifPresent(this::giveUp);
        }
        for (Field field : LAYOUT.storedFields()) {
            if (table.has(field) && !before.has(field) && !field.selectsVersion()) {
                store(
                        field,
                        isKept(field) && Measurements.canMeasure(field)
                                ? new Choice(0, "kept from being measured")
                                : newFields.valueOf(field));
            }
        }
        if (to > from) {
            upgradeUnicodeRanges();
            upgradeEmbedding();
            upgradeSelection();
        } else if (to < from) {
            dropLaterBits();
        }
        Field average = Os2Fields.X_AVG_CHAR_WIDTH;
        // Windows takes this field for the cell width of a fixed-pitch font, and twice it for the width of an
        // ideograph. In those fonts it must not change.
        if (average.letterWeights(from).isEmpty() != average.letterWeights(to).isEmpty()
                && isOpen(average)
                && !Pitch.isFixedByAnySign(face)
                && !EastAsian.hasCharacters(face)) {
            revise(average, newFields.measured(average));
        }
        draft.replace(face.with(table), changes());
    }

    private void giveUp(FontPage page) {
        Field field = Os2Fields.FS_SELECTION;
        draft.refuseUnlessForced(new EditException("the high byte of " + field + " is " + page
                + ", which is read only in version 0: in version " + to + ", " + page.loss()));
        revise(field, new Choice(number(field) & ~FontPage.MASK, "only version 0 has font pages"));
        draft.warn(page + " is read only in version 0, so " + page.loss());
    }

    private void upgradeUnicodeRanges() {
        Field ranges = Os2Fields.UL_UNICODE_RANGE;
        BigInteger claimed = table.get(ranges).orElseThrow();
        if (!isOpen(ranges)) {
            return;
        }
        if (from == 0 || claimed.signum() == 0) {
            revise(ranges, newFields.measured(ranges));
        } else if (BitFields.laterThan(ranges, to).signum() == 0
                && BitFields.laterThan(ranges, from).signum() != 0) {
            BigInteger doubtful = claimed.andNot(ranges.definedBits(from).andNot(BitFields.laterThan(ranges, from)));
            BigInteger uncovered = doubtful.signum() == 0
                    ? doubtful
                    : doubtful.andNot(newFields.measured(ranges).value());
            revise(
                    ranges,
                    new Choice(
                            claimed.andNot(uncovered),
                            "these bits were reserved or meant something else, and cmap has nothing of today's blocks"));
        }
    }

    private void upgradeEmbedding() {
        Field field = Os2Fields.FS_TYPE;
        int permissionBits = field.exclusiveBits(LAYOUT.latestVersion()).intValue();
        if (reaches(FsType.NO_SUBSETTING.since())) {
            BigInteger limits = table.get(field).orElseThrow().and(BitFields.laterThan(field, from));
            if (limits.signum() != 0 && isOpen(field)) {
                draft.warn(field + " lost bits that mean nothing in version " + from
                        + ", but that some PDF libraries obeyed: " + Meanings.flipped(field, limits, BigInteger.ZERO));
            }
            revise(
                    field,
                    new Choice(number(field) & permissionBits, "bits 4 to 15 meant nothing, and would gain force"));
        }
        if (field.exclusiveBits(from).signum() == 0 && field.exclusiveBits(to).signum() != 0) {
            revise(
                    field,
                    new Choice(
                            (number(field) & ~permissionBits) | Permission.of(number(field)).mask,
                            "of bits 0 to 3, only the least restrictive permission may stay"));
        }
    }

    private void upgradeSelection() {
        Field field = Os2Fields.FS_SELECTION;
        if (!reaches(VERSION_7_TO_9)) {
            return;
        }
        dropReservedSelection();
        int gaining = number(field) & BitFields.laterThan(field, from).intValue();
        if (gaining != 0) {
            draft.warn(field + " already had bits that version " + VERSION_7_TO_9 + " gives force to, and they stay: "
                    + Meanings.flipped(field, BigInteger.ZERO, BigInteger.valueOf(gaining)));
        }
    }

    private void dropReservedSelection() {
        Field field = Os2Fields.FS_SELECTION;
        revise(
                field,
                new Choice(
                        number(field)
                                & field.definedBits(LAYOUT.latestVersion()).intValue(),
                        "these bits are reserved"));
    }

    private void dropLaterBits() {
        if (to == 0) {
            // In version 0, the reserved bits could be read as a font page.
            dropReservedSelection();
        }
        for (Field field : LAYOUT.fields()) {
            if (table.has(field)) {
                revise(
                        field,
                        new Choice(
                                table.get(field).orElseThrow().andNot(BitFields.laterThan(field, to)),
                                "version " + to + " lacks these bits"));
            }
        }
    }

    private boolean reaches(int version) {
        return from < version && to >= version;
    }

    private int number(Field field) {
        return table.get(field).orElseThrow().intValue();
    }

    private boolean isKept(Field field) {
        return kept.contains(field) || kept.contains(field.parent().orElse(field));
    }

    private boolean isOpen(Field field) {
        return before.has(field) && !isKept(field);
    }

    private void revise(Field field, Choice choice) {
        for (Field stored : BitFields.stored(field)) {
            BigInteger value = field.equals(stored) ? choice.value() : BitFields.share(stored, choice.value());
            if (isOpen(stored) && !value.equals(table.get(stored).orElseThrow())) {
                store(stored, new Choice(value, choice.reason()));
            }
        }
    }

    private void store(Field field, Choice choice) {
        if (!field.fits(choice.value())) {
            throw new EditException(field + " would have to be " + choice.value() + " (" + choice.reason()
                    + "), which does not fit the field");
        }
        table = table.withUnchecked(field, choice.value());
        String earlier = reasons.get(field);
        reasons.put(field, earlier == null ? choice.reason() : earlier + "; " + choice.reason());
    }

    private List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (Field field : LAYOUT.storedFields()) {
            if (!before.get(field).equals(table.get(field))) {
                Change change = Change.of(field, before, table);
                changes.add(
                        field.selectsVersion()
                                ? change
                                : change.because(reasons.getOrDefault(field, "version " + to + " lacks the field")));
            }
        }
        if (before.length() > LAYOUT.length(from)) {
            changes.add(Change.of("OS/2.extraBytes", Value.of(before.length() - LAYOUT.length(from)), Value.of(0))
                    .because("bytes past the last field are not field values, and were dropped"));
        }
        return changes;
    }
}
