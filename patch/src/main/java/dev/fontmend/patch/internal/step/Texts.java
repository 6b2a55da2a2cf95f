package dev.fontmend.patch.internal.step;

import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.yaml.Node;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Goes through the texts of a value in a patch. Keys do not count. */
public final class Texts {
    private Texts() {}

    static Stream<Node.Text> in(Node node) {
        if (node instanceof Node.Text text) {
            return Stream.of(text);
        }
        return node instanceof Node.Entries map
                ? map.values().stream().flatMap(entry -> in(entry.value()))
                : node.items().stream().flatMap(Texts::in);
    }

    /**
     * The same value with its variables filled in. The YAML has been parsed by now, so none can change its structure.
     */
    public static Node filled(Node node, Variables variables) {
        return variables.isEmpty() ? node : filled(node, variables, UnaryOperator.identity());
    }

    static Node filled(Node node, Variables variables, UnaryOperator<String> eachValue) {
        if (node instanceof Node.Text text) {
            return variables.occurIn(text.value())
                    ? new Node.Text(
                            text.line(),
                            text.line().citing(() -> variables.fillInto(text.value(), eachValue)),
                            Node.Form.QUOTED)
                    : text;
        }
        if (node instanceof Node.Entries map) {
            return new Node.Entries(
                    map.line(),
                    map.values().stream()
                            .map(entry -> new Node.Entry(
                                    entry.line(), entry.key(), filled(entry.value(), variables, eachValue)))
                            .toList());
        }
        return new Node.Items(
                node.line(),
                node.items().stream()
                        .map(item -> filled(item, variables, eachValue))
                        .toList());
    }
}
