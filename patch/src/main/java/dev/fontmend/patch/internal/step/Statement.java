package dev.fontmend.patch.internal.step;

import dev.fontmend.internal.editing.assign.Assignment;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One assignment as a patch, a sheet or a ttx file states it, not yet parsed. */
public record Statement(Target target, Operation operation, Node value, Line line, Variables variables) {
    /** Sets the target to a text. */
    public Statement(Target target, String text, Line line) {
        this(target, Operation.SET, new Node.Text(line, text, Node.Form.QUOTED), line, Variables.NONE);
    }

    /** The value of a statement that has no list or map. */
    public String text() {
        return target.textOf(value);
    }

    /** Every text in the value, however deep in a list or a map. */
    public Stream<String> texts() {
        return Texts.in(value).map(Node.Text::value);
    }

    Statement using(Variables other) {
        return new Statement(target, operation, value, line, other);
    }

    /** Throws for a mistake that shows before the variables have values. */
    void checkVariables() {
        if (operation == Operation.FILL) {
            parse();
        } else {
            Texts.in(value)
                    .filter(text -> variables.occurIn(text.value()))
                    .forEach(text -> text.line().citing(() -> variables.literal(text.value())));
        }
    }

    public static AssignmentList parse(List<Statement> all, EditOptions options) {
        List<Assignment> parsed = new ArrayList<>();
        for (Statement one : all) {
            parsed.add(one.parse());
        }
        return new AssignmentList(parsed, options);
    }

    /** A template reads its variables itself. In any other value they are filled in first. */
    private Assignment parse() {
        if (operation == Operation.FILL || variables.isEmpty()) {
            return Assignment.parse(target, operation, value, line, variables);
        }
        Node filled = Texts.filled(value, variables, text -> {
            if (value instanceof Node.Text) {
                target.requireLiteral(text);
            }
            return text;
        });
        return Assignment.parse(target, operation, filled, line, variables);
    }
}
