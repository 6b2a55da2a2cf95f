package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What GDEF, GSUB and GPOS need: the axes if they vary, and the mark sets and deltas that GDEF keeps for the other two.
 */
final class LayoutNeeds {
    private static final String GDEF = "GDEF";
    private static final int USES_MARK_SET = 0x10;

    private static final Resource MARK_SETS = Resource.counted(GDEF, "mark glyph sets", LayoutNeeds::markSets);

    /** GPOS finds its deltas by their position, so in another store it finds those of other pairs of glyphs. */
    private static final Resource DELTAS = Resource.counted(
                    GDEF,
                    "subtables of deltas",
                    face -> store(face).map(VariationStore::subtableCount).orElse(0))
            .tied(
                    Resource.Tie.STRICT,
                    (one, other) -> store(one)
                            .flatMap(store -> store(other).map(store::hasSameDeltas))
                            .orElse(false),
                    "varies by the deltas of another GDEF");

    private record Found(List<Need> needs) {}

    private LayoutNeeds() {}

    static void add(TableData table, List<Need> needs) {
        if (table.tag().equals(GDEF)) {
            store(table.bytes()).ifPresent(store -> store.addNeeds(GDEF, needs));
            return;
        }
        addFeatureVariations(table, needs);
        needs.addAll(
                table.derive(Found.class, Found.class, () -> ofLookups(table)).needs());
    }

    /** Conditions such as "from a weight of 700 on" name an axis by its position. */
    private static void addFeatureVariations(TableData table, List<Need> needs) {
        Bytes bytes = table.bytes();
        if (bytes.u16(2) < 1 || bytes.u32(10) == 0) {
            return;
        }
        WorkBudget budget = Needs.budgetFor(table);
        Bytes variations = bytes.from(bytes.u32(10));
        int axes = 0;
        for (int record = 0; record < variations.u32(4); record++) {
            long offset = variations.u32(8 + 8 * record);
            Bytes conditions = variations.from(offset);
            for (int i = 0; offset != 0 && i < conditions.u16(0); i++) {
                budget.spend(1);
                Bytes condition = conditions.from(conditions.u32(2 + 4 * i));
                axes = Math.max(axes, condition.u16(0) == 1 ? condition.u16(2) + 1 : 1);
            }
        }
        if (axes > 0) {
            VariationNeeds.addAxes(Need.atLeast(table.tag(), axes, VariationNeeds.AXES), needs);
        }
    }

    private static Found ofLookups(TableData table) {
        Bytes bytes = table.bytes();
        WorkBudget budget = Needs.budgetFor(table);
        PositionDevices devices = new PositionDevices(bytes, budget);
        int list = bytes.u16(8);
        int markSets = 0;
        for (int i = 0; list != 0 && i < bytes.u16(list); i++) {
            int lookup = list + bytes.u16(list + 2 + 2 * i);
            int subtables = bytes.u16(lookup + 4);
            if ((bytes.u16(lookup + 2) & USES_MARK_SET) != 0) {
                markSets = Math.max(markSets, bytes.u16(lookup + 6 + 2 * subtables) + 1);
            }
            for (int j = 0; table.tag().equals(Tag.GPOS) && j < subtables; j++) {
                devices.visit(bytes.u16(lookup), lookup + bytes.u16(lookup + 6 + 2 * j));
            }
        }
        List<Need> needs = new ArrayList<>(List.of(Need.atLeast(table.tag(), markSets, MARK_SETS)));
        if (devices.deltaSubtables() > 0) {
            needs.add(Need.atLeast(table.tag(), devices.deltaSubtables(), DELTAS));
        }
        if (devices.usesContourPoints()) {
            needs.add(Need.uses(table.tag(), OutlineNeeds.points(Resource.Tie.LOOSE)));
        }
        return new Found(needs);
    }

    private static int markSets(TableSet face) {
        Bytes gdef = face.require(GDEF).bytes();
        return gdef.u16(2) < 2 || gdef.u16(12) == 0 ? 0 : gdef.u16(gdef.u16(12) + 2);
    }

    private static Optional<VariationStore> store(TableSet face) {
        return face.has(GDEF) ? store(face.require(GDEF).bytes()) : Optional.empty();
    }

    private static Optional<VariationStore> store(Bytes gdef) {
        return VariationStore.at(gdef, gdef.u16(2) < 3 ? 0 : gdef.u32(14));
    }
}
