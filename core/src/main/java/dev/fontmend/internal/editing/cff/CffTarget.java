package dev.fontmend.internal.editing.cff;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.format.cff.CffValues;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One value of the CFF table, as a property. */
public final class CffTarget implements Target {
    private final CffField field;

    private CffTarget(CffField field) {
        this.field = field;
    }

    public static List<Target> all() {
        return Stream.of(CffField.values()).<Target>map(CffTarget::new).toList();
    }

    @Override
    public String label() {
        return CffDraft.labelOf(field);
    }

    @Override
    public String description() {
        return field.meaning();
    }

    @Override
    public boolean isText() {
        return field.kind() == CffField.Kind.TEXT;
    }

    @Override
    public boolean isWholeNumber() {
        return false;
    }

    @Override
    public boolean isNumber() {
        return field.kind() == CffField.Kind.NUMBER || isInFontUnits();
    }

    @Override
    public boolean isInFontUnits() {
        return field.kind() == CffField.Kind.FONT_UNITS;
    }

    @Override
    public Optional<Value> get(Face face) {
        return face.cff().map(cff -> CffDraft.valueOf(field.label(), cff.values()));
    }

    @Override
    public Predicate<Face> having(String text) {
        String value = CffValues.stored(field, text);
        return face -> CffDraft.get(face, field).filter(value::equalsIgnoreCase).isPresent();
    }

    @Override
    public Action parse(String text) {
        String value = CffValues.stored(field, text);
        boolean forbidden = field == CffField.FONT_NAME && !PostScriptNames.isLegal(value);
        return new Action() {
            @Override
            public void apply(Draft draft) {
                if (forbidden && !CffDraft.get(draft.face(), field).equals(Optional.of(value))) {
                    draft.refuseUnlessForced(new InvalidValueException(Escapes.quoted(value)
                            + " is no PostScript name, which is up to " + PostScriptNames.MAX_LENGTH
                            + " characters of ASCII without spaces, brackets, / or %"));
                }
                CffDraft.assign(draft, field, value);
            }

            @Override
            public boolean isDoubtful() {
                return forbidden;
            }
        };
    }
}
