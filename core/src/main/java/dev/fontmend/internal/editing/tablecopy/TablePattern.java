package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Several whole tables: those whose tags start alike, {@code table.TSI*}, or a list, {@code table.FFTM,TSI*}. */
public final class TablePattern implements Target {
    private static final int TAG_LENGTH = 4;

    private final String label;
    private final List<Predicate<String>> items;

    private TablePattern(String label, List<Predicate<String>> items) {
        this.label = label;
        this.items = items;
    }

    /** Takes what follows "table.", for one table or several. */
    public static Target named(String typed) {
        if (!typed.endsWith("*") && !(typed.contains(",") && Escapes.undo(typed).length() > TAG_LENGTH)) {
            return TableTarget.named(typed);
        }
        List<Predicate<String>> items = new ArrayList<>();
        for (String item : typed.split(",", -1)) {
            String word = Scalars.trim(item);
            items.add(
                    word.endsWith("*")
                            ? startingWith(word)
                            : TableTarget.named(word).tag()::equals);
        }
        return new TablePattern(TableTarget.PREFIX + "." + typed, items);
    }

    private static Predicate<String> startingWith(String word) {
        String start = Escapes.undo(word.substring(0, word.length() - 1));
        if (start.isEmpty() || start.length() > TAG_LENGTH || start.contains("*")) {
            throw new InvalidValueException(
                    Escapes.quoted(word) + " is no pattern of tags; write how they start and a star, as in table.TSI*");
        }
        return tag -> tag.startsWith(start);
    }

    private List<TableTarget> tablesOf(Face face) {
        return face.tags().stream()
                .filter(tag -> items.stream().anyMatch(item -> item.test(tag)))
                .map(TableTarget::new)
                .toList();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String description() {
        return "Several whole tables. An empty value drops those that the font has.";
    }

    /** A list of their tags. */
    @Override
    public Optional<Value> get(Face face) {
        List<Value> tags = tablesOf(face).stream()
                .map(table -> Value.of(Tags.display(table.tag())))
                .toList();
        return tags.isEmpty() ? Optional.empty() : Optional.of(Value.ofList(tags));
    }

    @Override
    public Map<Target, Value> shownIn(Face face) {
        Map<Target, Value> values = new LinkedHashMap<>();
        tablesOf(face).forEach(table -> values.putAll(table.shownIn(face)));
        return values;
    }

    @Override
    public List<Target> copiedAs(Face source) {
        List<TableTarget> tables = tablesOf(source);
        return tables.isEmpty() ? List.of(this) : List.copyOf(tables);
    }

    /** True asks whether the face has any of them, and false whether it has none. */
    @Override
    public Predicate<Face> having(String text) {
        boolean any = Scalars.truth(text);
        return face -> tablesOf(face).isEmpty() != any;
    }

    @Override
    public Action parse(String text) {
        if (!Scalars.trim(text).isEmpty()) {
            throw new InvalidValueException("several tables take only an empty value, which drops them");
        }
        return new Action() {
            @Override
            public void apply(Draft draft) {
                tablesOf(draft.face()).forEach(table -> new Drop(table).apply(draft));
            }

            @Override
            public void finish(Face before, Draft draft) {
                tablesOf(before).forEach(table -> new Drop(table).finish(before, draft));
            }

            @Override
            public boolean isDoubtful() {
                return Stream.of(KnownTable.values())
                        .filter(KnownTable::required)
                        .anyMatch(known -> items.stream().anyMatch(item -> item.test(Tags.padded(known.tag()))));
            }
        };
    }
}
