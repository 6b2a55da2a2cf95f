package dev.fontmend.internal.editing.path;

import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.format.records.Member;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Tags;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives one number, name or text of a record the value that a user wrote. The value that it has is always accepted. */
record FieldWriter(FaceTables tables, Draft draft, Supplier<NameAllocator> names) {
    /** A new record has no value to keep, and may be given a locked one by force. */
    Struct write(Struct record, PathField field, String text, boolean isNew) {
        Member member = field.member();
        if (!isNew && tables.value(record, field).map(Value::text).orElse("").equals(text)) {
            return record;
        }
        if (!(member instanceof Slot slot)) {
            Struct written = record.with(member.name(), ByteText.parse(field.run(), text));
            return written.equals(record) ? record : unlocked(member, isNew, written);
        }
        if (text.isBlank()) {
            if (!slot.mayBeAbsent()) {
                throw new InvalidValueException(field.name() + " needs a value, since every such record has it");
            }
            return record.has(slot.name()) ? unlocked(slot, isNew, record.without(slot.name())) : record;
        }
        long stored = field.isNameText() ? nameId(record, slot, text, isNew) : number(slot, text);
        if (!isNew && record.has(slot.name()) && record.number(slot.name()) == stored) {
            return record;
        }
        return unlocked(slot, isNew, record.with(slot.name(), stored));
    }

    private int nameId(Struct record, Slot slot, String text, boolean isNew) {
        if (slot.isPostScriptName() && !PostScriptNames.isLegal(text)) {
            draft.refuseUnlessForced(new InvalidValueException(Escapes.quoted(text)
                    + " is no PostScript name, which has at most " + PostScriptNames.MAX_LENGTH
                    + " ASCII characters, with no space and none of [](){}<>/%"));
        }
        return isNew || !record.has(slot.name())
                ? names.get().idFor(Label.of(text))
                : names.get().reworded(record.integer(slot.name()), Label.of(text));
    }

    private long number(Slot slot, String text) {
        long stored = NumberText.parse(slot, text);
        if (slot.type() == Scalar.TAG && !Tags.fromNumber(stored).matches("[!-~]+ *")) {
            draft.refuseUnlessForced(new InvalidValueException(
                    Escapes.quoted(text) + " is not a tag, which is printable ASCII with spaces only at its end"));
        }
        return stored;
    }

    private Struct unlocked(Member member, boolean isNew, Struct written) {
        Optional<String> reason = lockReason(member);
        if (reason.isPresent()) {
            InvalidValueException refusal = new InvalidValueException(member.name() + " is locked: " + reason.get());
            if (!isNew || member.lockReason().isEmpty()) {
                throw refusal;
            }
            draft.refuseUnlessForced(refusal);
        }
        return written;
    }

    private static Optional<String> lockReason(Member member) {
        if (member instanceof Slot slot && slot.isLayout()) {
            return Optional.of("it follows from the rest of the table");
        }
        if (member instanceof Run run && run.kind() == Run.Kind.KEPT) {
            return Optional.of("it is kept as it is");
        }
        return member.lockReason();
    }
}
