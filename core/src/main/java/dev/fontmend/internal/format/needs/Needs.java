package dev.fontmend.internal.format.needs;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what the tables of a face need: what known-tables.list says of each tag, and what the table's bytes say. */
public final class Needs {
    private static final Map<String, KnownTable> KNOWN = Stream.of(KnownTable.values())
            .collect(Collectors.toUnmodifiableMap(table -> Tags.padded(table.tag()), table -> table));

    private Needs() {}

    public static Optional<KnownTable> known(String tag) {
        return Optional.ofNullable(KNOWN.get(tag));
    }

    /**
     * The tables whose content, and not only their presence, decides whether a need is met. Of maxp, only numGlyphs
     * does. As a constant, it lets the rules start without loading this class.
     */
    public static final String TABLES_READ =
            "avar BASE CFF2 COLR CPAL cvar cvt fpgm fvar GDEF glyf GPOS GSUB gvar HVAR loca MVAR prep VVAR";

    /** A table that is missing is named once for each table that needs it. */
    public static List<Need> unmetIn(TableSet face) {
        List<Need> unmet = new ArrayList<>();
        for (String tag : face.tags()) {
            Set<String> missing = new HashSet<>();
            for (Need need : of(face, tag)) {
                String supplier = need.resource().supplier();
                if (!need.isMetIn(face) && (face.has(supplier) || missing.add(supplier))) {
                    unmet.add(need);
                }
            }
        }
        return unmet;
    }

    /** What a table of the face needs. One that is damaged needs what could be read of it. */
    public static List<Need> of(TableSet face, String tag) {
        List<Need> needs = new ArrayList<>();
        KnownTable known = KNOWN.get(tag);
        if (known == null || face.require(tag).bytes().length() == 0) {
            return needs;
        }
        addListed(known, tag, needs);
        try {
            addFromBytes(known, face, face.require(tag), needs);
        } catch (FontFormatException | LimitExceededException unreadable) {
            // Damage is reported by whatever has to read the table in full.
        }
        return needs;
    }

    private static void addListed(KnownTable table, String tag, List<Need> needs) {
        table.twin().map(Tags::padded).ifPresent(twin -> needs.add(Need.atLeast(tag, 1, twin(twin))));
        for (String other : table.needs()) {
            needs.add(Need.atLeast(tag, 1, Resource.anyTable(Tags.padded(other))));
        }
        for (String other : table.reliesOn()) {
            needs.add(Need.uses(tag, Resource.sameTable(Tags.padded(other), Resource.Tie.LOOSE)));
        }
    }

    /** One holds offsets into the other, so equal glyphs that are packed differently will not do. */
    private static Resource twin(String tag) {
        Resource table = Resource.sameTable(tag, Resource.Tie.STRICT);
        return table.tied(table.tie(), (one, other) -> Resource.hasSameBytes(one, other, tag), table.difference());
    }

    private static void addFromBytes(KnownTable known, TableSet face, TableData table, List<Need> needs) {
        switch (known) {
            case FVAR, AVAR, GVAR, CVAR, HVAR, VVAR, MVAR, BASE, CFF2 -> VariationNeeds.add(known, face, table, needs);
            case GDEF, GSUB, GPOS -> LayoutNeeds.add(table, needs);
            case COLR -> ColourNeeds.add(table, needs);
            case GLYF, FPGM, PREP -> HintingNeeds.add(face, table, needs);
            case CMAP, HMTX -> OutlineNeeds.add(table.tag(), needs);
            default -> {}
        }
    }

    static WorkBudget budgetFor(TableData table) {
        return new WorkBudget(
                table.tag(), table.bytes().length(), Limits.defaults().maxWorkPerByte());
    }
}
