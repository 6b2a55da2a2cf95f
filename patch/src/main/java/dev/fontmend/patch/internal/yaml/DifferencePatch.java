package dev.fontmend.patch.internal.yaml;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.diff.Difference;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.edit.Property;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The patch that gives faces the metadata of others. It asks for force or an upgrade only where a trial needs it. */
public final class DifferencePatch {
    private final List<PatchWriter.Part> parts = new ArrayList<>();
    private boolean force;

    /** Takes the face's number if the patch must tell it from others. */
    public void add(Face from, Face to, OptionalInt face) {
        Map<Property, String> values = Difference.between(from, to).assignments();
        Assignments plain = Assignments.none();
        for (Map.Entry<Property, String> value : values.entrySet()) {
            plain = plain.and(value.getKey(), value.getValue());
        }
        boolean completes = !succeeds(plain.forcing(), from);
        force |= !succeeds(completes ? Os2Upgrade.to(0).andThen(plain) : plain, from);
        parts.add(new PatchWriter.Part(Optional.empty(), face, completes, values));
    }

    private static boolean succeeds(Edit edit, Face face) {
        try {
            edit.apply(face);
            return true;
        } catch (InvalidValueException | EditException refused) {
            return false;
        }
    }

    public String text() {
        return PatchWriter.write(parts, force);
    }
}
