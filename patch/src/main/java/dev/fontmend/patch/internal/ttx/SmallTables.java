package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.Gasp;
import dev.fontmend.table.Meta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The elements of gasp and meta. */
final class SmallTables {
    private SmallTables() {}

    /** Each range begins where the one before it ends, so together they take the place of the font's. */
    static void readGasp(Element table, Merge merge) {
        Map<Integer, Integer> ranges = new TreeMap<>();
        for (Element range : table.childrenAmong("gaspRange")) {
            range.allowing("rangeMaxPPEM", "rangeGaspBehavior").empty();
            int size = range.uint16(range.attribute("rangeMaxPPEM"));
            if (ranges.put(size, range.uint16(range.attribute("rangeGaspBehavior"))) != null) {
                throw range.error("gives the size " + size + " a second time");
            }
        }
        if (!ranges.isEmpty()) {
            String text = ranges.entrySet().stream()
                    .map(range -> range.getKey() + ":" + range.getValue())
                    .collect(Collectors.joining(","));
            merge.text(
                    Registry.resolve("gasp"),
                    text,
                    table,
                    face -> face.gasp()
                            .filter(gasp -> ranges.equals(gasp.gaspRanges().stream()
                                    .collect(Collectors.toMap(
                                            Gasp.Range::rangeMaxPPEM,
                                            Gasp.Range::rangeGaspBehavior,
                                            (first, last) -> last))))
                            .isPresent());
        }
    }

    static void readMeta(Element table, Merge merge) {
        for (Element entry : table.childrenAmong("text", "hexdata")) {
            String tag = FvarElements.tag(entry.allowing("tag").attribute("tag"), entry);
            if (entry.name().equals("text")) {
                String text = Scalars.trim(entry.text());
                Target target = merge.context.target("meta." + tag, entry.line());
                merge.text(
                        target,
                        text,
                        entry,
                        face -> target.get(face)
                                .filter(own ->
                                        Scalars.trim(Escapes.undo(own.text())).equals(text))
                                .isPresent());
            } else {
                Meta.DataMap map = Meta.DataMap.of(tag, bytes(entry));
                merge.afterwards(new TableMerge(table, face -> with(map, face)));
            }
        }
    }

    private static byte[] bytes(Element entry) {
        try {
            return HexFormat.of().parseHex(entry.text().replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw entry.error("is not pairs of hexadecimal digits");
        }
    }

    private static Face with(Meta.DataMap map, Face face) {
        Meta meta = face.meta().orElseGet(() -> Meta.builder().build());
        List<Meta.DataMap> maps = new ArrayList<>(meta.dataMaps());
        if (maps.stream().anyMatch(own -> own.tag().equals(map.tag()) && Arrays.equals(own.data(), map.data()))) {
            return face;
        }
        int place = maps.stream().map(Meta.DataMap::tag).toList().indexOf(map.tag());
        if (place < 0) {
            maps.add(map);
        } else {
            maps.set(place, map);
        }
        return face.with(meta.withDataMaps(maps));
    }
}
