package dev.fontmend.internal.format.variation;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.spec.Avar;
import java.util.List;
import java.util.Map;

/** Turns positions as users give them, such as a weight of 700, into those from -1 to 1 that deltas are stored for. */
public final class Normalization {
    private Normalization() {}

    /** One coordinate for each axis, before avar. An axis without a position is at its default. */
    public static double[] of(DesignSpace space, Map<String, Double> positions) {
        double[] location = new double[space.axes().size()];
        for (int i = 0; i < location.length; i++) {
            DesignSpace.Axis axis = space.axes().get(i);
            double offset = positions.getOrDefault(axis.tag(), axis.defaultValue()) - axis.defaultValue();
            double reach = Math.abs((offset < 0 ? axis.minimum() : axis.maximum()) - axis.defaultValue());
            location[i] = reach == 0 ? 0 : clamped(offset / reach);
        }
        return location;
    }

    /** Where avar moves a location: each axis by its own map, and then, from version 2, by the other axes. */
    public static double[] mapped(double[] location, Avar avar) {
        double[] mapped = location.clone();
        for (int i = 0; i < Math.min(mapped.length, avar.axisSegmentMaps().size()); i++) {
            mapped[i] = mapped(location[i], avar.axisSegmentMaps().get(i).axisValueMaps());
        }
        if (avar.varStore().length > 0) {
            DeltaStore store = new DeltaStore(Bytes.wrap(avar.varStore(), "the avar table"), mapped);
            Bytes indices = Bytes.wrap(avar.axisIndexMap(), "the avar table");
            for (int i = 0; i < mapped.length; i++) {
                mapped[i] = clamped(mapped[i] + store.delta(indices, i) / DeltaStore.F2DOT14_ONE);
            }
        }
        return mapped;
    }

    private static double mapped(double coordinate, List<Avar.AxisValueMap> points) {
        for (int i = 1; i < points.size(); i++) {
            double start = points.get(i - 1).fromCoordinate().doubleValue();
            double end = points.get(i).fromCoordinate().doubleValue();
            if (start < end && coordinate <= end) {
                double share = (coordinate - start) / (end - start);
                return (1 - share) * points.get(i - 1).toCoordinate().doubleValue()
                        + share * points.get(i).toCoordinate().doubleValue();
            }
        }
        return coordinate;
    }

    private static double clamped(double coordinate) {
        return Math.max(-1, Math.min(1, coordinate));
    }
}
