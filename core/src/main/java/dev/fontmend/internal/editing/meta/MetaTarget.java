package dev.fontmend.internal.editing.meta;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FlowText;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of meta that lists scripts and languages. The table's other entries stay as they are. */
public enum MetaTarget implements Target {
    DESIGN("dlng", "The scripts and languages that the font is designed for, such as Latn,Cyrl or zh-Hant."),
    SUPPORT("slng", "The scripts and languages that the font can show, such as Latn,Grek,Cyrl.");

    private static final String TABLE = "meta";
    private static final String ENTRIES = TABLE + ".dataMaps";

    /** A language or a script, and then any further subtags of BCP 47. */
    private static final String LANGUAGE_TAG = "[A-Za-z]{2,4}(-[A-Za-z0-9]{1,8}){0,16}";

    private final String tag;
    private final String description;

    MetaTarget(String tag, String description) {
        this.tag = tag;
        this.description = description;
    }

    @Override
    public String label() {
        return TABLE + "." + tag;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Optional<Value> get(Face face) {
        // A bare bracket would be read back as the start of a list.
        return Paths.parse(entry() + ".data").shownIn(face).values().stream()
                .findFirst()
                .map(data -> Value.of(data.text().replace("[", Escapes.code('['))));
    }

    private String entry() {
        return ENTRIES + "[" + tag + "]";
    }

    @Override
    public String textOf(Node value) {
        return String.join(",", value.texts(label()));
    }

    @Override
    public Action parse(String text) {
        String list = Scalars.trim(text).startsWith("[") ? textOf(TreeReader.read(text, label(), 2)) : text;
        Optional<String> stray = list.isBlank()
                ? Optional.empty()
                : tags(list).stream().filter(one -> !one.matches(LANGUAGE_TAG)).findFirst();
        return new Action() {
            @Override
            public boolean isDoubtful() {
                return stray.isPresent();
            }

            @Override
            public void apply(Draft draft) {
                if (get(draft.face())
                        .filter(old -> tags(old.text()).equals(tags(list)))
                        .isPresent()) {
                    return;
                }
                // Force admits odd bytes, written as escapes. Other characters have no bytes in this table.
                if (list.chars().anyMatch(c -> c > '~')
                        || Escapes.undo(list).chars().anyMatch(c -> c > 0xFF)) {
                    throw new InvalidValueException(label() + ": " + Escapes.quoted(list)
                            + " is not ASCII, which is all that the table can hold; write tags such as Jpan or ja");
                }
                if (stray.isPresent()) {
                    draft.refuseUnlessForced(
                            new InvalidValueException(
                                    label() + ": " + Escapes.quoted(stray.get())
                                            + " is no tag of a script or a language, such as Latn, ja or sr-Cyrl; a comma stands between two"));
                }
                set(draft, Scalars.trim(list));
            }
        };
    }

    private static List<String> tags(String list) {
        return Stream.of(list.split(",", -1)).map(Scalars::trim).toList();
    }

    private void set(Draft draft, String list) {
        Face face = draft.face();
        Optional<Value> old = get(face);
        Action action = old.isEmpty() && !list.isEmpty()
                ? Paths.parse(ENTRIES)
                        .parseAdjustment("{tag: " + tag + ", data: " + FlowText.scalar(list) + "}", true)
                        .orElseThrow()
                : Paths.parse(list.isEmpty() ? entry() : entry() + ".data").parse(list);
        Face changed = Draft.edit(face, draft.options(), action::apply).face();
        if (!changed.hasSameTable(face, TABLE)) {
            draft.replace(
                    changed,
                    List.of(Change.of(label(), old.orElse(null), get(changed).orElse(null))));
        }
    }
}
