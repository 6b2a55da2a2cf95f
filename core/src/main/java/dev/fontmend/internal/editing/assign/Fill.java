package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText.Scope;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.OwnFields;
import dev.fontmend.internal.editing.engine.SeveralNames;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.names.NamePhrases;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Builds the action of {@code :=}. */
final class Fill {
    private Fill() {}

    static Action parse(Target target, String text, Variables variables) {
        Scope scope = new Scope(target, variables);
        TemplateText template = TemplateText.of(text, scope);
        if (template.isLiteral() && (!target.isNumber() || isValue(target, template.outline("")))) {
            return constant(target, template.outline(""));
        }
        if (target.wholeTable().isPresent()) {
            throw new InvalidValueException("a whole table cannot be filled in; copy takes one from another font");
        }
        String reason = Operation.FILL.written(target, text);
        Function<Sources, String> value = Formulas.forTarget(target, template, scope);
        List<Target> names = template.placeholders()
                .flatMap(each -> Optional.ofNullable(each.target()).stream())
                .filter(read -> read.severalNames().isPresent())
                .toList();
        if (target.isEveryName() || !names.isEmpty()) {
            return new Explained(eachName(target, names, value, reason), reason);
        }
        if (!template.varies()) {
            checkConstant(target, value);
        }
        return target.asPath()
                .map(path -> path.forEachRecord((face, own) -> value.apply(Sources.of(face, own))))
                .<Action>map(each -> new Explained(each, reason))
                .orElseGet(() -> new ComputedAssignment(
                        target, reason, face -> Optional.of(value.apply(Sources.of(face, OwnFields.NONE)))));
    }

    /** A number with three decimals is left to the target to refuse, since 1.100 may mean eleven hundred. */
    private static boolean isValue(Target target, String literal) {
        return literal.isBlank() || literal.matches("\\h*-?\\d+\\.\\d{3}\\h*") || Formulas.takes(target, literal);
    }

    private static Action constant(Target target, String text) {
        target.requireLiteral(text);
        return Operation.SET.parse(target, text);
    }

    /** A value that is the same for every font, such as a parameter, is refused before any font is read. */
    private static void checkConstant(Target target, Function<Sources, String> value) {
        try {
            constant(target, value.apply(Sources.NONE));
        } catch (EditException reportedForEachFont) {
            // A division by zero or an empty result is no mistake until a font reaches this assignment.
        }
    }

    /**
     * Fills in several names, each from a text of its own.
     *
     * @param read the placeholders that stand for several names
     */
    private static Action eachName(Target names, List<Target> read, Function<Sources, String> value, String reason) {
        if (read.isEmpty()) {
            throw new InvalidValueException("all names would get the same text; {name.*} stands for that of each");
        }
        SeveralNames assigned = several(names);
        Optional<Target> mirrored = read.stream()
                .filter(each -> !several(each).isOwnTextOf(assigned))
                .findFirst();
        return draft -> {
            Face face = draft.face();
            try {
                if (mirrored.isPresent()) {
                    mirror(draft, names, mirrored.get(), value);
                } else {
                    NamePhrases.rewrite(
                            draft,
                            names.nameRecords().orElseThrow(),
                            text -> value.apply(Sources.of(face, name -> Optional.of(text))));
                }
            } catch (EditException e) {
                throw e.within(reason);
            }
        };
    }

    /** Assigns each ID that the source has, as if the assignment had been written out once for each. */
    private static void mirror(Draft draft, Target names, Target source, Function<Sources, String> value) {
        Face face = draft.face();
        BitSet wanted = several(names).ids();
        Map<Target, Map<Integer, String>> old = new HashMap<>();
        Function<Target, Map<Integer, String>> textsOf =
                each -> old.computeIfAbsent(each, first -> several(each).texts(face));
        Map<Integer, String> texts = new TreeMap<>();
        for (int id : textsOf.apply(source).keySet()) {
            if (wanted.get(id)) {
                OwnFields sameId =
                        each -> Optional.ofNullable(textsOf.apply(each).get(id));
                texts.put(id, value.apply(Sources.of(face, sameId)));
            }
        }
        if (texts.isEmpty()) {
            draft.warn("the font has no " + source.label() + " to give to " + names.label());
        }
        several(names).assign(draft, texts);
    }

    private static SeveralNames several(Target names) {
        return names.severalNames().orElseThrow();
    }
}
