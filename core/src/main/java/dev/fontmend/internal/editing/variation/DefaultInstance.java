package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.format.variation.DesignSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The instance that is the font's own style. */
public final class DefaultInstance {
    private DefaultInstance() {}

    /**
     * Renames it, if there is one. To be called before name IDs 2 and 17 change, since it may borrow them.
     *
     * @param postScriptName replaces the instance's own; one that has none, or borrows name ID 6, stays so
     */
    public static void rename(Draft draft, String name, Optional<String> postScriptName, String reason) {
        DesignSpace space = AxisTables.space(draft.face()).orElse(DesignSpace.NONE);
        space.defaultInstance().ifPresent(instance -> {
            List<InstanceEntry> entries =
                    new ArrayList<>(InstanceList.of(space, draft.face()).entries());
            int index = space.instances().indexOf(instance);
            InstanceEntry old = entries.get(index);
            boolean isOwn = instance.postScriptNameId() >= NameReferences.FIRST_FREE
                    && !old.postScriptName().isEmpty();
            entries.set(
                    index,
                    InstanceEntry.of(
                            name,
                            old.location(),
                            postScriptName.filter(text -> isOwn).orElse(old.postScriptName())));
            // The list may be odd in ways that have nothing to do with the new name.
            draft.take(
                    Draft.edit(
                            draft.face(),
                            draft.options().forcing(),
                            forced -> new InstanceList(entries).write(forced, reason)),
                    reason);
        });
    }
}
