package dev.fontmend.internal.editing.field;

import static java.util.Objects.requireNonNullElseGet;

import dev.fontmend.Face;
import dev.fontmend.Measurements;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.auto.AutoValue;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.measure.Measure;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.FieldParser;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A declared field, or a part of one. */
public final class FieldTarget implements Target {
    private final Field field;

    public FieldTarget(Field field) {
        this.field = field;
    }

    @Override
    public Optional<Field> field() {
        return Optional.of(field);
    }

    @Override
    public String label() {
        return field.qualifiedName();
    }

    @Override
    public Optional<Value> get(Face face) {
        return Tables.value(face, field);
    }

    @Override
    public Optional<String> text(Face face) {
        if (field.type() == FieldType.FIXED) {
            return Tables.get(face, field)
                    .map(bits -> Fixed.toIntendedDecimal(bits.intValue()).toPlainString());
        }
        // Padding is no part of a vendor's ID.
        return field.type() == FieldType.TAG
                ? Tables.get(face, field)
                        .map(tag ->
                                Escapes.bytes(Tags.fromNumber(tag.longValue()).replaceAll("[ \0]+$", "")))
                : Target.super.text(face);
    }

    @Override
    public boolean isNumber() {
        return field.parts().isEmpty()
                && !BitFields.hasBits(field)
                && !field.selectsVersion()
                && field.type() != FieldType.TAG
                && field.type() != FieldType.DATE
                && field.type() != FieldType.VERSION16;
    }

    @Override
    public boolean isInFontUnits() {
        return isNumber() && field.unit().equals(Optional.of(Unit.FONT_UNITS));
    }

    @Override
    public BigDecimal amount(String text) {
        return FieldParser.amount(field, text);
    }

    /** A list holds the ten digits of PANOSE, or bits by name or number. */
    @Override
    public String textOf(Node value) {
        if (value instanceof Node.Text || (field.type() != FieldType.DIGITS && !BitFields.hasBits(field))) {
            return value.text(label());
        }
        String items = String.join(",", value.texts(label()));
        return field.type() == FieldType.DIGITS ? items : "[" + items + "]";
    }

    @Override
    public Map<Target, Value> shownIn(Face face) {
        Map<Target, Value> words = new LinkedHashMap<>();
        for (Field stored : BitFields.stored(field)) {
            Target word = new FieldTarget(stored);
            word.get(face).ifPresent(value -> words.put(word, value));
        }
        return words;
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        return BitFields.hasBits(field)
                ? Optional.of(flipping(FieldParser.mask(field, text), adding))
                : Optional.empty();
    }

    /** Sets or clears the bits of the mask, and leaves the others. */
    Action flipping(BigInteger mask, boolean set) {
        return new Action() {
            @Override
            public void apply(Draft draft) {
                // An upgrade may change other bits of the field, so the old value is read after it.
                BigInteger old =
                        tableFor(draft, set ? mask : BigInteger.ZERO).get(field).orElse(BigInteger.ZERO);
                assign(draft, set ? old.or(mask) : old.andNot(mask), null);
            }

            @Override
            public boolean isDoubtful() {
                return set && isForbidden(mask);
            }
        };
    }

    @Override
    public Predicate<Face> having(String text) {
        FieldParser.parse(field, text, field.values());
        return face -> face.fields(Tables.layoutOf(field))
                .filter(table -> table.has(field))
                .filter(table -> standsFor(
                        table.get(field).orElseThrow(),
                        FieldParser.parse(field, text, Meanings.namedValues(table, field))))
                .isPresent();
    }

    /** A fraction also stands for the number that a tool cut it off from, as 2.09999 does for 2.1. */
    private boolean standsFor(BigInteger stored, BigInteger wanted) {
        return stored.equals(wanted)
                || (field.type() == FieldType.FIXED && wanted.equals(Fixed.toIntendedBits(stored.intValue())));
    }

    @Override
    public Action parse(String text) {
        String word = Scalars.trim(text).toLowerCase(Locale.ROOT);
        if (field.type() != FieldType.TAG
                && (word.equals("auto") || word.equals("auto-add") || word.equals("auto-prune"))) {
            return measuring(word);
        }
        if (field.type() == FieldType.DATE && word.equals("now")) {
            return draft -> assign(
                    draft,
                    BigInteger.valueOf(FontDate.toSeconds(
                            requireNonNullElseGet(draft.options().now(), BuildTime::now))),
                    null);
        }
        BigInteger value = FieldParser.parse(field, text, field.values());
        if (field.type() == FieldType.VERSION16 && GlyphNameDrop.isAskedBy(field, value)) {
            return new GlyphNameDrop();
        }
        Optional<String> slip = FieldParser.likelySlip(field, text);
        return new Action() {
            @Override
            public void apply(Draft draft) {
                if (slip.isPresent() && !Tables.get(draft.face(), field).equals(Optional.of(value))) {
                    draft.refuseUnlessForced(new InvalidValueException(field + ": " + slip.get()));
                }
                if (field.selectsVersion()) {
                    Os2Migration.move(draft, value.intValue(), Set.of());
                } else {
                    // The name of a PANOSE digit stands for different numbers in different family types.
                    assign(
                            draft,
                            field.parent().isEmpty()
                                    ? value
                                    : FieldParser.parse(
                                            field, text, Meanings.namedValues(tableFor(draft, BigInteger.ZERO), field)),
                            null);
                }
            }

            @Override
            public boolean isDoubtful() {
                return field.selectsVersion()
                        ? value.intValue() > Tables.layoutOf(field).latestVersion()
                        : slip.isPresent() || isForbidden(value);
            }
        };
    }

    private boolean isForbidden(BigInteger value) {
        TableLayout layout = Tables.layoutOf(field);
        FieldTable blank = FieldTable.of(layout, new byte[layout.length(layout.latestVersion())]);
        try {
            FieldTable latest = layout.equals(Os2Fields.LAYOUT)
                    ? blank.withUnchecked(Os2Fields.VERSION, BigInteger.valueOf(layout.latestVersion()))
                    : blank;
            return latest.with(field, value).equals(latest)
                    && (field.lockReason().isPresent() || !field.isInRange(value));
        } catch (InvalidValueException refused) {
            return true;
        }
    }

    private Action measuring(String word) {
        Optional<AutoValue> auto = word.equals("auto") ? AutoValue.of(field) : Optional.empty();
        if (auto.isPresent()) {
            return draft -> {
                tableFor(draft, BigInteger.ZERO);
                auto.get().apply(draft, field);
            };
        }
        if (!Measurements.canMeasure(field)
                || (!word.equals("auto") && field.parent().orElse(field).bits().isEmpty())) {
            throw new InvalidValueException(
                    Measurements.canMeasure(field)
                            ? word + " is only for the range fields; use auto"
                            : "it cannot be measured, so it takes no " + word);
        }
        return draft -> {
            FieldTable table = tableFor(draft, BigInteger.ZERO);
            BigInteger old = table.get(field).orElse(BigInteger.ZERO);
            BigInteger measured = draft.face()
                    .measurements()
                    .value(field)
                    .orElseThrow(() -> new EditException(
                            field + " cannot be measured: the font has no characters or outlines to take it from"));
            draft.set(
                    field,
                    word.equals("auto") ? measured : word.equals("auto-add") ? old.or(measured) : old.and(measured),
                    Measure.of(field).orElseThrow().source(table.version()));
        };
    }

    private void assign(Draft draft, BigInteger value, @Nullable String reason) {
        FieldTable table = tableFor(draft, value);
        draft.put(
                field,
                draft.options().force() && field.lockReason().isEmpty()
                        ? table.withUnchecked(field, value)
                        : table.with(field, value),
                reason);
    }

    /**
     * The field's table. If the edit may upgrade, OS/2 is first raised to the version that has the field and the bits
     * to be set.
     */
    private FieldTable tableFor(Draft draft, BigInteger value) {
        if (draft.options().upgrade() && field.table().equals(Os2Fields.LAYOUT.tag())) {
            Field whole = field.parent().orElse(field);
            BigInteger added = value.andNot(Tables.get(draft.face(), field).orElse(BigInteger.ZERO))
                    .shiftLeft(BitFields.firstBit(field));
            int version = field.since();
            for (int later = version; !whole.bits().isEmpty() && later < Os2Fields.LAYOUT.latestVersion(); later++) {
                version = added.and(whole.definedBits(later + 1))
                                        .andNot(whole.definedBits(later))
                                        .signum()
                                != 0
                        ? later + 1
                        : version;
            }
            if (!Tables.has(draft.face(), field) || version > Tables.require(draft.face(), Os2Fields.VERSION)) {
                Os2Migration.raise(
                        draft,
                        Tables.has(draft.face(), Os2Fields.VERSION) ? version : Os2Fields.LAYOUT.latestVersion(),
                        Set.of());
            }
        }
        return draft.tableOf(field);
    }

    @Override
    public String description() {
        return field.description();
    }
}
