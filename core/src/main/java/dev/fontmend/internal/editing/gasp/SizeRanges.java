package dev.fontmend.internal.editing.gasp;

import dev.fontmend.Value;
import dev.fontmend.table.Gasp;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the rules need to know about the ranges of gasp, and the short way to write them. */
public final class SizeRanges {
    /** The limit of the last range, which stands for every larger size. */
    static final int EVERY_SIZE = 0xFFFF;

    static final int ALL_BITS =
            Stream.of(Gasp.Behavior.values()).mapToInt(Gasp.Behavior::mask).sum();
    static final String SMOOTH = "smooth";

    private SizeRanges() {}

    /** Whether its version is no later than that of a new table. */
    public static boolean isKnown(Gasp gasp) {
        return gasp.version() <= Gasp.builder().build().version();
    }

    /** What makes browsers discard the table. */
    public record Flaw(String problem) {}

    public static Optional<Flaw> flaw(List<Gasp.Range> ranges) {
        int last = -1;
        for (Gasp.Range range : ranges) {
            int size = range.rangeMaxPPEM();
            if (size <= last) {
                return Optional.of(new Flaw("the sizes of gasp must rise, and " + size + " follows " + last));
            }
            last = size;
        }
        return last == EVERY_SIZE
                ? Optional.empty()
                : Optional.of(new Flaw("the last size of gasp must be " + EVERY_SIZE + ", and "
                        + (last < 0 ? "there is none" : "it is " + last)));
    }

    /** A map, unless a size stands twice. */
    static Value shown(List<Gasp.Range> ranges) {
        Map<String, Value> map = new LinkedHashMap<>();
        ranges.forEach(range -> map.put(Integer.toString(range.rangeMaxPPEM()), flags(range)));
        return map.size() == ranges.size() ? Value.ofMap(map) : Value.of(brief(ranges));
    }

    private static Value flags(Gasp.Range range) {
        int bits = range.rangeGaspBehavior();
        if (bits == 0 || (bits & ~ALL_BITS) != 0) {
            return Value.of(bits);
        }
        StringJoiner names = new StringJoiner("|");
        Stream.of(Gasp.Behavior.values()).filter(range::has).forEach(flag -> names.add(flag.name()));
        return Value.of(names.toString());
    }

    /** The nearest sound value: sorted, with the first range of each size, and the last one reaching every size. */
    public static String inOrder(List<Gasp.Range> ranges) {
        NavigableMap<Integer, Gasp.Range> sorted = new TreeMap<>();
        ranges.forEach(range -> sorted.putIfAbsent(
                range.rangeMaxPPEM(), Gasp.Range.of(range.rangeMaxPPEM(), range.rangeGaspBehavior() & ALL_BITS)));
        if (sorted.isEmpty()) {
            return SMOOTH;
        }
        sorted.put(sorted.lastKey(), sorted.lastEntry().getValue().withRangeMaxPPEM(EVERY_SIZE));
        return brief(List.copyOf(sorted.values()));
    }

    /** "8:2,65535:15". */
    private static String brief(List<Gasp.Range> ranges) {
        StringJoiner text = new StringJoiner(",");
        ranges.forEach(range -> text.add(range.rangeMaxPPEM() + ":" + range.rangeGaspBehavior()));
        return text.toString();
    }
}
