package dev.fontmend.internal.editing.names;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.RecordLanguages;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Records of the name table: {@code ID}, {@code ID@PLATFORM}, {@code ID@LANGUAGE} or
 * {@code ID@PLATFORM/ENCODING/LANGUAGE}. {@link NameSet} stands for several IDs.
 */
public final class NameTarget implements Target {
    private static final int ANY = -1;
    private static final Map<String, Integer> PLATFORMS = Map.of(
            "unicode",
            Encodings.UNICODE,
            "mac",
            Encodings.MACINTOSH,
            "macintosh",
            Encodings.MACINTOSH,
            "win",
            Encodings.WINDOWS,
            "windows",
            Encodings.WINDOWS);

    private final int nameId;
    private final int platform;
    private final @Nullable Language language;
    private final @Nullable NameKey exact;

    private NameTarget(int nameId, int platform, @Nullable Language language, @Nullable NameKey key) {
        this.nameId = nameId;
        this.platform = platform;
        this.language = language;
        this.exact = key;
    }

    public static NameTarget of(NameKey key) {
        return new NameTarget(key.nameId(), key.platform(), null, key);
    }

    public static NameTarget of(int nameId) {
        return new NameTarget(nameId, ANY, null, null);
    }

    /** Takes what follows "name.". */
    static NameTarget named(String text) {
        int at = text.indexOf('@');
        String word = Scalars.trim(at < 0 ? text : text.substring(0, at));
        String[] parts = text.substring(at + 1).split("/", -1);
        int id = nameId(word);
        if (at < 0) {
            return of(id);
        }
        if (parts.length != 1 && parts.length != 3) {
            throw new InvalidValueException(
                    "name one record as name.ID@PLATFORM/ENCODING/LANGUAGE, such as name.1@3/1/0x409");
        }
        String where = Scalars.trim(parts[0]).toLowerCase(Locale.ROOT);
        Integer known = PLATFORMS.get(where);
        if (known == null && parts.length == 1 && !where.isEmpty() && Character.isLetter(where.charAt(0))) {
            return new NameTarget(id, ANY, language(parts[0]), null);
        }
        int platform = known != null ? known : number(parts[0]);
        return new NameTarget(
                id,
                platform,
                null,
                parts.length == 1 ? null : new NameKey(platform, number(parts[1]), languageId(platform, parts[2]), id));
    }

    /** Rejects a language such as 409: no Windows language ID has three decimal digits, so the user meant 0x409. */
    private static int languageId(int platform, String text) {
        int id = number(text);
        String digits = Scalars.trim(text);
        if (platform == Encodings.WINDOWS && digits.length() == 3 && digits.equals(Integer.toString(id))) {
            throw new InvalidValueException(
                    digits + " is no language of Windows; write 0x" + digits + " if it is hexadecimal");
        }
        return id;
    }

    private static Language language(String tag) {
        try {
            return Language.named(tag);
        } catch (InvalidValueException e) {
            throw new InvalidValueException(e.problem() + ", or the platform mac, win or unicode");
        }
    }

    static int nameId(String word) {
        if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
            return number(word);
        }
        List<String> aliases = new ArrayList<>();
        for (int id : NameId.all()) {
            String alias = NameId.alias(id).orElseThrow();
            if (Spelling.same(word, alias) || Spelling.same(word, alias.replace("license", "licence"))) {
                return id;
            }
            aliases.add(alias);
        }
        throw new InvalidValueException(
                "there is no name " + Escapes.quoted(word) + Spelling.suggestion(word, aliases));
    }

    private static int number(String word) {
        return Scalars.index(word)
                .filter(number -> number.bitLength() <= Short.SIZE)
                .orElseThrow(
                        () -> Scalars.notANumber(word, " is not one of a name record's IDs, which run from 0 to 65535"))
                .intValue();
    }

    /** Another ID on the same platform or in the same language. */
    NameTarget withId(int id) {
        return new NameTarget(
                id,
                platform,
                language,
                exact == null ? null : new NameKey(exact.platform(), exact.encoding(), exact.language(), id));
    }

    /** Whether it names no platform and no language. */
    boolean isAnywhere() {
        return platform == ANY && language == null;
    }

    /** Without a platform or a language, the text goes to every English record. */
    @Override
    public boolean alignsOtherValues() {
        return exact == null;
    }

    @Override
    public Optional<Predicate<NameRecord>> nameRecords() {
        return Optional.of(this::covers);
    }

    @Override
    public String description() {
        return NameId.alias(nameId).orElse("");
    }

    @Override
    public String label() {
        if (exact != null) {
            return exact.toString();
        }
        return "name." + nameId + (language != null ? "@" + language.tag() : platform == ANY ? "" : "@" + platform);
    }

    @Override
    public boolean isText() {
        return true;
    }

    boolean covers(NameRecord record) {
        NameKey key = record.key();
        return exact != null
                ? key.compareTo(exact) == 0
                : key.nameId() == nameId
                        && (platform == ANY || key.platform() == platform)
                        && (language == null || language.covers(key));
    }

    /** Text is written and read in English, unless a language is named. */
    boolean writes(Face face, NameRecord record) {
        return covers(record) && (exact != null || language != null || RecordLanguages.isEnglish(face, record.key()));
    }

    @Override
    public Optional<Value> get(Face face) {
        return exact != null
                ? face.names().orElse(NameTable.empty()).record(exact).map(NameDraft::valueOf)
                : text(face).map(Value::of);
    }

    @Override
    public Optional<String> text(Face face) {
        return textIn(face.names().orElse(NameTable.empty()));
    }

    Optional<String> textIn(NameTable names) {
        if (exact != null) {
            return names.record(exact).flatMap(NameRecord::text);
        }
        return language != null
                ? language.text(names, nameId)
                : names.withRecords(
                                names.records().stream().filter(this::covers).toList())
                        .english(nameId);
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        if (!adding) {
            return Optional.of(draft -> NamePhrases.remove(draft, this::covers, text));
        }
        Action start = parse(text.stripLeading());
        return Optional.of(draft -> {
            if (NamePhrases.append(draft, record -> writes(draft.face(), record), text)) {
                return;
            }
            // A missing notice may start with the appended text. A missing family, style or translation may not: " NF"
            // alone is no name.
            if (isAnywhere() && !NamePhrases.namesTheFont(nameId)) {
                start.apply(draft);
            } else {
                draft.warn("the font has no " + label() + ", so nothing was appended to it");
            }
        });
    }

    @Override
    public Action parse(String text) {
        if (NameRecord.encode(exact != null ? exact : NameKey.windowsEnglish(0), text)
                        .isEmpty()
                && !text.isEmpty()) {
            throw new InvalidValueException("the record's encoding is unknown or cannot hold " + Escapes.quoted(text));
        }
        return draft -> {
            NameDraft names = new NameDraft(draft, null);
            write(names, draft.face(), text);
            names.commit();
        };
    }

    /** Takes the face that the names were read from. An empty text deletes. */
    void write(NameDraft names, Face face, String text) {
        if (text.isEmpty()) {
            names.delete(this::covers);
        } else if (exact != null) {
            names.set(exact, text);
        } else if (language != null) {
            names.rewrite(record -> covers(record) ? Optional.of(text) : Optional.empty());
            names.set(language.keyFor(face.names().orElse(NameTable.empty()), nameId), text);
        } else if (platform == ANY) {
            names.setEnglish(nameId, text);
        } else {
            names.rewrite(record -> writes(face, record) ? Optional.of(text) : Optional.empty());
            if (platform == Encodings.WINDOWS) {
                names.ensureWindowsRecord(nameId, text);
            } else if (get(face).isEmpty()) {
                names.set(new NameKey(platform, platform == Encodings.UNICODE ? 3 : 0, 0, nameId), text);
            }
        }
    }
}
