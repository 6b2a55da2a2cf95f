package dev.fontmend.patch.internal.ttx;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.Statements;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Removes what a font's table has and the file's lacks. After a merge, that makes the file's table replace the font's.
 */
final class Leftovers {
    private Leftovers() {}

    /** Takes tables that have been read for merging, so their elements are sound. */
    static List<StepAction> of(List<Element> tables) {
        return tables.stream()
                .map(Element::name)
                .distinct()
                .flatMap(tag -> removing(tables.stream()
                                .filter(table -> table.name().equals(tag))
                                .toList())
                        .stream())
                .toList();
    }

    /** Takes the elements of one table, which a file may have several of. */
    private static Optional<StepAction> removing(List<Element> parts) {
        Element table = parts.get(0);
        List<Element> children =
                parts.stream().flatMap(part -> part.children().stream()).toList();
        return switch (table.name()) {
            case "name" -> Optional.of(names(table, children));
            case "meta" -> Optional.of(new TableMerge(table, metaEntries(children)));
            case "CFF" -> Optional.of(cffStrings(table.part("CFFFont")));
            case "fvar" -> unless(children, "NamedInstance", new TableMerge(table, Leftovers::withoutInstances));
            case "STAT" -> unless(children, "AxisValueArray", new TableMerge(table, Leftovers::withoutAxisValues));
            default -> Optional.empty();
        };
    }

    private static Optional<StepAction> unless(List<Element> children, String name, StepAction action) {
        return children.stream().anyMatch(child -> child.name().equals(name)) ? Optional.empty() : Optional.of(action);
    }

    private static StepAction names(Element table, List<Element> records) {
        Set<NameKey> listed = new TreeSet<>();
        for (Element record : records) {
            listed.add(new NameKey(
                    record.uint16(record.attribute("platformID")),
                    record.uint16(record.attribute("platEncID")),
                    record.uint16(record.attribute("langID")),
                    record.uint16(record.attribute("nameID"))));
        }
        return options -> face -> {
            NameTable names = face.names().orElse(NameTable.empty());
            List<NameRecord> kept = new ArrayList<>();
            List<Change> changes = new ArrayList<>();
            for (NameRecord record : names.records()) {
                if (listed.contains(record.key())) {
                    kept.add(record);
                } else {
                    changes.add(Change.of(record.key().toString(), Value.of(record.toString()), null)
                            .because(table.line() + " lacks it"));
                }
            }
            return Edited.of(changes.isEmpty() ? face : face.with(names.withRecords(kept)), changes, List.of());
        };
    }

    private static UnaryOperator<Face> metaEntries(List<Element> entries) {
        Set<String> listed = entries.stream()
                .map(entry -> FvarElements.tag(entry.attribute("tag"), entry))
                .collect(Collectors.toSet());
        return face -> face.meta()
                .filter(meta -> !meta.dataMaps().stream().allMatch(map -> listed.contains(map.tag())))
                .map(meta -> face.with(meta.withDataMaps(meta.dataMaps().stream()
                        .filter(map -> listed.contains(map.tag()))
                        .toList())))
                .orElse(face);
    }

    private static StepAction cffStrings(Element font) {
        Set<String> listed =
                font.children().stream().map(child -> "CFF." + child.name()).collect(Collectors.toSet());
        return Statements.of(OtherTable.CFF.targets().stream()
                .filter(target -> target.isText() && !target.label().equals("CFF.FontName"))
                .filter(target -> !listed.contains(target.label()))
                .map(target -> new Statement(target, "", font.line()))
                .toList());
    }

    private static Face withoutInstances(Face face) {
        return face.fvar()
                .filter(fvar -> !fvar.instances().isEmpty())
                .map(fvar -> face.with(fvar.withInstances(List.of())))
                .orElse(face);
    }

    private static Face withoutAxisValues(Face face) {
        return face.stat()
                .filter(stat -> !stat.axisValues().isEmpty())
                .map(stat -> face.with(stat.withAxisValues(List.of())))
                .orElse(face);
    }
}
