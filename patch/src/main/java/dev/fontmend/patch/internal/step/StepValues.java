package dev.fontmend.patch.internal.step;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Formulas;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The variables of one step: the patch's parameters, and the values under {@code let}, which each face has its own of.
 */
public final class StepValues {
    private record Let(String name, String text) {}

    private final Variables parameters;
    private final List<Let> lets;

    /** The parameters with their values, and the others by name only. */
    private final Variables declared;

    public StepValues(Variables parameters) {
        this(parameters, List.of(), parameters);
    }

    private StepValues(Variables parameters, List<Let> lets, Variables declared) {
        this.parameters = parameters;
        this.lets = lets;
        this.declared = declared;
    }

    /** A copy with one more value, which may use those before it. Throws for a mistake in its name or text. */
    public StepValues let(String name, String text) {
        declared.requireFree(name);
        Formulas.value(text, declared);
        List<Let> more = new ArrayList<>(lets);
        more.add(new Let(name, text));
        return new StepValues(parameters, more, declared.declaring(name));
    }

    public Variables declared() {
        return declared;
    }

    /** Takes the face as it comes to the step. */
    Variables of(Face face) {
        Variables all = parameters;
        for (Let let : lets) {
            Variables earlier = all;
            all = all.with(let.name, () -> Formulas.value(let.text, earlier).apply(face));
        }
        return all;
    }

    /** The test of an {@code if}. Throws for a mistake in the text. The test throws for a face that it cannot judge. */
    public Predicate<Face> condition(String text, Line line) {
        Predicate<Face> checked = Formulas.condition(text, declared);
        boolean usesLet = declared.areAwaitedBy(text);
        return face -> {
            try {
                return (usesLet ? Formulas.condition(text, of(face)) : checked).test(face);
            } catch (EditException | InvalidValueException e) {
                throw StepAction.cited(new EditException("if: " + e.problem()), line, face);
            }
        };
    }
}
