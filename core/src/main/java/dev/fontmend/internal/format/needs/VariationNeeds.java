package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.cff.CffOutlines;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.Avar;
import dev.fontmend.internal.spec.Base;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.spec.Mvar;
import dev.fontmend.io.Limits;
import dev.fontmend.table.Fvar;
import dev.fontmend.table.MaxpFields;
import java.util.List;
import java.util.Optional;

/** What the tables of a variable font need: the axes, their mapping, and the points or values that deltas move. */
final class VariationNeeds {
    private static final String AVAR = "avar";
    private static final String GVAR = "gvar";

    static final Resource AXES = Resource.counted(
                    Tag.FVAR, "axes", face -> axes(face).size())
            .tied(Resource.Tie.STRICT, (one, other) -> axes(one).equals(axes(other)), "is made for other axes");

    /** Deltas apply at positions that avar has already moved, so with another avar Bold lands elsewhere. */
    private static final Resource AXIS_MAPPING = Resource.anyTable(AVAR)
            .tied(
                    Resource.Tie.TUNABLE,
                    (one, other) -> mapping(one).equals(mapping(other)),
                    "is made for another mapping of the axes (avar)");

    private static final Resource VARYING_OUTLINES = Resource.anyTable(GVAR)
            .tied(
                    Resource.Tie.TUNABLE,
                    (face, home) -> face.has(GVAR) || face.has(Tag.CFF2) || !(home.has(GVAR) || home.has(Tag.CFF2)),
                    "gives axes to outlines that do not vary")
            .alsoDecidedBy(Tag.CFF2);

    private static final Resource GLYPHS = Resource.counted(
            MaxpFields.LAYOUT.tag(), "glyphs", face -> face.requireInt(MaxpFields.LAYOUT, MaxpFields.NUM_GLYPHS));

    private VariationNeeds() {}

    static void add(KnownTable known, TableSet face, TableData table, List<Need> needs) {
        String tag = table.tag();
        Bytes bytes = table.bytes();
        if (known.needs().contains(Tag.FVAR)) {
            addAxes(Need.uses(tag, AXES), needs);
        }
        switch (known) {
            case FVAR -> needs.add(Need.uses(tag, VARYING_OUTLINES));
            case AVAR -> {
                Avar avar = Avar.read(bytes.toArray());
                // Version 2 may leave out the maps, and move the axes by deltas alone.
                if (avar.majorVersion() == 1 || !avar.axisSegmentMaps().isEmpty()) {
                    needs.add(Need.exactly(tag, avar.axisSegmentMaps().size(), AXES));
                }
                addStore(tag, avar.varStore(), needs);
            }
            case MVAR -> addStore(tag, Mvar.read(bytes.toArray()).itemVariationStore(), needs);
            case BASE -> addStore(tag, Base.read(bytes.toArray()).itemVarStore(), needs);
            case GVAR -> {
                needs.add(Need.uses(tag, OutlineNeeds.points(Resource.Tie.STRICT)));
                needs.add(Need.exactly(tag, TupleVariations.axisCount(bytes), AXES));
                needs.add(Need.exactly(tag, TupleVariations.glyphCount(bytes), GLYPHS));
                addPoints(face, table, needs);
            }
            case CVAR -> {
                needs.add(Need.uses(tag, HintingNeeds.CONTROL_VALUES));
                TupleVariations.Reach reach =
                        TupleVariations.ofControlValues(bytes, axes(face).size(), Needs.budgetFor(table));
                needs.add(new Need(tag, HintingNeeds.CONTROL_VALUES, reach.count(), reach.isExact()));
            }
            case CFF2 -> {
                CffOutlines outlines = new CffOutlines(table, Limits.defaults());
                needs.add(Need.exactly(tag, outlines.count(), GLYPHS));
                outlines.variationStore().ifPresent(store -> new VariationStore(store).addNeeds(tag, needs));
            }
            // HVAR and VVAR, whose stores follow their versions.
            default -> VariationStore.at(bytes, bytes.u32(4)).ifPresent(store -> store.addNeeds(tag, needs));
        }
    }

    private static void addStore(String tag, byte[] store, List<Need> needs) {
        if (store.length > 0) {
            new VariationStore(Bytes.wrap(store, TableData.label(tag))).addNeeds(tag, needs);
        }
    }

    /** Empty for a font without avar, and also for a table that leaves every position where it is. */
    private static Optional<Avar> mapping(TableSet face) {
        return Optional.ofNullable(face.get(AVAR))
                .map(table -> Avar.read(table.bytes().toArray()))
                .filter(avar -> avar.varStore().length > 0
                        || avar.axisSegmentMaps().stream()
                                .flatMap(axis -> axis.axisValueMaps().stream())
                                .anyMatch(map -> map.fromCoordinate().compareTo(map.toCoordinate()) != 0));
    }

    /** Whatever varies along the axes also depends on how avar maps them. */
    static void addAxes(Need axes, List<Need> needs) {
        needs.add(axes);
        if (!axes.table().equals(AVAR)) {
            needs.add(Need.uses(axes.table(), AXIS_MAPPING));
        }
    }

    /** Each glyph has a need of its own, so only the first that is unmet is kept. */
    private static void addPoints(TableSet face, TableData gvar, List<Need> needs) {
        GlyphCensus glyphs = GlyphCensus.of(face);
        Optional<?> unmet = gvar.derive(glyphs, Optional.class, () -> firstUnmetPoints(gvar, glyphs));
        unmet.map(Need.class::cast).ifPresent(needs::add);
    }

    private static Optional<Need> firstUnmetPoints(TableData gvar, GlyphCensus glyphs) {
        WorkBudget budget = Needs.budgetFor(gvar);
        for (int glyph = 0; glyph < Math.min(glyphs.count(), TupleVariations.glyphCount(gvar.bytes())); glyph++) {
            TupleVariations.Reach reach = TupleVariations.ofGlyph(gvar.bytes(), glyph, budget);
            int wanted = reach.count() - TupleVariations.PHANTOM_POINTS;
            if (reach.isExact() ? glyphs.movablePoints(glyph) != wanted : glyphs.movablePoints(glyph) < wanted) {
                return Optional.of(new Need(GVAR, pointsOf(glyph), wanted, reach.isExact()));
            }
        }
        return Optional.empty();
    }

    private static Resource pointsOf(int glyph) {
        return Resource.counted(
                Tag.GLYF,
                "points of glyph " + glyph,
                face -> GlyphCensus.of(face).movablePoints(glyph));
    }

    /** Each axis with its range, since deltas are stored for positions relative to that. */
    private static List<List<Object>> axes(TableSet face) {
        TableData fvar = face.get(Tag.FVAR);
        if (fvar == null) {
            return List.of();
        }
        return fvar
                .derive(Resource.class, Fvar.class, () -> Fvar.read(fvar.bytes().toArray()))
                .axes()
                .stream()
                .map(axis -> List.<Object>of(axis.axisTag(), axis.minValue(), axis.defaultValue(), axis.maxValue()))
                .toList();
    }
}
