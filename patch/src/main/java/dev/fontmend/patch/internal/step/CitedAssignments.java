package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.patch.internal.text.Line;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Assignments that remember their lines, so that one which a font refuses can be pointed out. */
public final class CitedAssignments implements Edit {
    /** One assignment as it was written. */
    public record Entry(Property property, String value, Line line) {}

    private final List<Entry> entries;
    private final Assignments all;
    private final List<UnaryOperator<Assignments>> adjustments;

    private CitedAssignments(List<Entry> entries, Assignments all, List<UnaryOperator<Assignments>> adjustments) {
        this.entries = entries;
        this.all = all;
        this.adjustments = adjustments;
    }

    public static CitedAssignments of(List<Entry> entries) {
        return new CitedAssignments(List.copyOf(entries), join(entries), List.of());
    }

    private static Assignments join(List<Entry> entries) {
        Assignments joined = Assignments.none();
        for (Entry entry : entries) {
            Assignments before = joined;
            joined = entry.line().citing(() -> before.and(entry.property(), entry.value()));
        }
        return joined;
    }

    CitedAssignments adjusted(UnaryOperator<Assignments> adjustment) {
        return new CitedAssignments(
                entries,
                adjustment.apply(all),
                Stream.concat(adjustments.stream(), Stream.of(adjustment)).toList());
    }

    CitedAssignments acrossFamilies(Iterable<Face> faces) {
        return new CitedAssignments(entries, all.acrossFamilies(faces), adjustments);
    }

    boolean hasDoubtfulValue() {
        return all.hasDoubtfulValue();
    }

    @Override
    public Edited apply(Face face) {
        try {
            return all.apply(face);
        } catch (InvalidValueException | EditException refusal) {
            String problem = culprit(face).line() + ": " + refusal.problem();
            FontException cited =
                    refusal instanceof EditException ? new EditException(problem) : new InvalidValueException(problem);
            throw refusal.file().map(cited::in).orElse(cited);
        }
    }

    /** The last entry of the shortest run from the start that the face refuses. */
    private Entry culprit(Face face) {
        int accepted = 0;
        for (int refused = entries.size(); refused - accepted > 1; ) {
            int middle = (accepted + refused) / 2;
            Assignments trial = join(entries.subList(0, middle));
            for (UnaryOperator<Assignments> adjustment : adjustments) {
                trial = adjustment.apply(trial);
            }
            try {
                trial.apply(face);
                accepted = middle;
            } catch (FontException e) {
                refused = middle;
            }
        }
        return entries.get(accepted);
    }
}
