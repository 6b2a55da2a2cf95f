package dev.fontmend.internal.editing.gasp;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.table.Gasp;
import java.util.List;
import java.util.Optional;

/** The whole of gasp. */
public final class GaspTarget implements Target {
    static final String TAG = "gasp";

    @Override
    public String label() {
        return TAG;
    }

    @Override
    public String description() {
        return "How sizes up to each limit are drawn, such as 8:DOGRAY,65535:15; or smooth for all four bits at every size.";
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    @Override
    public Optional<Value> get(Face face) {
        return face.gasp().map(gasp -> SizeRanges.shown(gasp.gaspRanges()));
    }

    @Override
    public Action parse(String text) {
        return text.isBlank() ? draft -> remove(draft) : new Assignment(SizeRanges.read(text));
    }

    @Override
    public Action parse(Node map) {
        return new Assignment(SizeRanges.read(map));
    }

    private static void remove(Draft draft) {
        if (draft.face().tags().contains(TAG)) {
            draft.replace(draft.face().withoutTable(TAG), List.of(Change.of(TAG, before(draft.face()), null)));
        }
    }

    private static Optional<Gasp> ifSound(Face face) {
        try {
            return face.gasp().map(gasp -> gasp.withGaspRanges(gasp.gaspRanges()));
        } catch (FontFormatException damaged) {
            return Optional.empty();
        }
    }

    private static Value before(Face face) {
        return ifSound(face).map(gasp -> SizeRanges.shown(gasp.gaspRanges())).orElse(Value.of("damaged"));
    }

    private record Assignment(SizeRanges sizes) implements Action {
        @Override
        public boolean isDoubtful() {
            return sizes.objection().isPresent();
        }

        @Override
        public void apply(Draft draft) {
            Face face = draft.face();
            Optional<Gasp> old = ifSound(face);
            Value shown = SizeRanges.shown(sizes.ranges());
            if (old.isPresent() && before(face).equals(shown)) {
                return;
            }
            sizes.objection().ifPresent(draft::refuseUnlessForced);
            Gasp base = old.filter(SizeRanges::isKnown)
                    .orElseGet(() -> Gasp.builder().build());
            draft.replace(
                    face.with(base.withGaspRanges(sizes.ranges())),
                    List.of(Change.of(TAG, face.tags().contains(TAG) ? before(face) : null, shown)));
        }
    }
}
