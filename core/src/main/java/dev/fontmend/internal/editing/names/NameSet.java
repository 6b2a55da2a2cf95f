package dev.fontmend.internal.editing.names;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.SeveralNames;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The names of all IDs, {@code name.*}, or of a list of IDs and ranges, such as {@code name.1-6,16@mac}. */
public final class NameSet implements Target, SeveralNames {
    private static final int ID_COUNT = 1 << 16;

    /** The most names that one text may be given to. A slip such as 1-6000 would otherwise fill the table. */
    private static final int MOST_ASSIGNED = 256;

    private final String label;
    private final BitSet ids;

    /** Says which platform or language is meant. Its own ID does not count. */
    private final NameTarget place;

    private NameSet(String label, BitSet ids, NameTarget place) {
        this.label = label;
        this.ids = ids;
        this.place = place;
    }

    /** Takes what follows "name.", for one ID or several. */
    public static Target named(String text) {
        int at = text.indexOf('@');
        String list = Scalars.trim(at < 0 ? text : text.substring(0, at));
        if (!list.equals("*") && !list.contains(",") && !isRange(list)) {
            return NameTarget.named(text);
        }
        BitSet ids = new BitSet();
        for (String item : list.equals("*") ? List.of("0-" + (ID_COUNT - 1)) : List.of(list.split(",", -1))) {
            String word = Scalars.trim(item);
            int dash = isRange(word) ? word.indexOf('-') : -1;
            int first = NameTarget.nameId(dash < 0 ? word : word.substring(0, dash));
            int last = dash < 0 ? first : NameTarget.nameId(Scalars.trim(word.substring(dash + 1)));
            if (last < first) {
                throw new InvalidValueException("the range " + Escapes.quoted(word) + " runs backwards");
            }
            ids.set(first, last + 1);
        }
        String where = at < 0 ? "" : "@" + Scalars.trim(text.substring(at + 1));
        return new NameSet("name." + list + where, ids, NameTarget.named(0 + where));
    }

    /** A word such as typographic-family has a dash too. */
    private static boolean isRange(String word) {
        return word.contains("-") && Character.isDigit(word.charAt(0));
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String description() {
        return "";
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public boolean isEveryName() {
        return ids.cardinality() == ID_COUNT;
    }

    @Override
    public Optional<SeveralNames> severalNames() {
        return Optional.of(this);
    }

    @Override
    public Optional<Predicate<NameRecord>> nameRecords() {
        return Optional.of(this::covers);
    }

    private boolean covers(NameRecord record) {
        int id = record.key().nameId();
        return ids.get(id) && place.withId(id).covers(record);
    }

    private List<NameRecord> records(Face face) {
        return face.names().orElse(NameTable.empty()).records().stream()
                .filter(this::covers)
                .toList();
    }

    /** A map of the records. */
    @Override
    public Optional<Value> get(Face face) {
        Map<String, Value> values = new LinkedHashMap<>();
        records(face).forEach(record -> values.putIfAbsent(record.key().toString(), NameDraft.valueOf(record)));
        return values.isEmpty() ? Optional.empty() : Optional.of(Value.ofMap(values));
    }

    @Override
    public Predicate<Face> having(String text) {
        if (!text.isEmpty()) {
            throw new InvalidValueException(label + " is many names; write one ID, or \"\" for a font that has none");
        }
        return face -> records(face).isEmpty();
    }

    @Override
    public Action parse(String text) {
        if (isEveryName() && (!text.isEmpty() || place.isAnywhere())) {
            throw takesNoText();
        }
        if (text.isEmpty()) {
            return draft -> {
                NameDraft names = new NameDraft(draft, null);
                names.delete(this::covers);
                names.commit();
            };
        }
        return inTurn(each().stream().map(name -> name.parse(text)).toList());
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        if (!adding) {
            return Optional.of(draft -> NamePhrases.remove(draft, this::covers, text));
        }
        if (isEveryName()) {
            throw takesNoText();
        }
        return Optional.of(inTurn(each().stream()
                .map(name -> name.parseAdjustment(text, true).orElseThrow())
                .toList()));
    }

    private static InvalidValueException takesNoText() {
        return new InvalidValueException("all names take only -=, := with {name.*} for the text of each,"
                + " or an empty text to delete those of one platform or language");
    }

    private List<NameTarget> each() {
        if (ids.cardinality() > MOST_ASSIGNED) {
            throw new InvalidValueException(
                    "one text can go to " + MOST_ASSIGNED + " names at most, and these are " + ids.cardinality());
        }
        return ids.stream().mapToObj(place::withId).toList();
    }

    private static Action inTurn(List<Action> actions) {
        return draft -> actions.forEach(action -> action.apply(draft));
    }

    @Override
    public BitSet ids() {
        return (BitSet) ids.clone();
    }

    @Override
    public String place() {
        return place.label();
    }

    @Override
    public SortedMap<Integer, String> texts(Face face) {
        SortedMap<Integer, String> texts = new TreeMap<>();
        records(face).stream()
                .collect(Collectors.groupingBy(record -> record.key().nameId()))
                .forEach((id, records) -> place.withId(id)
                        .textIn(NameTable.empty().withRecords(records))
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> texts.put(id, text)));
        return texts;
    }

    @Override
    public boolean isOwnTextOf(SeveralNames assigned) {
        return assigned.ids().stream().allMatch(ids::get) && (place.isAnywhere() || place().equals(assigned.place()));
    }

    @Override
    public void assign(Draft draft, Map<Integer, String> texts) {
        NameDraft names = new NameDraft(draft, null);
        List<String> leftOut = new ArrayList<>();
        texts.forEach((id, text) -> {
            NameTarget name = place.withId(id);
            try {
                name.write(names, draft.face(), text);
            } catch (InvalidValueException cannotHold) {
                // A record that kept its old text would contradict the one that it is meant to follow.
                names.delete(record -> name.writes(draft.face(), record));
                leftOut.add("name." + id);
            }
        });
        names.commit();
        if (!leftOut.isEmpty()) {
            draft.warn(label + " leaves out " + Spelling.some(leftOut) + ", whose text its encoding cannot hold");
        }
    }
}
