package dev.fontmend.internal.editing.gasp;

import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.table.Gasp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The ranges of gasp, each with the line on which a user wrote it. */
public final class SizeRanges {
    /** The limit of the last range, which stands for every larger size. */
    private static final int EVERY_SIZE = 0xFFFF;

    private static final int ALL_BITS =
            Stream.of(Gasp.Behavior.values()).mapToInt(Gasp.Behavior::mask).sum();
    private static final String SMOOTH = "smooth";
    private static final int MAX_DEPTH = 4;

    private final List<Gasp.Range> ranges = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    private SizeRanges() {}

    static SizeRanges read(Node map) {
        SizeRanges sizes = new SizeRanges();
        for (Node.Entry entry : map.entries(GaspTarget.TAG)) {
            sizes.add(entry.line(), entry.key(), flags(entry.value()));
        }
        sizes.lines.add(map.line());
        return sizes;
    }

    static SizeRanges read(String text) {
        SizeRanges sizes = new SizeRanges();
        String trimmed = Scalars.trim(text);
        Line first = new Line(GaspTarget.TAG, 1);
        if (trimmed.equalsIgnoreCase(SMOOTH)) {
            sizes.add(first, Integer.toString(EVERY_SIZE), List.of(Integer.toString(ALL_BITS)));
        } else if (trimmed.startsWith("{") || trimmed.startsWith("[")) {
            return read(TreeReader.read(text, GaspTarget.TAG, MAX_DEPTH));
        } else {
            for (String range : trimmed.split(",", -1)) {
                String[] parts = range.split(":", -1);
                if (parts.length != 2) {
                    throw new InvalidValueException(
                            Escapes.quoted(range)
                                    + " is not of the form SIZE:FLAGS; write smooth, or ranges such as 8:DOGRAY,65535:GRIDFIT|DOGRAY");
                }
                sizes.add(first, parts[0], List.of(parts[1]));
            }
        }
        sizes.lines.add(first);
        return sizes;
    }

    /** In a list, as in the sources of fonts, a number is that of a bit. */
    private static List<String> flags(Node node) {
        List<String> flags = new ArrayList<>();
        for (String flag : node.texts("a size")) {
            Optional<BigInteger> bit = Scalars.integer(flag).filter(number -> node instanceof Node.Items);
            if (bit.isPresent()
                    && (bit.get().signum() < 0 || bit.get().compareTo(BigInteger.valueOf(Short.SIZE)) >= 0)) {
                throw node.line().error("there is no bit " + flag + "; a number in a list is that of a bit, from 0");
            }
            flags.add(
                    bit.map(number -> Integer.toString(1 << number.intValue())).orElse(flag));
        }
        return flags;
    }

    private void add(Line line, String size, List<String> flags) {
        ranges.add(line.citing(() -> {
            int bits = 0;
            for (String words : flags) {
                for (String word : words.split("[|+]", -1)) {
                    bits |= Scalars.integer(word).isPresent()
                            ? number(word)
                            : Scalars.choice(Scalars.trim(word).replaceFirst("(?i)^GASP_", ""), Gasp.Behavior.values())
                                    .mask();
                }
            }
            return Gasp.Range.of(number(size), bits);
        }));
        lines.add(line);
    }

    private static int number(String text) {
        return Scalars.integer(text)
                .filter(number -> number.signum() >= 0 && number.bitLength() <= Short.SIZE)
                .orElseThrow(() -> new InvalidValueException(Escapes.quoted(text) + " is not a number from 0 to 65535"))
                .intValue();
    }

    List<Gasp.Range> ranges() {
        return ranges;
    }

    /** Why only a font that already has these ranges may have them. */
    Optional<InvalidValueException> objection() {
        for (int i = 0; i < ranges.size(); i++) {
            if ((ranges.get(i).rangeGaspBehavior() & ~ALL_BITS) != 0) {
                return objection(i, "the flags " + ranges.get(i).rangeGaspBehavior() + " set a reserved bit");
            }
        }
        return flaw(ranges).flatMap(flaw -> objection(flaw.index, flaw.problem));
    }

    private Optional<InvalidValueException> objection(int index, String problem) {
        return Optional.of(lines.get(index).error(problem));
    }

    /** Whether its version is no later than that of a new table. */
    public static boolean isKnown(Gasp gasp) {
        return gasp.version() <= Gasp.builder().build().version();
    }

    /** What makes browsers discard the table, and the range at which it shows. */
    public record Flaw(int index, String problem) {}

    public static Optional<Flaw> flaw(List<Gasp.Range> ranges) {
        int last = -1;
        for (int i = 0; i < ranges.size(); i++) {
            int size = ranges.get(i).rangeMaxPPEM();
            if (size <= last) {
                return Optional.of(new Flaw(i, "the sizes of gasp must rise, and " + size + " follows " + last));
            }
            last = size;
        }
        return last == EVERY_SIZE
                ? Optional.empty()
                : Optional.of(new Flaw(
                        Math.max(0, ranges.size() - 1),
                        "the last size of gasp must be " + EVERY_SIZE + ", and "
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
