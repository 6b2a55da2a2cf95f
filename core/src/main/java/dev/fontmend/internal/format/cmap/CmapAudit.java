package dev.fontmend.internal.format.cmap;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.SearchFields;
import dev.fontmend.internal.text.Encodings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Validates the subtables of cmap that browsers read, by the conditions on which they refuse a font. */
public final class CmapAudit {
    private static final int SEARCH_FIELDS = 8;
    private static final int GROUP_SIZE = 12;
    private static final int SELECTOR_SIZE = 11;

    private record Subtable(int platform, int encoding, int format, int offset) {
        boolean isUsable() {
            return switch (format) {
                case 4 ->
                    (platform == Encodings.UNICODE && (encoding <= 1 || encoding == 3))
                            || (platform == Encodings.WINDOWS && encoding <= 1);
                case 12 -> (platform == Encodings.UNICODE && (encoding == 3 || encoding == 4)) || isFullWindows();
                default -> format == 13 && isFullWindows();
            };
        }

        private boolean isFullWindows() {
            return platform == Encodings.WINDOWS && encoding == 10;
        }

        @Override
        public String toString() {
            return "subtable " + platform + "/" + encoding;
        }
    }

    private final Bytes table;
    private final List<Subtable> subtables = new ArrayList<>();

    public CmapAudit(Bytes table) {
        this.table = table;
        for (int i = 0; i < table.u16(2); i++) {
            long offset = table.u32(8 + 8 * i);
            subtables.add(new Subtable(
                    table.u16(4 + 8 * i),
                    table.u16(6 + 8 * i),
                    table.from(offset).u16(0),
                    (int) offset));
        }
    }

    /** Each usable subtable once, however many records share it. */
    private List<Subtable> usable() {
        Set<Integer> offsets = new HashSet<>();
        Set<List<Integer>> kinds = new HashSet<>();
        return subtables.stream()
                .filter(subtable -> subtable.isUsable()
                        && kinds.add(List.of(subtable.platform, subtable.encoding, subtable.format))
                        && offsets.add(subtable.offset))
                .toList();
    }

    private Bytes rightSearchFields(Subtable subtable) {
        return SearchFields.of(table.u16(subtable.offset + 6) / 2, 2);
    }

    private List<Subtable> withWrongSearchFields() {
        return usable().stream()
                .filter(subtable -> subtable.format == 4
                        && !table.slice(subtable.offset + SEARCH_FIELDS, 6).hasSameContent(rightSearchFields(subtable))
                        && segmentProblem(table.from(subtable.offset), 0x10000).isEmpty())
                .toList();
    }

    /** The subtables whose segments are sound, and whose search fields do not match them. */
    public List<String> wrongSearchFields() {
        return withWrongSearchFields().stream().map(Subtable::toString).toList();
    }

    public byte[] withRightSearchFields() {
        byte[] mended = table.toArray();
        withWrongSearchFields()
                .forEach(subtable -> rightSearchFields(subtable).copyTo(mended, subtable.offset + SEARCH_FIELDS));
        return mended;
    }

    /** What else is wrong, as the rest of a sentence about the table. */
    public Optional<String> problem(int glyphs) {
        if (table.u16(0) != 0) {
            return Optional.of("has the version " + table.u16(0));
        }
        for (Subtable subtable : subtables) {
            if (subtable.offset < 4 + 8 * subtables.size() || !table.contains(subtable.offset, lengthOf(subtable))) {
                return Optional.of("has a " + subtable + " that lies outside its data");
            }
        }
        for (Subtable subtable : usable()) {
            Bytes data = table.slice(subtable.offset, lengthOf(subtable));
            Optional<String> problem = subtable.format == 4 ? segmentProblem(data, glyphs) : groupProblem(data, glyphs);
            if (problem.isPresent()) {
                return Optional.of("has a " + subtable + " " + problem.get());
            }
        }
        Optional<Subtable> selectors = subtables.stream()
                .filter(subtable ->
                        subtable.format == 14 && subtable.platform == Encodings.UNICODE && subtable.encoding == 5)
                .findFirst();
        Optional<String> problem =
                selectors.flatMap(subtable -> selectorProblem(table.slice(subtable.offset, lengthOf(subtable))));
        if (problem.isPresent()) {
            return Optional.of("has a " + selectors.orElseThrow() + " " + problem.get());
        }
        return usable().isEmpty()
                ? Optional.of("has no Unicode or symbol subtable of format 4, 12 or 13")
                : Optional.empty();
    }

    private long lengthOf(Subtable subtable) {
        return switch (subtable.format) {
            case 0, 4 -> table.u16(subtable.offset + 2);
            case 12, 13 -> table.u32(subtable.offset + 4);
            case 14 -> table.u32(subtable.offset + 2);
            default -> 0;
        };
    }

    private static Optional<String> segmentProblem(Bytes data, int glyphs) {
        int size = data.contains(6, 2) ? data.u16(6) : 0;
        if (size == 0 || size % 2 != 0 || !data.contains(16, 4L * size)) {
            return Optional.of("whose segments do not fit it");
        }
        if (data.u16(4) != 0 || data.u16(14 + size) != 0) {
            return Optional.of("whose language or reserved field is not 0");
        }
        if (data.u16(12 + size) != 0xFFFF || data.u16(14 + 2 * size) != 0xFFFF) {
            return Optional.of("whose last segment is not U+FFFF alone");
        }
        for (int at = 0; at < size; at += 2) {
            int first = data.u16(16 + size + at);
            int last = data.u16(14 + at);
            boolean closing = at == size - 2;
            boolean secondEnd = closing && at > 0 && data.u16(14 + size + at) == 0xFFFF;
            if (at > 0 && !secondEnd && Math.min(first, last) <= data.u16(12 + at)) {
                return Optional.of("whose segments are out of order");
            }
            int rangeAt = 16 + 3 * size + at;
            // Many fonts give the closing segment an odd offset that leads nowhere.
            int rangeOffset = closing && data.u16(rangeAt) % 2 != 0 ? 0 : data.u16(rangeAt);
            if (rangeOffset % 2 != 0
                    || (rangeOffset != 0
                            && first <= last
                            && !data.contains(rangeAt + rangeOffset, 2L * (last - first + 1)))) {
                return Optional.of("with a segment whose glyphs lie outside it");
            }
            for (int code = first; code <= last; code++) {
                int glyph = rangeOffset == 0
                        ? (code + data.u16(16 + 2 * size + at)) & 0xFFFF
                        : data.u16(rangeAt + rangeOffset + 2 * (code - first));
                if (glyph >= glyphs) {
                    return pastTheGlyphs(glyph, glyphs);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> groupProblem(Bytes data, int glyphs) {
        long count = data.contains(12, 4) ? data.u32(12) : 0;
        if (count == 0 || !data.contains(16, GROUP_SIZE * count)) {
            return Optional.of("whose groups do not fit it");
        }
        if (data.u32(8) != 0) {
            return Optional.of("whose language is not 0");
        }
        long previous = -1;
        for (int at = 16; at < 16 + GROUP_SIZE * count; at += GROUP_SIZE) {
            long first = data.u32(at);
            long last = data.u32(at + 4);
            if (first <= previous || last < first || last > Character.MAX_CODE_POINT) {
                return Optional.of("whose groups are out of order or past U+10FFFF");
            }
            // Browsers let a run of glyphs end just past the last one.
            long glyph = data.u32(at + 8) + (data.u16(0) == 12 ? last - first : 0);
            if (glyph > glyphs || (glyph == glyphs && data.u16(0) != 12)) {
                return pastTheGlyphs(glyph, glyphs);
            }
            previous = last;
        }
        return Optional.empty();
    }

    /**
     * The sanitizer reads the lists of each variation selector in turn, and the last one must end where the subtable
     * does.
     */
    private static Optional<String> selectorProblem(Bytes data) {
        long count = data.contains(6, 4) ? data.u32(6) : 0;
        if (count == 0 || !data.contains(10, SELECTOR_SIZE * count)) {
            return Optional.of("whose variation selectors do not fit it");
        }
        long end = 0;
        long previous = -1;
        for (int at = 10; at < 10 + SELECTOR_SIZE * count; at += SELECTOR_SIZE) {
            long selector = data.u32(at) >> Byte.SIZE;
            if (selector <= previous) {
                return Optional.of("whose variation selectors are out of order");
            }
            previous = selector;
            // The default list has entries of four bytes, and the other has entries of five.
            for (int size = 4; size <= 5; size++) {
                long list = data.u32(size == 4 ? at + 3 : at + 7);
                if (list != 0
                        && !(data.contains(list, 4)
                                && data.contains(
                                        list + 4, size * data.from(list).u32(0)))) {
                    return Optional.of("with a list of variants that lies outside it");
                }
                end = list == 0 ? end : list + 4 + size * data.from(list).u32(0);
            }
        }
        return end == data.length()
                ? Optional.empty()
                : Optional.of("of " + data.length() + " bytes whose last list of variants ends after " + end);
    }

    private static Optional<String> pastTheGlyphs(long glyph, int glyphs) {
        return Optional.of("that uses glyph " + glyph + " of " + glyphs);
    }
}
