package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.edit.Property;
import dev.fontmend.patch.internal.step.Assignment;
import dev.fontmend.patch.internal.step.CitedAssignments;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Collects what the elements of a file ask for. A dump loses a little of some values, so each of those comes with a test
 * of whether it is only what ttx would write for the face, and then it changes nothing.
 */
final class Merge {
    final ReaderContext reading;

    private final List<Assignment> versions = new ArrayList<>();
    private final List<Assignment> fields = new ArrayList<>();
    private final List<Assignment> texts = new ArrayList<>();
    private final List<StepAction> others = new ArrayList<>();
    private final Map<Assignment, Predicate<Face>> asDumped = new HashMap<>();
    private final Map<Property, Element> seen = new HashMap<>();

    Merge(ReaderContext reading) {
        this.reading = reading;
    }

    void field(Property property, String value, Element element) {
        field(property, value, element, face -> false);
    }

    void field(Property property, String value, Element element, Predicate<Face> isAsDumped) {
        Element earlier = seen.put(property, element);
        if (earlier != null) {
            throw element.error("is already on line " + earlier.line().number());
        }
        // Changing the version changes other fields, which the file may state too.
        boolean isVersion = property.field().filter(Field::selectsVersion).isPresent();
        add(isVersion ? versions : fields, new Assignment(property, value, element.line()), isAsDumped);
    }

    /** A text or a list that could not be assigned is still accepted by a face that has it. */
    void text(Property property, String value, Element element, Predicate<Face> isAsDumped) {
        add(texts, new Assignment(property, value, element.line()), isAsDumped);
    }

    private void add(List<Assignment> list, Assignment assignment, Predicate<Face> isAsDumped) {
        list.add(assignment);
        asDumped.put(assignment, isAsDumped);
    }

    /** A field that ttx works out from the glyphs, whatever the file says. */
    void recomputed(Property property, Element element) {
        Predicate<Face> agrees = element.line().citing(() -> property.having(element.value()));
        String warning = element.line() + ": " + property + " stays as it is, since "
                + property.field().flatMap(Field::lockReason).orElse("it is computed");
        others.add(options -> face -> Edited.of(face, List.of(), agrees.test(face) ? List.of() : List.of(warning)));
    }

    /** It runs once the names are in place. */
    void afterwards(StepAction action) {
        others.add(action);
    }

    List<StepAction> actions() {
        List<StepAction> actions = new ArrayList<>(List.of(
                CitedAssignments.of(versions, this::isEdited),
                CitedAssignments.of(fields, this::isEdited),
                CitedAssignments.unlessUnwanted(texts, this::isEdited)));
        actions.addAll(others);
        return actions;
    }

    private boolean isEdited(Assignment assignment, Face face) {
        return !asDumped.getOrDefault(assignment, any -> false).test(face);
    }
}
