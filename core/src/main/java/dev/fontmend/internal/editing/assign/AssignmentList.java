package dev.fontmend.internal.editing.assign;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.names.BorrowedNames;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.ArrayList;
import java.util.List;

/**
 * Assignments that are made in order, on one draft. The exported {@code Assignments} and patches both run through it.
 */
public record AssignmentList(List<Assignment> assignments, EditOptions options) implements Edit {
    public AssignmentList and(Assignment next) {
        List<Assignment> more = new ArrayList<>(assignments);
        more.add(next);
        return new AssignmentList(more, options);
    }

    public AssignmentList with(EditOptions other) {
        return new AssignmentList(assignments, other);
    }

    /** Each action sees the faces as the assignments before it leave them. */
    @Override
    public AssignmentList acrossFamilies(Iterable<Face> faces) {
        List<Assignment> shared = new ArrayList<>();
        for (Assignment one : assignments) {
            int count = shared.size();
            Action action = one.action()
                    .across(
                            faces,
                            face -> new AssignmentList(shared.subList(0, count), options)
                                    .apply(face)
                                    .face());
            shared.add(new Assignment(one.target(), action, one.line(), one.isFromTree()));
        }
        return new AssignmentList(shared, options);
    }

    @Override
    public boolean hasDoubtfulValue() {
        for (Assignment one : assignments) {
            if (one.action().isDoubtful()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Edited apply(Face face) {
        return Draft.edit(face, options, draft -> {
            for (Assignment one : assignments) {
                one.citing(() -> make(one, draft));
            }
            for (Assignment one : assignments) {
                one.citing(() -> one.action().finish(face, draft));
            }
        });
    }

    private static void make(Assignment one, Draft draft) {
        for (String warning : one.action().warnings()) {
            draft.warn(warning);
        }
        Face before = draft.face();
        one.action().apply(draft);
        // An edit of every name is meant for the borrowed ones too, and a copied table looks after its own names.
        boolean mayRename =
                !one.target().isEveryName() && one.target().wholeTable().isEmpty();
        if (mayRename && (before.tags().contains(Tag.FVAR) || before.tags().contains(Tag.STAT))) {
            BorrowedNames.keep(before, draft);
        }
    }
}
