package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives each face the STAT that a user wrote for it. */
record StatAssignment(Function<Face, StatPlan> plans, List<String> warnings) implements CheckedAction {
    /**
     * Picks the list for the face's file. A list for Acme.ttf also serves Acme.woff2, unless that has a list of its
     * own.
     */
    static StatPlan ofFile(Face face, Map<String, StatPlan> byFile, Line line) {
        String path = face.file().orElse("");
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        StatPlan exact = byFile.get(name);
        if (exact != null) {
            return exact;
        }
        List<Map.Entry<String, StatPlan>> near = byFile.entrySet().stream()
                .filter(entry -> stem(entry.getKey()).equals(stem(name)))
                .toList();
        if (near.size() != 1) {
            throw line.error("STAT is given for " + Spelling.some(List.copyOf(byFile.keySet())) + ", and not for "
                    + (name.isEmpty() ? "a font that has no file name" : Escapes.quoted(name)));
        }
        return near.get(0).getValue();
    }

    private static String stem(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    @Override
    public void apply(Draft draft) {
        assign(plans.apply(draft.face()), draft);
    }

    static void assign(StatPlan plan, Draft draft) {
        StatWriter writer = new StatWriter(draft);
        if (!writer.isStored(plan)) {
            new StatCheck(draft, writer.stored()).check(plan);
            writer.write(plan, null);
        }
    }
}
