package dev.fontmend.css;

import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cmap.CharacterMap;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.DeltaStore;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Normalization;
import dev.fontmend.internal.spec.Avar;
import dev.fontmend.internal.spec.Mvar;
import dev.fontmend.table.Field;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** A face's advances and metrics at one location of its axes, in font units. A static face has only one. */
final class VariedMetrics {
    static final String ADVANCE_DELTAS = "HVAR";

    private final Face face;
    private final double[] location;
    private final IntToDoubleFunction advanceDeltas;

    VariedMetrics(Face face, Map<String, Double> positions) {
        this.face = face;
        double[] linear = Normalization.of(AxisTables.space(face).orElse(DesignSpace.NONE), positions);
        this.location = face.table("avar")
                .filter(avar -> linear.length > 0)
                .map(avar -> Normalization.mapped(linear, Avar.read(avar)))
                .orElse(linear);
        this.advanceDeltas = variations(ADVANCE_DELTAS).map(this::advanceDeltas).orElse(character -> 0);
    }

    private Optional<Bytes> variations(String tag) {
        return location.length == 0 ? Optional.empty() : Tables.bytes(face, tag);
    }

    private IntToDoubleFunction advanceDeltas(Bytes hvar) {
        IntToDoubleFunction ofGlyph = DeltaStore.ofAdvances(hvar, location);
        CharacterMap characters = new CharacterMap(Tables.bytes(face, Tag.CMAP).orElse(Bytes.zeros(4)));
        return character -> ofGlyph.applyAsDouble(characters.typedGlyph(character));
    }

    /** Empty if the face does not draw the character. */
    OptionalDouble advance(int character) {
        Optional<Glyph> glyph = face.measurements().glyph(character);
        return glyph.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(glyph.get().advance() + advanceDeltas.applyAsDouble(character));
    }

    /** How far MVAR moves a field from its stored value. */
    double delta(Field field) {
        Optional<Bytes> bytes = variations(Tag.MVAR);
        if (bytes.isPresent()) {
            Mvar mvar = Mvar.read(bytes.get().toArray());
            for (Mvar.Metric metric : mvar.valueRecords()) {
                if (field.mvarTag().equals(Optional.of(metric.valueTag()))) {
                    return new DeltaStore(Bytes.wrap(mvar.itemVariationStore(), "the MVAR table"), location)
                            .delta(metric.deltaSetOuterIndex(), metric.deltaSetInnerIndex());
                }
            }
        }
        return 0;
    }
}
