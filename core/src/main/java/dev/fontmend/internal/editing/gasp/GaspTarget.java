package dev.fontmend.internal.editing.gasp;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code gasp=8:DOGRAY,65535:15}: a short way to write the list {@code gasp.gaspRanges}. */
public final class GaspTarget implements Target {
    private static final String TAG = "gasp";
    private static final int MAX_DEPTH = 4;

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
        String trimmed = Scalars.trim(text);
        if (trimmed.isEmpty()) {
            return draft -> report(draft, draft.face().withoutTable(TAG));
        }
        if (trimmed.startsWith("{") || trimmed.startsWith("[")) {
            return parse(TreeReader.read(text, TAG, MAX_DEPTH));
        }
        boolean isSmooth = trimmed.equalsIgnoreCase(SizeRanges.SMOOTH);
        Line line = new Line(TAG, 1);
        List<Node.Entry> ranges = new ArrayList<>();
        for (String range : (isSmooth ? SizeRanges.EVERY_SIZE + ":" + SizeRanges.ALL_BITS : trimmed).split(",", -1)) {
            String[] parts = range.split(":", -1);
            if (parts.length != 2) {
                throw new InvalidValueException(
                        Escapes.quoted(range)
                                + " is not of the form SIZE:FLAGS; write smooth, or ranges such as 8:DOGRAY,65535:GRIDFIT|DOGRAY");
            }
            ranges.add(new Node.Entry(line, parts[0], new Node.Text(line, parts[1], Node.Form.PLAIN)));
        }
        return new Assignment(list(line, ranges), !isSmooth);
    }

    @Override
    public Action parse(Node map) {
        return new Assignment(list(map.line(), map.entries(TAG)), true);
    }

    /** Takes sizes with their flags, whose names may start with GASP_ as in the specification. */
    private static Action list(Line line, List<Node.Entry> ranges) {
        List<Node> records = new ArrayList<>();
        for (Node.Entry range : ranges) {
            Node value = range.value();
            String flags = value instanceof Node.Items ? value.texts("a size").toString() : value.text("a size");
            records.add(new Node.Entries(
                    range.line(),
                    List.of(
                            field(range.line(), "rangeMaxPPEM", range.key()),
                            field(range.line(), "rangeGaspBehavior", flags.replaceAll("(?i)GASP_", "")))));
        }
        return Paths.parse("gasp.gaspRanges").parse(new Node.Items(line, records));
    }

    private static Node.Entry field(Line line, String name, String text) {
        return new Node.Entry(line, name, new Node.Text(line, text, Node.Form.PLAIN));
    }

    private static void report(Draft draft, Face changed) {
        if (!changed.hasSameTable(draft.face(), TAG)) {
            draft.replace(changed, List.of(Change.of(TAG, shown(draft.face()), shown(changed))));
        }
    }

    private static @Nullable Value shown(Face face) {
        try {
            return new GaspTarget().get(face).orElse(null);
        } catch (FontFormatException damaged) {
            return Value.of("damaged");
        }
    }

    /** A table that is damaged, or of an unknown version, is made anew if anything in it is to change. */
    private record Assignment(Action list, boolean isDoubtful) implements Action {
        @Override
        public void apply(Draft draft) {
            Face face = draft.face();
            try {
                Face changed = Draft.edit(face, draft.options(), list::apply).face();
                if (changed.hasSameTable(face, TAG)
                        || face.gasp().map(SizeRanges::isKnown).orElse(true)) {
                    report(draft, changed);
                    return;
                }
            } catch (FontFormatException damaged) {
                // It is replaced below.
            }
            report(
                    draft,
                    Draft.edit(face.withoutTable(TAG), draft.options(), list::apply)
                            .face());
        }
    }
}
