package dev.fontmend.patch.internal.step;

import dev.fontmend.internal.editing.assign.Assignment;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** One assignment as a patch, a sheet or a ttx file states it, not yet parsed. */
public record Statement(Target target, Operation operation, Node value, Line line) {
    /** Sets the target to a text. */
    public Statement(Target target, String text, Line line) {
        this(target, Operation.SET, new Node.Text(line, text, Node.Form.QUOTED), line);
    }

    /** The value of a statement that has no list or map. */
    public String text() {
        return target.textOf(value);
    }

    public static AssignmentList parse(List<Statement> all, EditOptions options) {
        List<Assignment> parsed = new ArrayList<>();
        for (Statement one : all) {
            parsed.add(Assignment.parse(one.target, one.operation, one.value, one.line));
        }
        return new AssignmentList(parsed, options);
    }
}
