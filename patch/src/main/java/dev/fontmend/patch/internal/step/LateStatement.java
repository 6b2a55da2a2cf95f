package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.FontFailure;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An assignment whose value is parsed only when a face reaches it. Either it uses a {@code let} value, or it uses a
 * parameter that the step's {@code if} may be there to guard, as in {@code if: has({$version})}.
 *
 * @param acrossFamilies the assignment that has seen the whole family, for each set of values that it uses
 */
public record LateStatement(Statement statement, StepValues values, Map<List<String>, AssignmentList> acrossFamilies)
        implements StepAction {
    /** Throws for a mistake in a placeholder or an expression. */
    public static LateStatement of(Statement statement, StepValues values) {
        statement.using(values.declared().withoutValues()).checkVariables();
        return new LateStatement(statement, values, Map.of());
    }

    @Override
    public Edit with(EditOptions options) {
        return face -> inStep(face, options).apply(face);
    }

    @Override
    public Edit inStep(Face start, EditOptions options) {
        return face -> Draft.edit(face, options, draft -> {
            Variables variables = values.of(start);
            AssignmentList shared = acrossFamilies.get(valuesUsed(variables));
            try {
                draft.take((shared == null ? parse(variables, options) : shared.with(options)).apply(face), reason());
            } catch (InvalidValueException e) {
                throw FontFailure.from(e.line().isPresent() ? e.within(e.file().orElseThrow()) : e);
            }
        });
    }

    @Override
    public StepAction acrossStep(Iterable<Face> starts, Iterable<Face> faces, EditOptions options) {
        if (!statement.target().looksAcrossFamily()) {
            return this;
        }
        Map<List<String>, AssignmentList> shared = new HashMap<>();
        for (Face start : starts) {
            try {
                Variables variables = values.of(start);
                shared.computeIfAbsent(valuesUsed(variables), first -> parse(variables, options));
            } catch (FontException e) {
                // This face is skipped here. Editing it later fails for the same reason, and that is reported.
            }
        }
        shared.replaceAll((used, assignment) -> assignment.acrossFamilies(faces));
        return new LateStatement(statement, values, shared);
    }

    private List<String> valuesUsed(Variables variables) {
        return statement.texts().flatMap(variables::valuesUsedBy).toList();
    }

    private AssignmentList parse(Variables variables, EditOptions options) {
        return Statement.parse(List.of(statement.using(variables)), options);
    }

    private String reason() {
        return statement.value() instanceof Node.Text text
                ? statement.target().label() + statement.operation() + Escapes.shortened(text.value())
                : statement.line().toString();
    }
}
