package dev.fontmend.internal.editing.meta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.table.Meta;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of meta that lists scripts and languages. The table's other entries stay as they are. */
public enum MetaTarget implements Target {
    DESIGN("dlng", "The scripts and languages that the font is designed for, such as Latn,Cyrl or zh-Hant."),
    SUPPORT("slng", "The scripts and languages that the font can show, such as Latn,Grek,Cyrl.");

    private static final String TABLE = "meta";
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
        return face.meta().stream()
                .flatMap(meta -> meta.dataMaps().stream())
                .filter(entry -> entry.tag().equals(tag))
                .findFirst()
                .map(entry -> Value.of(shown(entry.data())));
    }

    /** A bare bracket would be read back as the start of a list. */
    private static String shown(byte[] data) {
        return Escapes.bytes(new String(data, ISO_8859_1)).replace("[", Escapes.code('['));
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
                if (stray.isPresent()) {
                    draft.refuseUnlessForced(
                            new InvalidValueException(
                                    label() + ": " + Escapes.quoted(stray.get())
                                            + " is no tag of a script or a language, such as Latn, ja or sr-Cyrl; a comma stands between two"));
                }
                set(draft, Escapes.undo(Scalars.trim(list)));
            }
        };
    }

    private static List<String> tags(String list) {
        return Stream.of(list.split(",", -1)).map(Scalars::trim).toList();
    }

    private void set(Draft draft, String list) {
        Face face = draft.face();
        Meta meta = face.meta().orElseGet(() -> Meta.builder().build());
        List<Meta.DataMap> entries = new ArrayList<>(meta.dataMaps());
        List<String> tags = entries.stream().map(Meta.DataMap::tag).toList();
        int place = tags.indexOf(tag);
        if (place < 0 && list.isEmpty()) {
            return;
        }
        entries.removeIf(entry -> entry.tag().equals(tag));
        if (!list.isEmpty()) {
            entries.add(
                    place >= 0
                            ? place
                            : (int) tags.stream()
                                    .takeWhile(other -> other.compareTo(tag) < 0)
                                    .count(),
                    Meta.DataMap.of(tag, list.getBytes(ISO_8859_1)));
        }
        Face changed = entries.isEmpty() ? face.withoutTable(TABLE) : face.with(meta.withDataMaps(entries));
        draft.replace(
                changed,
                List.of(Change.of(label(), get(face).orElse(null), get(changed).orElse(null))));
    }
}
