package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.Statements;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Collects what the elements of a file ask for. A dump loses a little of some values, so each of those comes with a
 * test of whether it is only what ttx would write for the face, and then it changes nothing.
 */
final class Merge {
    final ReaderContext context;

    private final List<Statement> versions = new ArrayList<>();
    private final List<Statement> fields = new ArrayList<>();
    private final List<Statement> texts = new ArrayList<>();
    private final List<StepAction> others = new ArrayList<>();
    private final Map<Statement, Predicate<Face>> asDumped = new HashMap<>();
    private final Map<String, Element> seen = new HashMap<>();

    Merge(ReaderContext context) {
        this.context = context;
    }

    void field(Target target, String value, Element element) {
        field(target, value, element, face -> false);
    }

    void field(Target target, String value, Element element, Predicate<Face> isAsDumped) {
        Element earlier = seen.put(target.label(), element);
        if (earlier != null) {
            throw element.error("is already on line " + earlier.line().number());
        }
        // Changing the version changes other fields, which the file may state too.
        boolean isVersion = target.field().filter(Field::selectsVersion).isPresent();
        add(isVersion ? versions : fields, new Statement(target, value, element.line()), isAsDumped);
    }

    /** A text or a list that could not be assigned is still accepted by a face that has it. */
    void text(Target target, String value, Element element, Predicate<Face> isAsDumped) {
        add(texts, new Statement(target, value, element.line()), isAsDumped);
    }

    private void add(List<Statement> list, Statement assignment, Predicate<Face> isAsDumped) {
        list.add(assignment);
        asDumped.put(assignment, isAsDumped);
    }

    /** A field that ttx works out from the glyphs, whatever the file says. */
    void recomputed(Target target, Element element) {
        Predicate<Face> agrees = element.line().citing(() -> target.having(element.value()));
        String warning = element.line() + ": " + target.label() + " stays as it is, since "
                + target.field().flatMap(Field::lockReason).orElse("it is computed");
        others.add(options -> face -> Edited.of(face, List.of(), agrees.test(face) ? List.of() : List.of(warning)));
    }

    /** It runs once the names are in place. */
    void afterwards(StepAction action) {
        others.add(action);
    }

    List<StepAction> actions() {
        List<StepAction> actions = new ArrayList<>(List.of(
                Statements.of(versions, this::isEdited),
                Statements.of(fields, this::isEdited),
                Statements.checkedLate(texts, this::isEdited)));
        actions.addAll(others);
        return actions;
    }

    private boolean isEdited(Statement assignment, Face face) {
        return !asDumped.getOrDefault(assignment, any -> false).test(face);
    }
}
