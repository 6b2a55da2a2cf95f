package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.face.VersionText;
import dev.fontmend.internal.format.names.NameStorage;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The name table, and what must agree with it. */
enum NameRules implements FaceRule {
    NAME_BOUNDS(ERROR, BY_FIX, "A name record points outside the table", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            List<String> broken = keys(font, record -> record.bytes().isEmpty());
            if (!broken.isEmpty()) {
                font.fixable(
                        broken.get(0),
                        "the text of " + Spelling.some(broken)
                                + " lies outside the name table; readers drop the record or refuse the font",
                        draft -> mend(
                                draft,
                                rule(),
                                names -> names.delete(record -> record.bytes().isEmpty())));
            }
        }
    },
    NAME_STORAGE(
            ERROR,
            BY_HAND,
            "The name table's strings start inside its records, or a language tag or all strings together are too long",
            reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            if (font.face.names().isPresent()) {
                NameStorage.problem(Tables.bytes(font.face, Tag.NAME).orElseThrow())
                        .ifPresent(problem -> font.advise(
                                Tag.NAME,
                                "the name table " + problem + "; browsers refuse the font (judged by OTS)",
                                Inspection.REBUILD));
            }
        }
    },
    NAME_ORDER(ERROR, BY_FIX, "The name records are not sorted", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            List<NameRecord> records = records(font);
            IntStream.range(1, records.size())
                    .filter(i ->
                            records.get(i - 1).key().compareTo(records.get(i).key()) > 0)
                    .findFirst()
                    .ifPresent(i -> font.fixable(
                            Tag.NAME,
                            records.get(i).key() + " comes after "
                                    + records.get(i - 1).key() + "; a reader that searches by halves misses names",
                            draft -> mend(draft, rule(), NameDraft::sort)));
        }
    },
    NAME_ENCODING(
            WARNING,
            BY_HAND,
            "A name record has a platform or encoding that does not exist, or is not the UTF-16 that it claims",
            reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            List<String> unreadable = keys(
                    font,
                    record -> record.bytes().isPresent()
                            && (!Encodings.exists(
                                            record.key().platform(),
                                            record.key().encoding())
                                    || (record.text().isEmpty()
                                            && Encodings.ofName(
                                                            record.key().platform(),
                                                            record.key().encoding(),
                                                            0)
                                                    .equals(Optional.of(StandardCharsets.UTF_16BE)))));
            if (!unreadable.isEmpty()) {
                font.suggest(
                        unreadable.get(0),
                        Spelling.some(unreadable) + " cannot be read as text; font menus drop or garble it",
                        deletions(unreadable));
            }
        }
    },
    NAME_LANGUAGE(
            ERROR,
            BY_HAND,
            "A name record references a language tag in a table of format 0, which has none",
            reads(Tag.NAME)) {
        private static final int FIRST_TAG = 0x8000;

        @Override
        public void inspect(Inspection font) {
            List<String> tagged = keys(
                    font,
                    record ->
                            record.key().language() >= FIRST_TAG && record.key().platform() == Encodings.WINDOWS);
            if (!tagged.isEmpty()
                    && Tables.bytes(font.face, Tag.NAME).orElseThrow().u16(0) == 0) {
                font.suggest(
                        tagged.get(0),
                        Spelling.some(tagged) + " has no language that exists; no reader picks it",
                        deletions(tagged));
            }
        }
    },
    NAME_MISSING(
            WARNING,
            BY_FIX,
            "There is no Windows record for the family, subfamily, unique, full, version or PostScript name",
            reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable(Tag.NAME)) {
                new MissingNames(font).report(rule().name());
            }
        }
    },
    POSTSCRIPT_NAME(
            ERROR, BY_HAND, "Name ID 6 is over 63 characters, or has one that PostScript forbids", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            reportPostScriptName(
                    font,
                    name -> !PostScriptNames.isLegal(name),
                    ", which is no PostScript name; printing and PDF export fail or substitute the font");
        }
    },
    POSTSCRIPT_CHARACTERS(
            WARNING, BY_HAND, "Name ID 6 has a character that is legal, but that browsers replace", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            reportPostScriptName(
                    font,
                    name -> PostScriptNames.isLegal(name)
                            && !PostScriptNames.legal(name).equals(name.replace("~", "")),
                    "; browsers rewrite its punctuation, so PDFs printed from them garble it");
        }
    },
    VARIATIONS_PREFIX(
            WARNING, BY_HAND, "Name ID 25 has a character other than an ASCII letter or digit", reads(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            String prefix = Tables.english(font.face, NameId.VARIATIONS_PREFIX).orElse("");
            if (!prefix.matches("[A-Za-z0-9]*")) {
                font.suggest(
                        "name.25",
                        "name ID 25 is " + Escapes.quoted(prefix)
                                + ", and may hold only ASCII letters and digits; programs make different PostScript names of it",
                        "name.25=" + StandardNames.ascii(prefix).replaceAll("[^A-Za-z0-9]", ""));
            }
        }
    },
    FONT_VERSION(
            WARNING,
            BY_HAND,
            "fontRevision is not the number in name ID 5",
            reads(HeadFields.FONT_REVISION).and(Tag.NAME)) {
        @Override
        public void inspect(Inspection font) {
            VersionText.number(font.face)
                    .filter(number ->
                            font.has(HeadFields.FONT_REVISION) && !VersionText.isRevisionOf(font.face, number))
                    .ifPresent(number -> font.report(
                            HeadFields.FONT_REVISION,
                            font.is(HeadFields.FONT_REVISION) + " and name ID 5 says " + number
                                    + "; installers disagree on which copy is newer",
                            Remedy.workedOut("", face -> List.of(List.of("fontVersion=" + byMajority(face, number))))));
        }

        /** People see the name, so it wins a tie. But the unique name and the CFF table often state the version too. */
        private String byMajority(Face face, String named) {
            BigDecimal revision = Fixed.toDecimal(Tables.require(face, HeadFields.FONT_REVISION))
                    .setScale(3, RoundingMode.HALF_UP);
            // Many tools leave 1.0 in every place but the name, so that value has no say.
            boolean mayBeRight = revision.compareTo(BigDecimal.ONE) != 0 && revision.signum() > 0;
            int lead = 0;
            for (String text : mayBeRight ? otherVersions(face) : List.<String>of()) {
                lead += (text.contains(revision.toPlainString()) ? 1 : 0) - (text.contains(named) ? 1 : 0);
            }
            return lead > 0
                    ? revision.toPlainString()
                    : VersionText.asDecimal(named).isPresent() ? "auto" : VersionText.majorAndMinor(named);
        }

        private List<String> otherVersions(Face face) {
            return List.of(
                    Tables.english(face, NameId.UNIQUE_ID).orElse(""),
                    face.tags().contains(Tag.CFF)
                            ? CffDraft.get(face, CffField.VERSION).orElse("")
                            : "");
        }
    };

    private final Rule rule;

    NameRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    private static List<NameRecord> records(Inspection font) {
        return font.face.names().orElse(NameTable.empty()).records();
    }

    private static void reportPostScriptName(Inspection font, Predicate<String> isWrong, String effect) {
        records(font).stream()
                .filter(record -> record.key().nameId() == NameId.POSTSCRIPT_NAME)
                .flatMap(record -> record.text().stream())
                .filter(isWrong)
                .findFirst()
                .ifPresent(name -> font.report(
                        "name.6",
                        "name ID 6 is " + Escapes.quoted(name) + effect,
                        PostScriptNames.legal(name).isEmpty()
                                ? Remedy.inWords("set name.6 to a name of ASCII letters, digits and hyphens")
                                : Remedy.assigning(lawful(font, name))));
    }

    /** The assignments that give the nearest sound PostScript name, in every place that has one. */
    private static String[] lawful(Inspection font, String name) {
        String legal = PostScriptNames.legal(name);
        List<String> assignments = new ArrayList<>(List.of("name.6=" + legal));
        keys(
                        font,
                        record -> record.key().nameId() == NameId.POSTSCRIPT_NAME
                                && !record.key().isEnglish())
                .forEach(key -> assignments.add(key + "=" + legal));
        if (font.hasTable(Tag.CFF) && !font.face.isInCollection()) {
            assignments.add("CFF.FontName=" + legal);
        }
        return assignments.toArray(String[]::new);
    }

    private static String[] deletions(List<String> keys) {
        return keys.stream().map(key -> key + "=").toArray(String[]::new);
    }

    private static List<String> keys(Inspection font, Predicate<NameRecord> test) {
        return records(font).stream()
                .filter(test)
                .map(record -> record.key().toString())
                .toList();
    }

    private static void mend(Draft draft, Rule rule, Consumer<NameDraft> work) {
        NameDraft names = new NameDraft(draft, rule.name());
        work.accept(names);
        names.commit();
    }
}
