package dev.fontmend.patch.internal.yaml;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Joins the {@code params} of a patch with the values that its caller gives. */
public final class Parameters {
    private Parameters() {}

    /** A parameter without a default must be given. */
    static Variables of(List<Node.Entry> declared, Map<String, String> given, String file) {
        requireKnown(declared.stream().map(Node.Entry::key).toList(), given, file);
        Variables all = Variables.NONE;
        for (Node.Entry entry : declared) {
            String name = entry.key();
            boolean isRequired = entry.value() instanceof Node.Text text && text.isMissing();
            if (isRequired && !given.containsKey(name)) {
                throw entry.line()
                        .error("the parameter " + Escapes.quoted(name)
                                + " has no default, and no value was given for it; \"\" is an empty default");
            }
            String value =
                    given.getOrDefault(name, isRequired ? "" : entry.value().text(name));
            Variables earlier = all;
            all = entry.line().citing(() -> {
                earlier.requireFree(name);
                return earlier.with(name, () -> value);
            });
        }
        return all;
    }

    /** Throws if a value is given for a parameter that the file does not declare. */
    public static void requireKnown(List<String> declared, Map<String, String> given, String file) {
        for (String name : new TreeSet<>(given.keySet())) {
            if (!declared.contains(name)) {
                String nearest = Spelling.suggestion(name, declared);
                String known = declared.isEmpty() ? "; it has no 'params'" : "; it has " + Spelling.some(declared);
                throw new InvalidValueException(
                                "there is no parameter " + Escapes.quoted(name) + (nearest.isEmpty() ? known : nearest))
                        .in(file);
            }
        }
    }
}
