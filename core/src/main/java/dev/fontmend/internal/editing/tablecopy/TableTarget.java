package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.container.Signatures;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole table, {@code table.TAG}, which can be dropped. */
public final class TableTarget implements Target {
    public static final String PREFIX = "table";

    private final String tag;

    TableTarget(String tag) {
        this.tag = tag;
    }

    /** Takes what follows "table.". A known tag may be written in any letter case. */
    public static TableTarget named(String typed) {
        String text = Escapes.undo(typed);
        List<String> alike = Stream.of(KnownTable.values())
                .map(KnownTable::tag)
                .filter(tag -> tag.equalsIgnoreCase(text)
                        || (!Spelling.fold(tag).equalsIgnoreCase(tag) && Spelling.same(text, tag)))
                .toList();
        if (text.isBlank() || text.startsWith(" ") || (alike.size() > 1 && !alike.contains(text))) {
            throw new InvalidValueException(Escapes.quoted(typed) + " is not a tag; write one such as "
                    + (alike.isEmpty() ? "table.MVAR" : String.join(" or ", alike)));
        }
        return new TableTarget(Tags.padded(alike.size() == 1 ? alike.get(0) : text));
    }

    String tag() {
        return tag;
    }

    @Override
    public Optional<String> wholeTable() {
        return Optional.of(tag);
    }

    @Override
    public String label() {
        return PREFIX + "." + Tags.display(tag);
    }

    @Override
    public String description() {
        return tag.equals(Tag.DSIG)
                ? "The signature. An empty value drops it, and the word empty adds one that signs nothing."
                : tag.equals(SmartDropout.PREP)
                        ? "The program that runs at each size. An empty value drops it, and smart-dropout adds the one for unhinted fonts."
                        : "The whole table. An empty value drops it.";
    }

    @Override
    public Optional<Value> get(Face face) {
        return Tables.bytes(face, tag)
                .map(bytes -> Value.of(
                        tag.equals(Tag.DSIG)
                                ? (Signatures.isSigned(bytes) ? "signed" : "empty")
                                : Spelling.count(bytes.length(), "byte")));
    }

    /** True and false ask whether the face has the table. */
    @Override
    public Predicate<Face> having(String text) {
        if (tag.equals(Tag.DSIG) && Spelling.isAmong(text, List.of("signed", "empty"))) {
            return face ->
                    text(face).filter(state -> Spelling.same(text, state)).isPresent();
        }
        boolean present = Scalars.truth(text);
        return face -> face.tags().contains(tag) == present;
    }

    @Override
    public Action parse(String text) {
        if (tag.equals(Tag.DSIG) && Spelling.same(text, "empty")) {
            return draft -> replace(draft, draft.face().withTable(tag, Signatures.EMPTY.toArray()), null);
        }
        if (tag.equals(SmartDropout.PREP) && Spelling.same(text, SmartDropout.WORD)) {
            return new SmartDropout(this);
        }
        if (!Scalars.trim(text).isEmpty()) {
            throw new InvalidValueException(Escapes.quoted(text) + " is no value of a table: an empty value drops it, "
                    + (tag.equals(Tag.DSIG) ? "the word empty adds one that signs nothing, " : "")
                    + (tag.equals(SmartDropout.PREP)
                            ? SmartDropout.WORD + " adds the program for unhinted fonts, "
                            : "")
                    + "and copy takes it from another font");
        }
        return new Drop(this);
    }

    /** Takes a face in which this table may have changed. */
    void replace(Draft draft, Face changed, @Nullable String reason) {
        Face before = draft.face();
        if (!Arrays.equals(before.table(tag).orElse(null), changed.table(tag).orElse(null))) {
            Change change =
                    Change.of(label(), get(before).orElse(null), get(changed).orElse(null));
            draft.replace(changed, List.of(reason == null ? change : change.because(reason)));
        }
    }
}
