package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;

import dev.fontmend.io.Fault;
import java.util.List;

/** How the tables are stored. Each rule reports one kind of {@link Fault}. */
enum ContainerRules implements FaceRule {
    TABLE_CHECKSUM(
            ERROR,
            Fault.Kind.TABLE_CHECKSUM,
            "A table's recorded checksum is stale",
            "validators and some PDF tools take the font for corrupt"),
    CHECKSUM_ADJUSTMENT(
            ERROR,
            Fault.Kind.CHECKSUM_ADJUSTMENT,
            "head.checkSumAdjustment does not balance the file",
            "validators take the font for corrupt"),
    DIRECTORY_ORDER(
            ERROR,
            Fault.Kind.DIRECTORY_ORDER,
            "The table directory is not sorted",
            "a reader that searches it by halves misses tables"),
    SEARCH_FIELDS(
            WARNING,
            Fault.Kind.SEARCH_FIELDS,
            "The directory's search fields do not match its size",
            "a reader that trusts them misses tables"),
    TABLE_PLACEMENT(
            ERROR,
            Fault.Kind.TABLE_PLACEMENT,
            "Tables are misaligned or overlap",
            "browsers refuse the font (judged by OTS)"),
    WEB_WRAPPER(ERROR, Fault.Kind.WEB_WRAPPER, "The WOFF or WOFF2 header or blocks are malformed", ""),
    COMPRESSED_LENGTH(
            WARNING,
            Fault.Kind.COMPRESSED_LENGTH,
            "A WOFF2 header counts padding as compressed data",
            "browsers load the font, and strict decoders do not"),
    UNPACKED_SIZE(WARNING, Fault.Kind.UNPACKED_SIZE, "A WOFF2 header's totalSfntSize is less than the tables need", ""),
    PACKING_RATIO(
            WARNING,
            Fault.Kind.PACKING_RATIO,
            "A WOFF2 file is packed more than 100 times",
            "Google's decoder takes that for an attack, so browsers refuse the font (judged by OTS)"),
    EMPTY_TABLE(
            ERROR,
            Fault.Kind.EMPTY_TABLE,
            "A table has no bytes; name, post and OS/2 are built anew",
            "browsers refuse the font (judged by OTS)"),
    DUPLICATE_TABLE(ERROR, Fault.Kind.DUPLICATE_TABLE, "A tag is listed twice", "readers differ on which one counts"),
    CUT_TABLE(
            ERROR,
            Fault.Kind.TABLE_CUT_SHORT,
            "The file ends within a table that the font can do without",
            "browsers refuse the font (judged by OTS)"),
    DAMAGED_OUTLINES(
            ERROR,
            Fault.Kind.DAMAGED_OUTLINES,
            "Outlines with a stale checksum cannot be decoded",
            "something has overwritten them, and mending the checksum would only hide that");

    private final Rule rule;
    private final Fault.Kind kind;
    private final String effect;

    /** The effect is empty where it depends on the fault, whose message then gives it. */
    ContainerRules(Severity severity, Fault.Kind kind, String description, String effect) {
        // These faults are of the file as it was read, so no edit can bring one.
        this.rule = new Rule(
                this,
                severity,
                kind.isRepairable() || kind == Fault.Kind.EMPTY_TABLE ? BY_FIX : BY_HAND,
                description,
                Subjects.NONE);
        this.kind = kind;
        this.effect = effect.isEmpty() ? "" : "; " + effect;
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public void inspect(Inspection font) {
        for (Fault fault : font.faults()) {
            if (fault.kind() == kind && kind.isRepairable()) {
                // The change is reported when the file is written, since only then is the new value known.
                font.fixable(
                        fault.field(),
                        fault.message() + effect,
                        draft -> draft.replace(draft.face().repairing(kind), List.of()));
            } else if (fault.kind() == kind && kind == Fault.Kind.EMPTY_TABLE) {
                AbsentTables.reportEmpty(font, rule, fault.field(), fault.message() + effect);
            } else if (fault.kind() == kind && kind == Fault.Kind.TABLE_CUT_SHORT) {
                AbsentTables.adviseDropping(font, fault.field(), fault.message() + effect);
            } else if (fault.kind() == kind) {
                font.advise(fault.field(), fault.message() + effect, Inspection.REBUILD);
            }
        }
    }
}
